"""Text to tokens. Each keeps its offsets on the original; white space lies between tokens."""

import re
from enum import Enum
from functools import lru_cache
from typing import NamedTuple

from shuddho.text.unicode import canonical


class Kind(Enum):
    WORD = "word"  # Bangla letters alone
    NUMBER = "number"  # digits, with any Bangla suffix: ২২টি, ৫০০.৫০
    ABBREVIATION = "abbreviation"  # ডা. মো. মোঃ, with the mark
    FOREIGN = "foreign"  # another script, or scripts mixed in one word
    PROTECTED = "protected"  # URL, mention, hashtag, e-mail address, code
    MARKUP = "markup"  # HTML tag or entity
    PUNCTUATION = "punctuation"  # one mark
    SYMBOL = "symbol"  # emoji and anything else


class Token(NamedTuple):
    kind: Kind
    text: str
    form: str
    start: int
    end: int


_LETTER = "\u0980-\u09e3\u09f0\u09f1"
_INSIDE = "\u200c\u200d\u00ad\u200b\u2060\ufeff"
_BANGLA = f"[{_LETTER}]++(?:[{_INSIDE}]++[{_LETTER}]++)*+(?:(?<=\u09cd)[\u200c\u200d])?+"
_ANY_LETTER = f"[\\w{_LETTER}\u0300-\u036f\u0900-\u0963\u200c\u200d]"
_ABBREVIATIONS = "ডা|ড|মো|মোছা|মোসা|মু|মি|প্রো|অধ্যা|লে|জে|ব্রি|অব|বি|দ্র|খ্রি|পৃ|সা|রা|আ|রহ|এ|এম|এস|কে|ডি|সি|পি|কি"

_TOKEN = re.compile(
    rf"""
      (?P<ABBREVIATION>(?:{_ABBREVIATIONS})[.ঃ](?!\.)(?<!আঃ)(?:(?<=\.)|(?!{_ANY_LETTER})))
    | (?P<WORD>{_BANGLA}(?![\w@]))
    | (?P<PROTECTED>(?:https?://|www\.)[^\s<>"।]+
        | [\w.+-]{{1,64}}+@[\w-]++(?:\.[\w-]++)+
        | [@\#]{_ANY_LETTER}++
        | ```(?s:.*?)(?:```|\Z) | `[^`\n]{{1,500}}+`)
    | (?P<MARKUP></?[A-Za-z!][^<>]*+> | &\#?\w{{1,30}};)
    | (?P<NUMBER>\d++(?:[.,:/ঃ]\d++)*+(?:{_BANGLA})?+(?!\w))
    | (?P<FOREIGN>(?![\u200c\u200d৷]){_ANY_LETTER}(?:(?!৷){_ANY_LETTER})*+(?:[.'’][A-Za-z]++)*+)
    | (?P<PUNCTUATION>[।॥৷|?!.,;:…'"‘’“”()\[\]{{}}/–—-])
    | (?P<SYMBOL>\S)
    """.replace("(?![\\w@])", "(?![^\\W৷]|@)").replace("(?!\\w)", "(?![^\\W৷])"),
    re.VERBOSE,
)
_KINDS = {kind.name: kind for kind in Kind}
_LONGEST_REMEMBERED = 40
_remembered_form = lru_cache(maxsize=1 << 16)(canonical)


def tokenize(text: str) -> list[Token]:
    tokens = []
    for match in _TOKEN.finditer(text):
        typed, (start, end) = match[0], match.span()
        form = _remembered_form(typed) if end - start <= _LONGEST_REMEMBERED else canonical(typed)
        tokens.append(Token(_KINDS[match.lastgroup or ""], typed, form, start, end))
    return tokens
