"""What a post costs with 1, 2 and 4 workers, beside `shuddho check --jsonl`, and the sizes that follow from it.

python3 tasks.py bench stream.throughput --model DIR
"""

import math
from dataclasses import dataclass

from bench.stream.rig import Cost, Rig, megabytes, options, print_table, rig_for, work_through

SIZED_RATES = (1_000, 10_000, 100_000)
PLANNED_LOAD = 0.5  # of a worker's most; the latency benchmark runs at the same load
CACHE_COMMANDS = ("hmget", "eval")  # all that RedisCache sends


@dataclass(frozen=True)
class Run:
    cost: Cost
    batches: float
    cache_round_trips: int
    megabytes: float
    kafka_bytes: int


def run(rig: Rig, count: int) -> Run:
    with rig.stream() as stream:
        workers = stream.start_workers(count)
        rig.redis.client.config_resetstat()
        cost = work_through(stream, workers, rig.posts)
        commands = rig.redis.client.info("commandstats")
        return Run(
            cost,
            batches=sum(worker.metric("shuddho_check_seconds_count") for worker in workers),
            cache_round_trips=sum(commands.get(f"cmdstat_{name}", {}).get("calls", 0) for name in CACHE_COMMANDS),
            megabytes=max(map(megabytes, workers)),
            kafka_bytes=sum(map(len, rig.posts)) + sum(map(len, stream.read_all(stream.results))),
        )


def print_costs(alone: Cost, runs: dict[int, Run]) -> None:
    def speed(cost: Cost) -> tuple[str, ...]:
        share = cost.posts_a_second / alone.posts_a_second
        return f"{cost.posts_a_second:,.0f}", f"{share:.0%}", f"{cost.cpu_ms_a_post:.3f}"

    rows = [("`check --jsonl`", *speed(alone), "", "", "")]
    for count, done in runs.items():
        work = f"{done.batches:.0f}", str(done.cache_round_trips), f"{done.megabytes:.0f}"
        rows.append((f"{count} worker{'s' * (count > 1)}", *speed(done.cost), *work))
    header = ("Posts a second", "Of `check --jsonl`", "CPU ms a post", "Batches", "Redis cache round trips")
    print_table(("", *header, "MB a worker"), *rows)


def print_sizes(one: Run) -> None:
    rows = []
    for rate in SIZED_RATES:
        workers = math.ceil(rate / (PLANNED_LOAD * one.cost.posts_a_second))
        memory, traffic = workers * one.megabytes / 1000, rate * one.kafka_bytes / one.cost.posts / 1e6
        rows.append((f"{rate:,}", workers, f"{memory:.1f}", f"{traffic:.1f}"))
    print(f"Calculated from one worker, at {PLANNED_LOAD:.0%} load:\n")
    print_table(("Posts a second", "Workers, a core each", "Memory, GB", "Written to Kafka, MB a second"), *rows)


def main() -> None:
    with rig_for(options(__doc__).parse_args()) as rig:
        with rig.stream() as stream:  # a broker's first requests run as interpreted Java
            work_through(stream, stream.start_workers(1), [b'{"text": ""}'] * len(rig.posts))
        _, alone = rig.check_jsonl(rig.posts)
        runs = {count: run(rig, count) for count in (1, 2, 4)}
    print_costs(alone, runs)
    print_sizes(runs[1])


if __name__ == "__main__":
    main()
