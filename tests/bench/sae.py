#!/usr/bin/python3
"""Pairs trained per second: `evaluate --model sae`, start to end, beside a bare loop in PyTorch 2.4 or later."""

import tempfile
from typing import Callable

import torch
from harness import aurium, machine, timed
from torch import nn
from torch.nn import functional
from torch_peer import TorchPeer

PAIRS_IN_BATCH = 128
PATIENTS, TRACES_EACH = 24, 12


def two_layers(inputs: int, hidden: int, outputs: int) -> nn.Module:
    return nn.Sequential(nn.Linear(inputs, hidden), nn.Tanh(), nn.Linear(hidden, outputs))


def training() -> Callable[[], float]:
    parts = nn.ModuleList(
        [two_layers(500, 256, 64), two_layers(64, 256, 500), two_layers(64, 32, 1), two_layers(128, 32, 1)])
    encoder, decoder, label_head, patient_head = parts
    adam = torch.optim.Adam(parts.parameters(), fused=True)
    traces = torch.randn(PATIENTS * TRACES_EACH, 500)
    patients = torch.arange(len(traces)) // TRACES_EACH
    labels = (patients % 2).float()
    entropy = functional.binary_cross_entropy_with_logits

    def step() -> float:
        # As in Anchor Split, a pair's first trace is its patient's anchor. A trace is encoded once for all its pairs.
        first = TRACES_EACH * torch.randint(PATIENTS, (PAIRS_IN_BATCH,))
        second = torch.randint(len(traces), (PAIRS_IN_BATCH,))
        rows, places, counts = torch.stack([first, second]).unique(return_inverse=True, return_counts=True)
        batch = traces.index_select(0, rows)
        codes = encoder(batch).tanh()
        per_trace = (functional.mse_loss(decoder(codes), batch, reduction="none").mean(1)
                     + entropy(label_head(codes)[:, 0], labels[rows], reduction="none"))
        a, b = codes.index_select(0, places[0]), codes.index_select(0, places[1])
        alike = (labels[first] == labels[second]).float()
        loss = (per_trace @ (counts / PAIRS_IN_BATCH)
                + (a - b).square().mean(1) @ (alike / alike.sum() - (1 - alike) / (1 - alike).sum())
                + entropy(patient_head(torch.cat([a, b], 1))[:, 0], (patients[first] == patients[second]).float()))
        adam.zero_grad()
        loss.backward()
        adam.step()
        return PAIRS_IN_BATCH

    return step


def main() -> None:
    print(machine())
    with tempfile.TemporaryDirectory() as folder:
        aurium(folder, "simulate", "abr", "-o", "simulated")
        aurium(folder, "import", "simulated", "--cohort", "c")
        seconds, answer = timed(lambda: aurium(
            folder, "evaluate", "--cohort", "c", "--model", "sae", "--folds", "4", "--set", "epochs=20", "patience=0",
            "refit=no"))
    ours = sum(fold["train_pairs"] * fold["epochs"] for fold in answer["folds"]) / seconds
    peer = TorchPeer().best_rate(training, 2)
    print(f"Aurium {ours:,.0f} pairs/s, PyTorch {peer:,.0f} pairs/s: {ours / peer:.1f} times")


if __name__ == "__main__":
    main()
