"""What the HTTP side needs from the process that hosts it: a worker, or `shuddho serve`."""

from collections.abc import Callable
from concurrent.futures import Executor
from dataclasses import dataclass

from service.metrics import Metrics
from service.records import MAX_TEXT_CHARS
from shuddho import Checker


@dataclass(frozen=True)
class Backend:
    checker: Callable[[], Checker | None]
    """The current checker, or None until a model is loaded."""
    executor: Executor
    """The one thread that may use the checker."""
    metrics: Metrics
    why_unhealthy: Callable[[], str | None] = lambda: None
    why_unready: Callable[[], str | None] = lambda: None
    max_text_chars: int = MAX_TEXT_CHARS
    shared_with_stream: bool = True
    """Whether HTTP work must leave time on the thread for a stream."""
