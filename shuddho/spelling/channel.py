"""The error model: what it costs, in nats, to type one word for another.

Two words differ in slips, each a run of letters meant and the run typed instead. A slip has a cost of its own, and an
adjustment for the letter on either side. There are two sets of costs: one for slips of the fingers on a phonetic
keyboard, and one for not knowing the spelling. `bench/spelling/fit.py` learns both.
"""

from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache

from rapidfuzz.distance import Levenshtein

Costs = tuple[float, float]
Slip = tuple[str, str, str, str]  # the letter before, the letters meant, the letters typed, the letter after

UNSEEN_SLIP = (9.5, 9.5)  # about the cost of a one-letter slip seen once, plus 1
_NO_ADJUSTMENT = (0.0, 0.0)
_PIECES = ((1, 1), (1, 0), (0, 1), (2, 0), (0, 2), (2, 1), (1, 2), (1, 3), (3, 1), (2, 2))  # letters meant, and typed
_LONGEST_SPLIT = 12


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


class Channel:
    """`table` has costs under `meant>typed`, and adjustments under `before|meant>typed` and `meant>typed/after`."""

    def __init__(self, table: Mapping[str, Sequence[float]]) -> None:
        self._table = table
        self._slip_costs = lru_cache(maxsize=1 << 16)(self._costs_in_context)
        self._split_costs = lru_cache(maxsize=1 << 16)(self._cheapest_split)

    def costs(self, meant: str, typed: str) -> Costs:
        typing = spelling = 0.0
        for first, second in map(self._slip_costs, slips(meant, typed)):
            typing += first
            spelling += second
        return typing, spelling

    def _costs_in_context(self, slip: Slip) -> Costs:
        before, meant, typed, after = slip
        key, get = f"{meant}>{typed}", self._table.get
        if key not in self._table:
            return self._split_costs(meant, typed)
        own, left, right = (
            self._table[key],
            get(f"{before}|{key}", _NO_ADJUSTMENT),
            get(f"{key}/{after}", _NO_ADJUSTMENT),
        )
        return own[0] + left[0] + right[0], own[1] + left[1] + right[1]

    def _cheapest_split(self, meant: str, typed: str) -> Costs:
        """A slip that was never seen whole, as a row of shorter ones."""
        if len(meant) + len(typed) > _LONGEST_SPLIT:
            letters = max(len(meant), len(typed))
            return UNSEEN_SLIP[0] * letters, UNSEEN_SLIP[1] * letters
        ways = []
        for size, typed_size in _PIECES:
            if size <= len(meant) and typed_size <= len(typed):
                piece, typed_piece = meant[:size], typed[:typed_size]
                unseen = _NO_ADJUSTMENT if piece == typed_piece else UNSEEN_SLIP if max(size, typed_size) == 1 else None
                if first := self._table.get(f"{piece}>{typed_piece}", unseen):
                    rest = self._split_costs(meant[size:], typed[typed_size:])
                    ways.append((first[0] + rest[0], first[1] + rest[1]))
        return min(ways, key=sum, default=_NO_ADJUSTMENT)
