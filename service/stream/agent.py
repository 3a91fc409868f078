"""The Faust app and its one agent: check, deliver, and only then confirm."""

from collections.abc import AsyncIterable
from functools import partial
from typing import Any

import faust
from faust.app.base import BootStrategy

from service.settings import Settings
from service.stream.checking import Checking
from service.stream.consumer import FAUST_LOG, Batch, BatchConsumer
from service.stream.delivery import Delivery
from service.stream.health import Health

COMMIT_SECONDS = 1.0  # at most this much work is done twice after a kill


def make_app(settings: Settings, checking: Checking, delivery: Delivery, health: Health) -> faust.App:
    app = _App(
        settings.group,
        broker="aiokafka://",  # the consumer takes its brokers and credentials from the settings
        broker_commit_interval=COMMIT_SECONDS,
        value_serializer="raw",
        topic_disable_leader=True,
        stream_wait_empty=False,
        web_enabled=False,
    )
    transport: Any = app.transport
    transport.Consumer = partial(BatchConsumer, settings=settings, health=health)

    @app.agent(app.topic(settings.topic_posts, acks=False))
    async def check_posts(batches: AsyncIterable[Batch]) -> None:
        try:
            async for batch in batches:
                outcomes = await checking.check(batch.records)
                await delivery.deliver(outcomes)
                batch.confirm()
        except Exception as error:
            await app.crash(error)  # Faust would restart the agent, without the batch

    return app


class _WithoutProducer(BootStrategy):
    enable_kafka_producer = False  # Delivery writes through aiokafka's batch interface


class _App(faust.App):
    BootStrategy = _WithoutProducer
    logger = FAUST_LOG

    def _create_directories(self) -> None:
        """There are no tables to keep, and the file system may be read-only."""
