#!/usr/bin/env python3
"""Writes MNE's cluster tests and the package Autoreject's choices, which the tests hold ours against.

Needs mne and autoreject, which conda-forge has. The inputs are stored with the answers.
"""

import json
from pathlib import Path
from typing import Any

import autoreject
import mne
import numpy as np
from autoreject.autoreject import _ChannelAutoReject, _run_local_reject_cv
from scipy import ndimage, stats
from sklearn import model_selection

Values = dict[str, Any]


def mne_clusters(first: Any, second: Any, permutations: int) -> list[Values]:
    """Student's t of the first group less the second, with a two-sided threshold of 5%. The heaviest come first.

    With tail=0, MNE's two-sample test holds a cluster against the largest signed mass of each permutation, which makes
    its p one-sided. So it is given the size of t, as its default F test has.
    """
    threshold = stats.t.ppf(0.975, len(first) + len(second) - 2)
    t = mne.stats.ttest_ind_no_p(first, second)
    _, masks, ps, _ = mne.stats.permutation_cluster_test(
        [first, second], threshold, permutations, tail=1, stat_fun=lambda a, b: abs(mne.stats.ttest_ind_no_p(a, b)),
        seed=1, out_type="mask")
    places = np.arange(t.size).reshape(t.shape)
    found = []
    for mask, p in zip(masks, ps):
        means = [group.reshape(len(group), -1)[:, places[mask].ravel()].mean(1) for group in (first, second)]
        d = stats.ttest_ind(*means).statistic * np.sqrt(1 / len(first) + 1 / len(second))
        found.append({"cells": places[mask].ravel(), "mass": t[mask].sum(), "p": p, "cohens_d": d})
    return sorted(found, key=lambda cluster: -abs(cluster["mass"]))


def clusters(random: np.random.Generator) -> Values:
    """Smooth noise with an effect in one group: over time, with few people and with more, and over a map."""
    cases = []
    for sizes, shape in (((6, 5), (80,)), ((12, 9), (80,)), ((8, 10), (9, 16))):
        groups = [ndimage.gaussian_filter(random.normal(size=(size, *shape)), (0, *[1.2] * len(shape)))
                  for size in sizes]
        groups[0][(slice(None), *[slice(length // 3, length // 2 + 1) for length in shape])] += 1.6 * groups[0].std()
        first, second = (np.round(10 * group, 2) for group in groups)
        cases.append({"columns": shape[-1], "first": first.reshape(len(first), -1),
                      "second": second.reshape(len(second), -1), "clusters": mne_clusters(first, second, 10000)})
    return {"cases": cases, "critical_t": [[df, stats.t.ppf(0.975, df)] for df in (1, 2, 3, 10, 21, 500)]}


def best_limit(trials: Any) -> float:
    """The package's own estimator and score, tried at every limit over ten consecutive folds."""
    limits = np.sort(np.ptp(trials, axis=1))[::-1]
    scores = [model_selection.cross_val_score(_ChannelAutoReject(limit), trials, cv=10).mean() for limit in limits]
    return float(limits[np.argmax(scores)])


def autoreject_choices(random: np.random.Generator) -> Values:
    """Trials in µV with artefacts in all channels or in three."""
    names = "Fp1 Fp2 F3 Fz F4 T7 C3 Cz C4 T8 P3 Pz P4 O1 O2 Oz".split()
    info = mne.create_info(names, 16, "eeg")
    info.set_montage("standard_1020")
    places = np.array([channel["loc"][:3] for channel in info["chs"]])
    sharing = np.exp(-(np.linalg.norm(places[:, None] - places, axis=2) / 0.09) ** 2)
    trials = 8 * sharing @ random.normal(size=(60, len(names), 16))
    everywhere = [4, 19, 33, 52]
    trials[everywhere] += 120 * random.normal(size=(len(everywhere), *trials.shape[1:]))
    for trial in trials[1::5]:
        trial[random.choice(len(names), 3, replace=False)] += 150 * random.normal(size=(3, trials.shape[2]))
    whole = np.round(trials, 3)
    trials = whole - whole.mean(axis=2, keepdims=True)
    epochs = mne.EpochsArray(trials * 1e-6, info)

    limits = [best_limit(trials[:, channel]) for channel in range(len(names))]
    consensus, repairs = np.arange(10, 0, -1) / 10, np.array([1, 4])

    def given_limits(*_: Any, **__: Any) -> dict[str, float]:
        return {name: (limit + 1e-6) * 1e-6 for name, limit in zip(names, limits)}

    # One count at a time, because in a list the package adds each count's repairs to those of the one before.
    runs = [_run_local_reject_cv(epochs, given_limits, np.arange(len(names)), [count], model_selection.KFold(10),
                                 consensus, dots=None, verbose=False) for count in repairs]
    local, loss = runs[0][0], np.concatenate([loss for _, loss in runs], axis=1)
    best_consensus, best_repairs = np.unravel_index(loss.mean(axis=2).argmin(), loss.shape[:2])
    local.consensus_["eeg"] = consensus[best_consensus]
    usual = autoreject.AutoReject(random_state=1, verbose=False).fit(epochs).get_reject_log(epochs)
    return {"names": names, "signal": np.hstack(whole), "length": trials.shape[2],
            "limits": limits, "consensus": consensus[best_consensus], "most_repaired": repairs[best_repairs],
            "dropped": np.flatnonzero(local.get_reject_log(epochs).bad_epochs),
            "dropped_with_its_defaults": np.flatnonzero(usual.bad_epochs)}


def main() -> None:
    mne.set_log_level("error")
    for make in (clusters, autoreject_choices):
        text = json.dumps(make(np.random.default_rng(1)), default=lambda values: values.tolist())
        Path(__file__).with_name(make.__name__ + ".json").write_text(text + "\n")


if __name__ == "__main__":
    main()
