"""What the Redis DMV cache saves a new worker, on posts that no worker has seen.

python3 tasks.py bench stream.shared_cache --model DIR
"""

import statistics

from bench.stream.rig import Rig, options, print_table, rig_for, work_through
from lexicon_loader.store import keys

NEW_SHARE = 0.2  # of the posts; the others fill the cache
REPEATS = 3
TIERS = ("local", "shared", "index")


def new_worker(rig: Rig, posts: list[bytes], **settings: int) -> list[float]:
    """Its CPU time a post, then the share of lookups that each tier answered."""
    with rig.stream(warm_cache=True) as stream:
        (worker,) = stream.start_workers(1, **settings)
        cost = work_through(stream, [worker], posts)
        lookups = [worker.metric("shuddho_cache_lookups_total", tier=tier) for tier in TIERS]
    return [cost.cpu_ms_a_post, *(count / max(1, sum(lookups)) for count in lookups)]


def main() -> None:
    with rig_for(options(__doc__).parse_args()) as rig:
        new = round(NEW_SHARE * len(rig.posts))
        earlier, later = rig.posts[:-new], rig.posts[-new:]
        redis = rig.redis.client
        new_worker(rig, earlier)
        filled = {key: redis.dump(key) for key in redis.keys(keys.cache("*"))}
        assert filled, "the worker wrote nothing to the cache"
        runs: dict[str, list[list[float]]] = {}
        for _ in range(REPEATS):
            for name, cache in (("Off", None), ("Empty", {}), (f"Filled by {len(earlier):,} other posts", filled)):
                for key in filled:
                    redis.delete(key)
                for key, dump in (cache or {}).items():
                    redis.restore(key, 0, dump)
                settings = {"redis_cache_seconds": 0} if cache is None else {}
                runs.setdefault(name, []).append(new_worker(rig, later, **settings))
    rows = []
    for name, repeats in runs.items():
        cpu, *shares = map(statistics.median, zip(*repeats, strict=True))
        rows.append((name, f"{cpu:.3f}", *(f"{share:.0%}" for share in shares)))
    header = (f"CPU ms a post, first {new:,}", "Lookups from memory", "From Redis", "From the index")
    print_table(("Redis cache", *header), *rows)


if __name__ == "__main__":
    main()
