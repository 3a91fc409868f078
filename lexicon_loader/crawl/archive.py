"""The file that a crawl fills. It is also the crawl's memory, so a stopped crawl resumes with nothing to reconcile."""

import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

import orjson

from shuddho.errors import ShuddhoError

ARCHIVE_NAME = "articles.jsonl"

_SCHEMA = 1
_LINE_START = b'{"schema":'


class Archive:
    """A line for each address that was asked for: its `url` and `text`, which is empty if it was `skipped`."""

    def __init__(self, file: BinaryIO) -> None:
        self._file = file
        self.done: set[str] = set()
        self.to_retry: set[str] = set()
        file.seek(0)
        for number, line in enumerate(file, 1):
            if not line.endswith(b"\n") and _LINE_START.startswith(line[: len(_LINE_START)]):
                file.truncate(file.tell() - len(line))  # the crawl was killed as it wrote this
                break
            try:
                record = orjson.loads(line)
                if record["schema"] != _SCHEMA:
                    raise ShuddhoError(f"{file.name}: line {number} is from a later Shuddho; upgrade to resume")
                (self.to_retry if record.get("retry") else self.done).add(record["url"])
            except (orjson.JSONDecodeError, KeyError, TypeError) as error:
                raise ShuddhoError(f"{file.name}: line {number} is not from a crawl; name another --out") from error
        file.seek(0, os.SEEK_END)

    def add(self, url: str, text: str) -> None:
        self._append(url=url, text=text)

    def skip(self, url: str, reason: str, *, retry: bool) -> None:
        if not (retry and url in self.to_retry):
            self._append(url=url, text="", skipped=reason, retry=retry)

    def _append(self, **fields: str | bool) -> None:
        self._file.write(orjson.dumps({"schema": _SCHEMA, **fields}, option=orjson.OPT_APPEND_NEWLINE))
        self._file.flush()


@contextmanager
def open_archive(folder: Path) -> Iterator[Archive]:
    try:
        folder.mkdir(parents=True, exist_ok=True)
        with (folder / ARCHIVE_NAME).open("a+b") as file:
            if sys.platform != "win32":
                import fcntl

                fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
            yield Archive(file)
    except BlockingIOError as error:
        raise ShuddhoError(f"Another crawl is writing to {folder}") from error
    except OSError as error:
        raise ShuddhoError(f"Cannot write to {folder}: {error.strerror}") from error
