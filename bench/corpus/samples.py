"""Smaller and larger corpora, made from one that has the folders `edited`, `informal` and `words`.

python -m bench.corpus.samples --every 40 --out DIR    # every 40th line, in DIR/edited and DIR/informal
"""

import argparse
from collections.abc import Iterator
from itertools import islice
from pathlib import Path

from lexicon_loader.corpus.sources.files import find_files, open_streams
from lexicon_loader.corpus.sources.lines import read_pieces, split_lines

CORPUS = Path(__file__).parents[3] / "shared" / "corpus"
REGISTERS = ("edited", "informal")

# Letters that take a nukta, or that the reader repairs around, stay as they are.
_CONSONANTS = "কখগঘচছজঝটঠথদধনপফভমলশষসহ"


def write_sample(corpus: Path, out: Path, every: int = 1, shift: int = 0) -> None:
    """Every `every`th line, with each consonant moved `shift` places on.

    A plain copy would be dropped as a duplicate. A shifted one has the statistics of real text but nearly all its
    words and n-grams are new, which is harder on memory than more real text would be.
    """
    table = str.maketrans(_CONSONANTS, _CONSONANTS[shift:] + _CONSONANTS[:shift])
    for register in REGISTERS:
        (out / register).mkdir(parents=True, exist_ok=True)
        for number, path in enumerate(find_files([corpus / register])):
            with (out / register / f"{number}.txt").open("w", encoding="utf-8") as file:
                lines = islice(_lines(path), 0, None, every)
                file.writelines((line.translate(table) for line in lines) if shift else lines)


def _lines(path: Path) -> Iterator[str]:
    for stream in open_streams(path):
        yield from split_lines(read_pieces(stream, None))


def main() -> None:
    parser = argparse.ArgumentParser(usage=__doc__)
    parser.add_argument("--corpus", type=Path, default=CORPUS)
    parser.add_argument("--every", type=int, required=True)
    parser.add_argument("--out", type=Path, required=True)
    options = parser.parse_args()
    write_sample(options.corpus, options.out, options.every)


if __name__ == "__main__":
    main()
