"""Fit every weight in shuddho/romanized/weights from the `train` files. Seeded; about three minutes on one core.

python -m bench.romanized.fit --model FULL_MODEL [--data ../shared/eval]

The ranker must learn how far to trust the letter models on words that they have not seen. So they are first fitted
without a held-out part, on which the ranker is fitted, and then again on everything.
"""

import argparse
import zlib
from collections import Counter
from pathlib import Path

import numpy as np

from bench.romanized.english import english_pairs
from bench.romanized.fit_letters import Pairs, fit_languages, fit_transliteration
from bench.romanized.fit_ranker import Examples, describe, fit_ranker
from bench.romanized.pairs import bangla_words, paired, read_rows
from shuddho.model import load_model
from shuddho.romanized.candidates import Candidates
from shuddho.romanized.letters import WEIGHTS, letter_model
from shuddho.romanized.words import plain

HELD_OUT_ONE_IN = {"words": 20, "prose": 4, "chat": 2}
WEIGHT = {"words": 0.5, "prose": 1.0, "chat": 3.0}

Row = tuple[str, str, str, bool]  # set, Latin as typed, Bangla, held out


def training_rows(data: Path) -> list[Row]:
    def held_out(name: str, key: str) -> bool:
        return zlib.crc32(key.encode()) % HELD_OUT_ONE_IN[name] == 0

    rows = [
        ("words", row["roman"], "".join(bangla_words(row["bangla"])), held_out("words", row["bangla"]))
        for row in read_rows(data, "words", "train")
    ]
    for name in ("prose", "chat"):
        for row in read_rows(data, name, "train"):
            rows += [(name, typed, bangla, held_out(name, row["roman"])) for typed, bangla in paired(row) if bangla]
    return [row for row in rows if row[2] and plain(row[1])]


def fit_letters(rows: list[Row], english: list[tuple[str, str]]) -> None:
    edited: Pairs = Counter((plain(typed), bangla) for name, typed, bangla, _ in rows if name != "chat")
    chat: Pairs = Counter((plain(typed), bangla) for name, typed, bangla, _ in rows if name == "chat")
    for name, arrays in (
        fit_transliteration(edited, chat, english) | fit_languages(edited, chat, set(english))
    ).items():
        np.savez_compressed(WEIGHTS / name, **arrays)
    letter_model.cache_clear()


def held_out_examples(rows: list[Row]) -> Examples:
    examples: Examples = Counter()
    for name, typed, bangla, held_out in rows:
        if held_out:
            examples[plain(typed), typed.isupper(), bangla] += WEIGHT[name]
    return examples


def main() -> None:
    parser = argparse.ArgumentParser(usage=__doc__)
    parser.add_argument("--model", type=Path, required=True)
    parser.add_argument("--data", type=Path, default=Path("../shared/eval"))
    args = parser.parse_args()
    lexicons = [load_model(args.model).lexicon, load_model().lexicon]
    rows, english = training_rows(args.data), english_pairs()
    fit_letters([row for row in rows if not row[3]], english)
    examples = held_out_examples(rows)
    groups = [group for lexicon in lexicons for group in describe(examples, Candidates(lexicon))]
    np.savez_compressed(WEIGHTS / "ranker", **fit_ranker(groups))
    fit_letters(rows, english)


if __name__ == "__main__":
    main()
