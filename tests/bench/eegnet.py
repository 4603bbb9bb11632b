#!/usr/bin/python3
"""Trials trained per second: Hong's protocol through `evaluate`, beside bare loops in PyTorch 2.4 or later, and beside
the processor's limits."""

import argparse
import math
import os
import sys
import tempfile
from functools import partial
from pathlib import Path
from typing import Callable

import torch
from harness import aurium, machine, peak_megabytes, timed
from torch.nn import functional
from torch_peer import TorchPeer

sys.path.append(str(Path(__file__).resolve().parents[1] / "reference"))
from textbook import Eegnet  # noqa: E402

BATCH, CHANNELS, POINTS, KERNEL, MAPS = 32, 30, 1500, 500, 16
# A transform needs 1,750 points. This is the length from there on that suits PyTorch best, and the one that ours takes.
PEER_LENGTH, OUR_LENGTH = 1792, 2048
ONLY_AVX2 = {"ATEN_CPU_CAPABILITY": "avx2", "MKL_ENABLE_INSTRUCTIONS": "AVX2", "ONEDNN_MAX_CPU_ISA": "AVX2",
             "AURIUM_KERNELS": "avx2"}


def spectra_of(trials: torch.Tensor) -> torch.Tensor:
    """With real and imaginary parts in turn, so that a real product mixes the channels."""
    return torch.view_as_real(torch.fft.rfft(trials, PEER_LENGTH)).flatten(2)


class TunedEegnet(Eegnet):
    """The same function, filtering spatially first and convolving by FFT. The first batch norm is cancelled by the
    second. The separable convolution is faster as one full convolution."""

    def forward(self, trials: torch.Tensor) -> torch.Tensor:
        return self.after_mixing(torch.fft.rfft(self.mixed(trials), PEER_LENGTH))

    def mixed(self, channels: torch.Tensor) -> torch.Tensor:
        return torch.bmm(self.spatial.weight.view(1, MAPS, CHANNELS).expand(len(channels), -1, -1), channels)

    def after_mixing(self, spectra: torch.Tensor) -> torch.Tensor:
        filters = torch.fft.rfft(self.temporal.weight.flatten(1).flip(1), PEER_LENGTH).repeat_interleave(2, 0)
        maps = torch.fft.irfft(spectra * filters, PEER_LENGTH).narrow(2, KERNEL // 2, POINTS).contiguous()
        maps = functional.pad(self.pooled(self.norm1, maps, 4), (7, 8))
        maps = functional.conv1d(maps, self.pointwise.weight.flatten(2) * self.depthwise.weight.flatten(1))
        return self.output(self.pooled(self.norm2, maps, 8).flatten(1))

    def pooled(self, norm: torch.nn.Module, maps: torch.Tensor, pool: int) -> torch.Tensor:
        maps = functional.elu(norm(maps.unsqueeze(2)).squeeze(2), inplace=True)
        maps = functional.avg_pool1d(maps, pool)
        dropout = self.pool1[2].p
        return maps * torch.rand_like(maps).ge_(dropout).div_(1 - dropout)


class SpectralEegnet(TunedEegnet):
    """Takes spectra that were computed once for all epochs, as ours does."""

    def forward(self, trials: torch.Tensor) -> torch.Tensor:
        return self.after_mixing(torch.view_as_complex(self.mixed(trials).unflatten(2, (-1, 2))))


PEERS = {"textbook": Eegnet, "spatial first and FFT": TunedEegnet, "the same on stored spectra": SpectralEegnet}


def inputs_for(kind: type[Eegnet], trials: torch.Tensor) -> torch.Tensor:
    return spectra_of(trials) if kind is SpectralEegnet else trials


def check_peers() -> None:
    """The tuned networks must have the textbook's outputs and gradients."""
    torch.manual_seed(1)
    trials = 3 * torch.randn(2, CHANNELS, POINTS)
    weights = Eegnet(CHANNELS, POINTS, KERNEL).state_dict()
    results = []
    for kind in PEERS.values():
        network = kind(CHANNELS, POINTS, KERNEL, dropout=0)
        network.load_state_dict(weights)
        logits = network(inputs_for(kind, trials))
        functional.cross_entropy(logits, torch.arange(2)).backward()
        results.append([logits] + [values.grad for name, values in network.named_parameters() if "norm0" not in name])
    for tuned in results[1:]:
        for found, wanted in zip(tuned, results[0]):
            if (found - wanted).norm() > 2e-3 * wanted.norm():
                sys.exit("A tuned network differs from the textbook's.")


def training(kind: type[Eegnet]) -> Callable[[], float]:
    network = kind(CHANNELS, POINTS, KERNEL)
    adam = torch.optim.Adam(network.parameters(), fused=True)
    inputs = inputs_for(kind, torch.randn(8 * BATCH, CHANNELS, POINTS))

    def step() -> float:
        rows = torch.randint(len(inputs), (BATCH,))
        adam.zero_grad()
        functional.cross_entropy(network(inputs.index_select(0, rows)), rows % 2).backward()
        adam.step()
        network.limit_norms()
        return BATCH

    return step


def multiplying() -> Callable[[], float]:
    """Counts operations. Through oneDNN, because MKL leaves the widest vectors unused on some processors."""
    left, right = torch.randn(2, 1536, 1536)
    left, right = left.to_mkldnn(), right.to_mkldnn()
    return lambda: 2 * 1536 * functional.linear(left, right).numel()


def copying() -> Callable[[], float]:
    """Counts the bytes that are read and written."""
    source, target = torch.ones(2, 1 << 25)
    return lambda: 2 * target.copy_(source).nbytes


def operations_per_trial() -> float:
    """The floating-point operations of our forward and backward passes. A multiply-add counts as two."""
    bins, pooled = OUR_LENGTH // 2, POINTS // 4
    mixing = 2 * 2 * OUR_LENGTH * CHANNELS
    filtering = (6 + 6 + 8) * bins
    transforms = 2 * 5 * bins * math.log2(bins)
    # Each direction takes an exponential, which is 17 of these.
    norm_and_elu = (29 + 25) * (POINTS + pooled)
    separable = 3 * 2 * pooled * (16 + MAPS)
    return MAPS * (mixing + filtering + transforms + norm_and_elu + separable)


def bytes_per_trial() -> tuple[float, float]:
    """Its spectra, which must come from memory; and all that our passes read and write beyond a core's own caches."""
    spectra = 4 * OUR_LENGTH * CHANNELS
    # The mixed maps are written and read, and the filtered ones written and read twice. Six pooled ones go both ways.
    return spectra, 2 * spectra + 4 * MAPS * (3 * OUR_LENGTH + 2 * POINTS + 12 * (POINTS // 4))


def train_in_aurium(folder: str, epochs: int) -> tuple[float, int]:
    """The command's seconds, and the trials that it trained on."""
    seconds, answer = timed(partial(aurium, folder, "evaluate", "--cohort", "c", "--model", "eegnet", "--folds",
                                    "pairs", "--set", "rate=native", "refit=no", f"epochs={epochs}"), runs=1)
    return seconds, sum(fold["train_samples"] * fold["epochs"] for fold in answer["folds"])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--brief", action="store_true", help="a quarter of the trials and half the epochs")
    parser.add_argument("--avx2", action="store_true", help="keep both sides from using AVX-512")
    options = parser.parse_args()
    os.environ.update(ONLY_AVX2 if options.avx2 else {})
    print(machine() + ("; both sides kept to AVX2" if options.avx2 else ""))
    check_peers()

    with tempfile.TemporaryDirectory() as folder:
        aurium(folder, "simulate", "oddball", "-o", "simulated", "--stimuli", "100" if options.brief else "400")
        aurium(folder, "import", "simulated/cohort.csv", "--cohort", "c")
        # One epoch is nearly all start-up. The first run may also wait for the disk and for fresh memory.
        first_seconds, first_trials = min(train_in_aurium(folder, 1) for _ in range(2))
        seconds, trials = train_in_aurium(folder, 50 if options.brief else 100)
        whole, loop = trials / seconds, (trials - first_trials) / (seconds - first_seconds)
        print(f"Aurium, whole command: {whole:,.0f} trials/s, {seconds:.0f} s, {peak_megabytes(folder):,.0f} MB")
        print(f"Aurium, its epochs with their validation: {loop:,.0f} trials/s")

    peer = TorchPeer()
    print(f"PyTorch with {peer.pool.apply(torch.backends.cpu.get_cpu_capability)}, for the loop alone:")
    for name, kind in PEERS.items():
        rate = peer.best_rate(partial(training, kind), 2 if options.brief else 10)
        print(f"  {name}: {rate:,.0f} trials/s. Our epochs are {loop / rate:.1f} times as fast, and the whole command "
              f"{whole / rate:.1f}")

    operations, peak = operations_per_trial(), peer.side_by_side(multiplying, 1)
    (spectra, traffic), bandwidth = bytes_per_trial(), peer.side_by_side(copying, 1)
    print(f"A trial takes {operations / 1e6:.1f} MFLOP: {loop * operations / 1e9:.0f} GFLOP/s, or "
          f"{loop * operations / peak:.0%} of a large matrix product's {peak / 1e9:.0f}")
    print(f"It takes {spectra / 1e6:.2f} MB from memory: {loop * spectra / bandwidth:.0%} of a large copy's "
          f"{bandwidth / 1e9:.0f} GB/s. With what the shared cache may hold it moves {traffic / 1e6:.2f} MB: "
          f"{loop * traffic / bandwidth:.0%}")


if __name__ == "__main__":
    main()
