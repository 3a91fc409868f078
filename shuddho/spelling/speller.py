"""Each word of a batch against its candidates: looked up once per distinct word, then weighed in context."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, partial

import numpy as np

from shuddho.checks.batch import Batch
from shuddho.model import Model
from shuddho.model.arrays import Ints, expand_ranges, rank_in_group
from shuddho.model.lexicon import LONGEST_WORD
from shuddho.spelling.cache import LookupCache, SharedCache
from shuddho.spelling.context import Choices, in_context
from shuddho.spelling.evidence import ROW, entries
from shuddho.spelling.network import probabilities
from shuddho.spelling.papers import PAPERS
from shuddho.spelling.papers.dictionary import SUGGESTIONS, Dictionary
from shuddho.spelling.sources import spell_out
from shuddho.spelling.uptake import uptake_features
from shuddho.spelling.weights import Weights, entry_fingerprint, fitted_weights

# A later suggestion is shown only if its chance is at least this share of the first one's.
_LEAST_SHARE_OF_FIRST = 0.0002
_PAPER_CONFIDENCE = 0.5  # the papers give no probability; this is reported, and by default never applied


@dataclass(frozen=True, slots=True)
class Doubt:
    """Corrections for the word at a place of a batch, best first.

    `suspicion` is the chance that one of them was meant, `confidence` that the first was, and `uptake` that a person
    correcting the text would make that change.
    """

    place: int
    suggestions: Sequence[str]
    suspicion: float
    confidence: float
    uptake: float


class Speller:
    def __init__(self, model: Model, shared_cache: SharedCache | None = None, weights: Weights | None = None) -> None:
        self._model = model
        self._weights = weights or fitted_weights()
        self.cache = LookupCache(
            partial(entries, model=model, channel=self._weights.channel),
            f"{model.version}-{entry_fingerprint()}",
            shared_cache,
        )

    def doubts(self, batch: Batch, least: float) -> list[Doubt]:
        """The words whose suspicion is at least `least`."""
        return self.doubts_and_evidence(batch, least)[0]

    def doubts_and_evidence(self, batch: Batch, least: float) -> tuple[list[Doubt], Ints]:
        """Also the features from which each doubt's uptake was judged."""
        choices = self.choices(batch)
        chances = probabilities(self._weights.ranking.log_odds(choices.features), choices.places)
        suspicion = np.bincount(choices.places, chances)
        order = np.flatnonzero(suspicion[choices.places] >= least)
        order = order[np.lexsort((-chances[order], choices.places[order]))]
        ranks = rank_in_group(choices.places[order])
        firsts = order[ranks == 0]
        least_shown = chances[firsts][np.cumsum(ranks == 0) - 1] * _LEAST_SHARE_OF_FIRST
        suggestions = _spelt_out(batch, choices, order[(ranks < SUGGESTIONS) & (chances[order] >= least_shown)])
        words, corrections = [batch.grams[place] for place in suggestions], [texts[0] for texts in suggestions.values()]
        evidence = uptake_features(choices.features[firsts], words, corrections)
        uptake = probabilities(self._weights.uptake.log_odds(evidence), np.arange(len(firsts)))
        columns = suspicion[choices.places[firsts]].tolist(), chances[firsts].tolist(), uptake.tolist()
        return list(map(Doubt, suggestions, suggestions.values(), *columns)), evidence

    def choices(self, batch: Batch) -> Choices:
        """Every candidate worth weighing, with its evidence."""
        cached = iter(self.cache.get([word for word in batch.words if len(word) <= LONGEST_WORD]))
        numbers, found = (
            batch.word_numbers,
            [next(cached) if len(word) <= LONGEST_WORD else b"" for word in batch.words],
        )
        table = np.frombuffer(b"".join(found), ROW)
        sizes = np.fromiter(map(len, found), np.int64) // ROW.itemsize
        places = np.flatnonzero(numbers >= 0)
        owners, rows = expand_ranges((np.cumsum(sizes) - sizes)[numbers[places]], sizes[numbers[places]])
        return in_context(batch, places[owners], table, rows)

    def doubts_by_paper(self, batch: Batch) -> Iterator[Doubt]:
        """The words that the profile's published ranker rejects, with or without suggestions."""
        rank = PAPERS[batch.profile.ranker]
        for place in np.flatnonzero(batch.word_numbers >= 0).tolist():
            suggestions = rank(batch.grams[place], batch.ids.item(place - 1), self._dictionary)
            if suggestions is not None:
                yield Doubt(place, suggestions, _PAPER_CONFIDENCE, _PAPER_CONFIDENCE, uptake=1)

    @cached_property
    def _dictionary(self) -> Dictionary:
        return Dictionary(self._model)


def _spelt_out(batch: Batch, choices: Choices, shown: Ints) -> dict[int, list[str]]:
    suggestions: dict[int, list[str]] = {}
    rows = choices.rows[["source", "id", "extra"]][shown].tolist()
    for place, (source, word_id, extra) in zip(choices.places[shown].tolist(), rows, strict=True):
        suggestions.setdefault(place, []).append(
            spell_out(batch.grams[place], source, word_id, extra, batch.model.lexicon)
        )
    return suggestions
