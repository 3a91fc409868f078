"""Text to tokens. Each keeps its offsets on the original; white space lies between tokens."""

import re
from functools import lru_cache

from shuddho.text.abbreviations import BANGLA_ABBREVIATION, ENGLISH_ABBREVIATION
from shuddho.text.kinds import BANGLA_LETTER, INVISIBLE, WORD_CHARACTER, Kind, Token
from shuddho.text.markup import markup_spans, shown_in_word
from shuddho.text.unicode import canonical

_BANGLA = f"[{BANGLA_LETTER}]++(?:[{INVISIBLE}]++[{BANGLA_LETTER}]++)*+(?:(?<=\u09cd)[\u200c\u200d])?+"
_WORD_ENDS = r"(?![^\W৷])"
_WITHOUT_VISARGA = BANGLA_LETTER.replace("\u0980-", "\u0980-\u0982\u0984-")

# The first branch takes the usual word, which is then spared every other test.
_TOKEN = re.compile(
    rf"""\s*+(?:
      ([{_WITHOUT_VISARGA}]++(?=[\s,।?!]|\Z))
    | ({BANGLA_ABBREVIATION})
    | ({_BANGLA}{_WORD_ENDS})
    | ((?:\d\d?[।৷]\d\d?[।৷]\d{{2,4}}+|(?:(?<!\S)\.)?\d++(?:[.,:/ঃ]\d++)*+)(?:{_BANGLA})?+{_WORD_ENDS})
    | ({ENGLISH_ABBREVIATION}|{WORD_CHARACTER}(?:[\u200c\u200d]*+{WORD_CHARACTER}|[.'’](?<=[A-Za-z0-9].)(?=[A-Za-z]))*+
        (?:(?<=[A-Za-z]\d)(?:\.\d++)++)?)
    | ([:;]['-]?(?:\)++|(?:\(++|[DPpv]|(?<=\s.)3)(?!{WORD_CHARACTER})))
    | ([।॥৷|?!.,;:…'"‘’“”«»()\[\]{{}}/–—-])
    | (\S)
    | \Z)""",
    re.VERBOSE,
)
_KIND_OF_GROUP = dict(
    enumerate(
        (
            Kind.WORD,
            Kind.ABBREVIATION,
            Kind.WORD,
            Kind.NUMBER,
            Kind.FOREIGN,
            Kind.SYMBOL,
            Kind.PUNCTUATION,
            Kind.SYMBOL,
        ),
        1,
    )
)
_LONGEST_REMEMBERED = 40
_remembered_form = lru_cache(maxsize=1 << 16)(canonical)
_new = tuple.__new__  # skips the named tuple's constructor, which is written in Python


def tokenize(text: str) -> list[Token]:
    tokens: list[Token] = []
    position = 0
    spans = markup_spans(text)
    for start, end, kind in spans:
        _add_prose(tokens, text, position, start)
        tokens.append(Token(kind, text[start:end], canonical(text[start:end]), start, end))
        position = end
    _add_prose(tokens, text, position, len(text))
    return _with_cut_words_joined(tokens, text) if spans else tokens


def _add_prose(tokens: list[Token], text: str, position: int, stop: int) -> None:
    for match in _TOKEN.finditer(text, position, stop):
        if group := match.lastindex:
            typed, (start, end) = match[group], match.span(group)
            form = _remembered_form(typed) if end - start <= _LONGEST_REMEMBERED else canonical(typed)
            tokens.append(_new(Token, (_KIND_OF_GROUP[group], typed, form, start, end)))


def _with_cut_words_joined(tokens: list[Token], text: str) -> list[Token]:
    """বাং<b>লা</b> becomes one protected token whose form is the word, since its pieces are not words."""
    joined: list[Token] = []
    first = 0
    while first < len(tokens):
        shown: list[str] = []
        last = index = first
        while index < len(tokens) and (index == first or tokens[index].start == tokens[index - 1].end):
            piece = _shown(tokens[index])
            if piece is None or not (piece or shown):
                break
            if piece:
                shown.append(piece)
                last = index
            index += 1
        if len(shown) > 1:
            start, end = tokens[first].start, tokens[last].end
            joined.append(Token(Kind.PROTECTED, text[start:end], canonical("".join(shown)), start, end))
        else:
            joined.append(tokens[first])
        first = last + 1
    return joined


def _shown(token: Token) -> str | None:
    if token.kind is Kind.MARKUP:
        return shown_in_word(token.text)
    return token.text if token.kind is Kind.WORD else None
