#!/usr/bin/python3
"""Writes what textbook networks compute, in double precision.

Inputs and weights come from patterned(), which the tests have too, so that a full-sized case needs no large file.
"""

import json
from pathlib import Path
from typing import Any

import torch
from textbook import Eegnet
from torch import nn
from torch.nn import functional


def patterned(name: str, *shape: int) -> torch.Tensor:
    """Values from -1 to 1 that look random, and differ with the name."""
    place = torch.arange(torch.Size(shape).numel()) + 1000 * sum(name.encode())
    return ((place % 10007) ** 2 * 7919 + place * 4409).remainder(10007).reshape(shape) / 5003.0 - 1


def set_weights(network: nn.Module) -> None:
    with torch.no_grad():
        for name, values in network.named_parameters():
            if not name.startswith("norm0"):
                is_gain = name.startswith("norm") and name.endswith("weight")
                values.copy_(0.2 * patterned(name, *values.shape) + is_gain)


def digits(values: torch.Tensor) -> list[float]:
    return [float(f"{value:.6g}") for value in values.flatten().tolist()]


def eegnet_case(trials: int, channels: int, points: int, kernel: int, filters: int) -> dict[str, Any]:
    network = Eegnet(channels, points, kernel, filters, dropout=0)
    set_weights(network)
    inputs = patterned("inputs", trials, channels, points) * (1 + 0.5 * patterned("gains", trials, channels, 1))
    adam = torch.optim.Adam(network.parameters(), lr=0.001)
    case: dict[str, Any] = {"trials": trials, "channels": channels, "points": points, "kernel": kernel,
                            "filters": filters, "losses": []}
    for _ in range(3):
        adam.zero_grad()
        loss = functional.cross_entropy(network(inputs), torch.arange(trials) % 2)
        loss.backward()
        case["losses"].append(loss.item())
        case.setdefault("gradients", {name: digits(values.grad) for name, values in network.named_parameters()
                                      if not name.startswith("norm0") and values.grad is not None})
        adam.step()
        network.limit_norms()
    return case


def eegnet() -> dict[str, Any]:
    return {"parameters_22x512": sum(values.numel() for values in Eegnet(22, 512, 64, classes=4).parameters()),
            "cases": [eegnet_case(4, 30, 1500, 500, 8), eegnet_case(5, 3, 103, 33, 9), eegnet_case(3, 17, 70, 8, 5)]}


def dense() -> dict[str, Any]:
    sizes = [3 * 21, 70, 70, 70, 70, 1]
    layers = [(0.2 * patterned(f"dense.{index}.weight", inputs, outputs),
               0.2 * patterned(f"dense.{index}.bias", outputs)) for index, (inputs, outputs)
              in enumerate(zip(sizes, sizes[1:]))]
    rms_prop = torch.optim.RMSprop([tensor.requires_grad_() for layer in layers for tensor in layer], 0.001, 0.9)
    trials = patterned("inputs", 7, 3, 21)
    scores = ((trials - trials.mean(2, True)) / trials.std(2, unbiased=False, keepdim=True)).flatten(1)
    losses = []
    for _ in range(5):
        values = scores
        for weight, bias in layers[:-1]:
            values = (values @ weight + bias).relu()
        logits = (values @ layers[-1][0] + layers[-1][1])[:, 0]
        loss = functional.binary_cross_entropy_with_logits(logits, (torch.arange(7) % 2).double())
        losses.append(loss.item())
        rms_prop.zero_grad()
        loss.backward()
        rms_prop.step()
    return {"losses": losses}


def convolutional_losses(channels: int, is_deep: bool) -> list[float]:
    """Of three steps of the shallow or the deep network on 130 points, with the two first layers kept apart."""
    maps, kernel = (25, 5) if is_deep else (40, 25)
    shapes = {"temporal.weight": (maps, 1, 1, kernel), "temporal.bias": (maps,), "output.bias": (2,),
              "spatial.weight": (maps, maps, channels, 1), "output.weight": (2, 200 * 4 if is_deep else 40 * 3)}
    for block in range(4 if is_deep else 1):
        shapes |= {f"norm{block}.weight": (maps << block,), f"norm{block}.bias": (maps << block,)}
        if block > 0:
            shapes[f"block{block}.weight"] = (maps << block, maps << (block - 1), kernel)
    weights = {name: (0.2 * patterned(name, *shape) + (name.startswith("norm") and "weight" in name)).requires_grad_()
               for name, shape in shapes.items()}

    def norm(block: int, values: torch.Tensor) -> torch.Tensor:
        return functional.batch_norm(values, None, None, weights[f"norm{block}.weight"], weights[f"norm{block}.bias"],
                                     training=True)

    inputs = patterned("inputs", 5, channels, 130) * (1 + 0.5 * patterned("gains", 5, channels, 1))
    adam = torch.optim.Adam(weights.values(), lr=1e-5)
    losses = []
    for _ in range(3):
        values = functional.conv2d(inputs[:, None], weights["temporal.weight"], weights["temporal.bias"])
        values = norm(0, functional.conv2d(values, weights["spatial.weight"])[:, :, 0])
        if is_deep:
            values = functional.max_pool1d(functional.elu(values), 2)
            for block in (1, 2, 3):
                values = norm(block, functional.conv1d(values, weights[f"block{block}.weight"]))
                values = functional.max_pool1d(functional.elu(values), 2)
        else:
            values = functional.avg_pool1d(values.square(), 75, 15).log()
        logits = functional.linear(values.flatten(1), weights["output.weight"], weights["output.bias"])
        loss = functional.cross_entropy(logits, torch.arange(5) % 2)
        losses.append(loss.item())
        adam.zero_grad()
        loss.backward()
        adam.step()
    return losses


def convolutional() -> dict[str, Any]:
    return {name: {channels: convolutional_losses(channels, name == "deep") for channels in (1, 9)}
            for name in ("shallow", "deep")}


def cram_losses(channels: int) -> list[float]:
    """Of three steps of CRAM on 130 points, with each slice and each gate of the LSTM written out."""
    maps, kernel, pool, span, memory = 40, 5, 6, 8, 64
    shapes: dict[str, tuple[int, ...]] = {"encoder.weight": (maps, channels, kernel), "norm0.weight": (maps,),
                                          "norm0.bias": (maps,)}
    for name, inputs, outputs in (("lstm0.input", maps * span, 4 * memory), ("lstm0.state", memory, 4 * memory),
                                  ("lstm1.input", memory, 4 * memory), ("lstm1.state", memory, 4 * memory),
                                  ("attention.0", memory, memory), ("attention.1", memory, 1), ("output", memory, 2)):
        shapes |= {f"{name}.weight": (outputs, inputs), f"{name}.bias": (outputs,)}
    weights = {name: (0.2 * patterned(name, *shape) + (name == "norm0.weight")).requires_grad_()
               for name, shape in shapes.items()}

    def linear(name: str, values: torch.Tensor) -> torch.Tensor:
        return values @ weights[f"{name}.weight"].T + weights[f"{name}.bias"]

    def lstm(name: str, steps: list[torch.Tensor]) -> list[torch.Tensor]:
        cell = torch.zeros(5, memory)
        states = [cell]
        for step in steps:
            admit, keep, new, emit = (linear(f"{name}.input", step) + linear(f"{name}.state", states[-1])).chunk(4, 1)
            cell = keep.sigmoid() * cell + admit.sigmoid() * new.tanh()
            states.append(emit.sigmoid() * cell.tanh())
        return states[1:]

    trials = patterned("inputs", 5, channels, 130) * (1 + 0.5 * patterned("gains", 5, channels, 1))
    adam = torch.optim.Adam(weights.values(), lr=1e-4)
    losses = []
    for _ in range(3):
        values = functional.batch_norm(functional.conv1d(trials, weights["encoder.weight"]), None, None,
                                       weights["norm0.weight"], weights["norm0.bias"], training=True)
        values = functional.max_pool1d(functional.elu(values), pool)
        slices = [values[:, :, first:first + span].flatten(1) for first in range(0, values.shape[2] - span + 1, 2)]
        states = torch.stack(lstm("lstm1", lstm("lstm0", slices)))
        attention = linear("attention.1", linear("attention.0", states).tanh()).softmax(0)
        loss = functional.cross_entropy(linear("output", (attention * states).sum(0)), torch.arange(5) % 2)
        losses.append(loss.item())
        adam.zero_grad()
        loss.backward()
        adam.step()
    return losses


def cram() -> dict[str, Any]:
    return {str(channels): cram_losses(channels) for channels in (1, 9)}


def meta_loss(weights: dict[str, torch.Tensor], name: str, count: int, has_pairs: bool) -> torch.Tensor:
    """Li's equation 8 on two tasks; with pairs also the ears, which a third of the traces lack, and equation 11."""

    def part(which: str, values: torch.Tensor) -> torch.Tensor:
        hidden = functional.linear(values, weights[f"{which}.0.weight"], weights[f"{which}.0.bias"]).tanh()
        return functional.linear(hidden, weights[f"{which}.1.weight"], weights[f"{which}.1.bias"])

    def entropy(which: str, values: torch.Tensor, targets: torch.Tensor) -> torch.Tensor:
        return functional.binary_cross_entropy_with_logits(part(which, values)[:, 0], targets.double())

    traces, rows = 2 * patterned(name, count, 19), torch.arange(count)
    codes = part("encoder", traces).tanh()
    loss = functional.mse_loss(part("decoder", codes), traces) + entropy("label", codes, rows % 2)
    if has_pairs:
        ears, same, partners = rows % 3 - 1, rows % 3 == 0, codes[(rows + 2) % count]
        distances = (codes - partners).square().mean(1)
        loss = loss + entropy("ear", codes[ears >= 0], ears[ears >= 0]) + distances.where(same, -distances).mean()
        loss = loss + entropy("patient", torch.cat([codes, partners], 1), same)
    return 2 * loss


def meta_case(steps: int, support: int, has_pairs: bool) -> dict[str, Any]:
    """Three episodes, with the gradient through the virtual steps by autograd."""
    parts = {"encoder": (19, 18, 3), "decoder": (3, 18, 19), "label": (3, 4, 1), "ear": (3, 4, 1)}
    weights = {}
    for part, sizes in (parts | ({"patient": (6, 4, 1)} if has_pairs else {})).items():
        for layer, (inputs, outputs) in enumerate(zip(sizes, sizes[1:])):
            for name, shape in ((f"{part}.{layer}.weight", (outputs, inputs)), (f"{part}.{layer}.bias", (outputs,))):
                weights[name] = (0.2 * patterned(name, *shape)).requires_grad_()
    adam = torch.optim.Adam(weights.values(), lr=0.01)
    case: dict[str, Any] = {"steps": steps, "support": support, "pairs": has_pairs, "losses": []}
    for _ in range(3):
        adapted = weights
        for _ in range(steps):
            slopes = torch.autograd.grad(meta_loss(adapted, "support", support, has_pairs), list(adapted.values()),
                                         create_graph=True, allow_unused=True)
            adapted = {name: values if slope is None else values - 0.3 * slope
                       for (name, values), slope in zip(adapted.items(), slopes)}
        loss = meta_loss(adapted, "query", 8, has_pairs)
        adam.zero_grad()
        loss.backward()
        case["losses"].append(loss.item())
        case.setdefault("gradients", {name: digits(0 * values if values.grad is None else values.grad)
                                      for name, values in weights.items()})
        adam.step()
    return case


def meta() -> dict[str, Any]:
    """Aurium takes another way through a support of more traces than points."""
    return {"cases": [meta_case(3, 5, True), meta_case(2, 5, False), meta_case(2, 20, True), meta_case(0, 5, True)]}


def main() -> None:
    torch.set_default_dtype(torch.float64)
    for make in (eegnet, dense, convolutional, cram, meta):
        Path(__file__).with_name(make.__name__ + ".json").write_text(json.dumps(make()) + "\n")


if __name__ == "__main__":
    main()
