"""Runs the checker on its own thread, so that a long post holds up neither heartbeats nor health checks."""

import asyncio
import time
from collections import deque
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor

from service.metrics import Metrics
from service.records import CHECK_FAILED, Outcome, Record, Result, check_records
from service.settings import Settings
from shuddho import Checker, ShuddhoError

RECENT_CHECKS = 1000
MIN_FAILURES = 50  # so that a few bad posts on a quiet topic cannot stop a worker


class Checking:
    def __init__(self, settings: Settings, metrics: Metrics) -> None:
        self.checker: Checker | None = None
        self.executor = ThreadPoolExecutor(1, thread_name_prefix="checker")
        self._settings = settings
        self._metrics = metrics
        self._recent_failed: deque[bool] = deque(maxlen=RECENT_CHECKS)

    def use(self, checker: Checker) -> None:
        """A batch under way finishes on the checker that it began with."""
        self.checker = checker
        self._metrics.watch(checker)

    async def between_batches(self, job: Callable[[], None]) -> None:
        await asyncio.get_running_loop().run_in_executor(self.executor, job)

    async def check(self, records: Sequence[Record]) -> list[Outcome]:
        """Raises ShuddhoError when so many checks fail that the fault must be ours and not the posts'."""
        outcomes, seconds = await asyncio.get_running_loop().run_in_executor(self.executor, self._check, records)
        assert self.checker
        self._metrics.check_time.observe(seconds)
        self._metrics.watch(self.checker)
        self._recent_failed.extend(
            not isinstance(outcome, Result)
            for outcome in outcomes
            if isinstance(outcome, Result) or outcome.code == CHECK_FAILED
        )
        failed, checked = self._recent_failed.count(True), len(self._recent_failed)
        if failed >= MIN_FAILURES and failed > self._settings.max_failed_share * checked:
            raise ShuddhoError(
                f"stopping, since {failed} of the last {checked} checks failed: roll back the model or the release, "
                "or set SHUDDHO_MAX_FAILED_SHARE=1 to make dead letters of all such posts"
            )
        return outcomes

    def _check(self, records: Sequence[Record]) -> tuple[list[Outcome], float]:
        assert self.checker
        started = time.perf_counter()
        outcomes = check_records(self.checker, records, max_text_chars=self._settings.max_text_chars)
        return outcomes, time.perf_counter() - started
