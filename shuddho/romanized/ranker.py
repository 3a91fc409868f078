"""Weigh a word's candidates with a small network, fitted by bench/romanized/fit.py."""

from dataclasses import dataclass
from functools import cache

import numpy as np

from shuddho.model.arrays import Floats
from shuddho.romanized.letters import WEIGHTS


@dataclass(frozen=True)
class Ranker:
    """One hidden layer beside a linear term."""

    hidden: Floats
    bias: Floats
    output: Floats
    linear: Floats

    def log_chances(self, features: Floats, leans: Floats) -> Floats:
        scores = np.maximum(features @ self.hidden + self.bias, 0) @ self.output + features @ self.linear + leans
        log_chances: Floats = scores - np.logaddexp.reduce(scores)
        return log_chances


@cache
def ranker() -> Ranker:
    with np.load(WEIGHTS / "ranker.npz") as stored:
        return Ranker(**stored)
