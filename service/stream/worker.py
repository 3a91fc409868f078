"""A worker's life: answer health checks, wait for a model and a broker, run the agent, drain."""

import asyncio
import contextlib
import logging
import os
import socket
from typing import cast

import faust
from aiokafka.errors import KafkaError

from service.http.backend import Backend
from service.http.server import serving
from service.http.settings import HttpSettings
from service.metrics import Metrics
from service.settings import Settings
from service.stream.agent import make_app
from service.stream.checking import Checking
from service.stream.cluster import KafkaUnreachable, explain, reach
from service.stream.consumer import BatchConsumer
from service.stream.delivery import Delivery
from service.stream.health import Health
from service.stream.offset_resets import watch_offset_resets
from service.stream.refresh import Refresher
from service.stream.shutdown import Shutdown
from service.stream.topics import create_topics
from service.stream.writer import Writer
from shuddho import ShuddhoError

WATCH_SECONDS = 1.0
LAST_SNAPSHOT_SECONDS = 3.0

log = logging.getLogger(__name__)


class Worker:
    def __init__(self, settings: Settings, http: HttpSettings) -> None:
        self._settings = settings
        self._http = http
        self._name = f"{socket.gethostname()}-{os.getpid()}"
        self._metrics = Metrics(settings.max_sources)
        self._health = health = Health(settings.stall_seconds)
        self._checking = Checking(settings, self._metrics)
        self._refresher = Refresher(settings, self._checking, self._metrics, health)
        self._metrics.stalled.set_function(health.stalled_seconds)
        self._metrics.ready.set_function(lambda: health.why_unready() is None)

    async def run(self) -> None:
        """Returns after a signal and a clean drain. Raises what the worker cannot go on with."""
        shutdown = Shutdown(self._settings.drain_seconds)
        backend = Backend(
            checker=lambda: self._checking.checker,
            executor=self._checking.executor,
            metrics=self._metrics,
            why_unhealthy=self._health.why_unhealthy,
            why_unready=self._health.why_unready,
            max_text_chars=self._settings.max_text_chars,
        )
        with contextlib.closing(self._refresher), contextlib.suppress(asyncio.CancelledError):
            async with serving(backend, self._http) as url:
                log.info("listening", extra={"url": url, "worker": self._name})
                await asyncio.gather(self._refresher.load(), self._wait_for_kafka())
                await self._wait_for_kafka()  # again, since the wait for a model may have been long
                try:
                    async with Writer(self._settings) as writer:
                        await self._stream(Delivery(writer, self._settings, self._metrics, self._health), shutdown)
                except KafkaError as error:
                    where = f"{self._settings.topic_posts} as group {self._settings.group}"
                    raise ShuddhoError(f"cannot read {where} ({explain(error)})") from None
        log.info("stopped")

    async def _wait_for_kafka(self) -> None:
        settings = self._settings
        while True:
            try:
                await reach(settings)
                for topic in await create_topics(settings, [settings.topic_posts, *settings.output_topics]):
                    log.info("topic created", extra={"topic": topic})
            except KafkaUnreachable as error:
                self._health.report("kafka", str(error))
            except KafkaError as error:
                self._health.report("kafka", f"Kafka does not answer ({explain(error)}): check its advertised address")
            else:
                self._health.report("kafka", None)
                return
            await asyncio.sleep(WATCH_SECONDS)

    async def _stream(self, delivery: Delivery, shutdown: Shutdown) -> None:
        app = make_app(self._settings, self._checking, delivery, self._health)
        consumer = cast(BatchConsumer, app.consumer)
        watch_offset_resets(self._metrics.offset_resets.inc)
        app.timer(self._settings.metrics_seconds)(lambda: delivery.publish_metrics(self._name))
        app.timer(self._settings.refresh_seconds)(self._refresher.follow)
        app.timer(WATCH_SECONDS)(lambda: self._watch_lag(consumer))

        self._health.enter("joining the consumer group")
        self._health.polled()
        running = asyncio.create_task(self._run_app(app, consumer))
        try:
            await asyncio.shield(running)
        except asyncio.CancelledError:
            self._health.enter("draining")
            log.info("draining")
            await consumer.drain()
            with contextlib.suppress(TimeoutError):
                await asyncio.wait_for(delivery.publish_metrics(self._name), LAST_SNAPSHOT_SECONDS)
            raise
        finally:
            shutdown.begin()
            running.cancel()
            await app.stop()

    async def _run_app(self, app: faust.App, consumer: BatchConsumer) -> None:
        starting = asyncio.create_task(app.start())
        try:
            while not (await asyncio.wait([starting], timeout=WATCH_SECONDS))[0]:
                with contextlib.suppress(TimeoutError):
                    await consumer.raise_if_refused()
            starting.result()
        finally:
            starting.cancel()
        if not app.should_stop:
            self._health.enter(None)
            log.info("ready")
            await app.wait_until_stopped()
        raise app.crash_reason or RuntimeError("Faust stopped by itself")

    async def _watch_lag(self, consumer: BatchConsumer) -> None:
        try:
            lag = await consumer.lag()
        except (KafkaError, TimeoutError) as error:
            if consumer.taking_posts:
                self._health.report(
                    "kafka", f"Kafka at {self._settings.kafka_brokers} does not answer ({explain(error)})"
                )
            await self._see_if_a_restart_would_help()
            return
        self._health.report("kafka", None)
        self._health.saw_lag(sum(lag.values()))
        self._metrics.lag.clear()
        for partition, posts in lag.items():
            self._metrics.lag.labels(partition).set(posts)

    async def _see_if_a_restart_would_help(self) -> None:
        """It would if Kafka is up: a running client finds neither brokers that have all moved nor a new password."""
        try:
            await reach(self._settings)
        except KafkaUnreachable:
            return
        except ShuddhoError as refusal:
            self._health.report("kafka", str(refusal))
        self._health.posts_may_wait()
