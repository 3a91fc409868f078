"""HTTP callers take turns on the checker's thread, and leave at least half of its time to the stream."""

import asyncio
import time
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from typing import TypeVar

from service.http.backend import Backend
from service.http.refusal import Refusal
from service.records import Outcome, Record, Result, check_records
from shuddho import Checker

T = TypeVar("T")

# About a thousand words: enough to gain from batching, and little for a waiting batch of the stream.
TURN_BYTES = 16_384


class Turns:
    def __init__(self, backend: Backend) -> None:
        self._backend = backend
        self._lock = asyncio.Lock()
        self._rest_until = 0.0

    def checker(self) -> Checker:
        checker = self._backend.checker()
        if checker is None:
            raise Refusal(503, "not-ready", self._backend.why_unready() or "no model is loaded yet")
        return checker

    async def check(
        self, posts: Sequence[bytes], *, source: str, disabled_rules: frozenset[str] = frozenset()
    ) -> list[Outcome]:
        """What the stream would give for each post. Results are counted, under `source` if the post names none."""
        check = partial(
            check_records, self.checker(), max_text_chars=self._backend.max_text_chars, disabled_rules=disabled_rules
        )
        outcomes: list[Outcome] = []
        for records in _portions(posts):
            outcomes += await self._take(partial(check, records))
        # The caller sees its own bad posts, so they must not set off the alert for dead letters.
        self._backend.metrics.count((outcome for outcome in outcomes if isinstance(outcome, Result)), source)
        if not self._backend.shared_with_stream:
            self._backend.metrics.watch(self.checker())
        return outcomes

    async def parse(self, parser: Callable[[bytes], T], body: bytes) -> T:
        return await self.do(partial(parser, body), size=len(body))

    async def do(self, job: Callable[[], T], *, size: int) -> T:
        """A job on few bytes is done at once, so that a bad request is refused at once. A large one waits its turn."""
        return job() if size <= TURN_BYTES else await self._take(job)

    async def _take(self, job: Callable[[], T]) -> T:
        """Only one job is queued on the thread at a time, so a batch of the stream waits for one at most."""
        async with self._lock:
            await asyncio.sleep(max(0.0, self._rest_until - time.monotonic()))
            return await asyncio.get_running_loop().run_in_executor(self._backend.executor, self._run, job)

    def _run(self, job: Callable[[], T]) -> T:
        started = time.monotonic()
        try:
            return job()
        finally:
            if self._backend.shared_with_stream:
                ended = time.monotonic()
                self._rest_until = ended + (ended - started)


def _portions(posts: Sequence[bytes]) -> Iterator[list[Record]]:
    records: list[Record] = []
    size = 0
    for index, post in enumerate(posts):
        if records and size + len(post) > TURN_BYTES:
            yield records
            records, size = [], 0
        records.append(Record(post, "http", offset=index))
        size += len(post)
    if records:
        yield records
