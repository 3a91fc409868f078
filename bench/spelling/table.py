"""Examples to a training table: the checker's own evidence for every candidate, and which candidates are right."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, fields

import numpy as np

from bench.spelling.examples import IGNORE, KEEP, Example, Label, Pair
from shuddho.checks.batch import Batch
from shuddho.model import Model
from shuddho.model.arrays import Bools, Floats, Ints
from shuddho.policy.profile import load_profiles
from shuddho.spelling.sources import listed_correction, spell_out
from shuddho.spelling.speller import Speller
from shuddho.spelling.typed import are_settled
from shuddho.text import read

SOURCES = ("typos", "misspellings", "comments", "spans", "prose", "injected", "lists")
_BATCH = 2000
# The comments' references leave about every second non-word unmarked, so an unmarked one is weak evidence.
_UNMARKED_WEIGHT = 0.5


@dataclass(frozen=True)
class Table:
    """`features` and `right` have a row for each candidate, the other columns for each word."""

    features: Ints
    right: Bools
    sizes: Ints
    weights: Floats
    wrong: Bools
    sources: Ints

    @classmethod
    def joined(cls, tables: Sequence["Table"]) -> "Table":
        return cls(*(np.concatenate([getattr(table, column.name) for table in tables]) for column in fields(cls)))


def tabulate(examples: Sequence[Example], model: Model, speller: Speller, attested: Collection[Pair]) -> Table:
    """`attested` are corrections that people made somewhere, which stand in where a loose reference is silent."""
    return Table.joined([_of_batch(some, batch, attested) for some, batch in batches(examples, model, speller)])


def batches(examples: Sequence[Example], model: Model, speller: Speller) -> Iterator[tuple[list[Example], Batch]]:
    for name, profile in load_profiles("social", None)[0].items():
        chosen = [example for example in examples if example.profile == name]
        for start in range(0, len(chosen), _BATCH):
            some = chosen[start : start + _BATCH]
            yield some, Batch([read(example.text) for example in some], model, profile, speller)


def _of_batch(examples: Sequence[Example], batch: Batch, attested: Collection[Pair]) -> Table:
    choices, lexicon = batch.speller.choices(batch), batch.model.lexicon
    places, starts, sizes = np.unique(choices.places, return_index=True, return_counts=True)
    rows = choices.rows[["source", "id", "extra"]].tolist()
    settled = are_settled(batch.ids, lexicon)
    right, labels, sources = [], [], []
    for place, start, size in zip(places.tolist(), starts.tolist(), sizes.tolist(), strict=True):
        example, word = examples[batch.owners[place]], batch.tokens[place]
        texts = [spell_out(word.form, *row, lexicon) for row in rows[start : start + size]]
        label = example.labels.get(word.start, KEEP)
        if label.vague:
            label = IGNORE if settled[place] else Label(tuple(texts))
        elif label is KEEP and example.source == "injected":
            label = IGNORE  # the sentence is in the table untouched, too
        elif label is KEEP and not settled[place] and example.source in ("comments", "prose", "spans"):
            known = tuple(t for t in texts if (t, word.form) in attested or t == listed_correction(word.form))
            label = Label(known) if known else Label(weight=_UNMARKED_WEIGHT) if example.source == "comments" else KEEP
        right += [text in label.right for text in texts]
        labels.append(label)
        sources.append(SOURCES.index(example.source))
    weights = np.array([label.weight for label in labels], np.float32)
    used, wrong = weights > 0, np.array([bool(label.right) for label in labels])
    used_rows = np.repeat(used, sizes)
    return Table(
        choices.features[used_rows],
        np.array(right)[used_rows],
        sizes[used],
        weights[used],
        wrong[used],
        np.array(sources)[used],
    )
