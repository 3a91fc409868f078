"""Models in Redis: one hash for each version, and a pointer that moves only to a whole one."""

import secrets
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from datetime import UTC, datetime

import orjson

from lexicon_loader.store import keys
from lexicon_loader.store.connection import Connection, StoreError
from shuddho.errors import ModelError
from shuddho.model import Model

# Redis serves one command at a time, so a part travels in pieces small enough not to hold up the cache.
CHUNK_BYTES = 1 << 20
# Seconds after its last chunk at which the upload of a publisher that died frees its memory.
UPLOAD_TTL = 120

_INDEX = "index"

# KEYS: model, current, models, and an upload when publishing. ARGV: version, number of fields in the upload.
# A full Redis lets a script finish once it has written, so the DEL first keeps a rollback possible.
_MAKE_CURRENT = """
if KEYS[4] then
  if redis.call('HLEN', KEYS[4]) ~= tonumber(ARGV[2]) then return 0 end
  redis.call('RENAME', KEYS[4], KEYS[1])
  redis.call('PERSIST', KEYS[1])
end
if redis.call('EXISTS', KEYS[1]) == 0 then return 0 end
local now = redis.call('TIME')
redis.call('DEL', KEYS[2])
redis.call('SET', KEYS[2], ARGV[1])
redis.call('ZADD', KEYS[3], now[1] .. string.format('.%06d', now[2]), ARGV[1])
return 1
"""

# KEYS: model, current, models. ARGV: version, and when it was last made current as the caller saw it.
_REMOVE_UNLESS_USED = """
if redis.call('GET', KEYS[2]) == ARGV[1] then return 0 end
if tonumber(redis.call('ZSCORE', KEYS[3], ARGV[1]) or 0) ~= tonumber(ARGV[2]) then return 0 end
redis.call('ZREM', KEYS[3], ARGV[1])
return redis.call('UNLINK', KEYS[1])
"""


@dataclass(frozen=True)
class StoredModel:
    version: str
    current: bool
    made_current: datetime
    size: int | None  # bytes; None if this release cannot read the model's index


class ModelStore:
    """Every method blocks, and raises StoreError if Redis fails or ModelError if the model is missing or damaged."""

    def __init__(self, connection: Connection) -> None:
        self._connection = connection

    def publish(self, parts: Mapping[str, bytes]) -> str:
        """Uploads a model and makes it current. Publishing a version again replaces it, which mends a damaged one."""
        version = Model(parts).version
        upload = keys.upload(secrets.token_hex(8))
        fields = 0
        try:
            with self._connection.client() as redis:
                for field, value in _fields(parts):
                    redis.pipeline().hset(upload, field, value).expire(upload, UPLOAD_TTL).execute()
                    fields += 1
                whole = redis.eval(_MAKE_CURRENT, 4, *_keys_of(version), upload, version, fields)
        finally:
            with suppress(StoreError), self._connection.client() as redis:
                redis.unlink(upload)
        if not whole:
            raise StoreError(f"Redis dropped part of model {version} during the upload (flushed or short of memory)")
        return version

    def current(self) -> str | None:
        with self._connection.client() as redis:
            version: bytes | None = redis.get(keys.CURRENT)
        return version.decode(errors="replace") if version else None

    def load(self, version: str | None = None) -> Model:
        """The given or the current model, with every checksum verified."""
        version = version or self._required_current()
        parts = {name: self._read_part(version, name, chunks) for name, (_, chunks) in self._index(version).items()}
        model = Model(parts)
        if model.version != version:
            raise _damaged(version, f"it holds model {model.version}")
        return model

    def use(self, version: str) -> str:
        """Makes a stored model current, if it is whole."""
        self.load(version)
        with self._connection.client() as redis:
            if not redis.eval(_MAKE_CURRENT, 3, *_keys_of(version), version):
                raise _missing(version)
        return version

    def versions(self) -> list[StoredModel]:
        """The stored models, the most recently current first."""
        current = self.current()
        return [
            StoredModel(version, version == current, datetime.fromtimestamp(when, UTC), self._size(version))
            for version, when in self._history()
        ]

    def prune(self, keep: int = 1) -> list[str]:
        """Removes all but the current model and the `keep` that were current before it. Returns what it removed."""
        current = self.current()
        spare = [(version, when) for version, when in self._history() if version != current][keep:]
        with self._connection.client() as redis:
            return [
                version
                for version, when in spare
                if redis.eval(_REMOVE_UNLESS_USED, 3, *_keys_of(version), version, when)
            ]

    def _required_current(self) -> str:
        if version := self.current():
            return version
        raise ModelError(f"Redis at {self._connection.address} holds no model: run `shuddho model publish`")

    def _history(self) -> list[tuple[str, float]]:
        with self._connection.client() as redis:
            history = redis.zrevrange(keys.MODELS, 0, -1, withscores=True)
        return [(version.decode(errors="replace"), when) for version, when in history]

    def _size(self, version: str) -> int | None:
        try:
            return sum(size for size, _ in self._index(version).values())
        except ModelError:
            return None

    def _index(self, version: str) -> dict[str, tuple[int, int]]:
        """Each part's size in bytes and in chunks."""
        with self._connection.client() as redis:
            stored = redis.hget(keys.model(version), _INDEX)
        if stored is None:
            raise _missing(version)
        try:
            index = orjson.loads(stored)
            if index["format"] != keys.FORMAT:
                raise ModelError(
                    f"Model {version} is stored in Redis in format {index['format']!r}, "
                    f"and this release reads format {keys.FORMAT}: upgrade Shuddho"
                )
            return {name: (int(size), int(chunks)) for name, (size, chunks) in index["parts"].items()}
        except (ValueError, KeyError, TypeError, AttributeError):
            raise _damaged(version, "its index is unreadable") from None

    def _read_part(self, version: str, name: str, chunks: int) -> bytes:
        pieces = []
        with self._connection.client() as redis:
            for number in range(chunks):
                piece = redis.hget(keys.model(version), f"{name}#{number}")
                if piece is None:
                    if redis.exists(keys.model(version)):
                        raise _damaged(version, f"part {name!r} is incomplete")
                    raise ModelError(f"Model {version} was removed from Redis while it was being read")
                pieces.append(piece)
        return b"".join(pieces)


def _fields(parts: Mapping[str, bytes]) -> Iterator[tuple[str, bytes]]:
    sizes = {}
    for name, data in parts.items():
        starts = range(0, len(data), CHUNK_BYTES)
        sizes[name] = (len(data), len(starts))
        for number, start in enumerate(starts):
            yield f"{name}#{number}", data[start : start + CHUNK_BYTES]
    yield _INDEX, orjson.dumps({"format": keys.FORMAT, "parts": sizes})


def _keys_of(version: str) -> tuple[str, str, str]:
    return keys.model(version), keys.CURRENT, keys.MODELS


def _missing(version: str) -> ModelError:
    return ModelError(f"Redis holds no model {version!r}: see `shuddho model list`, or publish it again")


def _damaged(version: str, cause: str) -> ModelError:
    return ModelError(f"Model {version} in Redis is damaged ({cause}): publish it again")
