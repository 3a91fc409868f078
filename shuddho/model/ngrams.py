"""Bigram and trigram counts as sorted packed arrays, smoothed by interpolated absolute discounting.

Every method takes arrays of word ids, since one lookup of many n-grams costs little more than one of a few.
"""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from shuddho.model.arrays import Bools, Floats, Ints, Parts, pack, unpack
from shuddho.model.counts import NGramCounts
from shuddho.model.lexicon import UNKNOWN_ID, Lexicon

ID_BITS = 21  # three ids fit one key
_DISCOUNT = 0.75  # the usual value for absolute discounting
_UNKNOWN_WORD_SHARE = 1e-8  # of one particular unseen word, not of all of them together
_SORT_ABOVE = 512  # sorted queries walk the table in order, which spares the processor's cache

# "spare" is the share of probability that a context leaves to the shorter n-gram.
_UNIGRAMS = {"ngrams/1.spare": "<f4"}
_BIGRAMS = {"ngrams/2.keys": "<i8", "ngrams/2.counts": "<u4", "ngrams/2.edited": "<u2", "ngrams/2.spare": "<f2"}
_TRIGRAMS = {"ngrams/3.keys": "<i8", "ngrams/3.counts": "<u4"}
# Ends each table, so that a search always lands on a row. Its count is 0.
_LAST_KEY = np.iinfo(np.int64).max


def _key(*ids: Ints) -> Ints:
    key = np.asarray(ids[0], np.int64)
    for more in ids[1:]:
        key = key << ID_BITS | more
    return key


def _find(table: Ints, keys: Ints) -> Ints:
    """Each key's row, or the last row where it is missing."""
    if len(keys) > _SORT_ABOVE:
        order = keys.argsort()
        rows = np.empty(len(keys), np.intp)
        rows[order] = table.searchsorted(keys[order])
    else:
        rows = table.searchsorted(keys)
    return np.where(table[rows] == keys, rows, len(table) - 1)


def _sorted_table(ngrams: NGramCounts) -> tuple[Ints, Ints, Ints]:
    keys = _key(*ngrams.ids.T)
    order = keys.argsort()
    total = ngrams.edited.astype(np.int64) + ngrams.informal
    return np.append(keys[order], _LAST_KEY), np.append(total[order], 0), np.append(ngrams.edited[order], 0)


def _spare(context_rows: Ints, counts: Ints, context_counts: Ints) -> Floats:
    kept = np.bincount(context_rows, np.maximum(counts - _DISCOUNT, 0), len(context_counts))
    spare: Floats = np.where(context_counts > 0, np.clip(1 - kept / np.maximum(context_counts, 1), 1e-4, 1), 1)
    return spare


def pack_ngrams(word_counts: Ints, bigrams: NGramCounts, trigrams: NGramCounts) -> Parts:
    keys2, counts2, edited2 = _sorted_table(bigrams)
    keys3, counts3, _ = _sorted_table(trigrams)
    spare1 = _spare(keys2[:-1] >> ID_BITS, counts2[:-1], word_counts)
    spare2 = _spare(_find(keys2, keys3[:-1] >> ID_BITS), counts3[:-1], counts2)
    return (
        pack(_UNIGRAMS, [spare1])
        | pack(_BIGRAMS, [keys2, counts2, np.minimum(edited2, np.iinfo(np.uint16).max), spare2])
        | pack(_TRIGRAMS, [keys3, counts3])
    )


class NGrams:
    def __init__(self, parts: Parts, lexicon: Lexicon) -> None:
        (self._spare1,) = unpack(_UNIGRAMS, parts)
        self._keys2, self._counts2, self._edited2, self._spare2 = unpack(_BIGRAMS, parts)
        self._keys3, self._counts3 = unpack(_TRIGRAMS, parts)
        if len(self._spare1) != len(lexicon) or self._keys2[-1] != _LAST_KEY or self._keys3[-1] != _LAST_KEY:
            raise ValueError("the n-gram tables do not fit the lexicon")
        self._counts1 = lexicon.count
        self._share = lexicon.share.copy()
        self._share[UNKNOWN_ID] = _UNKNOWN_WORD_SHARE

    def bigram_counts(self, first: Ints, second: Ints) -> Ints:
        return self.bigram_and_edited_counts(first, second)[0]

    def bigram_and_edited_counts(self, first: Ints, second: Ints) -> tuple[Ints, Ints]:
        """Counts in the whole corpus, and in its edited text alone."""
        rows = _find(self._keys2, _key(first, second))
        return self._counts2[rows].astype(np.int64), self._edited2[rows].astype(np.int64)

    def trigram_counts(self, first: Ints, second: Ints, third: Ints) -> Ints:
        counts: Ints = self._counts3[_find(self._keys3, _key(first, second, third))].astype(np.int64)
        return counts

    def count(self, *ids: int) -> int:
        """How often one bigram or trigram was seen. For a few n-grams; many go by the array."""
        keys, counts = (self._keys2, self._counts2) if len(ids) == 2 else (self._keys3, self._counts3)
        key = 0
        for word in ids:
            key = key << ID_BITS | int(word)
        row = keys.searchsorted(key)
        return int(counts[row]) if keys[row] == key else 0

    def along(self, ids: Ints) -> tuple[Ints, Ints, Floats]:
        """For a run of words: each pair's count, the same in edited text, and each word's ln P from the third on."""
        rows = _find(self._keys2, _key(ids[:-1], ids[1:]))
        log_probability = self._log_probability(ids[:-2], ids[1:-1], ids[2:], rows[:-1], rows[1:])
        return self._counts2[rows].astype(np.int64), self._edited2[rows].astype(np.int64), log_probability

    def log_probability(self, first: Ints, second: Ints, word: Ints) -> Floats:
        """ln P(word | first, second). At a sentence's start, `first` is any id that `<s>` never follows."""
        context, pair = _find(self._keys2, _key(first, second)), _find(self._keys2, _key(second, word))
        return self._log_probability(first, second, word, context, pair)

    def _log_probability(self, first: Ints, second: Ints, word: Ints, context: Ints, pair: Ints) -> Floats:
        known: Bools = word != UNKNOWN_ID
        pairs = self._counts2[pair].astype(np.int64) * known
        after_one = _interpolated(pairs, self._counts1[second], self._spare1[second], self._share[word])
        seen = np.flatnonzero((self._counts2[context] > 0) & (pairs > 0))
        counts = np.zeros(len(word), np.int64)
        counts[seen] = self.trigram_counts(first[seen], second[seen], word[seen])
        log_probability: Floats = np.log(
            _interpolated(counts, self._counts2[context], self._spare2[context], after_one)
        )
        return log_probability


def _interpolated(count: Ints, context_count: Ints, spare: NDArray[Any], shorter: Floats) -> Floats:
    probability: Floats = np.maximum(count - _DISCOUNT, 0) / np.maximum(context_count, 1) + spare * shorter
    return np.minimum(probability, 1)
