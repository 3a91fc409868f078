"""Gets every outcome of a batch confirmed by the broker, however long that takes."""

import asyncio
import time
from collections.abc import Sequence

from aiokafka.errors import MessageSizeTooLargeError

from service.metrics import Metrics
from service.records import DeadLetter, Headers, Outcome, Result, smaller
from service.settings import KafkaSettings
from service.stream.cluster import explain
from service.stream.health import Health
from service.stream.writer import Outgoing, Writer

TYPE_HEADER = "type"
POST_TYPE_HEADER = "post-type"  # where a post's own `type` header goes
RETRY_SECONDS = 1.0


class Delivery:
    def __init__(self, writer: Writer, settings: KafkaSettings, metrics: Metrics, health: Health) -> None:
        self._writer = writer
        self._settings = settings
        self._metrics = metrics
        self._health = health
        for topic in settings.output_topics:
            metrics.delivery_failures.labels(topic)

    async def deliver(self, outcomes: Sequence[Outcome]) -> None:
        """Returns only when each outcome, or a smaller dead letter in its place, is confirmed and counted."""
        while outcomes:
            failures = await self._writer.write([self._outgoing(outcome) for outcome in outcomes])
            self._count([outcome for index, outcome in enumerate(outcomes) if index not in failures])
            again: list[Outcome] = []
            refusals: dict[str, str] = {}
            for index, error in sorted(failures.items()):
                outcome = outcomes[index]
                substitute = smaller(outcome) if isinstance(error, MessageSizeTooLargeError) else None
                if substitute is None:
                    refusals[self._topic(outcome)] = explain(error)
                again.append(substitute or outcome)
            problems = [f"Kafka does not confirm writes to {topic} ({why})" for topic, why in refusals.items()]
            self._health.report("delivery", "; ".join(problems) or None)
            for topic in refusals:
                self._metrics.delivery_failures.labels(topic).inc()
            if refusals:
                await asyncio.sleep(RETRY_SECONDS)
            outcomes = again

    async def publish_metrics(self, worker: str) -> None:
        """Tries once: the next snapshot holds all that this one did."""
        topic = self._settings.topic_metrics
        snapshot = Outgoing(topic, self._metrics.snapshot(), worker.encode(), [(TYPE_HEADER, b"metrics")])
        if await self._writer.write([snapshot]):
            self._metrics.delivery_failures.labels(topic).inc()

    def _count(self, outcomes: Sequence[Outcome]) -> None:
        self._metrics.count(outcomes)
        now = time.time()
        for outcome in outcomes:
            if outcome.record.timestamp is not None:
                self._metrics.latency.observe(max(0.0, now - outcome.record.timestamp))

    def _topic(self, outcome: Outcome) -> str:
        return self._settings.topic_results if isinstance(outcome, Result) else self._settings.topic_dead_letters

    def _outgoing(self, outcome: Outcome) -> Outgoing:
        record = outcome.record
        headers = [(POST_TYPE_HEADER if name == TYPE_HEADER else name, value) for name, value in record.headers]
        headers.append((TYPE_HEADER, b"dead-letter" if isinstance(outcome, DeadLetter) else b"result"))
        return Outgoing(self._topic(outcome), outcome.value, record.key, headers, record.partition)


def post_headers(headers: Headers) -> Headers:
    """The headers that a post had, from those of its dead letter."""
    return [
        (TYPE_HEADER if name == POST_TYPE_HEADER else name, value) for name, value in headers if name != TYPE_HEADER
    ]
