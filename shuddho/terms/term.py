"""One row of a term list, and what makes it valid."""

import re
from dataclasses import dataclass
from enum import StrEnum

from shuddho.errors import ShuddhoError
from shuddho.text import canonical

MAX_CELL_LENGTH = 100

_LETTER = re.compile(r"[a-zA-Zঅ-হৎড়-য়]")
_CONTROL = re.compile("[\x00-\x1f\x7f-\x9f\ud800-\udfff\u202a-\u202e\u2066-\u2069]")
# Spaces, and the invisible characters that text pasted into a spreadsheet brings along.
_BLANK = re.compile("[\\s\u200b\ufeff\u200e\u200f]+")
# What is left of Bangla that a spreadsheet saved in a legacy code page, or read in one and saved again.
_LOST_BANGLA = re.compile(r"\?\?|\ufffd|à[¦§]")


class TermError(ShuddhoError):
    """A term or a term list is not valid. The message has a line for each fault."""


class Action(StrEnum):
    ALLOW = "allow"
    PREFER = "prefer"
    FLAG = "flag"


@dataclass(frozen=True, slots=True)
class Term:
    text: str
    action: Action
    replacement: str = ""
    category: str = ""

    @classmethod
    def parse(cls, text: str, action: str, replacement: str = "", category: str = "") -> "Term":
        """A term from cells as a person typed them. Raises TermError."""
        text, replacement = _cell("term", text), _cell("replacement", replacement)
        action, category = _cell("action", action).lower(), _cell("category", category)
        if not text:
            raise TermError("the term is empty")
        if not _LETTER.search(text):
            raise TermError(f"the term “{text}” has no Bangla or Latin letter")
        if action not in _ACTIONS:
            raise TermError(
                f"the action of “{text}” is {f'“{action}”' if action else 'empty'}: use allow, prefer or flag"
            )
        if action == Action.PREFER and not replacement:
            raise TermError(f"“{text}” has the action prefer, which needs a replacement")
        if action != Action.PREFER and replacement:
            raise TermError(f"“{text}” has a replacement, which only the action prefer takes")
        if replacement and canonical(replacement) == canonical(text):
            raise TermError(f"“{text}” is its own replacement")
        return cls(text, _ACTIONS[action], replacement, category)

    @property
    def key(self) -> str:
        return term_key(self.text)

    @property
    def cells(self) -> tuple[str, str, str, str]:
        return self.text, self.action.value, self.replacement, self.category


_ACTIONS = {action.value: action for action in Action}


def term_key(text: str) -> str:
    """What two ways of typing the same term have in common."""
    return canonical(tidy(text)).lower()


def tidy(cell: str) -> str:
    return _BLANK.sub(" ", cell).strip()


def _cell(column: str, cell: str) -> str:
    if not (cell := tidy(cell)):
        return cell
    if len(cell) > MAX_CELL_LENGTH:
        raise TermError(f"the {column} is longer than {MAX_CELL_LENGTH} characters")
    if control := _CONTROL.search(cell):
        raise TermError(f"the {column} holds the control character U+{ord(control[0]):04X}")
    if _LOST_BANGLA.search(cell):
        raise TermError(f"the {column} “{cell}” lost its Bangla when it was saved: save the file as “CSV UTF-8”")
    return cell
