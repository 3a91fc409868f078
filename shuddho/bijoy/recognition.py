"""Find the stretches of a post that are Bijoy, and convert them.

This reads the text for itself: to `read`, Bijoy's দ and থ (` and _) are Markdown, and half of its letters are symbols.
"""

import html
import re
from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from shuddho.bijoy.evidence import WORD, converted, evidence
from shuddho.bijoy.glyphs import GLYPHS, to_unicode
from shuddho.checks.finding import Rule, Transliteration
from shuddho.model import Model
from shuddho.romanized.stretches import best_stretches
from shuddho.text import Document
from shuddho.text.kinds import BANGLA_LETTER
from shuddho.text.markup import markup_spans
from shuddho.text.unicode import composes_nukta, in_style_of

BIJOY = Rule(
    "punctuation.bijoy",
    message="লেখাটি বিজয় (আনসি) এনকোডিংয়ে আছে, ইউনিকোডে নয়",
    message_en="The text is in the Bijoy (ANSI) encoding, not Unicode",
    catches=("Avwg evsjvq wjwL|", "আমি বাংলায় লিখি।"),
    leaves="I write in Bangla.",
)
RULES = (BIJOY,)

# In nats. Estimated, then checked by bench/bijoy.py.
_SWITCH_COST, _SWITCH_COST_AT_A_BREAK = 4.0, 2.0
_LEAST_EVIDENCE = 9.0
_LEAST_EVIDENCE_AMONG_OTHER_TEXT = 30.0
_NO_WORD = 0.01  # a number between Bijoy and English goes with the Bijoy
_CONFIDENCE = 0.99

_LETTER = re.compile("[A-Za-z]")
_BANGLA_SCRIPT = re.compile(f"[{BANGLA_LETTER}]")
_THREE_LATIN_WORDS = re.compile(rf"[A-Za-z][^\s{BANGLA_LETTER}]{{0,40}}+(?: [^\s{BANGLA_LETTER}]{{1,40}}+){{2}}")
_HIDE_FALSE_MARKUP = str.maketrans("`_~|\\", "xxxxx")
_CHUNK = re.compile(r"[^\s\0]+")
_ENTITY = re.compile(r"&#?\w+;")
_BREAK = re.compile("[\n\r\0\u2028\u2029]")
_MARKUP = "\0"


class _Chunk(NamedTuple):
    """What lies between spaces or markup. `typed` has its entities resolved."""

    typed: str
    start: int
    end: int
    line: int  # moves on at a line end and at markup


def from_bijoy(document: Document, model: Model) -> Transliteration | None:
    """None unless the post holds Bijoy text. Markup, addresses and English words stay as they are."""
    text = document.text
    if not _LETTER.search(text) or (_BANGLA_SCRIPT.search(text) and not _THREE_LATIN_WORDS.search(text)):
        return None
    if not any(len(word) > 1 and converted(word) in model.lexicon for word in WORD.findall(text)):
        return None
    chunks = list(_chunks(text))
    parts, findings, edge, composed = [], [], 0, composes_nukta(text)
    for stretch in _bijoy_stretches(chunks, model):
        for _, members in groupby(stretch, key=lambda chunk: chunk.line):
            line = list(members)
            start, end = line[0].start, line[-1].end
            bangla = in_style_of(_converted_line(line, text), composed=composed)
            if bangla != text[start:end]:
                findings.append(BIJOY.at(start, end, suggest=[bangla], confidence=_CONFIDENCE, may_apply=False))
                parts += [text[edge:start], bangla]
                edge = end
    return Transliteration("".join([*parts, text[edge:]]), tuple(findings)) if findings else None


def _chunks(text: str) -> Iterator[_Chunk]:
    parts, edge = [], 0
    for start, end, _ in markup_spans(text.translate(_HIDE_FALSE_MARKUP)):
        if not _is_bijoy_too(text[start:end]):
            parts += [text[edge:start], _MARKUP * (end - start)]
            edge = end
    prose = "".join([*parts, text[edge:]])
    line = edge = 0
    for chunk in _CHUNK.finditer(prose):
        line += _BREAK.search(prose, edge, chunk.start()) is not None
        edge = chunk.end()
        yield _Chunk(_ENTITY.sub(lambda entity: html.unescape(entity[0]), chunk[0]), chunk.start(), edge, line)


def _is_bijoy_too(markup: str) -> bool:
    """A list's number needs converting, and a saved web page writes † as &dagger;."""
    if _ENTITY.fullmatch(markup):
        shown = html.unescape(markup)
        return not shown.isascii() and (shown in GLYPHS or to_unicode(shown) != shown)
    return markup[0].isdigit() and markup[-1] in ".)"


def _bijoy_stretches(chunks: Sequence[_Chunk], model: Model) -> list[list[_Chunk]]:
    gains = [_gain(chunk.typed, model) for chunk in chunks]
    costs = [
        _SWITCH_COST if place and chunk.line == chunks[place - 1].line else _SWITCH_COST_AT_A_BREAK
        for place, chunk in enumerate(chunks)
    ]
    total, inside = best_stretches(gains, costs)
    runs = [list(places) for is_in, places in groupby(range(len(chunks)), key=inside.__getitem__) if is_in]
    best = max((sum(gains[place] for place in run) for run in runs), default=0.0)
    is_mostly_bijoy = 2 * sum(inside) > len(inside) and total >= _LEAST_EVIDENCE
    if not is_mostly_bijoy and best < _LEAST_EVIDENCE_AMONG_OTHER_TEXT:
        return []
    return [[chunks[place] for place in run] for run in runs]


def _gain(typed: str, model: Model) -> float:
    if _BANGLA_SCRIPT.search(typed):
        return -_LEAST_EVIDENCE_AMONG_OTHER_TEXT
    return sum(evidence(word, model.lexicon) for word in WORD.findall(typed)) or _NO_WORD


def _converted_line(line: Sequence[_Chunk], text: str) -> str:
    parts, edge = [], line[0].start
    for chunk in line:
        # A joiner that binds emoji is no part of Bijoy, and must not be lost to the canonical form.
        pieces = (piece if piece == "\u200d" else to_unicode(piece) for piece in re.split("(\u200d)", chunk.typed))
        parts += [text[edge : chunk.start], *pieces]
        edge = chunk.end
    return "".join(parts)
