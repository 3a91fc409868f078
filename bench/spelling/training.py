"""Fit the network by Adam, on the cross-entropy of each word's candidates and "none of these"."""

import itertools

import numpy as np

from bench.spelling.table import Table
from shuddho.model.arrays import Floats, Ints, expand_ranges
from shuddho.spelling.evidence import STEPS
from shuddho.spelling.network import WEIGHT_STEPS

_HIDDEN = (96, 32)
_WORDS_PER_STEP = 256
_RATE, _DECAY = 2e-3, 0.15


def train(
    table: Table, epochs: int, seed: int, hidden: tuple[int, ...] = _HIDDEN, decay: float = _DECAY
) -> list[list[list[int]]]:
    """The layers that `Network` reads."""
    random = np.random.default_rng(seed)
    widths = (table.features.shape[1], *hidden, 1)
    layers = [
        np.vstack([random.normal(0, (1 / inputs) ** 0.5, (inputs, outputs)), np.zeros(outputs)]).astype(np.float32)
        for inputs, outputs in itertools.pairwise(widths)
    ]
    layers[-1][-1] = -3
    means, squares = ([np.zeros_like(layer) for layer in layers] for _ in range(2))
    starts = np.cumsum(table.sizes) - table.sizes
    order = np.concatenate([random.permutation(len(starts)) for _ in range(epochs)])
    steps = len(order) // _WORDS_PER_STEP
    for step, words in enumerate(np.array_split(order, steps), 1):
        rate = _RATE * min(step / 200, 1 - step / steps)
        for layer, mean, square, slope in zip(
            layers, means, squares, _slopes(layers, table, starts, words), strict=True
        ):
            mean += 0.1 * (slope - mean)
            square += 0.01 * (slope * slope - square)
            layer -= rate * (mean / (np.sqrt(square) + 1e-7) + decay * layer)
    return [np.rint(layer * WEIGHT_STEPS).astype(int).tolist() for layer in layers]


def _slopes(layers: list[Floats], table: Table, starts: Ints, words: Ints) -> list[Floats]:
    groups, rows = expand_ranges(starts[words], table.sizes[words])
    inputs = [table.features[rows].astype(np.float32) / STEPS]
    for layer in layers[:-1]:
        inputs.append(np.maximum(inputs[-1] @ layer[:-1] + layer[-1], 0))
    odds = np.exp(np.clip(inputs[-1] @ layers[-1][:-1] + layers[-1][-1], -30, 30))[:, 0].astype(np.float64)
    right = odds * table.right[rows]
    error = odds / (1 + np.bincount(groups, odds))[groups] - right / (np.bincount(groups, right) + 1e-30)[groups]
    back = (error * table.weights[words][groups] / len(words)).astype(np.float32)[:, None]
    slopes = []
    for layer, values in zip(layers[::-1], inputs[::-1], strict=True):
        slopes.append(np.vstack([values.T @ back, back.sum(axis=0)]))
        if values is not inputs[0]:
            back = (back @ layer[:-1].T) * (values > 0)
    return slopes[::-1]
