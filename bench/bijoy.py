"""Bijoy recognition and conversion, on edited news that is first encoded here.

python -m bench.bijoy [--model DIR] [--data ../shared/eval] [--show N]

The encoder shares the reader's table of glyphs, so this tests recognition and the order of letters, not that table.
"""

import argparse
import json
import re
from collections import Counter
from pathlib import Path

from rapidfuzz.distance import Levenshtein

from shuddho.bijoy import from_bijoy
from shuddho.bijoy.glyphs import LETTERS
from shuddho.model import load_model
from shuddho.text import canonical, read
from shuddho.text.unicode import CONSONANTS, HASANTA, ZWJ, ZWNJ

LENGTHS = (1, 2, 3, 5)
GLYPH_OF = {letters: glyph for glyph, letters in reversed(LETTERS.items())} | {"আ": "Av", HASANTA: "&", ZWNJ: ""}
SYLLABLE = re.compile(
    f"(র{HASANTA}(?=[{CONSONANTS}]))?([{CONSONANTS}অএ]{ZWJ}?(?:{HASANTA}[{CONSONANTS}])*)([িেৈোৌ]?)|(.)", re.DOTALL
)
AROUND = {"": ("", ""), "ি": ("w", ""), "ে": ("‡", ""), "ৈ": ("‰", ""), "ো": ("‡", "v"), "ৌ": ("‡", "Š")}


def to_bijoy(text: str) -> str:
    parts = []
    for reph, cluster, sign, other in SYLLABLE.findall(text):
        before, after = AROUND[sign]
        parts += [before, _drawn(cluster.replace(ZWJ, "")), "©" * bool(reph), after, GLYPH_OF.get(other, other)]
    return "".join(parts)


def _drawn(cluster: str) -> str:
    """With the fewest glyphs, and no bare hasanta if there is another way."""
    if not cluster or cluster in GLYPH_OF:
        return GLYPH_OF.get(cluster, "")
    cuts = (cut for cut in range(1, len(cluster)) if cluster[:cut] in GLYPH_OF)
    ways = (GLYPH_OF[cluster[:cut]] + _drawn(cluster[cut:]) for cut in cuts)
    return min(ways, key=lambda way: (way.count("&"), len(way)))


def words(text: str) -> list[str]:
    return re.findall("[\u0980-\u09e3]+", canonical(text).replace(ZWNJ, "").replace(ZWJ, ""))


def main() -> None:
    parser = argparse.ArgumentParser(usage=__doc__)
    parser.add_argument("--model", type=Path)
    parser.add_argument("--data", type=Path, default=Path("../shared/eval"))
    parser.add_argument("--show", type=int, default=0, help="how many of the commonest wrong words to print")
    args = parser.parse_args()
    model = load_model(args.model)

    def converted(typed: str) -> str:
        found = from_bijoy(read(typed), model)
        return found.text if found else ""

    with open(args.data / "news.dev.jsonl", encoding="utf-8") as lines:
        texts = [" ".join(map(canonical, json.loads(line)["text"].split())) for line in lines]
    encoded = list(map(to_bijoy, texts))
    for length in (*LENGTHS, None):
        found = sum(bool(converted(" ".join(typed.split()[:length]))) for typed in encoded)
        print(f"recognised from {length or 'all its':>7} words: {found / len(texts):.1%} of {len(texts):,} sentences")
    wrong, total, misses = 0, 0, Counter()
    for text, typed in zip(texts, encoded, strict=True):
        wanted, got = words(text), words(converted(typed))
        wrong, total = wrong + Levenshtein.distance(got, wanted), total + len(wanted)
        misses.update(set(wanted) - set(got))
    print(f"word accuracy: {1 - wrong / total:.2%} of {total:,}")
    for word, count in misses.most_common(args.show):
        print(count, word, to_bijoy(word))


if __name__ == "__main__":
    main()
