"""Fit the network that weighs n-gram edits, on right sentences and on the same sentences with one mistake put in.

python -m bench.grammar.fit --data EVALUATION_FOLDER MODEL...

Give models of several sizes, so that the weights suit any corpus.
"""

import argparse
from collections.abc import Iterator, Sequence
from pathlib import Path
from random import Random

import numpy as np
import orjson

from bench.grammar.mistakes import N_GRAM, draw, spoiled
from bench.grammar.sentences import texts_of, unseen_sentences
from bench.spelling.table import Table
from bench.spelling.training import train
from shuddho.checks.batch import Batch
from shuddho.checks.grammar.edit_evidence import evidence
from shuddho.checks.grammar.edits import Change, Edits, promising_edits
from shuddho.checks.grammar.unlikely_stretch import WEIGHTS_FILE
from shuddho.model import Model, load_model
from shuddho.policy.profile import Profile
from shuddho.spelling.network import WEIGHT_STEPS
from shuddho.spelling.speller import Speller
from shuddho.text import read

SEED = 7
SETS = ("spans.train", "roman_prose.train", "comments.train")
WORDS_PER_MISTAKE = 400  # the rate that confidences assume, for the three kinds together
_LEARNT_WEIGHT = 0.2
_ROUNDS = 2  # of each kind of mistake in each sentence


def table_of(typed: Sequence[str], right: Sequence[str], model: Model, weight: float) -> Table:
    """A row for each stretch. Of a spoiled sentence, only the stretches that an edit mends are kept."""
    batch = Batch([read(text) for text in typed], model, Profile("fit"), Speller(model))
    edits = promising_edits(batch)
    mends = np.array(list(_mends(batch, edits, right)))
    stretches = edits.stretches
    wrong = np.bincount(stretches, mends) > 0
    kept = wrong if typed is not right else ~wrong
    rows, count = kept[stretches], kept.sum()
    sizes = np.bincount(stretches)[kept]
    return Table(evidence(batch, edits)[rows], mends[rows], sizes, np.full(count, weight), wrong[kept], np.zeros(count))


def _mends(batch: Batch, edits: Edits, right: Sequence[str]) -> Iterator[bool]:
    wanted = [read(text).sentences[0].grams for text in right]
    for change, place, word in zip(edits.changes, edits.places.tolist(), edits.words, strict=True):
        number = int(batch.sentence_starts.searchsorted(place)) - 1
        owner, sentence = batch.sentences[number]
        grams, at = list(sentence.grams), place - batch.sentence_starts[number] - 1
        if change == Change.SWAP:
            grams[at : at + 2] = grams[at + 1], grams[at]
        else:
            grams[at : at + 1] = [batch.model.lexicon.words[word]] if change == Change.FORM else []
        yield grams == wanted[owner]


def tables(sentences: list[str], model: Model, random: Random) -> Iterator[Table]:
    yield table_of(sentences, sentences, model, 1)
    words = sum(len(sentence.split()) for sentence in sentences)
    weight = words / WORDS_PER_MISTAKE / (len(sentences) * len(N_GRAM) * _ROUNDS)
    for maker in N_GRAM * _ROUNDS:
        pairs = [(spoiled(text, made), text) for text in sentences if (made := draw(maker, text, model, random))]
        yield table_of(*zip(*pairs, strict=True), model, weight)


def balanced(table: Table) -> tuple[Table, float]:
    """Mistakes are rare, so they are learnt at more than their weight, and the bias is shifted back afterwards."""
    weight = table.weights.min()
    return Table(**{**vars(table), "weights": np.where(table.wrong, _LEARNT_WEIGHT, 1)}), np.log(
        weight / _LEARNT_WEIGHT
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--data", type=Path, required=True)
    parser.add_argument("--epochs", type=int, default=3)
    parser.add_argument("models", nargs="+")
    args = parser.parse_args()
    sentences, random = unseen_sentences(text for name in SETS for text in texts_of(args.data, name)), Random(SEED)
    table = Table.joined([table for path in args.models for table in tables(sentences, load_model(path), random)])
    print(f"{len(sentences):,} sentences; {len(table.sizes):,} stretches, {table.wrong.sum():,} of them wrong")
    table, shift = balanced(table)
    layers = train(table, args.epochs, SEED)
    layers[-1][-1][0] += round(shift * WEIGHT_STEPS)
    WEIGHTS_FILE.write_bytes(orjson.dumps(layers, option=orjson.OPT_APPEND_NEWLINE))


if __name__ == "__main__":
    main()
