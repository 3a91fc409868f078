"""The Bangla words that one Latin word may stand for, each with the evidence for it."""

from array import array
from bisect import bisect_left
from functools import lru_cache
from itertools import islice
from math import log

import numpy as np
from rapidfuzz.distance import LCSseq, Levenshtein

from shuddho.model.arrays import Floats
from shuddho.model.lexicon import UNKNOWN_ID, VOUCHED, Lexicon, Mark
from shuddho.model.morphology import splits
from shuddho.romanized.language import language_costs
from shuddho.romanized.letters import letter_model
from shuddho.romanized.lists import LETTER_NAMES, english_costs, spellings
from shuddho.romanized.search import search
from shuddho.romanized.sounds import bangla_key, consonants, latin_key
from shuddho.text import MARKERS
from shuddho.text.unicode import ZWJ

# Chosen by how often the right word is among the candidates, on held-out training words.
_STEERING = 0.6  # weight of the lexicon in the search
_UNSEEN_SHARE = 3e-9
_LOAN_LEAD = -3.0  # a word this much likelier in English than in Bangla, or more, is also read as English
_LONGEST_ACRONYM = 5
_QUICK_WIDTH, _QUICK_MARGIN = 2, 3.0
_COMMON_WORDS, _MOST_ALIKE = 30_000, 4
_NOT_FOUND = 14.0  # the cost, behind the best, of a spelling that a search did not reach
_MARKS = (VOUCHED, Mark.VERB, Mark.MISSPELT, Mark.OLDER, Mark.CHAT)
_LAST_LETTER = "\uffff"


class Candidates:
    def __init__(self, lexicon: Lexicon) -> None:
        self._lexicon = lexicon
        words = sorted(lexicon.words)
        shares = array("d", np.cumsum(np.append(0, lexicon.share[lexicon.ids_of(words)])).tobytes())

        @lru_cache(maxsize=50_000)
        def rarity(beginning: str) -> float:
            low = bisect_left(words, beginning)
            high = bisect_left(words, beginning + _LAST_LETTER, low)
            return -_STEERING * log(shares[high] - shares[low] + _UNSEEN_SHARE)

        self._rarity = rarity
        self._by_consonants: dict[str, list[tuple[str, str]]] = {}
        for place in np.argsort(-lexicon.share, kind="stable")[:_COMMON_WORDS].tolist():
            if place >= len(MARKERS):
                key = bangla_key(lexicon.words[place])
                self._by_consonants.setdefault(consonants(key), []).append((key, lexicon.words[place]))
        self._corpus_sizes = int(lexicon.edited.sum()) + 1, int(lexicon.informal.sum()) + 1

    def of(self, word: str, *, capitals: bool) -> tuple[list[str], Floats]:
        """Spellings of a plain word, with a row of features for each. There is always at least one."""
        as_bangla, as_english, *_ = language_costs(word)
        native = search(word, letter_model("native"), self._rarity)
        loan = search(word, letter_model("loans"), self._rarity) if as_bangla - as_english > _LOAN_LEAD else {}
        chat, listed = spellings("chat").get(word, []), spellings("loans").get(word, [])
        by_letter = _by_letter(word)
        acronym = [by_letter] if len(word) <= _LONGEST_ACRONYM or not native else []
        key = latin_key(word)
        alike = self._sounding_like(key)
        forms = list(dict.fromkeys([*native, *loan, *chat, *listed, *acronym, *alike]))
        written = list(map(_written, forms))
        looks = np.array([letter_model("bangla").cost(form) for form in forms])
        of_the_word = [
            np.clip(as_bangla - as_english, -10, 10),
            english_costs().get(word, 16.0),
            log(len(word)),
            capitals,
            not any(vowel in word for vowel in "aeiou"),
            bool(chat),
            bool(listed),
            bool(loan),
            min(native.values(), default=0) / (len(word) + 1),
            self._corpus_sizes[0] > 1_000_000,
        ]
        columns = [
            _behind_the_best(native, forms),
            _behind_the_best(loan, forms),
            np.minimum(looks - looks.min(), 20),
            [1 / (1 + chat.index(form)) if form in chat else 0 for form in forms],
            [1 / (1 + listed.index(form)) if form in listed else 0 for form in forms],
            [form == by_letter for form in forms],
            [len(form) / len(word) for form in forms],
            [min(Levenshtein.distance(key, bangla_key(form)), 4) for form in forms],
            [1 / (1 + alike.index(form)) if form in alike else 0 for form in forms],
            [form.endswith("ো") for form in forms],
            *self._in_the_lexicon(written),
        ]
        return written, np.hstack([np.array(columns).T, np.tile(of_the_word, (len(forms), 1))])

    def quick_guess(self, word: str) -> str:
        """One spelling, at a tenth of the cost."""
        costs = search(word, letter_model("native"), self._rarity, _QUICK_WIDTH, _QUICK_MARGIN)
        return _written(min(costs, key=lambda form: costs[form] + self._rarity(form), default=_by_letter(word)))

    def _sounding_like(self, key: str) -> list[str]:
        """The commonest words with these consonants and nearly these vowels, which a search can miss."""
        near = (word for other, word in self._by_consonants.get(consonants(key), ()) if _is_near(key, other))
        return list(islice(near, _MOST_ALIKE))

    def _in_the_lexicon(self, forms: list[str]) -> list[Floats]:
        lexicon = self._lexicon
        ids = lexicon.ids_of(forms)
        known = ids != UNKNOWN_ID
        share = np.log(lexicon.share[ids] * known + _UNSEEN_SHARE)
        roots = np.log([self._root_share(form) + _UNSEEN_SHARE for form in forms])
        edited, informal = (
            np.log(counts[ids] * known / size + 1e-7)
            for counts, size in zip((lexicon.edited, lexicon.informal), self._corpus_sizes, strict=True)
        )
        marks = lexicon.marks[ids] * known
        return [
            known,
            share,
            share - share.max(),
            roots,
            edited,
            informal,
            np.minimum(lexicon.trusted[ids] * known, 2),
            *(np.sign(marks & int(mark)) for mark in _MARKS),
        ]

    def _root_share(self, form: str) -> float:
        ids, share = self._lexicon.ids, self._lexicon.share
        return max((share.item(ids[root]) for root, _ in splits(form) if root in ids), default=0.0)


def _is_near(typed: str, key: str) -> bool:
    return Levenshtein.distance(typed, key) <= 1 or LCSseq.similarity(typed, key) == len(typed)


def _by_letter(word: str) -> str:
    return "".join(LETTER_NAMES.get(letter, "ছ") for letter in word)


def _written(form: str) -> str:
    """The training data has no joiners, and no word opens with a reph."""
    return f"র{ZWJ}{form[1:]}" if form.startswith("র্য") else form


def _behind_the_best(costs: dict[str, float], forms: list[str]) -> list[float]:
    best = min(costs.values(), default=0.0)
    return [min(costs[form] - best, _NOT_FOUND) if form in costs else _NOT_FOUND for form in forms]
