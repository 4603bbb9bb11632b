#!/usr/bin/python3
"""Prints the table of model kinds on the real cohorts."""

import argparse
import csv
import random
import statistics
import subprocess
import tempfile
from pathlib import Path
from typing import Any

from harness import aurium

KINDS = """auto waves sae trend-svm sae-only smeta-ae smeta-sae meta-ae meta-sae ae svm eegnet dense covariance power
waveform shallow deep cram ncsp xgboost ae-xgb""".split()
# Each cohort's positive label, and what its AUC counts.
COHORTS = {"abr-levels": ("loud", "sample"), "abr-coin-toss": ("heads", "recording"),
           "eeg-resting": ("case", "recording"), "eeg-evoked": ("case", "recording")}
RANDOM = "abr-coin-toss"


def import_draw(folder: str, sheet: Path, draw: int) -> None:
    """Deals the sheet's labels out anew. One draw says little: most kinds score 0.4 on the sheet's own."""
    entries = list(csv.DictReader(sheet.read_text().splitlines()))
    labels = random.Random(draw).sample([entry["label"] for entry in entries], len(entries))
    with Path(folder, "draw.csv").open("w", newline="") as file:
        rows = [(entry["patient"], sheet.parent / entry["file"], label) for entry, label in zip(entries, labels)]
        csv.writer(file).writerows([("patient", "file", "label"), *rows])
    aurium(folder, "import", "draw.csv", "--cohort", f"{RANDOM}-{draw}")


def evaluations(folder: str, kind: str, cohort: str, runs: int) -> list[Any]:
    """One for each seed, or none if the kind is not for that signal."""
    try:
        return [aurium(folder, "evaluate", "--cohort", f"{cohort}-{seed}" if cohort == RANDOM else cohort,
                       "--model", kind, "--positive", COHORTS[cohort][0], "--seed", str(seed))
                for seed in range(1, runs + 1)]
    except subprocess.CalledProcessError as refusal:
        if b"is to learn from" not in refusal.stdout:
            raise
        return []


def cell(aucs: list[float]) -> str:
    if len(aucs) < 2:
        return "".join(f"{auc:.3f}" for auc in aucs)
    return f"{statistics.mean(aucs):.3f} ({statistics.stdev(aucs):.3f})"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, help="the folder of the cohorts")
    parser.add_argument("kinds", nargs="*", default=KINDS)
    parser.add_argument("--cohorts", nargs="+", choices=COHORTS, default=list(COHORTS))
    parser.add_argument("--seeds", type=int, default=3)
    parser.add_argument("--draws", type=int, default=100, help=f"of random labels, for {RANDOM}")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        for cohort in options.cohorts:
            sheet = Path(options.data, cohort, "cohort.csv").resolve()
            if cohort != RANDOM:
                aurium(folder, "import", str(sheet), "--cohort", cohort)
            for draw in range(1, options.draws + 1 if cohort == RANDOM else 0):
                import_draw(folder, sheet, draw)
        print("| Kind |", " | ".join(f"`{cohort}`" for cohort in options.cohorts), "|")
        print("|---" * (1 + len(options.cohorts)) + "|")
        sizes = dict.fromkeys(options.cohorts, "")
        for kind in options.kinds:
            cells = []
            for cohort in options.cohorts:
                answers = evaluations(folder, kind, cohort, options.draws if cohort == RANDOM else options.seeds)
                cells.append(cell([answer["auc"][COHORTS[cohort][1]] for answer in answers]))
                sizes[cohort] = sizes[cohort] or cell([auc for one in answers if (auc := one["baseline"]["size_auc"])])
            print(f"| `{kind}` |", " | ".join(cells), "|", flush=True)
        print("| Size alone, per recording |", " | ".join(sizes.values()), "|")


if __name__ == "__main__":
    main()
