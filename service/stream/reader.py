"""Reads topics outside any consumer group, for `tail` and `replay`."""

from collections.abc import AsyncIterator, Iterable, Mapping
from contextlib import asynccontextmanager

from aiokafka import AIOKafkaClient, AIOKafkaConsumer, ConsumerRecord, TopicPartition

from service.settings import KafkaSettings
from service.stream.cluster import client_options, consumer_options
from shuddho.errors import ShuddhoError


@asynccontextmanager
async def reading(settings: KafkaSettings, group: str | None = None) -> AsyncIterator[AIOKafkaConsumer]:
    consumer = AIOKafkaConsumer(**consumer_options(settings), group_id=group)
    try:
        await consumer.start()
        yield consumer
    finally:
        await consumer.stop()


async def partitions_of(settings: KafkaSettings, topics: Iterable[str]) -> list[TopicPartition]:
    """Raises ShuddhoError if none of the topics exists."""
    client = AIOKafkaClient(**client_options(settings))
    try:
        await client.bootstrap()
        cluster = await client.fetch_all_metadata()
    finally:
        await client.close()
    topics = sorted(set(topics))
    found = [TopicPartition(topic, number) for topic in topics for number in cluster.partitions_for_topic(topic) or ()]
    if not found:
        raise ShuddhoError(f"Kafka has no topic {' or '.join(topics)}: run `shuddho topics create`")
    return found


async def read_until(consumer: AIOKafkaConsumer, ends: Mapping[TopicPartition, int]) -> AsyncIterator[ConsumerRecord]:
    """From each partition's position up to its end offset, where it leaves the position."""
    while unfinished := [tp for tp, end in ends.items() if await consumer.position(tp) < end]:
        for tp, records in (await consumer.getmany(*unfinished, timeout_ms=500)).items():
            if records[-1].offset >= ends[tp]:
                consumer.seek(tp, ends[tp])
            for record in records:
                if record.offset < ends[tp]:
                    yield record


def record_type(record: ConsumerRecord) -> str:
    """`result`, `dead-letter` or `metrics` for what a worker wrote."""
    return (dict(record.headers).get("type") or b"").decode(errors="replace")
