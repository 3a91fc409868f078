"""Tokens to sentences. A sentence ends at । and its kin, at a line end, or at a block of markup."""

import re
from dataclasses import dataclass

from shuddho.text.kinds import Kind, Token
from shuddho.text.markup import breaks_sentence
from shuddho.text.tokens import tokenize

START, END, NUMBER, UNKNOWN = MARKERS = ("<s>", "</s>", "<num>", "<unk>")

_ENDERS = frozenset("।॥৷|?!.…")
_CLOSERS = frozenset("’”»)]}")
_STRAIGHT_QUOTES = frozenset("'\"")
_LINE_END = re.compile("[\n\r\x0b\x0c\x85\u2028\u2029]")
_CLOSING_MARKUP = ("]", "*", "_", "~")
_WORD, _NUMBER, _MARKUP = Kind.WORD, Kind.NUMBER, Kind.MARKUP
_UNCOUNTED = (Kind.PUNCTUATION, Kind.SYMBOL, Kind.MARKUP)


@dataclass(frozen=True, slots=True)
class Sentence:
    """`grams` are the strings that n-grams run over, and `gram_tokens` the token behind each.

    A line of nothing but markup, marks or emoji is a sentence with no grams.
    """

    tokens: list[Token]
    words: list[Token]
    grams: list[str]
    gram_tokens: list[Token]
    start: int
    end: int


@dataclass(frozen=True, slots=True)
class Document:
    text: str
    sentences: list[Sentence]


def read(text: str) -> Document:
    tokens = tokenize(text)
    sentences: list[Sentence] = []
    first = edge = 0
    ended = has_text = False
    line_end = _next_line_end(text, 0)
    for index, (kind, typed, _, start, end) in enumerate(tokens):
        if line_end < start or (ended and not _trails(kind, typed, touches=start == edge)):
            if index:
                sentences.append(_sentence(tokens[first:index]))
            first, ended, has_text = index, False, False
        if kind is _MARKUP:
            ended = ended or (has_text and breaks_sentence(typed))
        else:
            has_text = True
            if kind is not _WORD and typed in _ENDERS:
                ended = True
        if line_end < end:
            line_end = _next_line_end(text, end)
        edge = end
    if tokens:
        sentences.append(_sentence(tokens[first:]))
    return Document(text, sentences)


def _next_line_end(text: str, position: int) -> int:
    found = _LINE_END.search(text, position)
    return found.start() if found else len(text)


def _trails(kind: Kind, typed: str, *, touches: bool) -> bool:
    """Whether a token after the final mark still belongs to that sentence."""
    if kind is _MARKUP:
        return typed.startswith(("</", "|")) or (touches and typed.startswith(_CLOSING_MARKUP))
    return typed in _ENDERS or typed in _CLOSERS or (touches and typed in _STRAIGHT_QUOTES)


def _sentence(tokens: list[Token]) -> Sentence:
    counted = [token for token in tokens if token.kind is _WORD or token.kind not in _UNCOUNTED]
    words = [token for token in counted if token.kind is _WORD]
    grams = [token.form if token.kind is _WORD else NUMBER if token.kind is _NUMBER else UNKNOWN for token in counted]
    return Sentence(tokens, words, grams, counted, tokens[0].start, tokens[-1].end)
