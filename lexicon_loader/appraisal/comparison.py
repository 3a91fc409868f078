"""What one model would do differently from another on the same posts."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from enum import Enum
from itertools import islice

from shuddho import Checker, Issue, Post, Report

_POSTS_AT_ONCE = 500
_CONTEXT_CHARACTERS = 30


class Change(Enum):
    """In order of risk: a new correction can spoil text that was right."""

    NOW_CORRECTED = "Now corrected"
    CORRECTED_DIFFERENTLY = "Corrected differently"
    NO_LONGER_CORRECTED = "No longer corrected"
    NOW_FLAGGED = "Now flagged"
    SUGGESTED_DIFFERENTLY = "Flagged with another first suggestion"
    NO_LONGER_FLAGGED = "No longer flagged"


@dataclass(frozen=True)
class Difference:
    """`old` and `new` are each model's first suggestion for `text`, where it has one."""

    change: Change
    text: str
    old: str | None
    new: str | None


@dataclass
class Comparison:
    """`contexts` has the text before and after the first occurrence of each difference."""

    posts: int = 0
    words: int = 0
    posts_corrected_differently: int = 0
    verdicts: Counter[tuple[str, str]] = field(default_factory=Counter)
    differences: Counter[Difference] = field(default_factory=Counter)
    contexts: dict[Difference, tuple[str, str]] = field(default_factory=dict)


def compare_checkers(old: Checker, new: Checker, texts: Iterable[str]) -> Comparison:
    comparison, posts = Comparison(), map(Post, texts)
    while batch := list(islice(posts, _POSTS_AT_ONCE)):
        for before, after in zip(old.check_many(batch), new.check_many(batch), strict=True):
            comparison.posts += 1
            comparison.words += after.words
            comparison.posts_corrected_differently += before.corrected != after.corrected
            comparison.verdicts[before.verdict, after.verdict] += 1
            for start, end, difference in _differences(before, after):
                comparison.differences[difference] += 1
                comparison.contexts.setdefault(difference, _context(after.text, start, end))
    return comparison


def _differences(before: Report, after: Report) -> Iterator[tuple[int, int, Difference]]:
    old, new = ({(issue.start, issue.end): issue for issue in report.issues} for report in (before, after))
    for start, end in sorted(old.keys() | new.keys()):
        was, now = old.get((start, end)), new.get((start, end))
        if change := _change(was, now):
            yield start, end, Difference(change, after.text[start:end], _first(was), _first(now))


def _change(was: Issue | None, now: Issue | None) -> Change | None:
    was_applied, is_applied = (issue is not None and issue.applied for issue in (was, now))
    if was_applied != is_applied:
        return Change.NOW_CORRECTED if is_applied else Change.NO_LONGER_CORRECTED
    if was is None or now is None:
        return Change.NOW_FLAGGED if now else Change.NO_LONGER_FLAGGED
    if _first(was) != _first(now):
        return Change.CORRECTED_DIFFERENTLY if is_applied else Change.SUGGESTED_DIFFERENTLY
    return None


def _first(issue: Issue | None) -> str | None:
    return issue.suggestions[0] if issue and issue.suggestions else None


def _context(text: str, start: int, end: int) -> tuple[str, str]:
    before, after = text[max(0, start - _CONTEXT_CHARACTERS) : start], text[end : end + _CONTEXT_CHARACTERS]
    if start > _CONTEXT_CHARACTERS:
        before = "…" + before.split(" ", 1)[-1]
    if end + _CONTEXT_CHARACTERS < len(text):
        after = after.rsplit(" ", 1)[0] + "…"
    return before, after
