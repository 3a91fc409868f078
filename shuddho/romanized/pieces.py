"""A sentence as the pieces that are rewritten, or that give context to those that are."""

import re
from collections.abc import Iterator
from enum import Enum, auto
from typing import NamedTuple

from shuddho.romanized.words import MAX_LETTERS, WORD, plain
from shuddho.text import Kind, Sentence, Token


class Role(Enum):
    LATIN = auto()
    DIGITS = auto()
    FULL_STOP = auto()
    KEPT = auto()


class Piece(NamedTuple):
    role: Role
    text: str
    start: int
    end: int
    after_pause: bool


_PIECE = re.compile(rf"(?P<LATIN>{WORD.pattern})|(?P<DIGITS>[0-9]++)|(?P<FULL_STOP>(?<=[a-z]{{2}})\.(?=[A-Za-z]{{2}}))")
_NAME_FOR_MACHINES = re.compile(
    r"_|[0-9][A-Za-z]++[0-57-9]++[A-Za-z]|[a-z][A-Z]++[0-9]++[A-Za-z]"
    r"|\.(?:apk|css|csv|docx?|exe|gif|html?|jpe?g|js|json|mp[34]|pdf|php|png|py|rar|txt|xlsx?|xml|zip)\Z"
)


def pieces(sentence: Sentence, text: str) -> list[Piece]:
    found, pause = [], True
    for token in sentence.tokens:
        if token.kind is Kind.PUNCTUATION or token.kind is Kind.SYMBOL:
            pause = pause or token.text != "-"
            if token.text == "." and text.count(".", max(0, token.start - 1), token.end + 1) == 1:
                found.append(Piece(Role.FULL_STOP, ".", token.start, token.end, pause))
        elif token.kind is not Kind.MARKUP:
            for role, typed, start, end in _parts(token):
                found.append(Piece(role, typed, start, end, pause))
                pause = role is Role.FULL_STOP
    return found


def _parts(token: Token) -> Iterator[tuple[Role, str, int, int]]:
    if token.kind not in (Kind.FOREIGN, Kind.NUMBER) or _NAME_FOR_MACHINES.search(token.text):
        yield Role.KEPT, token.form, token.start, token.end
        return
    for part in _PIECE.finditer(token.text):
        role = Role[part.lastgroup or ""]
        if role is Role.LATIN and not 0 < len(plain(part[0])) <= MAX_LETTERS:
            role = Role.KEPT
        yield role, part[0], token.start + part.start(), token.start + part.end()
