"""Learn which Bangla letters each Latin letter stands for, by expectation maximisation over word pairs."""

import re
from collections import defaultdict
from collections.abc import Sequence

import numpy as np

UNIT = re.compile("্?.")  # a hasanta goes with the consonant after it
PRIOR = (0.3, 1.0, 0.02, 0.0005)  # for a letter that writes 0 to 3 units; keeps the groups short
ROUNDS = 6


def align(pairs: Sequence[tuple[str, Sequence[str]]]) -> list[tuple[list[tuple[str, ...]], float]]:
    """For each (letters, units): the units that each letter writes, and the cost per letter (inf if impossible)."""
    chunk_ids: dict[tuple[str, ...], int] = {(): 0}
    by_shape = defaultdict(list)
    for index, (letters, units) in enumerate(pairs):
        by_shape[len(letters), len(units)].append(index)
    batches = []
    for (_, width), members in by_shape.items():
        letters = np.array([list(pairs[index][0].encode()) for index in members])
        rows = [tuple(pairs[index][1]) for index in members]
        chunks = [
            np.array(
                [[chunk_ids.setdefault(row[j : j + k], len(chunk_ids)) for j in range(width + 1 - k)] for row in rows]
            )
            for k in range(min(len(PRIOR), width + 1))
        ]
        batches.append((members, letters, chunks))
    prior = np.array([PRIOR[len(chunk)] for chunk in chunk_ids])
    chance = np.tile(prior, (128, 1))
    for _ in range(ROUNDS):
        counts = np.full_like(chance, 1e-9)
        for _, letters, chunks in batches:
            _expect(chance, letters, chunks, counts)
        chance = counts / counts.sum(axis=1, keepdims=True) * np.sqrt(prior)
    result = [([], np.inf)] * len(pairs)
    for members, letters, chunks in batches:
        for index, sizes, cost in zip(members, *_best_paths(chance, letters, chunks), strict=True):
            units, ends = pairs[index][1], np.cumsum(sizes).tolist()
            result[index] = ([tuple(units[end - size : end]) for size, end in zip(sizes, ends, strict=True)], cost)
    return result


def _expect(chance, letters, chunks, counts):
    (rows, length), width = letters.shape, chunks[0].shape[1]
    steps = [chance[letters.T[:, :, None], ids[None]] for ids in chunks]
    forward, backward = np.zeros((2, length + 1, rows, width))
    forward[0, :, 0] = backward[length, :, -1] = 1
    for i in range(length):
        for k, step in enumerate(steps):
            forward[i + 1, :, k:] += forward[i, :, : width - k] * step[i]
            backward[length - 1 - i, :, : width - k] += backward[length - i, :, k:] * step[length - 1 - i]
    total = forward[length, :, -1][None, :, None] + 1e-300
    for k, (ids, step) in enumerate(zip(chunks, steps, strict=True)):
        share = forward[:-1, :, : width - k] * step * backward[1:, :, k:] / total
        np.add.at(counts.reshape(-1), (letters.T[:, :, None] * counts.shape[1] + ids[None]).ravel(), share.ravel())


def _best_paths(chance, letters, chunks):
    (rows, length), width = letters.shape, chunks[0].shape[1]
    best = np.zeros((rows, width))
    best[:, 0] = 1
    choices = []
    for i in range(length):
        options = np.zeros((len(chunks), rows, width))
        for k, ids in enumerate(chunks):
            options[k, :, k:] = best[:, : width - k] * chance[letters[:, i, None], ids]
        best = options.max(axis=0)
        choices.append(options.argmax(axis=0))
    position, sizes = np.full(rows, width - 1), np.zeros((rows, length), int)
    for i in reversed(range(length)):
        sizes[:, i] = choices[i][np.arange(rows), position]
        position -= sizes[:, i]
    with np.errstate(divide="ignore"):
        return sizes.tolist(), (-np.log(best[:, -1]) / length).tolist()
