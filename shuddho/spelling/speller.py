"""Each word of a batch against its candidates: looked up once per distinct word, then weighed in context."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, partial

import numpy as np

from shuddho.checks.batch import Batch
from shuddho.model import Model
from shuddho.model.arrays import expand_ranges
from shuddho.spelling.cache import LookupCache, SharedCache
from shuddho.spelling.candidates import spell_out
from shuddho.spelling.context import Choices, in_context
from shuddho.spelling.evidence import ROW, entries
from shuddho.spelling.network import probabilities
from shuddho.spelling.papers import PAPERS
from shuddho.spelling.papers.dictionary import Dictionary
from shuddho.spelling.weights import Weights, entry_fingerprint, fitted_weights

# A later suggestion is shown only if its chance is at least this share of the first one's.
_LEAST_SHARE_OF_FIRST = 0.0005
_PAPER_CONFIDENCE = 0.5  # the papers give no probability; this is reported, and by default never applied


@dataclass(frozen=True, slots=True)
class Doubt:
    """Corrections for the word at a place of a batch, best first, and the chance that the first is what was meant."""

    place: int
    suggestions: Sequence[str]
    confidence: float


class Speller:
    def __init__(self, model: Model, shared_cache: SharedCache | None = None, weights: Weights | None = None) -> None:
        self._model = model
        self._weights = weights or fitted_weights()
        self.cache = LookupCache(
            partial(entries, model=model, channel=self._weights.channel),
            f"{model.version}-{entry_fingerprint()}",
            shared_cache,
        )

    def doubts(self, batch: Batch, least: float) -> Iterator[Doubt]:
        """The words whose best correction has a chance of at least `least`."""
        choices = self.choices(batch)
        if choices is None:
            return
        chances = probabilities(self._weights.network.log_odds(choices.features), choices.places)
        best = np.zeros(len(batch.ids))
        np.maximum.at(best, choices.places, chances)
        shown = np.flatnonzero(
            (best[choices.places] >= least) & (chances >= best[choices.places] * _LEAST_SHARE_OF_FIRST)
        )
        shown = shown[np.lexsort((-chances[shown], choices.places[shown]))]
        rows, suggestions = choices.rows[shown], dict[int, list[str]]()
        for place, *row in zip(
            *(c.tolist() for c in (choices.places[shown], rows["source"], rows["id"], rows["extra"])), strict=True
        ):
            suggestions.setdefault(place, []).append(spell_out(batch.grams[place], *row, batch.model.lexicon))
        yield from (Doubt(place, words, best.item(place)) for place, words in suggestions.items())

    def doubts_by_paper(self, batch: Batch) -> Iterator[Doubt]:
        """The words that the profile's published ranker rejects, with or without suggestions."""
        rank = PAPERS[batch.profile.ranker]
        for place in np.flatnonzero(batch.word_numbers >= 0).tolist():
            suggestions = rank(batch.grams[place], batch.ids.item(place - 1), self._dictionary)
            if suggestions is not None:
                yield Doubt(place, suggestions, _PAPER_CONFIDENCE)

    @cached_property
    def _dictionary(self) -> Dictionary:
        return Dictionary(self._model)

    def choices(self, batch: Batch) -> Choices | None:
        """Every candidate worth weighing, with its evidence."""
        words, numbers = batch.words, batch.word_numbers
        found = self.cache.get(words)
        table = np.frombuffer(b"".join(found), ROW)
        if not len(table):
            return None
        sizes = np.fromiter(map(len, found), np.int64) // ROW.itemsize
        places = np.flatnonzero(numbers >= 0)
        owners, rows = expand_ranges((np.cumsum(sizes) - sizes)[numbers[places]], sizes[numbers[places]])
        return in_context(batch, places[owners], table, rows)
