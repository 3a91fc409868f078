"""Latin words to Bangla ones, for one model."""

from functools import lru_cache
from math import log
from weakref import WeakKeyDictionary

from shuddho.model import Model
from shuddho.model.lexicon import UNKNOWN_ID, Lexicon
from shuddho.romanized.candidates import Candidates
from shuddho.romanized.context import Reading
from shuddho.romanized.ranker import ranker

_MOST_READINGS = 4
_LEAST_LOG_CHANCE = log(0.003)  # context all but never lifts a reading from below this


class Reader:
    """A word's likeliest readings out of context. They depend on the word alone, so they are remembered."""

    def __init__(self, lexicon: Lexicon) -> None:
        candidates = Candidates(lexicon)

        @lru_cache(maxsize=20_000)
        def readings(word: str, capitals: bool) -> tuple[Reading, ...]:
            forms, features = candidates.of(word, capitals=capitals)
            ranked = sorted(zip(ranker().log_chances(features).tolist(), forms, strict=True), reverse=True)
            return tuple(
                Reading(form, lexicon.ids.get(form, UNKNOWN_ID), log_chance)
                for log_chance, form in ranked[:_MOST_READINGS]
                if log_chance > _LEAST_LOG_CHANCE
            )

        self.readings = readings


_READERS: WeakKeyDictionary[Model, Reader] = WeakKeyDictionary()


def reader_for(model: Model) -> Reader:
    """Made on first use, and dropped with its model."""
    if model not in _READERS:
        _READERS[model] = Reader(model.lexicon)
    return _READERS[model]
