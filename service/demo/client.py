"""The demo's end of the stream: posts go in through Kafka, and their outcomes and the metrics come back through it."""

import contextlib
from collections.abc import AsyncIterator, Iterable, Iterator, Sequence

from aiokafka import AIOKafkaConsumer, ConsumerRecord
from prometheus_client.parser import text_string_to_metric_families
from prometheus_client.samples import Sample

from service.settings import KafkaSettings
from service.stream.cluster import explain
from service.stream.reader import partitions_of, reading, record_type
from service.stream.topics import create_topics
from service.stream.writer import Outgoing, Writer
from shuddho.errors import ShuddhoError

# The embedded broker keeps only the last 5 MB of a partition, and results can be tens of times larger than posts.
ROUND_BYTES = 100_000

Line = tuple[int, bytes]


class Client:
    def __init__(self, settings: KafkaSettings, writer: Writer, consumer: AIOKafkaConsumer) -> None:
        self._settings = settings
        self._writer = writer
        self._consumer = consumer
        self._answered = 0

    async def exchange(self, posts: Sequence[bytes]) -> list[bytes]:
        """The result or dead letter of each post, in order."""
        keys = [b"%d" % number for number in range(self._answered, self._answered + len(posts))]
        records = [Outgoing(self._settings.topic_posts, post, key) for key, post in zip(keys, posts, strict=True)]
        for error in (await self._writer.write(records)).values():
            raise ShuddhoError(f"the embedded broker did not take a post ({explain(error)})")
        outcomes: dict[bytes, bytes] = {}
        waiting = set(keys)
        while waiting:
            record = await self._consumer.getone()
            if record.key in waiting:
                waiting.remove(record.key)
                outcomes[record.key] = record.value
        self._answered += len(posts)
        return [outcomes[key] for key in keys]

    async def metrics(self) -> list[Sample]:
        """The first snapshot on the metrics topic that counts every post so far."""
        while True:
            record: ConsumerRecord = await self._consumer.getone()
            if record_type(record) == "metrics":
                families = text_string_to_metric_families(record.value.decode())
                samples = [sample for family in families for sample in family.samples]
                counters = ("shuddho_posts_total", "shuddho_dead_letters_total")
                if sum(sample.value for sample in samples if sample.name in counters) >= self._answered:
                    return samples


@contextlib.asynccontextmanager
async def connected(settings: KafkaSettings) -> AsyncIterator[Client]:
    await create_topics(settings, [settings.topic_posts, *settings.output_topics])
    async with Writer(settings) as writer, reading(settings) as consumer:
        consumer.assign(await partitions_of(settings, settings.output_topics))
        yield Client(settings, writer, consumer)


def rounds(batches: Iterable[list[bytes]]) -> Iterator[list[Line]]:
    """The lines that are not blank, numbered from 1, in portions that the embedded broker can hold."""
    number = 0
    for batch in batches:
        lines: list[Line] = []
        size = 0
        for post in batch:
            number += 1
            if lines and size + len(post) > ROUND_BYTES:
                yield lines
                lines, size = [], 0
            if post.strip():
                lines.append((number, post))
                size += len(post)
        if lines:
            yield lines
