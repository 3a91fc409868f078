"""Count a Kneser-Ney model over symbols, and pack it as shuddho.romanized.letters reads it."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from math import log

import numpy as np

from shuddho.romanized.letters import END, START, STEPS_PER_NAT

DISCOUNTS = (0.7, 1.1, 1.5)  # for counts of one, two, and more: the usual modified Kneser-Ney values
Gram = tuple[str, ...]


def count_model(examples: Iterable[tuple[str, Sequence[str], int]], order: int, min_words: int = 2) -> dict:
    """Examples are (word, its symbols, weight).

    A group of three symbols or more is kept only if `min_words` different words have it, so the model holds habits of
    spelling and no single word.
    """
    counts: Counter[Gram] = Counter()
    seen_in: dict[Gram, set[str]] = defaultdict(set)
    for word, symbols, weight in examples:
        padded = (START, *symbols, END)
        for end in range(2, len(padded) + 1):
            gram = padded[max(0, end - order) : end]
            counts[gram] += weight
            if len(words := seen_in[gram]) < min_words:
                words.add(word)
    levels: list[dict[Gram, int]] = [{} for _ in range(order + 1)]
    for gram, count in counts.items():
        levels[len(gram)][gram] = count
    for size in range(order, 1, -1):
        for gram in levels[size]:
            tail = gram[1:]
            levels[size - 1][tail] = levels[size - 1].get(tail, 0) + 1
            if len(words := seen_in[tail]) < min_words:
                words |= seen_in[gram]

    total = sum(levels[1].values())
    chance = {gram: count / total for gram, count in levels[1].items()} | {(START,): 1e-12}
    backoff: dict[Gram, float] = {}
    for size in range(2, order + 1):
        totals: Counter[Gram] = Counter()
        spent: dict[Gram, float] = defaultdict(float)
        kept = {}
        for gram, count in levels[size].items():
            totals[gram[:-1]] += count
            if (size < 3 or len(seen_in[gram]) >= min_words) and gram[:-1] in chance and gram[1:] in chance:
                kept[gram] = count - DISCOUNTS[min(count, 3) - 1]
                spent[gram[:-1]] += kept[gram]
        backoff |= {context: 1 - mass / totals[context] for context, mass in spent.items()}
        for gram, mass in kept.items():
            chance[gram] = mass / totals[gram[:-1]] + backoff[gram[:-1]] * chance[gram[1:]]
    return _pack(chance, backoff)


def _pack(chance: dict[Gram, float], backoff: dict[Gram, float]) -> dict:
    def steps(value: float) -> int:
        return min(255, round(-log(value) * STEPS_PER_NAT))

    children = defaultdict(list)
    for gram in chance:
        children[gram[:-1]].append(gram)
    nodes: list[Gram] = [()]
    for node in nodes:
        nodes += sorted(children.get(node, ()), key=lambda gram: (gram[-1][0], -chance[gram], gram[-1]))
    symbols = {symbol: n for n, symbol in enumerate(sorted(gram[0] for gram in children[()]))}
    return {
        "symbols": np.array(list(symbols)),
        "symbol": np.array([symbols[node[-1]] if node else 0 for node in nodes], np.uint16),
        "children": np.array([len(children.get(node, ())) for node in nodes], np.uint16),
        "cost": np.array([steps(chance.get(node, 1)) for node in nodes], np.uint8),
        "backoff": np.array([steps(backoff.get(node, 1)) for node in nodes], np.uint8),
    }
