"""Two workers take every post. Each must get exactly one result, equal to that of `shuddho check --jsonl`.

python3 tasks.py bench stream.traffic --model DIR    # exits 1 if a result or a counter differs
"""

import sys
from collections import Counter

import orjson

from bench.stream.rig import options, print_table, rig_for, work_through


def main() -> int:
    with rig_for(options(__doc__).parse_args()) as rig, rig.stream() as stream:
        posts = [orjson.dumps(orjson.loads(post) | {"id": number}) for number, post in enumerate(rig.posts)]
        expected, _ = rig.check_jsonl(posts)
        workers = stream.start_workers(2)
        cost = work_through(stream, workers, posts)
        stream.wait_until_committed()
        written = Counter(record.value() for record in stream.read_all(stream.results))

        results = [orjson.loads(line) for line in expected]
        issues = [issue for result in results for issue in result["issues"]]

        def counted(name: str, **labels: str) -> int:
            return int(sum(worker.metric(f"shuddho_{name}_total", **labels) for worker in workers))

        verdicts = Counter(result["verdict"] for result in results)
        rows = [
            ("Results", len(posts), written.total()),
            ("Posts with exactly one result, equal byte for byte", len(posts), sum(written[r] == 1 for r in expected)),
            ("Dead letters", 0, stream.size(stream.dead_letters)),
            *(
                (f"Counter of posts: {name}", verdicts[name], counted("posts", verdict=name))
                for name in sorted(verdicts)
            ),
            ("Counter of words", sum(result["stats"]["words"] for result in results), counted("words")),
            ("Counter of issues", len(issues), counted("issues")),
            ("Counter of corrections", sum(issue["applied"] for issue in issues), counted("corrections")),
        ]
    print_table(("", "`check --jsonl`", "Two workers"), *((name, f"{a:,}", f"{b:,}") for name, a, b in rows))
    print(f"{cost.posts_a_second:,.0f} posts a second")
    return int(any(wanted != got for _, wanted, got in rows))


if __name__ == "__main__":
    sys.exit(main())
