#!/usr/bin/python3
"""t-SNE of 5,000 simulated traces and of their features through `features`, beside scikit-learn on the features."""

import csv
import tempfile
from pathlib import Path

import numpy as np
from harness import aurium, machine, timed
from sklearn import manifold, preprocessing


def main() -> None:
    print(machine())
    with tempfile.TemporaryDirectory() as folder:
        for cohort, patients, seed in (("small", "20", "2"), ("large", "417", "1")):
            aurium(folder, "simulate", "abr", "-o", cohort, "--patients", patients, "--seed", seed)
            aurium(folder, "import", f"{cohort}/cohort.csv")
        aurium(folder, "train", "--cohort", "small", "--model", "trend-svm", "--name", "m")
        seconds, _ = timed(lambda: aurium(folder, "features", "--model", "m", "--cohort", "large", "-o", "f.csv"), 1)
        table = list(csv.DictReader(Path(folder, "f.csv").read_text().splitlines()))
    ours = np.array([[row["learned_x"], row["learned_y"]] for row in table], float)
    rows = preprocessing.scale([[float(value) for key, value in row.items() if "feature" in key] for row in table])
    peer_seconds, peers = timed(lambda: manifold.TSNE(init="pca", n_jobs=-1).fit_transform(rows), 1)
    for name, time, points in (("Aurium, two maps", seconds, ours), ("scikit-learn, one map", peer_seconds, peers)):
        print(f"{name}: {len(rows)} points in {time:.1f} s, "
              f"trustworthiness {manifold.trustworthiness(rows, points, n_neighbors=10):.3f}")


if __name__ == "__main__":
    main()
