"""Latin words to Bangla ones, for one model."""

from collections import Counter
from collections.abc import Iterable
from functools import lru_cache
from math import log
from weakref import WeakKeyDictionary

import numpy as np

from shuddho.model import Model
from shuddho.model.lexicon import UNKNOWN_ID, Lexicon
from shuddho.romanized.candidates import Candidates
from shuddho.romanized.context import Reading
from shuddho.romanized.lists import spellings
from shuddho.romanized.ranker import ranker
from shuddho.romanized.words import plain

_MOST_READINGS = 4
_CHAT_LIST_LEAN = 2.0  # not fitted: the training sets hold too little talk to teach the ranker that acho is আছো
_LEAST_LOG_CHANCE = log(0.003)  # context all but never lifts a reading from below this
_SEARCHED_LETTERS = 10_000  # of one post's distinct words: about those of a 3,000-word article
_QUICK_GUESS_LOG_CHANCE = log(0.5)


class Reader:
    """A word's likeliest readings out of context. They depend on the word alone, so they are remembered."""

    def __init__(self, lexicon: Lexicon) -> None:
        candidates = Candidates(lexicon)

        @lru_cache(maxsize=20_000)
        def readings(word: str, capitals: bool) -> tuple[Reading, ...]:
            forms, features = candidates.of(word, capitals=capitals)
            leans = _CHAT_LIST_LEAN * np.array([form in spellings("chat").get(word, ()) for form in forms])
            ranked = sorted(zip(ranker().log_chances(features, leans).tolist(), forms, strict=True), reverse=True)
            return tuple(
                Reading(form, lexicon.ids.get(form, UNKNOWN_ID), log_chance)
                for log_chance, form in ranked[:_MOST_READINGS]
                if log_chance > _LEAST_LOG_CHANCE
            )

        self._readings, self._candidates, self._ids = readings, candidates, lexicon.ids

    def for_post(self, words: Iterable[str]) -> dict[str, tuple[Reading, ...]]:
        """The readings of each word as typed. A search takes milliseconds, so a very long post's rarest words get a
        quick guess, whether or not they are remembered: the same post must always give the same result."""
        found, letters = {}, 0
        for typed, _ in Counter(words).most_common():
            if (letters := letters + len(typed)) <= _SEARCHED_LETTERS:
                found[typed] = self._readings(plain(typed), typed.isupper())
            else:
                form = self._candidates.quick_guess(plain(typed))
                found[typed] = (Reading(form, self._ids.get(form, UNKNOWN_ID), _QUICK_GUESS_LOG_CHANCE),)
        return found


_READERS: WeakKeyDictionary[Model, Reader] = WeakKeyDictionary()


def reader_for(model: Model) -> Reader:
    """Made on first use, and dropped with its model."""
    if model not in _READERS:
        _READERS[model] = Reader(model.lexicon)
    return _READERS[model]
