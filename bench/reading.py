"""Check that reading takes linear time: each awkward input at two lengths, beside ordinary prose.

python -m bench.reading    # exits 1 if four times the text takes over eight times as long
"""

import sys
from time import process_time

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
]
LENGTH = 25_000
MOST_GROWTH = 8
NOISE = 0.02  # seconds


def seconds(text: str) -> float:
    started = process_time()
    read(text)
    return process_time() - started


def main() -> int:
    prose, failed = seconds(PROSE * (4 * LENGTH // len(PROSE))), False
    for piece in AWKWARD:
        for before, after in (("", ""), ("a\n", "ক_a")):
            short, long = (seconds(before + piece * (length // len(piece)) + after) for length in (LENGTH, 4 * LENGTH))
            failed |= (too_slow := long > MOST_GROWTH * short + NOISE)
            print(f"{before + piece!r:16} {long / prose:6.1f} x prose{'  NOT LINEAR' if too_slow else ''}", flush=True)
    return int(failed)


if __name__ == "__main__":
    sys.exit(main())
