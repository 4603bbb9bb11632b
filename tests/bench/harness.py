"""What the benchmarks share: running the built command line, and timing."""

import json
import os
import statistics
import subprocess
import time
from importlib import metadata
from pathlib import Path
from typing import Any, Callable

CLI = Path(__file__).resolve().parents[2] / "build/bin/aurium-cli"
PEERS = ("torch", "mne", "pyriemann", "scikit-learn", "numpy")


def aurium(folder: str, *arguments: str) -> Any:
    """The JSON answer of a command, run in the folder and on a database there."""
    command = ["/usr/bin/time", "--quiet", "-f%M", "-opeak", str(CLI), "--db", "bench.db", "--json", *arguments]
    return json.loads(subprocess.run(command, cwd=folder, check=True, stdout=subprocess.PIPE).stdout)


def machine() -> str:
    """The cores, their widest vectors and the peers' versions, without which a ratio says little."""
    flags = Path("/proc/cpuinfo").read_text().split()
    vectors = next((name for flag, name in (("avx512f", "AVX-512"), ("avx2", "AVX2")) if flag in flags), "128 bits")
    peers = sorted({f"{one.name} {one.version}" for one in metadata.distributions() if one.name in PEERS})
    return f"{len(os.sched_getaffinity(0))} cores with {vectors}; {', '.join(peers)}"


def peak_megabytes(folder: str) -> float:
    """Of the last command that was run in the folder."""
    return int(Path(folder, "peak").read_text()) * 1024 / 1e6


def timed(work: Callable[[], Any], runs: int = 3) -> tuple[float, Any]:
    """The median seconds, and the last result."""
    seconds = []
    for _ in range(runs):
        start = time.perf_counter()
        result = work()
        seconds.append(time.perf_counter() - start)
    return statistics.median(seconds), result
