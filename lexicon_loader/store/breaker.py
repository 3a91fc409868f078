"""Keeps optional calls to Redis from holding up their caller."""

import logging
import threading
import time
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor, wait
from typing import TypeVar

from lexicon_loader.store.connection import StoreError

# A healthy Redis answers a batch in a few milliseconds.
SLOW_SECONDS = 0.02
# After a slow call the breaker rests this many times as long, so a slow Redis costs at most 5% of the caller's time.
REST_FACTOR = 20
REST_AFTER_FAILURE = 2.0

_log = logging.getLogger(__name__)
T = TypeVar("T")


class Breaker:
    """Runs one call at a time on its own thread, and skips calls while one is running or after one went badly.

    Socket time-outs alone would not bound the wait: they cover neither a DNS look-up nor a reply that trickles in.
    """

    def __init__(self, name: str) -> None:
        self.failures = 0
        self._name = name
        self._thread = ThreadPoolExecutor(1, thread_name_prefix=name)
        self._idle = threading.Semaphore()
        self._rest_until = 0.0
        self._failing = False

    def start(self, call: Callable[[], T]) -> Future[T | None] | None:
        """Starts the call without waiting for it, or skips it and returns None."""
        if time.monotonic() < self._rest_until or not self._idle.acquire(blocking=False):
            return None
        try:
            return self._thread.submit(self._run, call)
        except RuntimeError:  # closed, or the interpreter is exiting
            return None

    def ask(self, call: Callable[[], T], timeout: float) -> T | None:
        """The call's result, or None if it was skipped, failed or took too long."""
        began = time.monotonic()
        if (future := self.start(call)) is None:
            return None
        answered = wait([future], timeout).done
        now = time.monotonic()
        if now - began > SLOW_SECONDS:
            self._rest_until = max(self._rest_until, now + min(now - began, timeout) * REST_FACTOR)
        if answered:
            return future.result()
        self.failures += 1
        return None

    def close(self) -> None:
        """Waits for the running call, and skips all later ones."""
        self._thread.shutdown()

    def _run(self, call: Callable[[], T]) -> T | None:
        try:
            result = call()
        except Exception as error:  # the redis package raises more than RedisError on a reply that is not Redis's
            self.failures += 1
            self._rest_until = time.monotonic() + REST_AFTER_FAILURE
            if not self._failing:
                cause = error if isinstance(error, StoreError) else type(error).__name__
                _log.warning("Going on without %s: %s", self._name, cause)
            self._failing = True
            return None
        else:
            if self._failing:
                _log.info("Resumed %s", self._name)
            self._failing = False
            return result
        finally:
            self._idle.release()
