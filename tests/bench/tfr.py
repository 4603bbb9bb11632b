#!/usr/bin/python3
"""`tfr --clean none` on 10 minutes of 30 channels at 1000 Hz beside MNE, then time and memory at ten times that."""

import os
import subprocess
import tempfile
from functools import partial

import mne
import numpy as np
from harness import CLI, aurium, machine, timed

RECORDING = "SIM-O1-001.vhdr"
TARGET = ("--target", "S  2")


def alpha_in_mne(path: str, jobs: int) -> float:
    """Reads, filters, cuts and maps every channel at the same 10 ms steps. Returns the pre-stimulus alpha in µV²."""
    raw = mne.io.read_raw_brainvision(path, eog=["EOG"], preload=True).pick("eeg").filter(0.5, 50, n_jobs=jobs)
    events, codes = mne.events_from_annotations(raw)
    epochs = mne.Epochs(raw, events, codes["Stimulus/S  2"], -0.5, 1, preload=True)
    frequencies = np.arange(2, 51)
    power = epochs.compute_tfr(
        "morlet", frequencies, n_cycles=frequencies / 2, use_fft=True, average=True, decim=10, n_jobs=jobs)
    wavelet = mne.time_frequency.tfr.morlet(raw.info["sfreq"], [10], 5)[0]
    alpha = power.pick(["Pz", "P3", "P4"]).crop(-0.4, -0.1, 8, 13).data.mean(axis=(0, 2)).max()
    return float(1e12 * alpha / (abs(wavelet).sum() / 2) ** 2)


def seconds_and_megabytes(*arguments: str) -> str:
    command = ["/usr/bin/time", "--format", "%M", str(CLI), *arguments]
    seconds, run = timed(lambda: subprocess.run(command, check=True, capture_output=True, text=True))
    return f"{seconds:.2f} s, {int(run.stderr.split()[-1]) * 1024 / 1e6:.0f} MB"


def main() -> None:
    print(machine())
    mne.set_log_level("error")
    with tempfile.TemporaryDirectory() as folder:
        for stimuli in ("400", "4000"):
            aurium(folder, "simulate", "oddball", "-o", stimuli, "--patients", "1", "--stimuli", stimuli)
        path = f"{folder}/400/{RECORDING}"
        ours, answer = timed(lambda: aurium(folder, "tfr", path, *TARGET, "--clean", "none"), runs=7)
        theirs, alpha = min(timed(partial(alpha_in_mne, path, jobs)) for jobs in (1, len(os.sched_getaffinity(0))))
        print(f"Aurium {ours:.3f} s, MNE {theirs:.3f} s: {theirs / ours:.1f} times")
        print(f"Pre-stimulus alpha: Aurium {answer['prestimulus_alpha_uv2']:.5f}, MNE {alpha:.5f} µV²")

        for stimuli in ("400", "4000"):
            path = f"{folder}/{stimuli}/{RECORDING}"
            print(f"{stimuli} stimuli, {2 * os.path.getsize(path.replace('.vhdr', '.eeg')) / 1e6:.0f} MB as floats")
            for command, cleaning in (("tfr", "none"), ("tfr", "standard"), ("erp", "standard"), ("erp", "autoreject")):
                figures = seconds_and_megabytes(command, path, *TARGET, "--clean", cleaning)
                print(f"  {command} --clean {cleaning}: {figures}")


if __name__ == "__main__":
    main()
