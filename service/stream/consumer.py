"""Faust's Kafka consumer, changed to hand its agent whole batches and to commit only what the agent confirms.

Faust's own works record by record, which costs more than the check, and its offset tracker acknowledges records
that it skips in a rebalance. Here one batch is with the agent at a time, so the offset to commit is simply the end
of the last confirmed batch. Group membership, flow control, the commit timer and shutdown are still Faust's.
"""

import asyncio
import logging
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from aiokafka import AIOKafkaConsumer, TopicPartition, errors
from faust.transport.drivers import aiokafka as driver
from faust.types import TP, Message

from service.records import Record
from service.settings import Settings
from service.stream.cluster import REQUEST_SECONDS, consumer_options, explain
from service.stream.health import Health

POLL_SECONDS = 0.5
BATCH_BYTES = 128 * 1024  # under a second of checking: a drain, a rebalance or an HTTP request waits for one batch
REBALANCE_SECONDS = 30

log = logging.getLogger(__name__)
# Without it, Faust would log under a subclass's name. Its logs quote exceptions, which may quote posts.
FAUST_LOG = logging.getLogger("faust.shuddho")


@dataclass(frozen=True)
class Batch:
    records: Sequence[Record]
    confirmed: asyncio.Event = field(default_factory=asyncio.Event)

    def confirm(self) -> None:
        """Lets the batch's offsets be committed, and the next batch come."""
        self.confirmed.set()


class _ConsumerThread(driver.AIOKafkaConsumerThread):
    """These methods run in the thread that Faust keeps for the Kafka client."""

    consumer: "BatchConsumer"
    logger = FAUST_LOG

    def _create_consumer(self, loop: asyncio.AbstractEventLoop) -> AIOKafkaConsumer:
        settings = self.consumer.settings
        return AIOKafkaConsumer(
            **consumer_options(settings) | {"request_timeout_ms": (REBALANCE_SECONDS + REQUEST_SECONDS) * 1000},
            group_id=settings.group,
            session_timeout_ms=int(settings.session_seconds * 1000),
            heartbeat_interval_ms=int(min(1, settings.session_seconds / 6) * 1000),
            rebalance_timeout_ms=REBALANCE_SECONDS * 1000,
            max_poll_interval_ms=int(2 * settings.stall_seconds * 1000),  # a stuck worker gives up its partitions
            metadata_max_age_ms=30_000,
        )

    async def fetch(self) -> tuple[list[Record], int]:
        """Records, and the number of the rebalance that assigned their partitions."""
        fetched = await self._ensure_consumer().getmany(
            timeout_ms=POLL_SECONDS * 1000, max_records=self.consumer.settings.batch_posts
        )
        records = [
            Record(r.value, r.topic, r.partition, r.offset, r.key, r.headers, _seconds(r.timestamp))
            for partition in fetched.values()
            for r in partition
        ]
        return records, self.app.rebalancing_count

    async def unfetched(self) -> dict[int, int]:
        client = self._ensure_consumer()
        ends = await client.end_offsets(list(client.assignment())) if client.assignment() else {}
        return {tp.partition: max(0, end - await client.position(tp)) for tp, end in ends.items()}

    async def raise_group_error(self) -> None:
        if self._consumer and self._consumer._coordinator:
            self._consumer._coordinator.check_errors()

    async def commit_offsets(self, offsets: Mapping[TopicPartition, int]) -> None:
        await self._ensure_consumer().commit(offsets)


class BatchConsumer(driver.Consumer):
    _thread: _ConsumerThread
    logger = FAUST_LOG

    def __init__(self, *args: Any, settings: Settings, health: Health, **kwargs: Any) -> None:
        self.settings = settings
        self._health = health
        self._agent_busy = asyncio.Lock()
        self._assigned = self._draining = False
        self._unconfirmed: Sequence[Record] = ()
        self._uncommitted: dict[TopicPartition, int] = {}
        super().__init__(*args, **kwargs)

    @property
    def taking_posts(self) -> bool:
        return self._assigned and self.can_resume_flow.is_set() and not self._draining

    async def lag(self) -> dict[int, int]:
        """Posts without a confirmed result, by assigned partition. It asks the broker, so it sees a hung fetch."""
        lag: dict[int, int] = await self._in_thread(self._thread.unfetched())
        for record in self._unconfirmed:
            if record.partition in lag:
                lag[record.partition] += 1
        return lag

    async def raise_if_refused(self) -> None:
        """aiokafka keeps the group's refusal for the next fetch, and Faust does not fetch until it has joined."""
        if self._thread.thread_loop.is_running():
            await self._in_thread(self._thread.raise_group_error())

    async def drain(self) -> None:
        """Takes no more batches, ever, waits for the one with the agent, and commits."""
        self._draining = True
        async with self._agent_busy:
            await self.force_commit()

    async def on_partitions_revoked(self, revoked: set[TP]) -> None:
        self._assigned = False
        async with self._agent_busy:
            await self.force_commit()
        self._uncommitted.clear()  # if that commit failed, the next owner does those posts again
        self._health.report("commit", None)
        await super().on_partitions_revoked(revoked)

    async def on_partitions_assigned(self, assigned: set[TP], generation_id: int = 0) -> None:
        await super().on_partitions_assigned(assigned, generation_id)
        self._assigned = True
        log.info("partitions assigned", extra={"partitions": sorted(tp.partition for tp in assigned)})

    async def perform_seek(self) -> None:
        """aiokafka starts each assignment at the committed offsets. Seeking again would repeat a fetch."""

    async def verify_all_partitions_active(self) -> None:
        """Health does this job. Faust's version can crash the app during a rebalance."""

    async def force_commit(self, topics: object = None, start_new_transaction: bool = True) -> bool:
        offsets = dict(self._uncommitted)
        if not offsets:
            return False
        try:
            await self._in_thread(self._thread.commit_offsets(offsets))
        except (errors.KafkaError, TimeoutError) as error:
            if self._assigned and not isinstance(error, errors.CommitFailedError):  # that one only means a rebalance
                self._health.report("commit", f"Kafka does not accept offsets ({explain(error)})")
            return False
        self._health.report("commit", None)
        self._uncommitted = {tp: end for tp, end in self._uncommitted.items() if end != offsets.get(tp)}
        return True

    async def _drain_messages(self, fetcher: Any) -> None:
        while not (fetcher.should_stop or self.app.should_stop):
            self._health.polled()
            self._unconfirmed, rebalance = await self._thread.call_thread(self._thread.fetch)
            for records in _split(self._unconfirmed):
                if not await self._hand_over(records, rebalance):
                    break  # a newer assignment has gone back to the committed offsets
            self._unconfirmed = ()

    async def _hand_over(self, records: Sequence[Record], rebalance: int) -> bool:
        while self.app.rebalancing_count == rebalance and not self.app.should_stop:
            async with self._agent_busy:
                if self.taking_posts and self.app.rebalancing_count == rebalance:
                    batch = Batch(records)
                    await self.callback(self._message(batch))
                    await batch.confirmed.wait()
                    ends = {record.partition: record.offset + 1 for record in records}
                    self._uncommitted |= {TopicPartition(records[0].topic, p): end for p, end in ends.items()}
                    self._unconfirmed = self._unconfirmed[len(records) :]
                    self._health.progressed()
                    return True
            await asyncio.sleep(0.02)
        return False

    def _message(self, batch: Batch) -> Message:
        first = batch.records[0]
        value: Any = batch  # the raw codec passes any value through
        return Message(
            *(first.topic, first.partition, first.offset, 0.0, 0, None, None, value, None),
            serialized_value_size=0,
            generation_id=self.app.consumer_generation_id,
        )

    async def _in_thread(self, call: Any) -> Any:
        """Unlike Faust's call_thread, this can time out, and does not queue behind other calls."""
        async with asyncio.timeout(REQUEST_SECONDS):
            return await asyncio.wrap_future(asyncio.run_coroutine_threadsafe(call, self._thread.thread_loop))

    def _new_consumer_thread(self) -> _ConsumerThread:
        return _ConsumerThread(self, loop=self.loop, beacon=self.beacon)


def _split(records: Sequence[Record]) -> Iterator[Sequence[Record]]:
    start = size = 0
    for end, record in enumerate(records, 1):
        size += len(record.value or b"")
        if size >= BATCH_BYTES or end == len(records):
            yield records[start:end]
            start, size = end, 0


def _seconds(milliseconds: int | None) -> float | None:
    return milliseconds / 1000 if milliseconds is not None and milliseconds >= 0 else None
