"""Runs the part of a command that talks to Kafka."""

import asyncio
import logging
from collections.abc import Awaitable, Callable
from typing import TypeVar

from aiokafka.errors import KafkaError

from service.settings import KafkaSettings, read_settings
from service.stream.cluster import explain, reach
from shuddho.errors import ShuddhoError

T = TypeVar("T")


def with_kafka(work: Callable[[KafkaSettings], Awaitable[T]]) -> T:
    """Whatever Kafka does wrong becomes a ShuddhoError."""
    settings = read_settings(KafkaSettings)
    logging.getLogger("aiokafka").setLevel(logging.CRITICAL)

    async def run() -> T:
        await reach(settings)
        return await work(settings)

    try:
        return asyncio.run(run())
    except KafkaError as error:
        raise ShuddhoError(f"Kafka at {settings.kafka_brokers} failed a request ({explain(error)})") from None
