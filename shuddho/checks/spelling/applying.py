"""Which likely corrections auto-correction may make. The rest are only reported."""

import re

from shuddho.model.lexicon import END_ID, UNKNOWN_ID, Lexicon, Mark
from shuddho.model.morphology import splits
from shuddho.spelling.sources import SHORTEST_ROOT, listed_correction
from shuddho.spelling.speller import Doubt

# Where about nine in ten of the changes made to `comments.train` agree with its references.
_LEAST_UPTAKE, _LEAST_WITHOUT_CORPUS = 0.78, 0.73
_CORPUS_SENTENCES = 10_000
_NOTORIOUS = 30_000  # uses in a billion words, from which a listed misspelling is corrected whatever its uptake
# Conjuncts that look alike in many fonts, and letters that earlier conventions allowed.
_PRINTED_AS = {"ণ্": "ন্", "স্ট": "ষ্ট", "ৎ": "ত", "হ্ব": "হব", "ূ": "ু"}
_PRINTED = re.compile("|".join(_PRINTED_AS))
# Of the right spelling's uses in edited text. Above this, people who corrected `comments.train` let most stand.
_EDITED_SHARE, _LEAST_USES = 1 / 64, 3


def may_apply(word: str, doubt: Doubt, lexicon: Lexicon, *, cautious: bool) -> bool:
    return not _is_name_or_loan(word, lexicon) and (not cautious or _people_would_make(word, doubt, lexicon))


def _people_would_make(word: str, doubt: Doubt, lexicon: Lexicon) -> bool:
    correction = doubt.suggestions[0]
    is_notorious = lexicon.general.item(lexicon.ids.get(word, UNKNOWN_ID)) >= _NOTORIOUS
    least = _LEAST_UPTAKE if lexicon.count.item(END_ID) >= _CORPUS_SENTENCES else _LEAST_WITHOUT_CORPUS
    if doubt.uptake < least and not (is_notorious and correction == listed_correction(word)):
        return False
    return not _is_tolerated(word, correction, lexicon)


def _is_name_or_loan(word: str, lexicon: Lexicon) -> bool:
    if lexicon.has_mark(word, Mark.MISSPELT):
        return False
    roots = (word, *(root for root, _ in splits(word) if len(root) >= SHORTEST_ROOT))
    return any(lexicon.has_mark(root, Mark.NAME | Mark.LOAN) for root in roots)


def _is_tolerated(word: str, correction: str, lexicon: Lexicon) -> bool:
    """So much print has ঘন্টা, মাষ্টার and উচিৎ that many writers mean them."""
    if _as_printed(word) == _as_printed(correction):
        return True
    typed, meant = (lexicon.ids.get(spelling, UNKNOWN_ID) for spelling in (word, correction))
    least = max(_LEAST_USES, _EDITED_SHARE * lexicon.edited.item(meant) * (meant != UNKNOWN_ID))
    return typed != UNKNOWN_ID and lexicon.edited.item(typed) >= least


def _as_printed(word: str) -> str:
    return _PRINTED.sub(lambda letters: _PRINTED_AS[letters[0]], word)
