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
MAX_POST_BYTES = 1 << 20  # Kafka's usual limit, which the embedded broker does not apply

Line = tuple[int, bytes]


class Client:
    def __init__(self, settings: KafkaSettings, writer: Writer, consumer: AIOKafkaConsumer) -> None:
        self._settings = settings
        self._writer = writer
        self._consumer = consumer
        self._sent = 0
        self._accounted_for = 0  # outcomes that were read, or found to be dropped

    async def exchange(self, posts: Sequence[bytes]) -> list[bytes | None]:
        """The result or dead letter of each post, in order; None where it or the post is too large for the broker."""
        keyed = {b"%d-%d" % (self._sent, index): post for index, post in enumerate(posts)}
        waiting = {key: post for key, post in keyed.items() if len(post) <= MAX_POST_BYTES}
        records = [Outgoing(self._settings.topic_posts, post, key) for key, post in waiting.items()]
        for error in (await self._writer.write(records)).values():
            raise ShuddhoError(f"the embedded broker did not take a post ({explain(error)})")
        self._sent += len(records)

        outcomes: dict[bytes, bytes] = {}
        while waiting:
            record = await self._consumer.getone()
            if record_type(record) != "metrics":
                self._accounted_for += 1
                if waiting.pop(record.key, None) is not None:
                    outcomes[record.key] = record.value
            elif (dropped := await self._dropped()) >= len(waiting):  # snapshots come twice a second, like a clock
                self._accounted_for += dropped
                break
        return [outcomes.get(key) for key in keyed]

    async def _dropped(self) -> int:
        """How many outcomes the consumer has had to skip, since the broker no longer held them."""
        partitions = [tp for tp in self._consumer.assignment() if tp.topic != self._settings.topic_metrics]
        positions: list[int] = [await self._consumer.position(tp) for tp in partitions]
        return sum(positions) - self._accounted_for

    async def metrics(self) -> list[Sample]:
        """The first snapshot on the metrics topic that counts every post so far."""
        while True:
            record: ConsumerRecord = await self._consumer.getone()
            if record_type(record) == "metrics":
                families = text_string_to_metric_families(record.value.decode())
                samples = [sample for family in families for sample in family.samples]
                counters = ("shuddho_posts_total", "shuddho_dead_letters_total")
                if sum(sample.value for sample in samples if sample.name in counters) >= self._sent:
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
