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

PATIENCE_SECONDS = 120
REPEATED_POSTS = 1000
REPEAT_SECONDS = 0.1


class Demo:
    """`settings` are the worker's. With `serve`, it runs until it is stopped."""

    def __init__(self, model: Parts, batches: Iterator[list[bytes]], settings: Mapping[str, str], serve: bool) -> None:
        self._model = model
        self._batches = batches
        self._settings = settings
        self._serve = serve
        self._shown_all = False

    async def run(self) -> bool:
        """False if a signal stopped it before it had shown every post."""
        logging.getLogger("aiokafka").setLevel(logging.CRITICAL)
        loop, stop = asyncio.get_running_loop(), asyncio.Event()
        signalled = False

        def on_signal(*_: object) -> None:
            nonlocal signalled
            signalled = True
            if not loop.is_closed():
                loop.call_soon_threadsafe(stop.set)

        signal.signal(signal.SIGINT, on_signal)
        signal.signal(signal.SIGTERM, on_signal)
        if hasattr(signal, "SIGHUP") and signal.getsignal(signal.SIGHUP) != signal.SIG_IGN:  # nohup ignores it
            signal.signal(signal.SIGHUP, on_signal)
        try:
            await _first_of(stop.wait(), self._run_servers())
        except ShuddhoError:
            if not signalled:  # Ctrl-C reaches the children too, and their end is then no fault
                raise
        return self._shown_all

    async def _run_servers(self) -> None:
        with embedded_kafka() as brokers, embedded_redis() as redis_url:
            write(f"Kafka (embedded, for demos only) at {brokers}, Redis at {redis_url}\n")
            with contextlib.closing(Connection(redis_url)) as redis:
                write(f"Published model {ModelStore(redis).publish(self._model)}; starting a worker\n\n")
            own = {"kafka_brokers": brokers, "redis_url": redis_url, "metrics_seconds": "0.5"}
            async with worker_process({**self._settings, **own}) as worker:
                try:
                    await _first_of(worker.watch(), self._show(worker, brokers))
                except TimeoutError:
                    raise ShuddhoError(f"the worker gave no answer in {PATIENCE_SECONDS} s") from None

    async def _show(self, worker: WorkerProcess, brokers: str) -> None:
        # Constructed, so that the environment is not read.
        async with connected(KafkaSettings.model_construct(kafka_brokers=brokers)) as client:
            url = await asyncio.wait_for(worker.ready(), PATIENCE_SECONDS)
            first_posts: list[bytes] = []
            for lines in rounds(self._batches):
                numbers, posts = zip(*lines, strict=True)
                outcomes = await asyncio.wait_for(client.exchange(posts), PATIENCE_SECONDS)
                write_styled("".join(map(describe_outcome, numbers, outcomes)))
                first_posts += posts[: REPEATED_POSTS - len(first_posts)]
            write_styled(describe_metrics(await asyncio.wait_for(client.metrics(), PATIENCE_SECONDS)))
            self._shown_all = True
            if self._serve:
                write(f"\nThe page is at {url}/ (Ctrl-C stops it). The posts go round again, to move its figures.\n")
                await _repeat(client, first_posts)


async def _repeat(client: Client, posts: list[bytes]) -> None:
    for post in cycle(posts):
        await client.exchange([post])
        await asyncio.sleep(REPEAT_SECONDS)
    await asyncio.Event().wait()  # the file had no posts


async def _first_of(*jobs: Coroutine[Any, Any, object]) -> None:
    """Ends as the first job does, once the others are cancelled."""
    tasks = [asyncio.create_task(job) for job in jobs]
    try:
        done, _ = await asyncio.wait(tasks, return_when=asyncio.FIRST_COMPLETED)
        done.pop().result()
    finally:
        for task in tasks:
            task.cancel()
        await asyncio.gather(*tasks, return_exceptions=True)
