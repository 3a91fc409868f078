"""Back-off n-gram models over letters, stored as a trie of quantised costs.

A symbol is one letter that is read, followed by whatever is written for it: "kকা" reads k and writes কা. A model whose
symbols write nothing is a plain model of spelling. Costs are negative natural logarithms.
"""

from array import array
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

WEIGHTS = Path(__file__).parent / "weights"
START, END = "^", "$"
STEPS_PER_NAT = 10  # a cost is stored in one byte
UNSEEN_LETTER_COST = 15.0


@dataclass(frozen=True, slots=True)
class LetterModel:
    """Node 0 is the empty context. A node's children are adjacent, ordered by letter and then by cost."""

    letters: str
    outputs: list[str]
    costs: list[float]
    backoffs: list[float]
    first_child: "array[int]"
    shorter: "array[int]"  # the same context less its oldest symbol
    following: "array[int]"  # the longest context with children that ends in this node

    @property
    def start(self) -> int:
        return self.following[self.letters.index(START, 1)]

    def cost(self, word: str) -> float:
        """The cost of a whole word, in a model that writes nothing."""
        find, first_child = self.letters.find, self.first_child
        state, total = self.start, 0.0
        for letter in word + END:
            while (node := find(letter, first_child[state], first_child[state + 1])) < 0 and state:
                total += self.backoffs[state]
                state = self.shorter[state]
            if node < 0:
                total += UNSEEN_LETTER_COST
            else:
                total += self.costs[node]
                state = self.following[node]
        return total


@cache
def letter_model(name: str) -> LetterModel:
    with np.load(WEIGHTS / f"{name}.npz") as stored:
        return unpack(dict(stored))


def unpack(stored: dict[str, NDArray[np.generic]]) -> LetterModel:
    symbols: list[str] = stored["symbols"].tolist()
    symbol, children = stored["symbol"].astype(np.int64), stored["children"].astype(np.int64)
    first_child = np.concatenate([[1], 1 + np.cumsum(children)])
    shorter, following = _links(symbol, children, first_child)
    # Shared objects keep each list at one pointer a node.
    outputs, nats = [name[1:] for name in symbols], [step / STEPS_PER_NAT for step in range(256)]
    ids = symbol.tolist()
    return LetterModel(
        letters="".join([symbols[n][0] for n in ids]),
        outputs=[outputs[n] for n in ids],
        costs=[nats[step] for step in stored["cost"].tobytes()],
        backoffs=[nats[step] for step in stored["backoff"].tobytes()],
        first_child=_compact(first_child),
        shorter=_compact(shorter),
        following=_compact(following),
    )


def _links(
    symbol: NDArray[np.int64], children: NDArray[np.int64], first_child: NDArray[np.int64]
) -> tuple[NDArray[np.int64], NDArray[np.int64]]:
    """Work out the back-off links one depth at a time. Every suffix of a stored n-gram is stored too."""
    parent = np.concatenate([[-1], np.repeat(np.arange(len(children)), children)])
    width = int(symbol.max()) + 1
    keys = parent * width + symbol
    by_key = np.argsort(keys)
    sorted_keys = keys[by_key]
    shorter, following = np.zeros_like(symbol), np.zeros_like(symbol)
    low, high = 1, int(first_child[1])
    while low < high:
        level = slice(low, high)
        if low > 1:
            shorter[level] = by_key[np.searchsorted(sorted_keys, shorter[parent[level]] * width + symbol[level])]
        following[level] = np.where(children[level] > 0, np.arange(low, high), following[shorter[level]])
        low, high = high, int(first_child[high])
    return shorter, following


def _compact(values: NDArray[np.int64]) -> "array[int]":
    return array("i", values.astype(np.intc).tobytes())
