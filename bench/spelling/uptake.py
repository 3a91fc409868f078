"""A training table for uptake: each likely correction in running text, and whether people made it."""

from collections.abc import Collection, Sequence

import numpy as np

from bench.spelling.examples import Example, Pair
from bench.spelling.table import SOURCES, Table, batches
from shuddho.model import Model
from shuddho.spelling.speller import Speller

_LEAST_SUSPICION = 0.5


def tabulate_uptake(examples: Sequence[Example], model: Model, speller: Speller, made: Collection[Pair]) -> Table:
    """A correction is taken up if the text's own reference makes it, or if another made it to the same non-word."""
    features, taken, sources = [], [], []
    for some, batch in batches(examples, model, speller):
        doubts, evidence = speller.doubts_and_evidence(batch, _LEAST_SUSPICION)
        features.append(evidence)
        for doubt in doubts:
            example, word = some[batch.owners[doubt.place]], batch.tokens[doubt.place]
            label, correction = example.labels.get(word.start), doubt.suggestions[0]
            taken.append(bool(label and correction in label.right) or (correction, word.form) in made)
            sources.append(SOURCES.index(example.source))
    right, ones = np.array(taken, bool), np.ones(len(taken), np.int64)
    return Table(np.concatenate(features), right, ones, ones.astype(np.float32), right, np.array(sources))
