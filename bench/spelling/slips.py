"""Learn the error model: how often each run of letters is typed as another, and beside which letters."""

from collections import Counter
from collections.abc import Iterable, Iterator
from math import exp, log

from rapidfuzz.distance import Levenshtein

from bench.spelling.examples import Pair
from shuddho.spelling.channel import SHAPES, UNSEEN_SLIP

Slip = tuple[str, str, str, str]  # the letter before, the letters meant, the letters typed, the letter after

_LONGEST_RUN = 3
_DISCOUNT = 0.5
_LEAST_COUNT = 3  # of a slip of several letters, or of a slip beside one letter
_PRIOR = 1.5  # made-up counts that pull an adjustment toward none
_LEAST_ADJUSTMENT = 0.6


def slips(meant: str, typed: str) -> Iterator[Slip]:
    edged = f"^{meant}$"
    start = end = typed_start = typed_end = -1
    for tag, at, typed_at in Levenshtein.editops(meant, typed).as_list():
        if at != end:
            if end >= 0:
                yield edged[start], meant[start:end], typed[typed_start:typed_end], edged[end + 1]
            start, typed_start = at, typed_at
        end, typed_end = at + (tag != "insert"), typed_at + (tag != "delete")
    if end >= 0:
        yield edged[start], meant[start:end], typed[typed_start:typed_end], edged[end + 1]


def single_letters(meant: str, typed: str) -> list[tuple[str, str]]:
    """A slip taken apart into substitutions, omissions and additions of one letter."""
    return [
        ("" if tag == "insert" else meant[at], "" if tag == "delete" else typed[typed_at])
        for tag, at, typed_at in Levenshtein.editops(meant, typed).as_list()
    ]


class SlipCounts:
    def __init__(self, pairs: Iterable[Pair]) -> None:
        self.slips: Counter[tuple[str, str, str, str]] = Counter()  # a letter that does not matter is ""
        self.chances: Counter[tuple[str, str, str]] = Counter()
        for meant, typed in pairs:
            self._count_chances(f"^{meant}$")
            for before, run, instead, after in slips(meant, typed):
                if (len(run), len(instead)) in SHAPES:
                    self.slips.update([("", run, instead, ""), (before, run, instead, ""), ("", run, instead, after)])

    def _count_chances(self, edged: str) -> None:
        for start in range(1, len(edged)):
            for end in range(start, min(start + _LONGEST_RUN + 1, len(edged))):
                run = edged[start:end]
                self.chances.update([("", run, ""), (edged[start - 1], run, ""), ("", run, edged[end])])

    def rate(self, run: str, instead: str) -> float:
        seen = max(self.slips["", run, instead, ""] - _DISCOUNT, 0) / (self.chances["", run, ""] + 10)
        letters = single_letters(run, instead)
        if len(letters) == 1:
            return seen + exp(-UNSEEN_SLIP[0])
        return seen + exp(sum(log(self.rate(*pair)) for pair in letters))

    def adjustment(self, before: str, run: str, instead: str, after: str) -> float:
        expected = self.rate(run, instead) * self.chances[before, run, after]
        return -log((self.slips[before, run, instead, after] + _PRIOR) / (expected + _PRIOR))


def learn_channel(typing: Iterable[Pair], spelling: Iterable[Pair]) -> dict[str, list[float]]:
    """The table that `Channel` reads."""
    both = SlipCounts(typing), SlipCounts(spelling)
    seen = both[0].slips + both[1].slips
    sides: dict[str, list[tuple[str, str]]] = {}
    for before, run, after in both[0].chances + both[1].chances:
        if before or after:
            sides.setdefault(run, []).append((before, after))
    table = {}
    for (before, run, instead, after), count in sorted(seen.items()):
        if before or after or (count < _LEAST_COUNT and max(len(run), len(instead)) > 1):
            continue
        key = f"{run}>{instead}"
        table[key] = [round(-log(counts.rate(run, instead)), 1) for counts in both]
        for left, right in sides[run] if count >= _LEAST_COUNT and len(run + instead) <= 2 else ():
            adjustments = [round(counts.adjustment(left, run, instead, right), 1) for counts in both]
            if max(map(abs, adjustments)) > _LEAST_ADJUSTMENT:
                table[f"{left}|{key}" if left else f"{key}/{right}"] = adjustments
    return table
