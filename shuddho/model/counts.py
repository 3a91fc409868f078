"""What was counted in a corpus: the input from which a model is compiled."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from shuddho.model.arrays import Ints
from shuddho.text import END, MARKERS, START, read


@dataclass(frozen=True)
class NGramCounts:
    """`ids` has a row for each distinct n-gram, of places in `Counts.words`."""

    ids: Ints
    edited: Ints
    informal: Ints


@dataclass(frozen=True)
class Counts:
    """`words` are distinct canonical forms and markers, in any order; `trusted` is how many word lists hold each."""

    words: list[str]
    edited: Ints
    informal: Ints
    trusted: Ints
    bigrams: NGramCounts
    trigrams: NGramCounts
    accepted: frozenset[str] = frozenset()
    rejected: frozenset[str] = frozenset()


def count_sample(lines: Iterable[str]) -> Counts:
    """Count a little edited text in memory. A corpus goes through `shuddho model build`."""
    rows = [[START, *sentence.grams, END] for line in lines for sentence in read(line).sentences if sentence.words]
    unigrams = dict.fromkeys(MARKERS, 0) | Counter(gram for row in rows for gram in row)
    places = {word: place for place, word in enumerate(unigrams)}

    def ngrams(order: int) -> NGramCounts:
        found = Counter(tuple(row[at : at + order]) for row in rows for at in range(len(row) - order + 1))
        ids = np.array([[places[word] for word in ngram] for ngram in found], np.int32).reshape(-1, order)
        return NGramCounts(ids, np.array(list(found.values()), np.uint32), np.zeros(len(found), np.uint32))

    nothing = np.zeros(len(places), np.uint32)
    return Counts(list(places), np.array(list(unigrams.values()), np.uint32), nothing, nothing, ngrams(2), ngrams(3))
