#!/usr/bin/env python3
"""The cluster tests of `groups` beside MNE's, from the files of one simulated cohort to the p values."""

import csv
import tempfile
from pathlib import Path
from typing import Any

import mne
import numpy as np
from harness import aurium
from scipy import stats

FREQUENCIES = np.arange(2, 51)
CHANNELS = ["Fz", "FC1", "FC2", "Cz", "CP1", "CP2", "Pz", "P3", "P4"]


def epochs_of(path: Path) -> dict[str, Any]:
    """Each condition's trials in the band of the ERPs, and the targets' in that of the maps."""
    raw = mne.io.read_raw_brainvision(path).pick(CHANNELS).load_data().filter(0.5, 50)
    events, _ = mne.events_from_annotations(raw)
    narrow = raw.copy().filter(None, 30)
    return {name: mne.Epochs(signal, events, code, -0.5, 1, preload=True)
            for name, signal, code in (("target", narrow, 2), ("standard", narrow, 1), ("wide", raw, 2))}


def tested_values(epochs: dict[str, Any], test: Any) -> Any:
    """One person's wave or map, over the times that Aurium tests."""
    if test["map"] is None:
        target, standard = (epochs[name].get_data(test["channels"]).mean((0, 1))[500:] * 1e6
                            for name in ("target", "standard"))
        return {"target": target, "standard": standard, "difference": target - standard}[test["wave"]]
    values = mne.time_frequency.tfr_array_morlet(epochs["wide"].get_data(test["channels"]) * 1e6, 1000, FREQUENCIES,
                                                 FREQUENCIES / 2, zero_mean=True, decim=10, output="complex")
    kinds = {"total": (abs(values) ** 2).mean(0), "evoked": abs(values.mean(0)) ** 2,
             "coherence": abs((values / abs(values)).mean(0))}
    whole = kinds[test["map"]].mean(0)
    baseline = whole[:, 10:41].mean(1, keepdims=True)
    return {"db": np.log10(whole / baseline)[:, 50:135], "subtracted": (whole - baseline)[:, 50:135],
            "none_db": np.log10(whole)[:, 16:135]}[test["baseline"]]


def main() -> None:
    mne.set_log_level("error")
    with tempfile.TemporaryDirectory() as folder:
        aurium(folder, "simulate", "oddball", "-o", ".", "--patients", "16", "--stimuli", "50")
        aurium(folder, "import", "cohort.csv", "--cohort", "c")
        tests = aurium(folder, "groups", "--cohort", "c", "--clean", "none")["cluster_tests"]
        with Path(folder, "cohort.csv").open(encoding="utf-8-sig") as sheet:
            people = [(row["label"], epochs_of(Path(folder, row["file"]))) for row in csv.DictReader(sheet)]
    threshold = stats.t.ppf(0.975, len(people) - 2)
    for test in tests:
        groups = [np.array([tested_values(epochs, test) for own, epochs in people if own == label])
                  for label in ("tinnitus", "control")]
        t = mne.stats.ttest_ind_no_p(*groups)
        _, places, ps, _ = mne.stats.permutation_cluster_test(
            groups, threshold, 10000, tail=1, stat_fun=lambda a, b: abs(mne.stats.ttest_ind_no_p(a, b)), seed=1)
        theirs = sorted(((t[cells].size, t[cells].sum(), p) for cells, p in zip(places, ps)), key=lambda c: -abs(c[1]))
        print(test["wave"], test["map"], test["baseline"], f"{len(test['clusters'])} clusters, MNE {len(theirs)}")
        for ours, (cells, mass, p) in list(zip(test["clusters"], theirs))[:3]:
            print(f"  {ours['cells']} cells, mass {ours['mass']:.1f}, p {ours['p']:.3f};",
                  f"MNE {cells}, {mass:.1f}, {p:.3f}")


if __name__ == "__main__":
    main()
