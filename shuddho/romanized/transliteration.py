"""Decide whether a post is romanized Bangla and which of its words are, then put it in Bangla script."""

import re
from collections.abc import Iterator, Sequence
from itertools import groupby

from shuddho.checks.finding import Rule, Transliteration
from shuddho.model import Model
from shuddho.romanized.language import Languages, languages
from shuddho.romanized.pieces import Piece, Role, pieces
from shuddho.romanized.rewrite import rewrite
from shuddho.text import Document, Kind
from shuddho.text.unicode import composes_nukta, in_style_of

ROMANIZED = Rule(
    "style.romanized",
    message="বাংলা শব্দটি ইংরেজি হরফে লেখা",
    message_en="Bangla is typed in Latin letters",
    catches=("ami tomake valobashi", "আমি তোমাকে ভালোবাসি"),
    leaves="I love you",
)
RULES = (ROMANIZED,)

_LATIN_LETTER = re.compile("[A-Za-z]")
# Fewer English words than this are loans, which Bangla writes in its own script. A declared post allows more.
_SHORTEST_ENGLISH_CLAUSE, _SHORTEST_IF_DECLARED = 3, 5


def from_latin(document: Document, model: Model, declared: bool) -> Transliteration | None:
    """None unless the post is `declared` or found to be romanized Bangla. English clauses stay as they are."""
    text = document.text
    if not (declared or _is_mostly_latin(document)):
        return None
    sentences, words, found = _read(document)
    if not (declared or found.is_romanized):
        return None
    shortest = _SHORTEST_IF_DECLARED if declared else _SHORTEST_ENGLISH_CLAUSE
    english = set(_english_words(words, found.in_bangla_clause, shortest)) if found.is_romanized else set()
    edits = rewrite([_keeping(sentence, english) for sentence in sentences], text, model)
    parts, edge, composed = [], 0, composes_nukta(text)
    for edit in edits:
        parts += [text[edge : edit.start], in_style_of(edit.forms[0], composed=composed)]
        edge = edit.end
    findings = (ROMANIZED.at(edit.start, edit.end, suggest=edit.forms, confidence=edit.chance) for edit in edits)
    return Transliteration("".join([*parts, text[edge:]]), tuple(findings))


def is_romanized(document: Document) -> bool:
    return _is_mostly_latin(document) and _read(document)[2].is_romanized


def _read(document: Document) -> tuple[list[list[Piece]], list[Piece], Languages]:
    sentences = [pieces(sentence, document.text) for sentence in document.sentences]
    words = [piece for sentence in sentences for piece in sentence if piece.role is Role.LATIN]
    return sentences, words, languages([word.text for word in words], [word.after_pause for word in words])


def _is_mostly_latin(document: Document) -> bool:
    """A Bangla post with a few English words in it is spared the rest."""
    if not _LATIN_LETTER.search(document.text):
        return False
    in_bangla = sum(len(sentence.words) for sentence in document.sentences)
    if sum(len(sentence.grams) for sentence in document.sentences) < 2 * in_bangla:
        return False
    foreign = sum(token.kind is Kind.FOREIGN for sentence in document.sentences for token in sentence.gram_tokens)
    return foreign >= max(in_bangla, 1)


def _english_words(words: Sequence[Piece], in_bangla_clause: Sequence[bool], shortest: int) -> Iterator[Piece]:
    for is_bangla, members in groupby(zip(words, in_bangla_clause, strict=True), key=lambda pair: pair[1]):
        clause = [word for word, _ in members]
        if not is_bangla and len(clause) >= shortest:
            yield from clause


def _keeping(sentence: Sequence[Piece], english: set[Piece]) -> list[Piece]:
    """The sentence with its English words marked as kept. A number goes with the word before it, or else after it."""
    keep = next((piece in english for piece in sentence if piece.role is Role.LATIN), False)
    marked = []
    for piece in sentence:
        if piece.role is Role.LATIN:
            keep = piece in english
        marked.append(piece._replace(role=Role.KEPT) if keep else piece)
    return marked
