"""Documents checked together under one profile, with the n-gram lookups that several checks share."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import chain, count
from typing import TYPE_CHECKING

import numpy as np

from shuddho.checks.finding import Finding, Rule
from shuddho.model import Model
from shuddho.model.arrays import Floats, Ints
from shuddho.model.lexicon import START_ID
from shuddho.text import END, MARKERS, START, Document, Sentence, Token

if TYPE_CHECKING:
    from shuddho.policy.profile import Profile
    from shuddho.spelling.speller import Speller


class Batch:
    """Every sentence's grams lie end to end in one run, each as `<s> … </s>`, with two more markers at either end.

    `grams`, `tokens`, `ids`, `owners` and `log_probabilities` all run by place in that run. So does `word_numbers`,
    which points into the distinct `words`, and is -1 for a marker.
    """

    def __init__(self, documents: Sequence[Document], model: Model, profile: "Profile", speller: "Speller") -> None:
        self.documents, self.model, self.profile, self.speller = documents, model, profile, speller
        self.sentences = [
            (owner, sentence) for owner, document in enumerate(documents) for sentence in document.sentences
        ]
        self.grams = [END, END]
        self.tokens: list[Token | None] = [None, None]
        starts = []
        for _, sentence in self.sentences:
            starts.append(len(self.grams))
            self.grams += (START, *sentence.grams, END)
            self.tokens += (None, *sentence.gram_tokens, None)
        self.sentence_starts: Ints = np.array(starts, np.int64)
        self.grams += (START, START)
        self.tokens += (None, None)
        distinct = list(dict.fromkeys(chain(MARKERS, self.grams)))
        numbers = np.fromiter(map(dict(zip(distinct, count())).__getitem__, self.grams), np.int64)
        self.ids: Ints = model.lexicon.ids_of(distinct)[numbers]
        self.words = distinct[len(MARKERS) :]
        self.word_numbers: Ints = np.maximum(numbers - len(MARKERS), -1)

    @cached_property
    def owners(self) -> Ints:
        """The number of the document at each place."""
        owners = np.zeros(len(self.ids), np.int64)
        owners[self.sentence_starts] = [owner for owner, _ in self.sentences]
        return np.maximum.accumulate(owners)

    @cached_property
    def _along(self) -> tuple[Ints, Ints, Floats]:
        return self.model.ngrams.along(self.ids)

    @property
    def pair_counts(self) -> tuple[Ints, Ints]:
        """How often each gram was seen with the next: in the whole corpus, and in its edited text."""
        return self._along[:2]

    @cached_property
    def log_probabilities(self) -> Floats:
        """ln P of each gram after the two before it; 0 for `<s>`."""
        values = np.zeros(len(self.ids))
        values[2:] = self._along[2]
        values[self.ids == START_ID] = 0
        # On a grid of powers of two, sums are exact, and so the same however posts are batched.
        return np.round(values * 1024) / 1024

    @cached_property
    def sentence_log_probabilities(self) -> list[float]:
        """ln P of each of `sentences`, its end included."""
        totals: list[float] = np.add.reduceat(self.log_probabilities, self.sentence_starts).tolist()
        return totals


@dataclass(frozen=True)
class Check:
    """`find` yields findings, each with the number of its document. It runs if the profile has any of `rules` on."""

    rules: tuple[Rule, ...]
    find: Callable[[Batch], Iterable[tuple[int, Finding]]]


def each_sentence(find: Callable[[Sentence, Model], Iterable[Finding]], *rules: Rule) -> Check:
    def find_all(batch: Batch) -> Iterator[tuple[int, Finding]]:
        model = batch.model
        return ((owner, finding) for owner, sentence in batch.sentences for finding in find(sentence, model))

    return Check(rules, find_all)


def each_document(find: Callable[[Document, Model], Iterable[Finding]], *rules: Rule) -> Check:
    def find_all(batch: Batch) -> Iterator[tuple[int, Finding]]:
        model = batch.model
        return ((owner, finding) for owner, document in enumerate(batch.documents) for finding in find(document, model))

    return Check(rules, find_all)
