#!/usr/bin/python3
"""10,000 patients with 100,000 traces: the import beside a plain script, then the window, which needs a display.

With the word "import", only the first 1,000 are imported.
"""

import sqlite3
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np

from harness import CLI, aurium, machine, peak_megabytes, timed

TITLES = ",".join(["time_ms"] + [f"{ear} {level} dB click" for ear in "RL" for level in range(40, 90, 10)])


def write_recordings(folder: str, patients: int) -> None:
    times = np.arange(300) * 0.04
    waves = 0.3 * np.exp(-((times - 5.6) / 0.4) ** 2) + 0.2 * np.exp(-((times - 1.6) / 0.25) ** 2)
    noise = np.random.default_rng(1)
    for patient in range(patients):
        table = np.column_stack([times, waves[:, None] + noise.normal(0, 0.03, (len(times), 10))])
        np.savetxt(Path(folder, f"{patient}.csv"), table, "%.3f", ",", header=TITLES, comments="")


def plain_import(folder: str, patients: int) -> None:
    """With no checks, no cohort and no audit trail."""
    with sqlite3.connect(Path(folder, "plain.db")) as database:
        database.execute("CREATE TABLE IF NOT EXISTS traces (patient, samples)")
        for patient in range(patients):
            table = np.loadtxt(Path(folder, f"{patient}.csv"), np.float32, delimiter=",", skiprows=1)
            database.executemany("INSERT INTO traces VALUES (?, ?)", [(patient, one.tobytes()) for one in table.T[1:]])


def time_window(folder: str) -> None:
    steps: dict[str, list[float]] = {}
    for _ in range(7):
        begun = time.perf_counter()
        with subprocess.Popen([CLI.parents[1] / "tests/scale-bench", "bench.db"], cwd=folder, stdout=subprocess.PIPE,
                              text=True) as window:
            for line in window.stdout or []:
                step, *milliseconds = line.split()
                since_start = 1000 * (time.perf_counter() - begun)
                steps.setdefault(step, []).append(float(milliseconds[0]) if milliseconds else since_start)
    for step, values in steps.items():
        print(f"{step}: median {statistics.median(values):.0f} ms, slowest {max(values):.0f} ms")


def time_import(folder: str, patients: int, runs: int) -> None:
    rows = [f"P-{one},{one}.csv,{('tinnitus', 'control')[one % 2]},yes" for one in range(patients)]
    Path(folder, "sheet.csv").write_text("\n".join(["patient,file,label,simulated", *rows]))
    ours, theirs = [], []
    for _ in range(runs):
        for database in ("bench.db", "plain.db"):
            Path(folder, database).unlink(missing_ok=True)
        ours.append(timed(lambda: aurium(folder, "import", "sheet.csv"), runs=1)[0])
        theirs.append(timed(lambda: plain_import(folder, patients), runs=1)[0])
    print(f"import of {patients}: {statistics.median(ours):.2f} s, {peak_megabytes(folder):.0f} MB; "
          f"plain script {statistics.median(theirs):.2f} s")


def main() -> None:
    print(machine())
    only_import = sys.argv[1:] == ["import"]
    with tempfile.TemporaryDirectory() as folder:
        write_recordings(folder, 1_000 if only_import else 10_000)
        time_import(folder, 1_000, runs=7)
        if only_import:
            return
        time_import(folder, 10_000, runs=1)
        time_window(folder)
        for command in (("backup", "copy.db"), ("patient", "delete", "P-7", "--yes"), ("restore", "copy.db")):
            print(f"{' '.join(command[:2])}: {timed(lambda: aurium(folder, *command), runs=1)[0]:.1f} s")


if __name__ == "__main__":
    main()
