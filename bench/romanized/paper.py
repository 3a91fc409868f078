"""Hossain 2019 as a command that the evaluation's scorer can drive: posts in, results out.

python score.py --only roman_words,roman_prose,roman_chat -- python -m bench.romanized.paper --model DIR

Avro's rules spell each word. One that is not in the lexicon becomes the most similar word that is, if the two are at
least 65% alike, and the commoner word wins a tie.
"""

import argparse
import json
import re
import sys
from functools import cache

import avro
import numpy as np
from rapidfuzz import fuzz, process

from shuddho.model import load_model
from shuddho.text import MARKERS, canonical

LEAST_SIMILARITY = 65


def main() -> None:
    parser = argparse.ArgumentParser(usage=__doc__)
    parser.add_argument("--model")
    parser.add_argument("--words", type=int, default=20_000, help="the lexicon's size; the default is the paper's")
    args = parser.parse_args()
    lexicon = load_model(args.model).lexicon
    commonest_first = [lexicon.words[n] for n in np.argsort(-lexicon.share)[: args.words] if n >= len(MARKERS)]

    @cache
    def corrected(latin: str) -> str:
        word = canonical(avro.parse(latin, remap_words=False))
        best = process.extractOne(word, commonest_first, scorer=fuzz.ratio, score_cutoff=LEAST_SIMILARITY)
        return best[0] if best else word

    for line in sys.stdin:
        text = json.loads(line)["text"]
        bangla = re.sub("[a-z]+", lambda word: corrected(word[0]), text.lower())
        print(json.dumps({"text": text, "transliteration": bangla}))


if __name__ == "__main__":
    main()
