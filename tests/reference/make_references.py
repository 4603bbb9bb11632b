#!/usr/bin/python3
"""Writes the values that the tests hold Aurium's numerics against.

Needs Debian's python3-mne, python3-scipy, python3-sklearn and python3-torch. The inputs are stored with the answers.
"""

import json
from pathlib import Path
from typing import Any

import mne
import numpy as np
import torch
from scipy import linalg, signal, special, stats
from sklearn import covariance, decomposition, linear_model, manifold, metrics, svm
from torch.nn import functional

Values = dict[str, Any]


def rounded(values: Any) -> Any:
    return np.round(np.asarray(values, dtype=float), 4)


def butterworth(random: np.random.Generator) -> Values:
    samples = rounded(random.normal(size=64))
    return {
        "signal": samples,
        "low_3000_at_20000": signal.lfilter(*signal.butter(2, 3000, "low", fs=20000), samples),
        "high_100_at_20000": signal.lfilter(*signal.butter(2, 100, "high", fs=20000), samples),
    }


def classification(random: np.random.Generator) -> Values:
    positive = np.arange(50) % 3 == 0
    score = np.round(random.normal(size=50) + positive, 1)  # One decimal makes ties.
    probability = rounded(1 / (1 + np.exp(0.35 - score)))
    called = probability > 0.5

    # Platt's softened targets, written as each case under both labels, weighted to equal prevalence.
    doubt = 1 / (positive.sum() + 2)
    target = np.where(positive, 1 - doubt, doubt)
    weight = np.where(positive, 1 / positive.sum(), 1 / (~positive).sum())
    platt = linear_model.LogisticRegression(C=1e12, tol=1e-12).fit(
        np.tile(score, 2)[:, None], np.repeat([1, 0], 50), np.r_[weight * target, weight * (1 - target)])
    return {
        "positive": positive,
        "score": score,
        "probability": probability,
        "platt": [platt.coef_[0, 0], platt.intercept_[0]],
        "metrics": {
            "auc": metrics.roc_auc_score(positive, score),
            "accuracy": metrics.accuracy_score(positive, called),
            "sensitivity": metrics.recall_score(positive, called),
            "specificity": metrics.recall_score(~positive, ~called),
            "ppv": metrics.precision_score(positive, called),
            "npv": metrics.precision_score(~positive, ~called),
            "f1_positive": metrics.f1_score(positive, called),
            "f1_negative": metrics.f1_score(~positive, ~called),
            "f1_macro": metrics.f1_score(positive, called, average="macro"),
            "f1_weighted": metrics.f1_score(positive, called, average="weighted"),
            "brier": metrics.brier_score_loss(positive, probability),
        },
    }


def nu_svm(random: np.random.Generator) -> Values:
    positive = np.arange(40) % 5 >= 3
    train = rounded(random.normal(size=(40, 3)) * [1, 5, 0.2] + positive[:, None])
    test = rounded(random.normal(size=(10, 3)) * [1, 5, 0.2] + 0.5)
    mean, sd = train.mean(0), train.std(0)
    largest_nu = 2 * positive.mean()
    model = svm.NuSVC(nu=0.5 * largest_nu, gamma=2 / 3, tol=1e-6).fit((train - mean) / sd, positive)
    return {"train": train, "positive": positive, "test": test, "scores": model.decision_function((test - mean) / sd)}


def siamese(random: np.random.Generator) -> Values:
    """Liu's equation 10 in textbook form: both traces of every pair go through the network."""
    shapes = {"encoder.0": (5, 6), "encoder.1": (3, 5), "decoder.0": (5, 3), "decoder.1": (6, 5),
              "label.0": (4, 3), "label.1": (1, 4), "patient.0": (4, 6), "patient.1": (1, 4)}
    before = {}
    for name, (outputs, inputs) in shapes.items():
        before[name + ".weight"] = rounded(random.uniform(-0.5, 0.5, (outputs, inputs)))
        before[name + ".bias"] = rounded(random.uniform(-0.5, 0.5, (1, outputs)))
    weights = {name: torch.tensor(values, requires_grad=True) for name, values in before.items()}
    traces = torch.tensor(rounded(random.normal(size=(5, 6))))
    labels = torch.tensor([1, 0, 1, 0, 0], dtype=torch.float64)
    patients = torch.tensor([0, 0, 1, 1, 2])
    first, second = [0, 0, 0, 3, 3, 3, 4], [1, 2, 4, 2, 1, 0, 1]

    def part(name: str, values: torch.Tensor) -> torch.Tensor:
        hidden = torch.tanh(values @ weights[name + ".0.weight"].T + weights[name + ".0.bias"])
        return hidden @ weights[name + ".1.weight"].T + weights[name + ".1.bias"]

    adam = torch.optim.Adam(weights.values(), lr=0.01)
    entropy = functional.binary_cross_entropy_with_logits
    losses = []
    for _ in range(5):
        a, b = torch.tanh(part("encoder", traces[first])), torch.tanh(part("encoder", traces[second]))
        distance, alike = ((a - b) ** 2).mean(1), labels[first] == labels[second]
        terms = torch.stack([
            functional.mse_loss(part("decoder", a), traces[first])
            + functional.mse_loss(part("decoder", b), traces[second]),
            entropy(part("label", a)[:, 0], labels[first]) + entropy(part("label", b)[:, 0], labels[second]),
            entropy(part("patient", torch.cat([a, b], 1))[:, 0], (patients[first] == patients[second]).double()),
            distance[alike].mean() - distance[~alike].mean()])
        losses.append(terms.tolist())
        adam.zero_grad()
        terms.sum().backward()
        adam.step()
    return {"traces": traces, "positive": labels > 0, "patients": patients, "first": first, "second": second,
            "before": before, "losses": losses, "after": weights}


def filters(random: np.random.Generator) -> Values:
    samples = rounded(50 + np.cumsum(random.normal(size=2400)))
    bands = [(0.5, 30), (8, 13), (1, None), (None, 40), (30, 62)]
    return {
        "rate": 128,
        "signal": samples,
        "bands": [{"low": low or 0, "high": high or 0,
                   "filtered": rounded(mne.filter.filter_data(samples, 128, low, high))[::3]} for low, high in bands],
        "notch_50": rounded(mne.filter.notch_filter(samples, 128, 50))[::3],
    }


def morlet(random: np.random.Generator) -> Values:
    """At two rates, with the stimulus between two of the strides. Each frequency is scaled by a sine of its own."""
    frequencies = np.arange(2, 51)
    cases = []
    for rate, stride in ((256, 2), (1000, 10)):
        def transform(trials: Any, output: str) -> Any:
            return mne.time_frequency.tfr_array_morlet(
                trials[:, None], rate, frequencies, frequencies / 2, zero_mean=True, output=output)[:, 0]

        before = rate // 2 + 1
        trials = rounded(np.cumsum(random.normal(size=(3, before + rate)), axis=1))
        times = np.arange(2 * rate) / rate
        gains = np.array([abs(transform(np.cos(2 * np.pi * f * times)[None], "complex")[0, row, rate]
                              + 1j * transform(np.sin(2 * np.pi * f * times)[None], "complex")[0, row, rate]) / 2
                          for row, f in enumerate(frequencies)])
        values = (transform(trials, "complex") / gains[:, None])[:, ::2, before % stride::10 * stride]
        cases.append({"rate": rate, "before": before, "trials": trials,
                      "total": (abs(values) ** 2).mean(0).astype("f4"),
                      "evoked": (abs(values.mean(0)) ** 2).astype("f4"),
                      "coherence": rounded(abs((values / abs(values)).mean(0)))})
    return {"every_nth_frequency": 2, "every_nth_time": 10, "cases": cases}


def splines(random: np.random.Generator) -> Values:
    positions = random.normal(size=(20, 3)) + [0, 0, 1]
    positions /= np.linalg.norm(positions, axis=1, keepdims=True)
    names = [str(channel) for channel in range(20)]
    raw = mne.io.RawArray(rounded(random.normal(size=(20, 4))), mne.create_info(names, 100, "eeg"))
    raw.set_montage(mne.channels.make_dig_montage(dict(zip(names, 0.09 * positions)), coord_frame="head"))
    values = raw.get_data()
    raw.info["bads"] = ["3", "11"]
    montage = mne.channels.make_standard_montage("easycap-M1").get_positions()["ch_pos"]
    return {"positions": positions, "values": values, "bad": [3, 11],
            "repaired": raw.interpolate_bads(origin=(0, 0, 0)).get_data([3, 11]),
            "ten_ten": {name: rounded(place / np.linalg.norm(place)) for name, place in montage.items()}}


def spectra_and_ranks(random: np.random.Generator) -> Values:
    samples = rounded(random.normal(size=64) + 3)
    tests = []
    for sizes, decimals, method in (((11, 11), 4, "exact"), ((3, 9), 4, "exact"), ((12, 9), 0, "asymptotic"),
                                    ((40, 30), 4, "asymptotic")):
        first = np.round(random.normal(size=sizes[0]) + 1, decimals)
        second = np.round(random.normal(size=sizes[1]), decimals)
        u, p = stats.mannwhitneyu(first, second, method=method)
        tests.append({"first": first, "second": second, "u": min(u, sizes[0] * sizes[1] - u), "p": p})
    return {"signal": samples, "density_at_32": signal.periodogram(samples, 32, "hann")[1], "mann_whitney": tests}


def logistic_and_signed_ranks(random: np.random.Generator) -> Values:
    positive = np.arange(40) % 5 >= 3
    features = rounded(random.normal(size=(40, 6)) + 0.7 * positive[:, None] + 1)
    model = linear_model.LogisticRegression(C=0.5, class_weight="balanced", tol=1e-10).fit(features, positive)
    differences = [rounded(random.normal(size=size) + 0.6) for size in (5, 11, 20)]
    return {"features": features, "positive": positive, "logits": model.decision_function(features),
            "wilcoxon": [{"differences": values, "p": stats.wilcoxon(values).pvalue} for values in differences]}


def tangent_space(random: np.random.Generator) -> Values:
    """Six trials of 7 channels, each a second at 32 Hz, in delta (fewer coefficients than channels) and theta."""
    trials = rounded(random.normal(size=(6, 7, 32)) * random.uniform(1, 3, (1, 7, 1)))
    spectra = np.fft.rfft((trials - trials.mean(2, keepdims=True)) * signal.windows.tukey(32, 0.25))
    vectors = []
    for bins in (spectra[..., 1:4], spectra[..., 4:8]):
        covariances = np.real(bins @ bins.conj().transpose(0, 2, 1))
        powers = np.trace(covariances, axis1=1, axis2=2)
        mean = (covariances / powers[:, None, None]).mean(0) + 0.01 / 7 * np.eye(7)
        whitener = np.linalg.inv(linalg.sqrtm(mean * np.median(powers)))
        shrinkage = 7 / (7 + 2 * bins.shape[2])
        logarithms = np.array([linalg.logm((1 - shrinkage) * one + shrinkage * np.trace(one) / 7 * np.eye(7))
                               for one in whitener @ covariances @ whitener])
        rows, columns = np.tril_indices(7)
        vectors.append(logarithms[:, rows, columns] * np.where(rows == columns, 1, np.sqrt(2)))
    return {"trials": trials.reshape(6, -1), "vectors": np.hstack(vectors)}


def discriminant(random: np.random.Generator) -> Values:
    positive = np.arange(40) % 4 == 0
    features = rounded(random.normal(size=(40, 6)) @ random.normal(size=(6, 6)) + 2 * positive[:, None])
    means = np.array([features[~positive].mean(0), features[positive].mean(0)])
    shrunk, _ = covariance.ledoit_wolf(features - means[positive.astype(int)], assume_centered=True)
    logits = (features - means.mean(0)) @ linalg.solve(shrunk, means[1] - means[0])
    return {"features": features, "positive": positive, "logits": logits}


def embeddings(random: np.random.Generator) -> Values:
    rows = np.round(random.normal(size=(6, 12))[np.arange(300) % 6] * 1.5 + random.normal(size=(300, 12)), 2)
    components = decomposition.PCA(2).fit_transform(rows)
    tsne = manifold.TSNE(init="pca", random_state=1).fit_transform(rows)
    return {"rows": rows, "pca": rounded(components),
            "trustworthiness": {name: manifold.trustworthiness(rows, points, n_neighbors=10)
                                for name, points in (("pca", components), ("tsne", tsne))}}


def group_differences(random: np.random.Generator) -> Values:
    """The HC3 error is the root of the summed squares of what leaving out each row does to the coefficient."""
    first = np.arange(20) < 8
    design = np.column_stack([first, rounded(random.normal(45, 12, 20) + 10 * first), np.ones(20)])
    values = rounded(design @ [0.4, 0.02, 5] + random.normal(size=20) * (0.2 + 0.3 * first))
    fit = linalg.lstsq(design, values)[0][0]
    error = linalg.norm([linalg.lstsq(np.delete(design, row, 0), np.delete(values, row))[0][0] - fit
                         for row in range(20)])
    cohens_d = stats.ttest_ind(values[first], values[~first])[0] * np.sqrt(1 / 8 + 1 / 12)
    return {"design": design, "values": values, "coefficient": fit, "p": 2 * stats.t.sf(abs(fit) / error, 17),
            "margin": stats.t.ppf(0.975, 17) * error,
            "hedges_g": cohens_d * special.gamma(9) / (3 * special.gamma(8.5)),
            "student": [[t, degrees, 2 * stats.t.sf(t, degrees)]
                        for t in (0.3, 2, 6) for degrees in (1, 2, 5, 40, 2000)]}


def main() -> None:
    mne.set_log_level("error")
    for make in (butterworth, classification, nu_svm, siamese, filters, morlet, splines, spectra_and_ranks,
                 logistic_and_signed_ranks, tangent_space, discriminant, embeddings, group_differences):
        text = json.dumps(make(np.random.default_rng(1)), default=lambda values: values.tolist())
        Path(__file__).with_name(make.__name__ + ".json").write_text(text + "\n")


if __name__ == "__main__":
    main()
