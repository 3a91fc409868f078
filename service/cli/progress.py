"""The progress of a long command, on standard error: bars on a terminal, plain lines in a log."""

import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager

import typer
from rich import progress as bars
from rich.console import Console

from lexicon_loader.progress import Progress
from service.cli.terminal import complain, printable

_SECONDS_BETWEEN_LINES = 10


@contextmanager
def shown_progress() -> Iterator[Progress]:
    if not sys.stderr.isatty():
        yield _Lines()
        return
    columns = bars.TextColumn("{task.description}"), bars.BarColumn(), bars.TaskProgressColumn()
    with bars.Progress(*columns, bars.TimeElapsedColumn(), console=Console(stderr=True)) as display:
        progress = _Bars(display)
        yield progress
        progress.finish()


class _Bars(Progress):
    def __init__(self, display: bars.Progress) -> None:
        self._display = display

    def begin(self, step: str, total_bytes: int | None = None) -> None:
        self.finish()
        self._display.add_task(step, total=total_bytes or None)

    def advance(self, done_bytes: int) -> None:
        self._display.advance(self._display.task_ids[-1], done_bytes)

    def warn(self, message: str) -> None:
        self._display.console.out(f"shuddho: {printable(message)}", highlight=False)

    def finish(self) -> None:
        for task in self._display.task_ids[-1:]:
            self._display.update(task, total=1, completed=1)
            self._display.stop_task(task)


class _Lines(Progress):
    def __init__(self) -> None:
        self._started = self._last_line = time.monotonic()
        self._step, self._done, self._total = "", 0, 0

    def begin(self, step: str, total_bytes: int | None = None) -> None:
        self._step, self._done, self._total = step, 0, total_bytes or 0
        self._say(step)

    def advance(self, done_bytes: int) -> None:
        self._done += done_bytes
        if self._total and time.monotonic() - self._last_line >= _SECONDS_BETWEEN_LINES:
            self._say(f"{self._step}: {min(1, self._done / self._total):.0%}")

    def warn(self, message: str) -> None:
        complain(message)

    def _say(self, line: str) -> None:
        self._last_line = time.monotonic()
        minutes, seconds = divmod(int(self._last_line - self._started), 60)
        typer.echo(f"[{minutes}:{seconds:02}] {line}", err=True)
