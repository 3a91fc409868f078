"""Keeps auto-correction from making or hiding a flagged term."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

from shuddho.model import Model
from shuddho.report import Issue
from shuddho.terms.matching import Match
from shuddho.terms.precedence import Spans, prevailing
from shuddho.terms.rules import FLAG
from shuddho.terms.term import Action, Term
from shuddho.terms.term_list import TermList

# In characters. A correction on the term is suspected first, then one on the words beside it.
_REACHES = (1, 30)


def unsafe_corrections(
    text: str, corrected: str, issues: Sequence[Issue], terms: TermList, model: Model
) -> set[tuple[int, int]]:
    """The spans of the applied issues to hold back, so that the corrected text has just the flags of the original."""

    def flags(passage: str) -> list[Match]:
        return [match for match in prevailing(terms.matcher.scan(passage, model)) if match.term.action is Action.FLAG]

    if corrected == text or not terms.matcher.index.has_flags:
        return set()
    after = flags(corrected)
    before = flags(text) if after or any(issue.rule == FLAG.id for issue in issues) else []
    if not (before or after) or _counted(after) == _counted(before):
        return set()
    applied = [issue for issue in issues if issue.applied]
    moved = _moved(applied)
    for reach in _REACHES:
        old, new = (
            Spans(replace(flag, start=flag.start - reach, end=flag.end + reach) for flag in found)
            for found in (before, after)
        )
        unsafe = {
            (i.start, i.end) for i, there in zip(applied, moved, strict=True) if old.overlap(i) or new.overlap(there)
        }
        safe = [issue for issue in applied if (issue.start, issue.end) not in unsafe]
        if not safe or _counted(flags(_mended(text, safe))) == _counted(before):
            return unsafe
    return {(issue.start, issue.end) for issue in applied}


def _counted(flags: Sequence[Match]) -> Counter[Term]:
    return Counter(flag.term for flag in flags)


def _moved(applied: Sequence[Issue]) -> list[Issue]:
    """The issues at their places in the corrected text."""
    moved, shift = [], 0
    for issue in applied:
        start = issue.start + shift
        moved.append(replace(issue, start=start, end=start + len(issue.suggestions[0])))
        shift += len(issue.suggestions[0]) - len(issue.text)
    return moved


def _mended(text: str, issues: Sequence[Issue]) -> str:
    pieces, edge = [], 0
    for issue in issues:
        pieces += [text[edge : issue.start], issue.suggestions[0]]
        edge = issue.end
    return "".join([*pieces, text[edge:]])
