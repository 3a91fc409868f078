"""A small neural network that gives each candidate its odds against leaving the word as it is."""

from collections.abc import Sequence

import numpy as np

from shuddho.model.arrays import Floats, Ints
from shuddho.spelling.evidence import STEPS

# Weights, inputs and activations lie on grids of powers of two, so float32 sums are exact. A post then gets the same
# answer in any batch and on any processor, whichever order the matrix library adds in.
WEIGHT_STEPS = 512
_ACTIVATION_STEPS = 32


class Network:
    """Each layer is a matrix of whole `WEIGHT_STEPS`, whose last row is the bias."""

    def __init__(self, layers: Sequence[Sequence[Sequence[int]]]) -> None:
        self._layers = [np.array(layer, np.float32) / WEIGHT_STEPS for layer in layers]

    def log_odds(self, features: Ints) -> Floats:
        if not self._layers:  # not fitted yet
            return np.zeros(len(features))
        values = features.astype(np.float32) / STEPS
        for layer in self._layers[:-1]:
            values = np.rint(np.maximum(values @ layer[:-1] + layer[-1], 0) * _ACTIVATION_STEPS) / _ACTIVATION_STEPS
        last = self._layers[-1]
        odds: Floats = (values @ last[:-1] + last[-1])[:, 0].astype(np.float64)
        return odds


def probabilities(log_odds: Floats, groups: Ints) -> Floats:
    """Each candidate's chance among those of its group and "none of these"."""
    odds = np.exp(np.minimum(log_odds, 50))
    chances: Floats = odds / (1 + np.bincount(groups, odds)[groups])
    return chances
