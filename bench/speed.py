"""The checker beside its peers, on one core with cold caches: python3 tasks.py bench speed --data EVAL --model DIR

Each contender runs in a process of its own, several times in turn, and its best CPU time counts.
"""

import argparse
import json
import runpy
import sys
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from functools import cache
from multiprocessing import get_context
from pathlib import Path
from random import Random
from time import process_time

BATCH = 500
HUNSPELL_POSTS = 40
LONG_POST = 10_000  # characters, and ten times that


def traffic(data: Path) -> list[str]:
    return [json.loads(line)["text"] for line in (data / "traffic.dev.jsonl").read_text("utf-8").split("\n") if line]


def seconds(work: Callable[[], object]) -> float:
    started = process_time()
    work()
    return process_time() - started


def ours(data: Path, model: str) -> tuple[float, float]:
    """Seconds to start, imports included, and seconds to check."""
    texts, started = traffic(data), process_time()
    from shuddho import Checker, Post

    checker = Checker(model)
    checker.check("এর কারন কী? ami valo achi")  # whatever loads on first use counts as starting
    loading = process_time() - started

    def check() -> None:
        for start in range(0, len(texts), BATCH):
            for report in checker.check_many([Post(text) for text in texts[start : start + BATCH]]):
                report.to_dict()

    return loading, seconds(check)


def peer(data: Path, name: str, posts: int | None = None) -> tuple[float, float]:
    texts, script, started = traffic(data)[:posts], runpy.run_path(str(data / "peer.py")), process_time()
    suggest = cache(script[name]())
    return process_time() - started, seconds(lambda: [script["result"]({"text": text}, suggest) for text in texts])


def growth(data: Path, model: str) -> dict[str, float]:
    """How many times as long a post ten times as long takes."""
    from shuddho import Checker
    from shuddho.model import load_model

    random, loaded, letters = Random(1), load_model(model), "কখগচজটডতদনপবমরলসহািুে"
    kinds = {
        "comments": " ".join(traffic(data)),
        "unknown words": " ".join("".join(random.choices(letters, k=6)) for _ in range(2 * LONG_POST)),
        "one run of letters": "".join(random.choices(letters, k=10 * LONG_POST)),
    }

    def cold(text: str) -> float:
        checker = Checker(loaded)
        return seconds(lambda: checker.check(text))

    return {
        kind: min(cold(text[: 10 * LONG_POST]) for _ in range(3)) / min(cold(text[:LONG_POST]) for _ in range(3))
        for kind, text in kinds.items()
    }


def apart(work: Callable, *arguments: object):
    with ProcessPoolExecutor(1, get_context("spawn")) as pool:
        return pool.submit(work, *arguments).result()


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--data", type=Path, required=True)
    parser.add_argument("--model", required=True)
    parser.add_argument("--rounds", type=int, default=3)
    parser.add_argument("--hunspell", action="store_true", help="needs chunspell and a bn_BD dictionary")
    args = parser.parse_args()
    count = runpy.run_path(str(args.data / "peer.py"))["WORD"].findall
    words = [len(count(text)) for text in traffic(args.data)]
    rounds = [(*apart(ours, args.data, args.model), *apart(peer, args.data, "symspell")) for _ in range(args.rounds)]
    start, check, peer_start, peer_check = map(min, zip(*rounds, strict=True))
    print(f"{len(words):,} posts, {sum(words):,} words")
    print(f"Shuddho:    {sum(words) / check:8,.0f} words/s, {len(words) / check:,.0f} posts/s, starts in {start:.1f} s")
    print(f"symspellpy: {sum(words) / peer_check:8,.0f} words/s, starts in {peer_start:.1f} s")
    if args.hunspell:
        hunspell = apart(peer, args.data, "hunspell", HUNSPELL_POSTS)[1]
        print(f"Hunspell:   {sum(words[:HUNSPELL_POSTS]) / hunspell:8,.0f} words/s on {HUNSPELL_POSTS} posts")
    targets = [
        ("speed over symspellpy's", peer_check / check, peer_check / check >= 0.5),
        ("start over symspellpy's", start / peer_start, start / peer_start <= 1 / 3),
        *(
            (f"ten times the {kind}", ratio, ratio <= 12)
            for kind, ratio in apart(growth, args.data, args.model).items()
        ),
    ]
    for name, ratio, met in targets:
        print(f"{name}: {ratio:.2f}{'' if met else '  MISSED'}")
    return int(not all(met for _, _, met in targets))


if __name__ == "__main__":
    sys.exit(main())
