"""Times work in PyTorch on all cores, in whichever way suits it best."""

import multiprocessing
import os
import time
from typing import Callable

import torch

CORES = len(os.sched_getaffinity(0))
# A function that sets up some work. It returns a function that does one step of it, and says how much that was.
Work = Callable[[], Callable[[], float]]


def rate_on_threads(work: Work, threads: int, seconds: float) -> float:
    torch.set_num_threads(threads)
    step = work()
    step()
    done, start = 0.0, time.perf_counter()
    while time.perf_counter() - start < seconds:
        done += step()
    return done / (time.perf_counter() - start)


class TorchPeer:
    """A process per core. Each reads the environment as it is when this is made."""

    def __init__(self) -> None:
        # Else the allocator returns every large tensor to the system, and each step waits for fresh pages.
        tuning = {"MALLOC_MMAP_MAX_": "0", "MALLOC_TRIM_THRESHOLD_": str(1 << 32)}
        os.environ.update(tuning)
        self.pool = multiprocessing.get_context("spawn").Pool(CORES)
        for name in tuning:
            del os.environ[name]
        self.pool.map(time.sleep, [1] * CORES, chunksize=1)

    def side_by_side(self, work: Work, seconds: float) -> float:
        """The work per second of a process on each core, as Aurium runs its folds."""
        return sum(self.pool.starmap(rate_on_threads, [(work, 1, seconds)] * CORES, chunksize=1))

    def best_rate(self, work: Work, seconds: float) -> float:
        """The same, or that of one process with a thread on each core if it is more."""
        return max(self.side_by_side(work, seconds), self.pool.apply(rate_on_threads, (work, CORES, seconds)))
