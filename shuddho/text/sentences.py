"""Tokens to sentences. A sentence ends at । and its kin, or at a line end."""

import re
from dataclasses import dataclass

from shuddho.text.tokens import Kind, Token, tokenize

START, END, NUMBER, UNKNOWN = MARKERS = ("<s>", "</s>", "<num>", "<unk>")

_ENDERS = frozenset("।॥৷|?!.…")
_CLOSERS = frozenset("’”)]}")
_STRAIGHT_QUOTES = frozenset("'\"")
_LINE_END = re.compile("[\n\r\x0b\x0c\x85\u2028\u2029]")
_GRAM_OF = {Kind.NUMBER: NUMBER, Kind.FOREIGN: UNKNOWN, Kind.PROTECTED: UNKNOWN, Kind.ABBREVIATION: UNKNOWN}


@dataclass(frozen=True, slots=True)
class Sentence:
    """`grams` are the strings that n-grams run over, and `gram_tokens` the token behind each."""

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
    sentences: list[Sentence] = []
    tokens: list[Token] = []
    ended, edge, has_lines = False, 0, _LINE_END.search(text) is not None
    for token in tokenize(text):
        if tokens and (
            (ended and not _trails(token, edge)) or (has_lines and _LINE_END.search(text, edge, token.start))
        ):
            sentences.append(_sentence(tokens))
            tokens, ended = [], False
        tokens.append(token)
        ended, edge = ended or token.text in _ENDERS, token.end
    if tokens:
        sentences.append(_sentence(tokens))
    return Document(text, sentences)


def _trails(token: Token, edge: int) -> bool:
    """Whether a token after the final mark still belongs to that sentence."""
    return token.text in _ENDERS or token.text in _CLOSERS or (token.text in _STRAIGHT_QUOTES and token.start == edge)


def _sentence(tokens: list[Token]) -> Sentence:
    word = Kind.WORD
    counted = [token for token in tokens if token.kind is word or token.kind in _GRAM_OF]
    words = [token for token in counted if token.kind is word]
    grams = [token.form if token.kind is word else _GRAM_OF[token.kind] for token in counted]
    return Sentence(tokens, words, grams, counted, tokens[0].start, tokens[-1].end)
