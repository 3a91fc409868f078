"""Keeps auto-correction from making or hiding a flagged term."""

from collections import Counter
from collections.abc import Sequence

from shuddho.model import Model
from shuddho.report import Issue
from shuddho.terms.precedence import prevailing
from shuddho.terms.rules import FLAG
from shuddho.terms.term import MAX_CELL_LENGTH, Action, Term
from shuddho.terms.term_list import TermList

_REACH = 2 * MAX_CELL_LENGTH


def unsafe_corrections(
    text: str, corrected: str, issues: Sequence[Issue], terms: TermList, model: Model
) -> set[tuple[int, int]]:
    """The spans of the applied issues to hold back, so that the corrected text has just the flags of the original."""

    def flags(passage: str) -> Counter[Term]:
        matches = prevailing(terms.matcher.scan(passage, model))
        return Counter(match.term for match in matches if match.term.action is Action.FLAG)

    if corrected == text or not terms.matcher.index.has_flags:
        return set()
    flagged = any(issue.rule == FLAG.id for issue in issues)
    if flags(corrected) == (flags(text) if flagged else Counter()):
        return set()
    applied = [issue for issue in issues if issue.applied]
    unsafe, done, edge = set(), "", 0
    for issue in applied:
        done += text[edge : issue.start]
        before, after, edge = done[-_REACH:], text[issue.end : issue.end + _REACH], issue.end
        if flags(before + issue.text + after) == flags(before + issue.suggestions[0] + after):
            done += issue.suggestions[0]
        else:
            done += issue.text
            unsafe.add((issue.start, issue.end))
    # A disguise can be stretched beyond any reach.
    return unsafe if flags(done + text[edge:]) == flags(text) else {(issue.start, issue.end) for issue in applied}
