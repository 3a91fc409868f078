"""Picking out the few places of a batch that deserve a closer look, and looking around one.

The picking runs in C, at about 50 ns a word, so that a check spends Python's time on its suspects alone.
"""

from collections.abc import Container, Iterator
from itertools import compress, count, repeat

from shuddho.checks.batch import Batch
from shuddho.checks.finding import Finding, Rule
from shuddho.text import Token

Found = tuple[int, Finding]
"""A finding, with the number of its document."""


def places_of(batch: Batch, forms: Container[str]) -> Iterator[int]:
    return compress(count(), map(forms.__contains__, batch.grams))


def places_ending(batch: Batch, endings: str | tuple[str, ...]) -> Iterator[int]:
    return compress(count(), map(str.endswith, batch.grams, repeat(endings)))


def token(batch: Batch, place: int) -> Token:
    """The token at a place that is not a sentence's start or end."""
    found = batch.tokens[place]
    assert found is not None
    return found


def text_at(batch: Batch, place: int) -> str:
    return batch.documents[batch.owners.item(place)].text


def gap_after(batch: Batch, place: int) -> str | None:
    """What is typed between this gram and the next; None at either end of a sentence."""
    first, second = batch.tokens[place], batch.tokens[place + 1]
    return None if first is None or second is None else text_at(batch, place)[first.end : second.start]


def runs_on(batch: Batch, place: int) -> bool:
    """Whether nothing but spaces parts this gram from the next."""
    gap = gap_after(batch, place)
    return gap == " " or bool(gap and not gap.strip(" \u00a0"))


def following(batch: Batch, place: int) -> str:
    """The next gram, or "" if a mark or the sentence's end comes first."""
    return batch.grams[place + 1] if runs_on(batch, place) else ""


def preceding(batch: Batch, place: int) -> str:
    return batch.grams[place - 1] if runs_on(batch, place - 1) else ""


def report(
    batch: Batch, rule: Rule, first: int, last: int, *suggestions: str, confidence: float, may_apply: bool = True
) -> Found:
    """A finding from the gram at `first` to the one at `last`."""
    start, end = token(batch, first).start, token(batch, last).end
    return batch.owners.item(first), Finding(rule, start, end, suggestions, confidence, may_apply)
