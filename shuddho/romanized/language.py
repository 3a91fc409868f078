"""Tell romanized Bangla from English and from other languages, word by word."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from math import exp, log
from typing import NamedTuple

from shuddho.romanized.letters import letter_model
from shuddho.romanized.lists import english_costs, rarer_english_costs, spellings
from shuddho.romanized.sounds import sound_cost
from shuddho.romanized.stretches import best_stretches
from shuddho.romanized.words import plain

# Costs and leads are in nats. All were chosen together on held-out `roman_chat` training posts against sentences in
# other languages; bench/romanized/detection.py measures the result.
_UNLISTED_ENGLISH = 0.04
_ONE_SPELLING_COST = 2.0  # of this spelling, among all that sound the same
_MOST_SOUND_GAIN = 4.0  # a loose key cannot vouch for letters that look nothing like Bangla
_CHAT_WORD_COST = 9.0
_GRAMMAR_WORD_COST = 6.5  # English words commoner than this are its grammar, which Bangla seldom borrows
_GRAMMAR_WORDS_IN_BANGLA = 0.04
_LOANS_IN_BANGLA = 0.5
_BANGLA_IN_ENGLISH = 0.008
_BANGLA_IN_ENGLISH_OPENERS = 0.16
_BANGLA_IN_ENGLISH_NAMES = 0.25
_STRANGERS = 0.01
_RANDOM_LETTER_COST = log(27)  # keys struck at random count as another language
_SWITCH_COST = 4.0
_SWITCH_COST_AT_A_PAUSE = 3.0
_LEAD_OVER_ENGLISH = 2.0
_LEAD_OVER_OTHERS = -1.5
_MIN_BANGLA_SHARE = 0.2


class Costs(NamedTuple):
    """The negative log chance of a word in each language. Hindi stands apart since it is so like Bangla."""

    bangla: float
    english: float
    hindi: float
    other: float


@dataclass(frozen=True, slots=True)
class Languages:
    """`in_bangla_clause` runs beside the words. It holds for an English loan among Bangla words too."""

    is_romanized: bool
    in_bangla_clause: list[bool]


@lru_cache(maxsize=20_000)
def language_costs(word: str) -> Costs:
    """For a plain word."""
    bangla, english, hindi, other = (
        letter_model(f"looks_{name}").cost(word) for name in ("romanized", "english", "hindi", "other")
    )
    bangla = min(bangla, max(sound_cost(word) + _ONE_SPELLING_COST, bangla - _MOST_SOUND_GAIN))
    if word in spellings("chat"):
        bangla = min(bangla, _CHAT_WORD_COST)
    english -= log(_UNLISTED_ENGLISH)
    listed = english_costs().get(word) or rarer_english_costs().get(word, english)
    return Costs(bangla, min(listed, english), hindi, other)


@lru_cache(maxsize=20_000)
def _evidence(typed: str, opens: bool) -> tuple[float, float, float]:
    """How much likelier the word is in a clause of Bangla, of Hindi and of another language than in one of English."""
    costs = language_costs(word := plain(typed))
    costs = costs._replace(other=min(costs.other, _RANDOM_LETTER_COST * (len(word) + 1)))
    bangla, english, hindi, other = (exp(min(costs) - cost) for cost in costs)
    if not typed.replace("’", "").isascii():
        bangla *= _STRANGERS
    borrowed = _BANGLA_IN_ENGLISH_OPENERS if opens else _BANGLA_IN_ENGLISH_NAMES
    as_english = english + (_BANGLA_IN_ENGLISH if typed.islower() else borrowed) * (bangla + other)
    loan = english * (_GRAMMAR_WORDS_IN_BANGLA if costs.english < _GRAMMAR_WORD_COST else _LOANS_IN_BANGLA)
    as_bangla = (1 - _LOANS_IN_BANGLA / 2) * bangla + loan + _STRANGERS * other
    as_hindi = (1 - _LOANS_IN_BANGLA / 2) * hindi + loan + _STRANGERS * (other + bangla)
    as_other = other + _STRANGERS * (5 * english + bangla)
    return log(as_bangla / as_english), log(as_hindi / as_english), log(as_other / as_english)


def languages(words: Sequence[str], after_pause: Sequence[bool]) -> Languages:
    """`words` are as typed, and `after_pause` says which of them follow a punctuation mark or open a sentence."""
    if not words:
        return Languages(False, [])
    bangla, hindi, other = zip(*map(_evidence, words, after_pause), strict=True)
    costs = [_SWITCH_COST_AT_A_PAUSE if pause else _SWITCH_COST for pause in after_pause]
    lead, in_bangla = best_stretches(bangla, costs)
    is_romanized = (
        lead > _LEAD_OVER_ENGLISH
        and sum(in_bangla) >= _MIN_BANGLA_SHARE * len(words)
        and lead - max(best_stretches(hindi, costs)[0], sum(other)) > _LEAD_OVER_OTHERS
    )
    return Languages(is_romanized, in_bangla)
