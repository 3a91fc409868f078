"""Small edits that might mend an improbable pair of words: another form of one, a swap, or a word dropped."""

from collections.abc import Iterator
from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from shuddho.checks.batch import Batch
from shuddho.checks.grammar.word_forms import other_forms
from shuddho.checks.places import runs_on
from shuddho.model.arrays import Floats, Ints
from shuddho.model.lexicon import END_ID, START_ID, UNKNOWN_ID

_LEAST_SENTENCES = 10_000  # A smaller corpus, such as the starter's sample, cannot say what is improbable.
_LEAST_USES = 30  # Of a rarer word, the corpus cannot say what never follows it.
_LEAST_PAIRS = 3  # how often the corpus must have a pair that an edit makes
_MORE_PAIRS = 4  # and how many times more often than the pair as typed
_INFORMAL_MARGIN = 1.0  # in ln P. Chat is full of unusual pairs; this saves 40% of the time for a tenth of the finds.
_LEAST_GAIN = 3.0  # in ln P
_NEGATIONS = ("না", "নি", "নেই", "নয়", "নাই")  # To move or drop one changes the meaning.
_SAME_STRETCH = 2  # Edits this close together are rival cures for one fault.
_NONE = np.zeros(0, np.int64)


class Change(IntEnum):
    FORM = 0
    SWAP = 1
    DROP = 2


@dataclass(frozen=True)
class Edits:
    """Columns, in the order of `places`. `words` are the ids that would then stand there, and `gains` are in ln P."""

    changes: Ints
    places: Ints
    words: Ints
    gains: Floats

    @property
    def stretches(self) -> Ints:
        """A number from 0 that rival edits share."""
        return np.cumsum(np.diff(self.places, prepend=self.places[:1]) > _SAME_STRETCH)


def knows_enough(batch: Batch) -> bool:
    return batch.model.lexicon.count.item(END_ID) >= _LEAST_SENTENCES


def promising_edits(batch: Batch) -> Edits:
    columns: list[tuple[Ints, Ints, Ints, Floats]] = []
    for change, places, words in _candidates(batch) if knows_enough(batch) else ():
        gains = _gains(batch, change, places, words)
        width = 2 if change is Change.SWAP else 1
        rows = [
            row for row in np.flatnonzero(gains >= _LEAST_GAIN).tolist() if _is_unbroken(batch, places.item(row), width)
        ]
        columns.append((np.full(len(rows), change), places[rows], words[rows], gains[rows]))
    if not columns:
        return Edits(_NONE, _NONE, _NONE, np.zeros(0))
    changes, places, words, gains = map(np.concatenate, zip(*columns, strict=True))
    order = places.argsort(kind="stable")
    return Edits(changes[order], places[order], words[order], gains[order])


def _candidates(batch: Batch) -> Iterator[tuple[Change, Ints, Ints]]:
    ids, lexicon, count = batch.ids, batch.model.lexicon, batch.model.ngrams.bigram_counts
    is_word = (lexicon.count[ids] >= _LEAST_USES) & (ids > UNKNOWN_ID)
    is_word &= ~np.isin(ids, lexicon.ids_of(_NEGATIONS))
    pairs = np.flatnonzero(is_word[:-1] & (is_word[1:] | (ids[1:] == END_ID)) & (ids[:-1] != ids[1:]))
    # A word that its context makes more probable needs no second look.
    margin = _INFORMAL_MARGIN if batch.profile.informal else 0
    pairs = pairs[batch.log_probabilities[pairs + 1] < lexicon.log_share[ids[pairs + 1]] - margin]
    if not len(pairs):
        return
    needed = np.maximum(_MORE_PAIRS * batch.pair_counts[0][pairs], _LEAST_PAIRS)

    swaps = pairs[is_word[pairs + 1] & (count(ids[pairs + 1], ids[pairs]) >= needed)]
    yield Change.SWAP, swaps, ids[swaps + 1]

    places, needed = np.append(pairs, pairs + 1), np.tile(needed, 2)
    drops = places[(count(ids[places - 1], ids[places + 1]) >= needed) & is_word[places]]
    drops = np.unique(drops[(ids[drops - 1] > UNKNOWN_ID) & (ids[drops + 1] != UNKNOWN_ID)])
    yield Change.DROP, drops, ids[drops + 1]

    forms = other_forms(lexicon, ids[places])
    rows, columns = np.nonzero(forms)
    at, words, is_first = places[rows], forms[rows, columns], rows < len(pairs)
    seen = count(np.where(is_first, words, ids[at - 1]), np.where(is_first, ids[at + 1], words)) >= needed[rows]
    yield Change.FORM, *np.divmod(np.unique(at[seen] * len(lexicon) + words[seen]), len(lexicon))


def _gains(batch: Batch, change: Change, places: Ints, words: Ints) -> Floats:
    ids, width = batch.ids, 2 if change is Change.SWAP else 1
    middle = {Change.FORM: [words], Change.SWAP: [words, ids[places]], Change.DROP: []}[change]
    window = np.stack([ids[places - 2], ids[places - 1], *middle, ids[places + width], ids[places + width + 1]])
    new = batch.model.ngrams.log_probability(window[:-2].ravel(), window[1:-1].ravel(), window[2:].ravel())
    new = np.where(window[2:] == START_ID, 0, new.reshape(window[2:].shape))
    old = batch.log_probabilities[places + np.arange(width + 2)[:, None]]
    gains: Floats = (np.round(new * 1024) / 1024).sum(axis=0) - old.sum(axis=0)
    if change is Change.DROP:  # Dropping any word saves its own share, which says nothing about its place.
        gains += batch.model.lexicon.log_share[ids[places]]
    return gains


def _is_unbroken(batch: Batch, first: int, width: int) -> bool:
    """N-grams run over marks, so a stretch with a comma in or beside it says little."""
    tokens = batch.tokens
    edges = range(first - 1, first + width)
    return all(tokens[place] is None or tokens[place + 1] is None or runs_on(batch, place) for place in edges)
