"""Latency at half of one worker's most, beside a bare aiokafka echo at the same rate.

python3 tasks.py bench stream.latency --model DIR
"""

import subprocess
import sys
import time
from collections.abc import Sequence

import numpy as np

from bench.stream.rig import DEFAULT_PARTITIONS, ROOT, Stream, options, print_table, rig_for, work_through

PERCENTILES = (50, 90, 99, 100)


def latencies(stream: Stream, posts: Sequence[bytes], rate: float) -> list[float]:
    """Milliseconds from when a post is due to be sent until the broker has its result, in the order of sending."""
    # After these, every connection is open, and the worker has built what it builds on first use.
    work_through(stream, [], ['{"text": "এর কারন কী? ami bhalo achi"}'.encode()] * DEFAULT_PARTITIONS * 10)
    producer, began = stream.producer, time.time()
    for number, post in enumerate(posts):
        due = began + number / rate
        time.sleep(max(0.0, due - time.time()))
        producer.produce(stream.posts, post, key=str(number), headers={"due": str(due)})
    producer.flush()
    results = stream.read(stream.results, len(posts) + DEFAULT_PARTITIONS * 10)
    times = sorted((float(dict(r.headers())["due"]), r.timestamp()[1]) for r in results if r.key())
    return [done - 1000 * due for due, done in times]


def main() -> None:
    with rig_for(options(__doc__).parse_args()) as rig:
        with rig.stream() as stream:
            rate = work_through(stream, stream.start_workers(1), rig.posts).posts_a_second / 2
        with rig.stream() as stream:
            echo = subprocess.Popen([sys.executable, "-m", "bench.stream.echo"], env=stream.environment(), cwd=ROOT)
            stream.callback(echo.wait)
            stream.callback(echo.kill)
            floor = latencies(stream, rig.posts, rate)
        with rig.stream() as stream:
            stream.start_workers(1)
            worker = latencies(stream, rig.posts, rate)
    header = (f"At {rate:,.0f} posts a second, ms", "p50", "p90", "p99", "Most")
    rows = {
        "aiokafka echo": floor,
        "One worker": worker,
        "Its second half, with warm caches": worker[len(worker) // 2 :],
    }
    print_table(
        header, *((name, *np.percentile(waits, PERCENTILES).round().astype(int)) for name, waits in rows.items())
    )


if __name__ == "__main__":
    main()
