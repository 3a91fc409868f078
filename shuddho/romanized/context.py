"""Choose among each word's readings by the n-grams that they make with their neighbours."""

from collections.abc import Sequence
from itertools import product
from math import exp
from typing import NamedTuple

import numpy as np

from shuddho.model import Model
from shuddho.model.lexicon import START_ID, UNKNOWN_ID

# Chosen by word accuracy on held-out training sentences.
_CONTEXT_WEIGHT = 0.35
_UNKNOWN_WORD_LIFT = -1.0


class Reading(NamedTuple):
    form: str
    id: int
    log_chance: float  # out of context


_START = Reading("", START_ID, 0.0)
_NOTHING = Reading("", UNKNOWN_ID, 0.0)


def choose(slots: Sequence[Sequence[Reading]], model: Model) -> list[list[tuple[str, float]]]:
    """Each slot's forms with their chances, the one on the likeliest path first."""
    padded = [[_NOTHING], [_START], *slots]
    lifts = _lifts(padded, model)
    paths: list[dict[tuple[Reading, Reading], tuple[float, Reading]]] = [{(_NOTHING, _START): (0.0, _NOTHING)}]
    for slot in slots:
        step: dict[tuple[Reading, Reading], tuple[float, Reading]] = {}
        for (first, second), (score, _) in paths[-1].items():
            for word in slot:
                total = score + word.log_chance + lifts[first.id, second.id, word.id]
                if (second, word) not in step or total > step[second, word][0]:
                    step[second, word] = total, first
        paths.append(step)
    last = max(paths[-1], key=lambda pair: paths[-1][pair][0])
    backwards = [last[1], last[0]]
    for step in reversed(paths[1:]):
        backwards.append(step[backwards[-1], backwards[-2]][1])
    path = backwards[::-1]
    return [_chances(slot, path[place : place + 5], lifts) for place, slot in enumerate(slots)]


def _lifts(slots: Sequence[Sequence[Reading]], model: Model) -> dict[tuple[int, ...], float]:
    """How much likelier each word is after each pair than anywhere. The ranker has already weighed its frequency."""
    ids = [[reading.id for reading in slot] for slot in slots]
    triples = [triple for place in range(len(ids) - 2) for triple in product(*ids[place : place + 3])]
    first, second, word = np.array(triples).T
    lift = model.ngrams.log_probability(first, second, word) - model.lexicon.log_share[word]
    lift[word == UNKNOWN_ID] = _UNKNOWN_WORD_LIFT
    return dict(zip(triples, (_CONTEXT_WEIGHT * lift).tolist(), strict=True))


def _chances(
    slot: Sequence[Reading], window: list[Reading], lifts: dict[tuple[int, ...], float]
) -> list[tuple[str, float]]:
    """`window` is the path from two words before the slot to two after it."""
    if len(slot) == 1:
        return [(slot[0].form, exp(slot[0].log_chance))]
    ids, weights = [reading.id for reading in window], {}
    for reading in slot:
        ids[2] = reading.id
        weights[reading] = exp(reading.log_chance + sum(lifts[tuple(ids[n : n + 3])] for n in range(len(ids) - 2)))
    scale = sum(exp(reading.log_chance) for reading in slot) / sum(weights.values())
    ranked = sorted(slot, key=lambda reading: (reading != window[2], -weights[reading]))
    return [(reading.form, weights[reading] * scale) for reading in ranked]
