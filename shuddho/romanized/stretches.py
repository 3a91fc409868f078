"""Split a run of words into stretches of two kinds, when each word gives only weak evidence of its own."""

from collections.abc import Sequence


def best_stretches(gains: Sequence[float], switch_costs: Sequence[float]) -> tuple[float, list[bool]]:
    """The best total, and which words are inside for it.

    A word inside earns its gain, which may be negative. Going in or out just before a word takes its switch cost.
    """
    inside = outside = 0.0
    switches = []
    for gain, cost in zip(gains, switch_costs, strict=True):
        switches.append((inside - cost > outside, outside - cost > inside))
        inside, outside = max(inside, outside - cost) + gain, max(outside, inside - cost)
    is_inside, backwards = inside >= outside, []
    for switched in reversed(switches):
        backwards.append(is_inside)
        is_inside ^= switched[is_inside]
    return max(inside, outside), backwards[::-1]
