"""Rewrite a sentence's pieces in Bangla script."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from shuddho.model import Model
from shuddho.model.lexicon import END_ID, NUMBER_ID, UNKNOWN_ID
from shuddho.romanized.context import Reading, choose
from shuddho.romanized.pieces import Piece, Role
from shuddho.romanized.reader import reader_for
from shuddho.romanized.suffixes import joined, parted
from shuddho.romanized.words import plain

_BANGLA_DIGITS = str.maketrans("0123456789", "০১২৩৪৫৬৭৮৯")
_LONGEST_STRETCH = 200  # words chosen together; bounds the memory that a text with no full stop takes
_ON_A_NUMBER = {"ta": "টা", "ti": "টি", "tay": "টায়", "tai": "টায়", "tar": "টার", "te": "তে", "st": "ম", "nd": "য়"}
_ON_A_NUMBER |= {"rd": "য়", "th": "তম", "tomo": "তম", "she": "শে", "se": "শে", "i": "ই", "la": "লা", "ra": "রা"}
_ORDINALS = {("4", "th"): "র্থ", ("5", "th"): "ম", ("6", "th"): "ষ্ঠ"} | {(str(n), "th"): "ম" for n in range(7, 11)}


Choices = list[tuple[str, float]]


class Edit(NamedTuple):
    """`forms` are what may replace the span, best first, and `chance` is that of the first."""

    start: int
    end: int
    forms: tuple[str, ...]
    chance: float = 1.0


def rewrite(sentences: Sequence[Sequence[Piece]], text: str, model: Model) -> list[Edit]:
    words = [piece.text for pieces in sentences for piece in pieces if piece.role is Role.LATIN]
    readings = reader_for(model).for_post(words)
    return [edit for pieces in sentences for edit in _edits(pieces, _choices(pieces, readings, model), text, model)]


def _edits(pieces: Sequence[Piece], all_choices: Iterator[Choices], text: str, model: Model) -> list[Edit]:
    edits: list[Edit] = []
    before: Piece | None = None
    for piece, choices in zip(pieces, all_choices, strict=True):
        if piece.role is Role.DIGITS:
            edits.append(Edit(piece.start, piece.end, (piece.text.translate(_BANGLA_DIGITS),)))
        elif piece.role is Role.FULL_STOP:
            if before and before.role is not Role.KEPT:
                edits.append(
                    Edit(piece.start, piece.end, ("। " if text[piece.end : piece.end + 1].isalpha() else "।",))
                )
        elif piece.role is Role.LATIN:
            edit = Edit(piece.start, piece.end, tuple(parted(form, model) for form, _ in choices), choices[0][1])
            gap = text[before.end : piece.start] if before else None
            if before and before.role is Role.DIGITS and not gap:
                edit = _after_digits(before.text, plain(piece.text), edit)
            elif before and before.role is Role.LATIN and gap in (" ", "-"):
                root = edits[-1]
                if whole := joined(root.forms[0], plain(piece.text), edit.forms[0], model):
                    edit = Edit(edits.pop().start, piece.end, (whole, root.forms[0] + gap + edit.forms[0]), root.chance)
            edits.append(edit)
        before = piece
    return edits


def _choices(pieces: Sequence[Piece], readings: Mapping[str, Sequence[Reading]], model: Model) -> Iterator[Choices]:
    ids = model.lexicon.ids
    slots = [readings[p.text] if p.role is Role.LATIN else [Reading("", _id_of(p, ids), 0.0)] for p in pieces]
    for start in range(0, len(slots), _LONGEST_STRETCH):
        yield from choose(slots[start : start + _LONGEST_STRETCH], model)


def _id_of(piece: Piece, ids: dict[str, int]) -> int:
    if piece.role is Role.KEPT:
        return ids.get(piece.text, UNKNOWN_ID)
    return NUMBER_ID if piece.role is Role.DIGITS else END_ID


def _after_digits(digits: str, word: str, edit: Edit) -> Edit:
    """10ta is ১০টা, but 10din is ১০ দিন."""
    if ending := _ORDINALS.get((digits, word)) or _ON_A_NUMBER.get(word):
        return Edit(edit.start, edit.end, (ending,))
    return edit._replace(forms=tuple(" " + form for form in edit.forms))
