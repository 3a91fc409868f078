"""The HTTP side in a process of its own, with no stream beside it."""

import asyncio
import signal
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor

from service.http.backend import Backend
from service.http.server import serving
from service.http.settings import HttpSettings
from service.metrics import Metrics
from service.settings import Settings
from shuddho import Checker


async def serve_alone(
    checker: Checker, settings: Settings, http: HttpSettings, announce: Callable[[str], None]
) -> None:
    """Returns on SIGINT or SIGTERM. `announce` gets the URL once it answers."""
    loop, stop = asyncio.get_running_loop(), asyncio.Event()
    for number in (signal.SIGINT, signal.SIGTERM):
        # Not the loop's add_signal_handler, which Windows lacks.
        signal.signal(number, lambda *_: loop.call_soon_threadsafe(stop.set))

    metrics = Metrics(settings.max_sources)
    metrics.watch(checker)
    metrics.ready.set(1)
    with ThreadPoolExecutor(1, "checker") as executor:
        backend = Backend(
            lambda: checker, executor, metrics, max_text_chars=settings.max_text_chars, shared_with_stream=False
        )
        async with serving(backend, http) as url:
            announce(url)
            await stop.wait()
