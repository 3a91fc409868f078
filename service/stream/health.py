"""What /healthz and /readyz say. Liveness is progress: a process that runs but takes no posts is not alive."""

import logging
import time
from collections.abc import Callable

log = logging.getLogger(__name__)


class Health:
    def __init__(self, stall_seconds: float, clock: Callable[[], float] = time.monotonic) -> None:
        self._stall_seconds = stall_seconds
        self._clock = clock
        self._problems: dict[str, str] = {}
        self._phase: str | None = "starting"
        self._polled_at: float | None = None
        self._waiting_since: float | None = None

    def report(self, part: str, problem: str | None) -> None:
        """A problem makes the worker unready until its part reports None. Each change is logged once."""
        if problem == self._problems.get(part):
            return
        if problem:
            self._problems[part] = problem
            log.warning(problem, extra={"part": part})
        else:
            del self._problems[part]
            log.info("recovered", extra={"part": part})

    def enter(self, phase: str | None) -> None:
        """Names what the worker is busy with before or after its work; None once it is at work."""
        self._phase = phase

    def polled(self) -> None:
        """The consumer is running, whether or not it found posts."""
        self._polled_at = self._clock()

    def progressed(self) -> None:
        """The broker confirmed a batch."""
        self._polled_at, self._waiting_since = self._clock(), None

    def saw_lag(self, posts: int) -> None:
        if posts:
            self.posts_may_wait()
        else:
            self._waiting_since = None

    def posts_may_wait(self) -> None:
        """Begins a stall, which lasts until a batch is confirmed or the lag is seen to be nothing."""
        if self._waiting_since is None:
            self._waiting_since = self._clock()

    def stalled_seconds(self) -> float:
        """How long the consumer has been silent, or posts have waited with none confirmed."""
        now = self._clock()
        return max((now - since for since in (self._polled_at, self._waiting_since) if since is not None), default=0)

    def why_unhealthy(self) -> str | None:
        stalled = self.stalled_seconds()
        if stalled <= self._stall_seconds:
            return None
        return "; ".join([f"the stream has made no progress for {stalled:.0f} s", *self._problems.values()])

    def why_unready(self) -> str | None:
        return self.why_unhealthy() or "; ".join(self._problems.values()) or self._phase
