"""The demo from start to end: servers, model, worker, posts, metrics."""

import asyncio
import contextlib
import logging
import signal
from collections.abc import Coroutine, Iterator, Mapping
from itertools import cycle
from typing import Any

from lexicon_loader.store import Connection, ModelStore
from service.cli.terminal import write, write_styled
from service.demo.client import Client, connected, rounds
from service.demo.display import describe_metrics, describe_outcome
from service.demo.servers import embedded_kafka, embedded_redis
from service.demo.worker import WorkerProcess, worker_process
from service.settings import KafkaSettings
from shuddho.errors import ShuddhoError
from shuddho.model.arrays import Parts

PATIENCE_SECONDS = 180
REPEATED_POSTS = 1000
REPEAT_SECONDS = 0.1


def run_demo(model: Parts, batches: Iterator[list[bytes]], settings: Mapping[str, str], *, serve: bool) -> None:
    """`settings` are the worker's. Raises KeyboardInterrupt if it is stopped before its work is done."""
    logging.getLogger("aiokafka").setLevel(logging.CRITICAL)
    for number in (signal.SIGTERM, signal.SIGHUP):
        signal.signal(number, lambda *_: _interrupt())

    with embedded_kafka() as brokers, embedded_redis() as redis_url:
        write(f"Kafka (embedded, for demos only) at {brokers}, Redis at {redis_url}\n")
        with contextlib.closing(Connection(redis_url)) as redis:
            write(f"Published model {ModelStore(redis).publish(model)}; starting a worker\n\n")
        own = {"kafka_brokers": brokers, "redis_url": redis_url, "metrics_seconds": "0.5"}
        tour = _Tour(brokers, batches, serve)
        try:
            asyncio.run(tour.with_worker({**settings, **own}))
        except KeyboardInterrupt:
            if not tour.serving:
                raise


def _interrupt() -> None:
    """Does what Ctrl-C does, even where a shell has started the demo with SIGINT ignored."""
    on_interrupt = signal.getsignal(signal.SIGINT)
    (on_interrupt if callable(on_interrupt) else signal.default_int_handler)(signal.SIGINT, None)


class _Tour:
    def __init__(self, brokers: str, batches: Iterator[list[bytes]], serve: bool) -> None:
        self.serving = False
        self._brokers = brokers
        self._batches = batches
        self._serve = serve

    async def with_worker(self, settings: Mapping[str, str]) -> None:
        async with worker_process(settings) as worker:
            try:
                await _first_of(worker.watch(), self._show(worker))
            except TimeoutError:
                raise ShuddhoError(f"the worker was silent for {PATIENCE_SECONDS} s: {worker.trouble}") from None

    async def _show(self, worker: WorkerProcess) -> None:
        # Constructed, so that the environment is not read.
        async with connected(KafkaSettings.model_construct(kafka_brokers=self._brokers)) as client:
            url = await asyncio.wait_for(worker.ready(), PATIENCE_SECONDS)
            first_posts: list[bytes] = []
            for lines in rounds(self._batches):
                numbers, posts = zip(*lines, strict=True)
                outcomes = await asyncio.wait_for(client.exchange(posts), PATIENCE_SECONDS)
                write_styled("".join(map(describe_outcome, numbers, outcomes)))
                first_posts += posts[: REPEATED_POSTS - len(first_posts)]
            write_styled(describe_metrics(await asyncio.wait_for(client.metrics(), PATIENCE_SECONDS)))
            if self._serve:
                self.serving = True
                write(f"\nThe page is at {url}/ (Ctrl-C stops it). The posts go round again, to move its figures.\n")
                await _repeat(client, first_posts)


async def _repeat(client: Client, posts: list[bytes]) -> None:
    for post in cycle(posts):
        await client.exchange([post])
        await asyncio.sleep(REPEAT_SECONDS)
    await asyncio.Event().wait()  # the file had no posts


async def _first_of(*jobs: Coroutine[Any, Any, None]) -> None:
    """Ends as the first job does, once the others are cancelled."""
    tasks = [asyncio.create_task(job) for job in jobs]
    try:
        done, _ = await asyncio.wait(tasks, return_when=asyncio.FIRST_COMPLETED)
        done.pop().result()
    finally:
        for task in tasks:
            task.cancel()
        await asyncio.gather(*tasks, return_exceptions=True)
