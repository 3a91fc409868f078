"""Tell romanized Bangla from English and from other languages, word by word."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from math import exp, log

from shuddho.romanized.letters import letter_model
from shuddho.romanized.lists import english_costs
from shuddho.romanized.stretches import best_stretches
from shuddho.romanized.words import plain

# Shares of running text, read off the training sets or estimated.
_UNLISTED_ENGLISH = 0.03
_LOANS_IN_BANGLA = 0.25
_BANGLA_IN_ENGLISH = 0.004
_BANGLA_IN_ENGLISH_NAMES = 0.25
_STRANGERS = 0.01
# Chosen on roman_chat's training posts against English sentences; bench/romanized/detection.py reports the result.
_SWITCH_COST = 4.0
_SWITCH_COST_AT_A_PAUSE = 3.0
_MIN_EVIDENCE = 2.0
_MIN_BANGLA_SHARE = 0.2


@dataclass(frozen=True, slots=True)
class Languages:
    """`in_bangla_clause` runs beside the words. It holds for an English loan among Bangla words too."""

    is_romanized: bool
    in_bangla_clause: list[bool]


@lru_cache(maxsize=20_000)
def language_costs(word: str) -> tuple[float, float, float]:
    """The negative log chance of a plain word in romanized Bangla, in English, and in any other language."""
    unlisted = letter_model("looks_english").cost(word) - log(_UNLISTED_ENGLISH)
    english = min(english_costs().get(word, unlisted), unlisted)
    return letter_model("looks_romanized").cost(word), english, letter_model("looks_other").cost(word)


@lru_cache(maxsize=20_000)
def _evidence(typed: str, opens: bool) -> tuple[float, float]:
    """How much likelier the word is in a Bangla clause, and in another language, than in an English clause."""
    costs = language_costs(plain(typed))
    bangla, english, other = (exp(min(costs) - cost) for cost in costs)
    if not typed.replace("’", "").isascii():
        bangla *= _STRANGERS
    borrowed = _BANGLA_IN_ENGLISH if typed.islower() else _BANGLA_IN_ENGLISH_NAMES / (5 if opens else 1)
    as_english = english + borrowed * (bangla + other)
    as_bangla = (1 - _LOANS_IN_BANGLA) * bangla + _LOANS_IN_BANGLA * english + _STRANGERS * other
    as_other = other + _STRANGERS * (5 * english + bangla)
    return log(as_bangla / as_english), log(as_other / as_english)


def languages(words: Sequence[str], after_pause: Sequence[bool]) -> Languages:
    """`words` are as typed, and `after_pause` says which of them follow a punctuation mark or open a sentence."""
    evidence = list(map(_evidence, words, after_pause))
    costs = [_SWITCH_COST_AT_A_PAUSE if pause else _SWITCH_COST for pause in after_pause]
    total, in_bangla = best_stretches([gain for gain, _ in evidence], costs)
    lead = total - max(0.0, sum(other for _, other in evidence))
    return Languages(lead > _MIN_EVIDENCE and sum(in_bangla) >= _MIN_BANGLA_SHARE * len(words), in_bangla)
