#!/usr/bin/python3
"""Prints the table of model kinds on the real cohorts: kinds.py DATA_FOLDER [KIND...]."""

import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

from harness import aurium

KINDS = """auto waves sae trend-svm sae-only smeta-ae smeta-sae meta-ae meta-sae ae svm eegnet dense covariance power
waveform shallow deep cram ncsp xgboost ae-xgb""".split()
# Each cohort's positive label, and what its AUC counts.
COHORTS = {"abr-levels": ("loud", "sample"), "abr-coin-toss": ("heads", "recording"),
           "eeg-resting": ("case", "recording"), "eeg-evoked": ("case", "recording")}
SEEDS = (1, 2, 3)


def cell(folder: str, kind: str, cohort: str) -> str:
    positive, unit = COHORTS[cohort]
    command = ("evaluate", "--cohort", cohort, "--model", kind, "--positive", positive, "--seed")
    try:
        aucs = [aurium(folder, *command, str(seed))["auc"][unit] for seed in SEEDS]
    except subprocess.CalledProcessError as refusal:
        if b"is to learn from" not in refusal.stdout:
            raise
        return ""
    return f"{statistics.mean(aucs):.3f} ({statistics.stdev(aucs):.3f})"


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        for cohort in COHORTS:
            aurium(folder, "import", str(Path(sys.argv[1], cohort, "cohort.csv").resolve()), "--cohort", cohort)
        print("| Kind |", " | ".join(f"`{cohort}`" for cohort in COHORTS), "|\n|---" + "|---" * len(COHORTS) + "|")
        for kind in sys.argv[2:] or KINDS:
            print(f"| `{kind}` |", " | ".join(cell(folder, kind, cohort) for cohort in COHORTS), "|", flush=True)


if __name__ == "__main__":
    main()
