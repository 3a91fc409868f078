"""Forward and reversed dictionaries (Chaudhuri 2001): where in a word its error must lie.

No right word starts with more than the first `head` letters, or ends with more than the last `tail`. So one error
lies within the first `head + 1` letters and within the last `tail + 1`.
"""

from bisect import bisect_left
from collections.abc import Callable, Iterator, Sequence
from itertools import takewhile

import numpy as np
from rapidfuzz.distance import Prefix

from shuddho.model.arrays import Ints, Parts, pack, unpack

_LAYOUT = {"index/forward": "<u4", "index/reversed": "<u4"}


def pack_zones(words: Sequence[str], ids: Ints) -> Parts:
    forward = sorted(ids.tolist(), key=words.__getitem__)
    return pack(_LAYOUT, [np.array(forward), np.array(sorted(forward, key=lambda word: words[word][::-1]))])


class _Dictionary:
    """Word ids in the order of their `spelling`."""

    def __init__(self, ids: Ints, spelling: Callable[[int], str]) -> None:
        self._ids, self._spelling = ids.astype(np.uint32, copy=False).data, spelling

    def matched(self, letters: str) -> int:
        place = bisect_left(self._ids, letters, key=self._spelling)
        neighbours = self._ids[max(place - 1, 0) : place + 1]
        return max((Prefix.similarity(letters, self._spelling(word)) for word in neighbours), default=0)

    def starting_with(self, letters: str) -> Iterator[int]:
        following = self._ids[bisect_left(self._ids, letters, key=self._spelling) :]
        return takewhile(lambda word: self._spelling(word).startswith(letters), following)


class ErrorZones:
    def __init__(self, parts: Parts, words: Sequence[str]) -> None:
        forward, backward = unpack(_LAYOUT, parts)
        if max(forward.max(initial=0), backward.max(initial=0)) >= len(words):
            raise ValueError("the dictionaries do not fit the lexicon")
        self._forward = _Dictionary(forward, words.__getitem__)
        self._reversed = _Dictionary(backward, lambda word: words[word][::-1])

    def matched(self, word: str) -> tuple[int, int]:
        """The word's `head` and `tail`."""
        return self._forward.matched(word), self._reversed.matched(word[::-1])

    def starting_with(self, head: str) -> Iterator[int]:
        return self._forward.starting_with(head)

    def ending_with(self, tail: str) -> Iterator[int]:
        return self._reversed.starting_with(tail[::-1])
