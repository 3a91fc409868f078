"""Islam et al. (2018): (1 − α) × forward bigram probability + α × closeness, over a widening search."""

import numpy as np
from rapidfuzz.distance import Indel
from rapidfuzz.process import extract

from shuddho.spelling.papers.dictionary import SUGGESTIONS, Dictionary

_ALPHA = 0.75  # the best that the paper's magnifying search found, for its best model
_FURTHEST = 9  # Indel is the paper's distance: a substitution costs 2


def islam2018(word: str, before: int, dictionary: Dictionary) -> list[str] | None:
    if word in dictionary:
        return None
    distances: dict[str, float] = {}
    for radius in range(2, _FURTHEST + 1):
        for shard in dictionary.shards_around(word, radius):
            found = extract(word, shard.words, scorer=Indel.distance, score_cutoff=radius, limit=None)
            distances.update((other, distance) for other, distance, _ in found)
        if len(distances) >= SUGGESTIONS:
            break
    model = dictionary.model
    ids = model.lexicon.ids_of(distances)
    probability = model.ngrams.bigram_counts(np.full(len(ids), before), ids) / max(model.lexicon.count.item(before), 1)
    closeness = (_FURTHEST + 1 - np.array(list(distances.values()))) / _FURTHEST
    scores = dict(zip(distances, ((1 - _ALPHA) * probability + _ALPHA * closeness).tolist(), strict=True))
    return dictionary.best(scores, lambda other: -scores[other])
