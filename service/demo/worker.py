"""`shuddho worker` as a child process of the demo."""

import asyncio
import contextlib
import os
import sys
from collections.abc import AsyncIterator, Mapping
from typing import Any

import orjson

from service.cli.terminal import complain
from shuddho.errors import ShuddhoError

# The user's own values could point the demo's worker at a real cluster.
_NOT_INHERITED = ("SHUDDHO_KAFKA_", "SHUDDHO_REDIS_", "SHUDDHO_TOPIC_", "SHUDDHO_GROUP", "SHUDDHO_LOG_")


class WorkerProcess:
    def __init__(self, process: asyncio.subprocess.Process) -> None:
        self._process = process
        self._last_words = "it gave no reason"
        self._ready = asyncio.Event()
        self._url = ""

    async def ready(self) -> str:
        """Its URL, once it takes posts."""
        await self._ready.wait()
        return self._url

    async def watch(self) -> None:
        """Follows its log for as long as it runs, and then raises ShuddhoError with the cause of its end."""
        assert self._process.stderr
        async for line in self._process.stderr:
            event = _event(line)
            if event["message"] == "listening":
                self._url = event["url"]
            elif event["message"] == "ready":
                self._ready.set()
            elif event.get("level") == "warning" and not self._ready.is_set():
                complain(f"the worker is waiting: {event['message']}")
            elif event.get("level") != "info":
                self._last_words = event["message"]
        raise ShuddhoError(f"the worker stopped: {self._last_words}")


@contextlib.asynccontextmanager
async def worker_process(settings: Mapping[str, str]) -> AsyncIterator[WorkerProcess]:
    """`settings` are named as in service/settings.py."""
    environment = {name: value for name, value in os.environ.items() if not name.upper().startswith(_NOT_INHERITED)}
    environment |= {f"SHUDDHO_{name.upper()}": value for name, value in settings.items()}
    # -P, or a folder named `service` in the user's working directory would be run instead.
    command = (sys.executable, "-P", "-m", "service", "worker")
    process = await asyncio.create_subprocess_exec(
        *command, env=environment, stdin=asyncio.subprocess.DEVNULL, stderr=asyncio.subprocess.PIPE
    )
    try:
        yield WorkerProcess(process)
    finally:
        with contextlib.suppress(ProcessLookupError):
            process.kill()  # no drain, since its broker is thrown away too
        await process.wait()


def _event(line: bytes) -> dict[str, Any]:
    try:
        event = orjson.loads(line)
    except orjson.JSONDecodeError:
        event = None
    if isinstance(event, dict) and "message" in event:
        return event
    return {"message": line.decode(errors="replace").strip().removeprefix("shuddho: ")}
