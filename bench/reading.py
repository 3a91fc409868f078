"""Check that reading, and recognising Bijoy and romanized Bangla, take linear time on awkward input.

python -m bench.reading    # exits 1 if four times the text takes over eight times as long
"""

import sys
from time import process_time

from shuddho.bijoy import from_bijoy
from shuddho.model import Model, load_model
from shuddho.romanized.transliteration import is_romanized
from shuddho.text import read

PROSE = "আমি আজ সকালে বাজারে গিয়েছিলাম, কিন্তু কিছু কিনিনি। "
AWKWARD = [
    *"<>&@#`*_~|[](){}\\.:-। \n\u200daক১",
    *(
        "<a ",
        '<a b="',
        "<a b='<' ",
        "<!--",
        "<code>",
        "<code ",
        "```\n~",
        "](",
        "[[]",
        "[a](",
        "a.",
        "a@",
        "a-",
        "a.com/(",
        "{{",
    ),
    *(
        "ক<b>",
        "এ.",
        "এ. ",
        "১.",
        "১,",
        "ক\u200d",
        "|\n",
        "a|\n-",
        "- ",
        "> ",
        "http://",
        "&a",
        "ক_",
        "ক১",
        "A.",
        ":(",
        "\n ",
    ),
    *("ঁা", "াে", "ো", "্\u09bc", "ডি\u09bc", "ami ", "a6", "Avwg ", "‡K", "K¨", "©", "w©", "¯^", "a ক "),
]
LENGTH = 10_000
MOST_GROWTH = 8
NOISE = 0.02  # seconds


def seconds(text: str, model: Model) -> float:
    started = process_time()
    document = read(text)
    from_bijoy(document, model)
    is_romanized(document)
    return process_time() - started


def main() -> int:
    model, failed = load_model(), False
    seconds("Avwg evsjv", model)  # loads the weights
    prose = seconds(PROSE * (4 * LENGTH // len(PROSE)), model)
    for piece in AWKWARD:
        for before, after in (("", ""), ("Avwg evsjvq wjwL\n", "ক_a")):
            short, long = (
                seconds(before + piece * (length // len(piece)) + after, model) for length in (LENGTH, 4 * LENGTH)
            )
            failed |= (too_slow := long > MOST_GROWTH * short + NOISE)
            print(
                f"{before[-1:] + piece!r:16} {long / prose:6.1f} x prose{'  NOT LINEAR' if too_slow else ''}",
                flush=True,
            )
    return int(failed)


if __name__ == "__main__":
    sys.exit(main())
