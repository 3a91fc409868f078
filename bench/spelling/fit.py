"""Fit the spelling weights on the `train` files: python -m bench.spelling.fit --data EVAL MODEL...

Name the largest model first, then smaller ones. The starter is always added, so that the weights suit any size.
"""

import argparse
import zlib
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import compress
from pathlib import Path
from random import Random

import orjson

from bench.spelling import examples as sets
from bench.spelling import unlisted
from bench.spelling.examples import Example, Pair
from bench.spelling.injection import Injector
from bench.spelling.slips import learn_channel
from bench.spelling.table import Table, tabulate
from bench.spelling.training import train
from bench.spelling.uptake import tabulate_uptake
from shuddho.model import Model, lists, load_model
from shuddho.spelling.channel import Channel
from shuddho.spelling.network import Network
from shuddho.spelling.speller import Speller
from shuddho.spelling.typed import are_settled
from shuddho.spelling.weights import WEIGHTS_FILE, Weights

SEED = 2021
FOLDS = 4
_INJECTED_WEIGHT = 0.4
_SHARE_FOR_SMALLER_MODELS = 0.25
_RANKING_EPOCHS, _UPTAKE_EPOCHS = 14, 150
_UPTAKE_HIDDEN, _UPTAKE_DECAY = (24,), 2.0


def labelled(data: Path) -> list[Example]:
    lone = [*sets.lone_words(data, "typos"), *sets.lone_words(data, "misspellings")]
    return [*lone, *sets.comments(data), *sets.marked_sentences(data), *sets.prose(data)]


def fold_of(example: Example) -> int:
    return zlib.crc32(example.text.encode()) % FOLDS


def pairs_of(examples: Sequence[Example], *sources: str) -> list[Pair]:
    return [pair for example in examples if example.source in sources for pair in example.pairs()]


def mended_non_words(examples: Sequence[Example], largest: Model) -> set[Pair]:
    """The corrections that people made to anything but a real word, which hold wherever the same word turns up."""
    lexicon, pairs = largest.lexicon, set(pairs_of(examples, "typos", "misspellings", "comments"))
    typed = sorted({typed for _, typed in pairs})
    ids = lexicon.ids_of(typed)
    real = are_settled(ids, lexicon) | (lexicon.trusted[ids] > 1)
    real_words = set(compress(typed, real))
    return {pair for pair in pairs if pair[1] not in real_words}


def channel_of(examples: Sequence[Example]) -> dict[str, list[float]]:
    listed = [(right, wrong) for wrong, right in lists.replacements("misspellings").items() if " " not in right]
    return learn_channel(pairs_of(examples, "typos"), [*pairs_of(examples, "comments", "misspellings"), *listed])


def fold_channels(examples: Sequence[Example]) -> list[Channel]:
    """Each fold is costed by an error model that has not seen it, as new text will be."""
    return [Channel(channel_of([e for e in examples if fold_of(e) != fold])) for fold in range(FOLDS)]


def widened(examples: Sequence[Example], model: Model, seed: int) -> Iterator[Example]:
    """Right sentences under either profile, each also with an error put in; and lone words from running text."""
    random, injector = Random(seed), Injector(pairs_of(examples, "comments", "misspellings"), model, seed)
    for example in examples:
        if example.source in ("spans", "prose") and not example.labels:
            example = replace(example, profile=random.choice(("social", "newsroom")))
            if example.profile == "newsroom" and (spoilt := injector.spoil(example, _INJECTED_WEIGHT)):
                yield spoilt
        if example.source in ("comments", "spans") and (words := sets.words_of(example.text)):
            word = random.choice(words)
            label = example.labels.get(word.start)
            yield replace(example, text=word.text, labels={0: label} if label else {})
        yield example


def ranking_tables(
    examples: Sequence[Example], models: Sequence[Model], channels: Sequence[Channel]
) -> Iterator[Table]:
    attested = mended_non_words(examples, models[1])
    for number, model in enumerate(models):
        random, share = Random(SEED + number), 1 if number < 2 else _SHARE_FOR_SMALLER_MODELS
        chosen = [example for example in widened(examples, model, SEED + number) if random.random() < share]
        right_sentences = random.sample([e for e in examples if e.source == "spans" and not e.labels], 1500)
        listed = [*unlisted.listed_words(model, SEED + number), *unlisted.in_sentences(right_sentences, SEED + number)]
        for seen_by, some in ((model, chosen), (unlisted.with_lists_hidden(model), listed)):
            for fold, channel in enumerate(channels):
                speller = Speller(seen_by, weights=Weights(channel, Network([]), Network([])))
                yield tabulate([e for e in some if fold_of(e) == fold], seen_by, speller, attested)


def uptake_tables(
    examples: Sequence[Example], models: Sequence[Model], channels: Sequence[Channel], ranking: Network
) -> Iterator[Table]:
    made = mended_non_words(examples, models[1])
    for model in models:
        for fold, channel in enumerate(channels):
            speller = Speller(model, weights=Weights(channel, ranking, Network([])))
            chosen = [e for e in examples if e.source == "comments" and fold_of(e) == fold]
            yield tabulate_uptake(chosen, model, speller, made)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--data", type=Path, required=True)
    parser.add_argument("--out", type=Path, default=WEIGHTS_FILE)
    parser.add_argument("models", nargs="+")
    args = parser.parse_args()
    examples = labelled(args.data)
    models, channels = [load_model(), *map(load_model, args.models)], fold_channels(examples)
    table = Table.joined(list(ranking_tables(examples, models, channels)))
    print(f"{len(table.sizes):,} words, {table.wrong.sum():,} of them wrong, and {len(table.right):,} candidates")
    ranking = train(table, _RANKING_EPOCHS, SEED)
    table = Table.joined(list(uptake_tables(examples, models, channels, Network(ranking))))
    uptake = train(table, _UPTAKE_EPOCHS, SEED, _UPTAKE_HIDDEN, _UPTAKE_DECAY)
    weights = {"channel": channel_of(examples), "ranking": ranking, "uptake": uptake}
    args.out.write_bytes(orjson.dumps(weights, option=orjson.OPT_APPEND_NEWLINE))


if __name__ == "__main__":
    main()
