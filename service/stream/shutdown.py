"""Turns SIGTERM and SIGINT into one cancellation, and sees to it that stopping ends."""

import asyncio
import logging
import os
import signal
import threading

log = logging.getLogger(__name__)


class Shutdown:
    """Create it in the task to be cancelled. That task drains in its `finally` blocks."""

    def __init__(self, drain_seconds: float) -> None:
        self.begun = False
        self._task = asyncio.current_task()
        # A thread, since what keeps a worker from stopping may be holding its event loop.
        self._deadline = threading.Timer(drain_seconds, _give_up)
        self._deadline.daemon = True
        for number in (signal.SIGTERM, signal.SIGINT):
            asyncio.get_running_loop().add_signal_handler(number, self._on_signal)

    def begin(self) -> None:
        if not self.begun:
            self.begun = True
            self._deadline.start()

    def _on_signal(self) -> None:
        # Ctrl-C reaches a worker and its supervisor, which signals again, so a second signal must not cut the drain.
        if self._task and not self.begun:
            self.begin()
            self._task.cancel()


def _give_up() -> None:
    log.error("could not stop within SHUDDHO_DRAIN_SECONDS; another worker will redo what is not committed")
    os._exit(1)
