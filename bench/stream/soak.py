"""One worker's memory over a million posts, each with a word that no earlier post had.

python3 tasks.py bench stream.soak --model DIR [--count 1000000]
"""

import random
from collections.abc import Iterator, Sequence
from itertools import cycle, islice

import orjson

from bench.stream.rig import megabytes, options, rig_for, work_through

ROUND_POSTS = 20_000
ROWS = 10
REAL_WORDS = 3  # of each post; memory grows with new words and with posts, and the rest would only take time
SYLLABLES = [consonant + vowel for consonant in "কখগচজটডতদনপবমরলশসহ" for vowel in ("", "া", "ি", "ু", "ে", "ো")]


def with_new_words(posts: Sequence[bytes]) -> Iterator[bytes]:
    """A few words of each post, over and over, and among them four syllables in an order never used before."""
    chance, used = random.Random(0), set()
    for words in cycle([orjson.loads(post)["text"].split(" ") for post in posts]):
        while (word := "".join(chance.choices(SYLLABLES, k=4))) in used:
            pass
        used.add(word)
        place = chance.randrange(len(words))
        yield orjson.dumps({"text": " ".join([*words[:place][-1:], word, *words[place : place + REAL_WORDS - 1]])})


def main() -> None:
    parser = options(__doc__)
    parser.add_argument("--count", type=int, default=1_000_000)
    arguments = parser.parse_args()
    with rig_for(arguments) as rig, rig.stream() as stream:
        (worker,) = stream.start_workers(1)
        work_through(
            stream, [worker], rig.posts
        )  # whole comments first, so that all that is built on first use is there
        posts, done = with_new_words(rig.posts), 0
        print("| Posts | Worker, MB | Redis, MB |\n| --- | --- | --- |")
        for row in range(ROWS + 1):
            while due := min(ROUND_POSTS, arguments.count * row // ROWS - done):
                done += work_through(stream, [worker], list(islice(posts, due))).posts
            redis = rig.redis.client.info("memory")["used_memory"] / 1e6
            print(f"| {done:,} | {megabytes(worker):.0f} | {redis:.0f} |", flush=True)


if __name__ == "__main__":
    main()
