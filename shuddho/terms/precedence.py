"""Which of two terms holds where both match the same words."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable
from itertools import accumulate
from typing import Protocol

from shuddho.terms.matching import Match, Scan
from shuddho.terms.term import Action

_URGENCY = {Action.FLAG: 0, Action.PREFER: 1, Action.ALLOW: 2}


class Span(Protocol):
    @property
    def start(self) -> int: ...
    @property
    def end(self) -> int: ...


class Spans:
    """Stretches of one text, which may overlap. A question costs one binary search."""

    def __init__(self, spans: Iterable[Span]) -> None:
        ordered = sorted((span.start, span.end) for span in spans)
        self._starts = [start for start, _ in ordered]
        self._furthest = [-1, *accumulate((end for _, end in ordered), max)]

    def overlap(self, span: Span) -> bool:
        return self._furthest[bisect_left(self._starts, span.end)] > span.start

    def cover(self, span: Span) -> bool:
        return self._furthest[bisect_right(self._starts, span.start)] >= span.end


def prevailing(scan: Scan) -> list[Match]:
    """The flags and preferences that hold, with no overlaps.

    An allowed term excuses whatever lies inside it. Of the rest a flag wins, and then the longer match.
    """
    if not (matches := scan.matches()):
        return []
    matches += scan.allowed
    closest = {(match.start, match.end): match for match in sorted(matches, key=_distance, reverse=True)}
    excused = Spans(match for match in closest.values() if match.term.action is Action.ALLOW)
    rest = [match for match in closest.values() if match.term.action is not Action.ALLOW and not excused.cover(match)]
    taken, kept = bytearray(max(match.end for match in matches)), []
    for match in sorted(rest, key=lambda match: (_URGENCY[match.term.action], match.start - match.end, match.start)):
        if taken.find(1, match.start, match.end) < 0:
            taken[match.start : match.end] = b"\1" * (match.end - match.start)
            kept.append(match)
    return kept


def _distance(match: Match) -> tuple[bool, int, int, str]:
    """Among readings of the very same span, the one nearest to what was typed."""
    return not match.exact, len(match.suffix), _URGENCY[match.term.action], match.term.text
