"""Fit the ranker: softmax over each word's candidates, by Adam."""

from collections import Counter

import numpy as np

from shuddho.romanized.candidates import Candidates

Examples = Counter[tuple[str, bool, str]]  # (plain Latin word, typed in capitals, Bangla) -> weight

HIDDEN, EPOCHS, BATCH, RATE, DECAY = 32, 16, 128, 0.006, 1e-4


def describe(examples: Examples, candidates: Candidates) -> list[tuple[np.ndarray, np.ndarray]]:
    """For each word whose Bangla is among its candidates: their features, and the weight of each as the answer."""
    answers: dict[tuple[str, bool], dict[str, float]] = {}
    for (word, capitals, bangla), weight in examples.items():
        answers.setdefault((word, capitals), {})[bangla] = weight
    groups = []
    for (word, capitals), weights in answers.items():
        forms, features = candidates.of(word, capitals=capitals)
        wanted = np.array([weights.get(form.replace("\u200d", ""), 0.0) for form in forms])
        if wanted.any():
            # The root keeps a few very common words from drowning the rest.
            groups.append((features.astype(np.float32), wanted / np.sqrt(wanted.sum())))
    print(f"the right word is a candidate for {len(groups) / len(answers):.1%} of {len(answers)} held-out words")
    return groups


def fit_ranker(groups: list[tuple[np.ndarray, np.ndarray]]) -> dict[str, np.ndarray]:
    random = np.random.default_rng(0)
    rows = np.concatenate([features for features, _ in groups])
    mean, spread = rows.mean(axis=0), np.maximum(rows.std(axis=0), 0.3)
    width = len(mean)
    weights = [
        random.normal(0, width**-0.5, (width, HIDDEN)),
        np.zeros(HIDDEN),
        random.normal(0, 0.1, HIDDEN),
        np.zeros(width),
    ]
    speed, energy = [0.0] * 4, [0.0] * 4
    batches = [
        batch for _ in range(EPOCHS) for batch in np.array_split(random.permutation(len(groups)), len(groups) // BATCH)
    ]
    for step, batch in enumerate(batches, 1):
        features = (np.concatenate([groups[n][0] for n in batch]) - mean) / spread
        gradients = _gradients(weights, features, [groups[n][1] for n in batch])
        rate = RATE * (1 - step / len(batches)) * (1 - 0.999**step) ** 0.5 / (1 - 0.9**step)
        for n, gradient in enumerate(gradients):
            gradient += DECAY * weights[n]
            speed[n], energy[n] = 0.9 * speed[n] + 0.1 * gradient, 0.999 * energy[n] + 0.001 * gradient**2
            weights[n] -= rate * speed[n] / (np.sqrt(energy[n]) + 1e-8)
    hidden, bias, output, linear = weights
    hidden /= spread[:, None]
    return {"hidden": hidden, "bias": bias - mean @ hidden, "output": output, "linear": linear / spread}


def _gradients(weights, features, answers):
    hidden, bias, output, linear = weights
    sizes, wanted = [len(answer) for answer in answers], np.concatenate(answers)
    starts = np.cumsum([0, *sizes[:-1]])
    active = np.maximum(features @ hidden + bias, 0)
    scores = active @ output + features @ linear
    chance = np.exp(scores - np.repeat(np.logaddexp.reduceat(scores, starts), sizes))
    error = (chance * np.repeat(np.add.reduceat(wanted, starts), sizes) - wanted) / len(answers)
    inner = np.outer(error, output) * (active > 0)
    return [features.T @ inner, inner.sum(axis=0), active.T @ error, features.T @ error]
