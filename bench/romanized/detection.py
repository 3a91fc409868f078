"""How often posts are taken for romanized Bangla, or for Bijoy, when no `lang` is given.

python -m bench.romanized.detection [--model DIR] [--data ../shared/eval] [--split dev] [FILE...]

Each FILE is text that is not Bangla, such as those in /usr/share/games/fortunes. Its sentences are taken one by one.
"""

import argparse
import re
from pathlib import Path

from bench.romanized.pairs import read_rows
from shuddho.bijoy import from_bijoy
from shuddho.model import Model, load_model
from shuddho.romanized.transliteration import is_romanized
from shuddho.text import read

ENGLISH_POSTS = Path(__file__).with_name("english_posts.txt")


def english_posts() -> list[str]:
    return [line for line in ENGLISH_POSTS.read_text("utf-8").splitlines() if not line.startswith("#")]


def sentences_of(path: Path) -> list[str]:
    blocks = re.split(r"\n%\n|\n\s*\n|\n\s+--", path.read_text("utf-8", "replace"))
    sentences = (sentence for block in blocks for sentence in re.split(r"(?<=[a-z][.?!]) ", " ".join(block.split())))
    return [sentence for sentence in sentences if re.search("[A-Za-z]{2}", sentence)]


def report(name: str, texts: list[str], model: Model) -> None:
    documents = [read(text) for text in texts]
    romanized = sum(map(is_romanized, documents))
    bijoy = sum(from_bijoy(document, model) is not None for document in documents)
    print(f"{name:16} {len(texts):7,} texts  romanized {romanized / len(texts):7.2%}  Bijoy {bijoy / len(texts):7.3%}")


def main() -> None:
    parser = argparse.ArgumentParser(usage=__doc__)
    parser.add_argument("--model", type=Path)
    parser.add_argument("--data", type=Path, default=Path("../shared/eval"))
    parser.add_argument("--split", default="dev")
    parser.add_argument("files", nargs="*", type=Path)
    args = parser.parse_args()
    model = load_model(args.model)
    for name in ("chat", "prose"):
        report(f"roman_{name}", [row["roman"] for row in read_rows(args.data, name, args.split)], model)
    report("English posts", english_posts(), model)
    if args.files:
        report("the files", [sentence for path in args.files for sentence in sentences_of(path)], model)


if __name__ == "__main__":
    main()
