#!/usr/bin/python3
"""Pairs trained per second: `evaluate --model sae`, start to end, beside a bare training loop in PyTorch."""

import os
import tempfile
from functools import partial

import torch
from harness import aurium, timed
from torch import nn
from torch.nn import functional

PAIRS_IN_BATCH = 128
STEPS = 300


def two_layers(inputs: int, hidden: int, outputs: int) -> nn.Module:
    return nn.Sequential(nn.Linear(inputs, hidden), nn.Tanh(), nn.Linear(hidden, outputs))


def train_in_pytorch(threads: int) -> int:
    torch.set_num_threads(threads)
    parts = nn.ModuleList(
        [two_layers(500, 256, 64), two_layers(64, 256, 500), two_layers(64, 32, 1), two_layers(128, 32, 1)])
    encoder, decoder, label_head, patient_head = parts
    adam = torch.optim.Adam(parts.parameters())
    traces, patients = torch.randn(480, 500), torch.arange(480) // 12
    labels = (patients % 2).float()
    entropy = functional.binary_cross_entropy_with_logits
    for _ in range(STEPS):
        first, second = torch.randint(480, (2, PAIRS_IN_BATCH))
        a, b = encoder(traces[first]).tanh(), encoder(traces[second]).tanh()
        distance, alike = (a - b).square().mean(1), labels[first] == labels[second]
        loss = distance[alike].mean() - distance[~alike].mean()
        loss += entropy(patient_head(torch.cat([a, b], 1))[:, 0], (patients[first] == patients[second]).float())
        for code, rows in ((a, first), (b, second)):
            loss += functional.mse_loss(decoder(code), traces[rows]) + entropy(label_head(code)[:, 0], labels[rows])
        adam.zero_grad()
        loss.backward()
        adam.step()
    return STEPS * PAIRS_IN_BATCH


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        aurium(folder, "simulate", "abr", "-o", "simulated")
        aurium(folder, "import", "simulated", "--cohort", "c")
        seconds, answer = timed(lambda: aurium(
            folder, "evaluate", "--cohort", "c", "--model", "sae", "--folds", "4", "--set", "epochs=20", "patience=0",
            "refit=no"))
    ours = sum(fold["train_pairs"] * fold["epochs"] for fold in answer["folds"]) / seconds

    # PyTorch's threads compete with OpenBLAS's, so it gets whichever setting suits it best.
    seconds, pairs = min(timed(partial(train_in_pytorch, threads)) for threads in (1, len(os.sched_getaffinity(0))))
    print(f"Aurium {ours:,.0f} pairs/s, PyTorch {pairs / seconds:,.0f} pairs/s: {ours * seconds / pairs:.1f} times")


if __name__ == "__main__":
    main()
