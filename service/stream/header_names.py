"""Lets aiokafka read a record whose header name is not UTF-8.

Kafka accepts such a record and aiokafka raises on it, so one would stop each worker in turn. Like Kafka's Java
client, we read the bad bytes as U+FFFD.
"""

from collections.abc import Iterator
from typing import Any

from aiokafka.consumer import fetcher
from aiokafka.record.default_records import _DefaultRecordBatchPy
from aiokafka.record.memory_records import MemoryRecords

_LENGTH_STARTS, _LENGTH_ENDS = 8, 12  # a record batch begins with its offset and its length


def tolerate_bad_header_names() -> None:
    fetcher.MemoryRecords = _Batches


class _Batches:
    def __init__(self, data: bytes) -> None:
        self._batches, self._rest = MemoryRecords(data), memoryview(data)
        self.has_next, self.size_in_bytes = self._batches.has_next, self._batches.size_in_bytes

    def next_batch(self) -> "_Batch":
        size = _LENGTH_ENDS + int.from_bytes(self._rest[_LENGTH_STARTS:_LENGTH_ENDS])
        raw, self._rest = self._rest[:size], self._rest[size:]
        return _Batch(self._batches.next_batch(), raw)


class _Batch:
    def __init__(self, batch: Any, raw: memoryview) -> None:
        self._batch, self._raw = batch, raw

    def __getattr__(self, name: str) -> Any:
        return getattr(self._batch, name)

    def __next__(self) -> Any:
        return next(self._batch)

    def __iter__(self) -> Iterator[Any]:
        try:
            yield from self._batch
        except UnicodeDecodeError:
            slow = _DefaultRecordBatchPy(self._raw)
            slow._maybe_uncompress()
            slow._buffer = _Lenient(slow._buffer)
            yield from slow  # the fetcher skips the records that it already has


class _Lenient(bytearray):
    def __getitem__(self, where: Any) -> Any:
        found = super().__getitem__(where)
        return _Lenient(found) if isinstance(where, slice) else found

    def decode(self, encoding: str = "utf-8", errors: str = "replace") -> str:
        return super().decode(encoding, errors)
