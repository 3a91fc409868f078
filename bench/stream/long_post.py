"""How a worker answers health checks while it checks one long post.

python3 tasks.py bench stream.long_post --model DIR
"""

import time

import orjson

from bench.stream.rig import megabytes, options, print_table, rig_for
from service.records import MAX_TEXT_CHARS


def main() -> None:
    rows = []
    with rig_for(options(__doc__).parse_args()) as rig:
        text = "\n".join(orjson.loads(post)["text"] for post in rig.posts)
        assert len(text) >= MAX_TEXT_CHARS, f"the posts must hold {MAX_TEXT_CHARS:,} characters"
        for length in (MAX_TEXT_CHARS // 10, MAX_TEXT_CHARS):
            with rig.stream() as stream:
                (worker,) = stream.start_workers(1)
                stream.send([{"text": text[:length]}])
                waits = []
                while not (waits and stream.size(stream.results) + stream.size(stream.dead_letters)):
                    began = time.monotonic()
                    assert worker.get("/healthz")[0] == 200
                    waits.append(time.monotonic() - began)
                    time.sleep(0.01)
                check = worker.metric("shuddho_check_seconds_sum")
                timings = f"{1000 * check:.0f}", len(waits), f"{1000 * max(waits):.0f}"
                rows.append((f"{length:,}", *timings, f"{megabytes(worker):.0f}"))
    print_table(("Characters", "Check, ms", "Answers of `/healthz`", "Slowest answer, ms", "Worker, MB"), *rows)


if __name__ == "__main__":
    main()
