"""Every Prometheus metric of the service. docs/metrics.md describes them."""

from __future__ import annotations

from collections import Counter as Tally
from collections.abc import Iterable

from prometheus_client import (
    CollectorRegistry,
    Counter,
    Gauge,
    Histogram,
    ProcessCollector,
    disable_created_metrics,
    generate_latest,
)

from service.records import DeadLetter, Outcome
from shuddho import Checker

MAX_SOURCES = 50  # each source can add a series for every rule
MAX_SOURCE_CHARS = 64
_SECONDS = (0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10, 30, 60, 300, 1800)


class Metrics:
    """One process's metrics. Call its methods from one thread at a time."""

    def __init__(self, max_sources: int = MAX_SOURCES) -> None:
        disable_created_metrics()  # type: ignore[no-untyped-call]
        self.registry = CollectorRegistry()
        ProcessCollector(registry=self.registry)
        self._max_sources = max_sources
        self._sources: set[str] = set()
        self._watched: Checker | None = None
        self._lookups_seen: dict[str, int] = {}

        self._posts = self._counter("posts", "Posts that got a result", "source", "verdict")
        self._words = self._counter("words", "Words checked", "source")
        self._issues = self._counter("issues", "Issues found", "source", "kind", "rule")
        self._corrections = self._counter("corrections", "Corrections applied", "source")
        self._dead_letters = self._counter("dead_letters", "Posts that got a dead letter", "source", "code")
        self._lookups = self._counter("cache_lookups", "Candidate lookups, by what answered them", "tier")
        self._model = self._gauge("model_info", "1 for the model in use", "version")

        self.latency = self._histogram("latency_seconds", "From a post's Kafka timestamp to its confirmed result")
        self.check_time = self._histogram("check_seconds", "Time to check one batch")
        self.lag = self._gauge("consumer_lag", "Posts of a partition that have no confirmed result yet", "partition")
        self.stalled = self._gauge("stalled_seconds", "How long the stream has made no progress")
        self.ready = self._gauge("ready", "1 when /readyz answers 200")
        self.delivery_failures = self._counter("delivery_failures", "Writes that Kafka did not confirm", "topic")
        self.offset_resets = self._counter("offset_resets", "Times that Kafka no longer had the next post to check")
        self.refresh_failures = self._counter("refresh_failures", "Failed reads of the model or term lists from Redis")

    def count(self, outcomes: Iterable[Outcome], default_source: str = "unknown") -> None:
        """Counts a batch. It is summed first, since a labelled increment costs as much as checking a word."""
        sums: Tally[tuple[Counter, tuple[str, ...]]] = Tally()
        for outcome in outcomes:
            source = self._label(outcome.source) if outcome.source else default_source
            if isinstance(outcome, DeadLetter):
                sums[self._dead_letters, (source, outcome.code)] += 1
                continue
            report = outcome.report
            sums[self._posts, (source, report.verdict)] += 1
            sums[self._words, (source,)] += report.words
            sums[self._corrections, (source,)] += sum(issue.applied for issue in report.issues)
            for issue in report.issues:
                sums[self._issues, (source, issue.kind, issue.rule)] += 1
        for (counter, labels), amount in sums.items():
            counter.labels(*labels).inc(amount)

    def watch(self, checker: Checker) -> None:
        """Records the checker's model, and its cache lookups since the last call."""
        if checker is not self._watched:
            self._watched, self._lookups_seen = checker, {}
            self._model.clear()
            self._model.labels(checker.model.version).set(1)
        stats = checker.cache_stats
        for tier, total in (("local", stats.local_hits), ("shared", stats.shared_hits), ("index", stats.misses)):
            self._lookups.labels(tier).inc(total - self._lookups_seen.get(tier, 0))
            self._lookups_seen[tier] = total

    def snapshot(self) -> bytes:
        """Everything, in Prometheus text format."""
        return generate_latest(self.registry)

    def _label(self, source: str) -> str:
        if source not in self._sources:
            if len(self._sources) >= self._max_sources or len(source) > MAX_SOURCE_CHARS or not source.isprintable():
                return "other"
            self._sources.add(source)
        return source

    def _counter(self, name: str, meaning: str, *labels: str) -> Counter:
        return Counter(name, meaning, labels, namespace="shuddho", registry=self.registry)

    def _gauge(self, name: str, meaning: str, *labels: str) -> Gauge:
        return Gauge(name, meaning, labels, namespace="shuddho", registry=self.registry)

    def _histogram(self, name: str, meaning: str) -> Histogram:
        return Histogram(name, meaning, namespace="shuddho", registry=self.registry, buckets=_SECONDS)
