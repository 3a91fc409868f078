"""Writes records to Kafka in order, and says which ones the broker has confirmed."""

import asyncio
from collections import defaultdict, deque
from collections.abc import Sequence
from typing import NamedTuple, Self

from aiokafka import AIOKafkaProducer, errors
from aiokafka.partitioner import murmur2

from service.records import Headers
from service.settings import KafkaSettings
from service.stream.cluster import client_options

CHUNK_BYTES = 900_000  # under Kafka's default limit of 1 MiB for a record batch
MAX_RECORD_BYTES = 64 * 2**20  # a broker answers a request over 100 MiB by hanging up, which would be retried for ever


class Outgoing(NamedTuple):
    topic: str
    value: bytes | None
    key: bytes | None = None
    headers: Headers = ()
    lane: int = 0  # records without a key keep their order within a lane
    by_key: bool = True  # else the lane decides for a record with a key too


class Writer:
    """Faust's producer has no batch interface, and costs more per record than a check does."""

    def __init__(self, settings: KafkaSettings) -> None:
        compression = None if settings.kafka_compression == "none" else settings.kafka_compression
        # Not idempotent: aiokafka's idempotent producer retries in silence, and is unusable after one refused batch.
        self._producer = AIOKafkaProducer(
            **client_options(settings), acks="all", compression_type=compression, max_batch_size=CHUNK_BYTES
        )

    async def __aenter__(self) -> Self:
        try:
            await self._producer.start()
        except BaseException:
            await self._producer.stop()
            raise
        return self

    async def __aexit__(self, *_: object) -> None:
        await self._producer.stop()

    async def write(self, records: Sequence[Outgoing]) -> dict[int, errors.KafkaError]:
        """Returns the error of each record, by index, that every in-sync replica has not confirmed.

        A record that is too large is passed over. Any other error stops its partition there, so that writing
        the failed records again keeps their order.
        """
        failures: dict[int, errors.KafkaError] = {}
        counts: dict[str, int | errors.KafkaError] = {}
        for topic in {record.topic for record in records}:
            try:
                counts[topic] = len(await self._producer.partitions_for(topic))
            except errors.KafkaError as error:
                counts[topic] = error
        queues: defaultdict[tuple[str, int], dict[int, Outgoing]] = defaultdict(dict)
        for index, record in enumerate(records):
            if isinstance(count := counts[record.topic], int):
                # The partition that Kafka's Java client would choose for the key.
                lane = murmur2(record.key) & 0x7FFFFFFF if record.key is not None and record.by_key else record.lane
                queues[record.topic, lane % count][index] = record
            else:
                failures[index] = count
        for failed in await asyncio.gather(*(self._write_partition(*to, queue) for to, queue in queues.items())):
            failures |= failed
        return failures

    async def _write_partition(
        self, topic: str, partition: int, records: dict[int, Outgoing]
    ) -> dict[int, errors.KafkaError]:
        failures: dict[int, errors.KafkaError] = {}
        waiting = deque(records)
        most = len(records)
        while waiting:
            chunk = self._producer.create_batch()
            taken: list[int] = []
            while waiting and len(taken) < most:
                record = records[waiting[0]]
                if chunk.append(timestamp=None, key=record.key, value=record.value, headers=[*record.headers]) is None:
                    break
                taken.append(waiting.popleft())
            try:
                if chunk.size() > MAX_RECORD_BYTES:
                    raise errors.MessageSizeTooLargeError
                await (await self._producer.send_batch(chunk, topic, partition=partition))
                most *= 2 if most < len(records) else 1
            except (errors.MessageSizeTooLargeError, errors.RecordListTooLargeError):
                if len(taken) == 1:
                    failures[taken[0]] = errors.MessageSizeTooLargeError()
                else:
                    waiting.extendleft(reversed(taken))
                    most = len(taken) // 2
            except errors.KafkaError as error:
                return failures | dict.fromkeys([*taken, *waiting], error)
        return failures
