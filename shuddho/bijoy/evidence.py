"""How much likelier a typed word is as Bijoy than as a word in Latin letters."""

import re
from functools import lru_cache

from shuddho.bijoy.glyphs import GLYPHS, to_unicode
from shuddho.model.lexicon import Lexicon
from shuddho.romanized.language import language_costs
from shuddho.romanized.letters import letter_model
from shuddho.romanized.words import plain

WORD = re.compile(f"[{re.escape(GLYPHS)}]{{1,40}}")

# In nats, as all costs are. Estimated, then checked by bench/bijoy.py.
_UNKNOWN_WORD = 3.0
_CAPITALS = 1.0
_CAPITAL_INSIDE = 4.0
_ACCENT = 3.0
_SIGN_INSIDE = 8.0
_MOST_FOR, _MOST_AGAINST = 20.0, 15.0  # no one word settles a long text
_MOST_FOR_AN_UNKNOWN_WORD = 3.0  # keys, hashes and code look like no language, but that does not make them Bijoy

_CASE_CHANGE = re.compile("(?<=[a-z])[A-Z]|(?<=[A-Z]{2})[a-z]")
_ACCENTED = re.compile("[À-ÖØ-öø-ÿŠšŒœŸ]")
_NOT_LATIN = re.compile("[^A-Za-zÀ-ÖØ-öø-ÿŠšŒœŸ’]")
_PUNCTUATION = "‘’“”„…–—•«»¡¿&_`~^"  # what these glyphs are at the edge of a word in Latin letters

converted = lru_cache(maxsize=20_000)(to_unicode)


def evidence(typed: str, lexicon: Lexicon) -> float:
    word = converted(typed)
    as_latin, as_unknown_word = _costs(typed)
    if word in lexicon:
        gain = min(as_latin + lexicon.log_share.item(lexicon.ids[word]), _MOST_FOR)
    else:
        gain = min(as_latin - as_unknown_word, _MOST_FOR_AN_UNKNOWN_WORD)
    return max(gain, -_MOST_AGAINST)


@lru_cache(maxsize=20_000)
def _costs(typed: str) -> tuple[float, float]:
    word = typed.strip(_PUNCTUATION)
    as_latin = (
        min(language_costs(plain(word)))
        + _CAPITALS * (len(word) > 1 and word.isupper())
        + _CAPITAL_INSIDE * len(_CASE_CHANGE.findall(word))
        + _ACCENT * (len(_ACCENTED.findall(word)) + len(typed) - len(word))
        + _SIGN_INSIDE * len(_NOT_LATIN.findall(word))
    )
    return as_latin, _UNKNOWN_WORD + letter_model("bangla").cost(converted(typed))
