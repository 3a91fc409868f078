"""The error model: what it costs, in nats, to type one word for another.

Two words differ in slips, each a run of letters meant and the run typed instead. A slip has a cost of its own, and an
adjustment for the letter on either side. A pair costs as much as its cheapest row of slips (Brill and Moore 2000).
There are two sets of costs: one for slips of the fingers on a phonetic keyboard, and one for not knowing the spelling.
`bench/spelling/fit.py` learns both.
"""

import re
from collections.abc import Mapping, Sequence

import numpy as np
from rapidfuzz.distance import Postfix, Prefix
from rapidfuzz.process import cpdist

from shuddho.model.arrays import Floats, Ints
from shuddho.model.letters import SYMBOLS, symbols

UNSEEN_SLIP = (9.5, 9.5)  # about the cost of a one-letter slip seen once, plus 1
SHAPES = ((1, 1), (1, 0), (2, 0), (2, 1), (1, 2), (2, 2), (1, 3), (3, 1), (0, 2), (0, 1))  # letters meant, and typed
_LONGEST_RUN = 3
_KEY = re.compile(r"(?:(.)\|)?(.*)>([^/]*)(?:/(.))?")
_IMPOSSIBLE, _SAME, _UNSEEN = range(3)
_EMPTY_RUN, _FIRST_LETTER = 1, 2  # run 0 is any that no slip has

# Both costs travel in one integer, in tenths: their sum above, so that it decides, and the first below.
_LOW = 1 << 16
_NEVER = 4000 * _LOW
# Pairs are aligned in groups by the length of the part in which they differ. Past the last, a letter costs a slip.
_WIDTHS = (1, 2, 3, 4, 6, 8, 16)
_SMALL_GROUP = 150


def _packed(costs: Sequence[float]) -> int:
    typing, spelling = (round(10 * cost) for cost in costs)
    return (typing + spelling) * _LOW + typing


class Channel:
    """`table` has costs under `meant>typed`, and adjustments under `before|meant>typed` and `meant>typed/after`.

    `^` and `$` are the edges of the word.
    """

    def __init__(self, table: Mapping[str, Sequence[float]]) -> None:
        rows = [(m[1], m[2], m[3], m[4], costs) for key, costs in table.items() if (m := _KEY.fullmatch(key))]
        self._runs = np.zeros(SYMBOLS**_LONGEST_RUN, np.int32)
        self._runs[:SYMBOLS] = np.arange(SYMBOLS) + _FIRST_LETTER
        longer = sorted({_code(run) for _, meant, typed, _, _ in rows for run in (meant, typed) if len(run) > 1})
        self._runs[longer] = np.arange(len(longer)) + _FIRST_LETTER + SYMBOLS
        self._run_count = _FIRST_LETTER + SYMBOLS + len(longer)

        slips = np.full((self._run_count, self._run_count), _IMPOSSIBLE, np.int32)
        letters = np.arange(SYMBOLS) + _FIRST_LETTER
        slips[_EMPTY_RUN : letters[-1] + 1, _EMPTY_RUN : letters[-1] + 1] = _UNSEEN
        slips[letters, letters] = _SAME
        numbers = {slip: n for n, slip in enumerate(dict.fromkeys(row[1:3] for row in rows), _UNSEEN + 1)}
        own, sides = (
            np.zeros(len(numbers) + _UNSEEN + 1, np.int32),
            np.zeros((2, len(numbers) + _UNSEEN + 1, SYMBOLS), np.int32),
        )
        own[[_IMPOSSIBLE, _UNSEEN]] = _NEVER, _packed(UNSEEN_SLIP)
        for before, meant, typed, after, costs in rows:
            number = slips[self._run(meant), self._run(typed)] = numbers[meant, typed]
            if letter := before or after:
                sides[int(before is None), number, 0 if letter in "^$" else _code(letter)] = _packed(costs)
            else:
                own[number] = _packed(costs)
        self._slips = slips.ravel() * SYMBOLS
        self._with_before, self._by_after = (sides[0] + own[:, None]).ravel(), sides[1].ravel()
        self._without_sides = own[slips].ravel()

    def _run(self, letters: str) -> int:
        return int(self._runs[_code(letters)]) if letters else _EMPTY_RUN

    def costs(self, meant: Sequence[str], typed: Sequence[str]) -> Floats:
        """A row for each pair: the cost as slips of the fingers, and as ignorance of the spelling."""
        if not meant:
            return np.zeros((0, 2))
        lengths = np.array([list(map(len, meant)), list(map(len, typed))])
        starts = cpdist(meant, typed, scorer=Prefix.similarity, dtype=np.int32)
        sizes = lengths - starts
        sizes -= np.minimum(cpdist(meant, typed, scorer=Postfix.similarity, dtype=np.int32), sizes.min(axis=0))
        total = np.maximum(sizes.max(axis=0) - _WIDTHS[-1], 0) * _packed(UNSEEN_SLIP)
        sizes = np.minimum(sizes, _WIDTHS[-1])
        letters = [np.pad(symbols(words, int(lengths.max())), ((0, 0), (1, 1))) for words in (meant, typed)]
        longest, done = sizes.max(axis=0), -1
        for width in _WIDTHS:
            pairs = np.flatnonzero((longest > done) & (longest <= width))
            if len(pairs) >= _SMALL_GROUP or (len(pairs) and width >= longest.max()):
                places = np.minimum(starts[pairs] + np.arange(longest[pairs].max() + 2)[:, None], lengths.max() + 1)
                cheapest = self._align(letters[0][pairs, places], letters[1][pairs, places])
                total[pairs] += cheapest[sizes[0, pairs], sizes[1, pairs], np.arange(len(pairs))]
                done = width
        both = (total + _LOW // 2) // _LOW
        typing = total - both * _LOW
        costs: Floats = np.stack([typing, both - typing], axis=1) / 10
        return costs

    def _align(self, meant: Ints, typed: Ints) -> Ints:
        """The least cost of each start of `meant` as each start of `typed`. A column is a pair, and its edges."""
        width, runs, typed_runs = len(meant) - 2, self._runs_in(meant[1:-1]), self._runs_in(typed[1:-1])
        steps = {}
        for size, typed_size in SHAPES:
            if max(size, typed_size) <= width:
                slip = runs[size][:, None] * self._run_count + typed_runs[typed_size]
                if size + typed_size > 2:
                    steps[size, typed_size] = self._without_sides.take(slip)
                else:
                    slip, before, after = (
                        self._slips.take(slip),
                        meant[: width + 1 - size, None],
                        meant[size + 1 :, None],
                    )
                    steps[size, typed_size] = self._with_before.take(slip + before) + self._by_after.take(slip + after)
        cheapest = np.full((width + 1, width + 1, meant.shape[1]), _NEVER, np.int32)
        cheapest[0, 0] = 0
        for end, row in enumerate(cheapest):
            for (size, typed_size), step in steps.items():
                if size > end:
                    continue
                if (size, typed_size) != (0, 1):
                    reached = cheapest[end - size, : width + 1 - typed_size] + step[end - size]
                    np.minimum(row[typed_size:], reached, out=row[typed_size:])
                else:  # added letters follow one another within the row
                    for at, added in enumerate(step[end]):
                        np.minimum(row[at + 1], row[at] + added, out=row[at + 1])
        return cheapest

    def _runs_in(self, letters: Ints) -> list[Ints]:
        """For each length of run, the run that starts at each letter."""
        codes, runs = letters, [np.full((1, letters.shape[1]), _EMPTY_RUN, np.int32), letters + _FIRST_LETTER]
        for size in range(2, _LONGEST_RUN + 1):
            codes = codes[:-1] * SYMBOLS + letters[size - 1 :]
            runs.append(self._runs.take(codes))
        return runs


def _code(letters: str) -> int:
    code = 0
    for symbol in symbols([letters], len(letters))[0].tolist():
        code = code * SYMBOLS + symbol
    return code
