#!/usr/bin/python3
"""`evaluate` with the default kind on resting EEG, beside a pyRiemann script: auto.py DATA_FOLDER."""

import csv
import sys
import tempfile
from functools import partial
from pathlib import Path
from typing import Any

import mne
import numpy as np
from harness import aurium, machine, timed
from joblib import Parallel, delayed
from pyriemann.estimation import Covariances
from pyriemann.tangentspace import TangentSpace
from scipy import signal
from sklearn import linear_model, metrics, model_selection, preprocessing

BANDS_HZ = ((0.5, 4), (4, 8), (8, 13), (13, 30), (30, 50))
EPOCH_SECONDS = 2


def band_covariances(path: Path) -> Any:
    """By epoch and band."""
    raw = mne.io.read_raw_edf(path, preload=True, verbose="error")
    rate = raw.info["sfreq"]
    points = round(EPOCH_SECONDS * rate)
    bands = []
    for band in BANDS_HZ:
        kept = signal.sosfiltfilt(signal.butter(4, band, "bandpass", fs=rate, output="sos"), raw.get_data(units="uV"))
        epochs = kept[:, :kept.shape[1] // points * points].reshape(len(kept), -1, points).swapaxes(0, 1)
        bands.append(Covariances("oas").transform(epochs))
    return np.stack(bands, axis=1)


def fold_scores(covariances: Any, labels: Any, train: Any, test: Any) -> Any:
    rows = np.hstack([TangentSpace().fit(band[train]).transform(band) for band in covariances.swapaxes(0, 1)])
    rows = preprocessing.StandardScaler().fit(rows[train]).transform(rows)
    return linear_model.LogisticRegression(C=0.01).fit(rows[train], labels[train]).decision_function(rows[test])


def auc_in_pyriemann(sheet: Path, jobs: int) -> float:
    """Per recording, in five folds of patients. What needs no fitting is computed once for all folds."""
    entries = list(csv.DictReader(sheet.read_text().splitlines()))
    parallel = Parallel(jobs)
    of_files = parallel(delayed(band_covariances)(sheet.parent / entry["file"]) for entry in entries)
    file = np.repeat(np.arange(len(entries)), [len(one) for one in of_files])
    is_case = np.array([entry["label"] == "case" for entry in entries])
    patients = np.array([entry["patient"] for entry in entries])
    covariances = np.concatenate(of_files)
    splitter = model_selection.StratifiedGroupKFold(5, shuffle=True, random_state=1)
    folds = list(splitter.split(file, is_case[file], patients[file]))
    scores = np.zeros(len(file))
    for (_, test), own in zip(folds, parallel(delayed(fold_scores)(covariances, is_case[file], *one) for one in folds)):
        scores[test] = own
    return float(metrics.roc_auc_score(is_case, np.bincount(file, scores) / np.bincount(file)))


def main() -> None:
    print(machine())
    sheet = Path(sys.argv[1], "eeg-resting", "cohort.csv").resolve()
    with tempfile.TemporaryDirectory() as folder:
        aurium(folder, "import", str(sheet), "--cohort", "resting")
        ours, answer = timed(lambda: aurium(folder, "evaluate", "--cohort", "resting", "--positive", "case"))
    print(f"Aurium: {ours:.2f} s, AUC {answer['auc']['recording']:.3f}")
    for name, jobs in (("one process", 1), ("a process for each core", -1)):
        theirs, auc = timed(partial(auc_in_pyriemann, sheet, jobs))
        print(f"pyRiemann, {name}: {theirs:.2f} s, AUC {auc:.3f}; Aurium takes {ours / theirs:.2f} of that")


if __name__ == "__main__":
    main()
