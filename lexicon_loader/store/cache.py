"""The DMV cache that all workers share. Whatever goes wrong with it is a miss."""

import zlib
from collections.abc import Mapping, Sequence
from hashlib import blake2b

from lexicon_loader.store import keys
from lexicon_loader.store.breaker import Breaker
from lexicon_loader.store.connection import Connection

TIMEOUT = 0.1
TTL = 24 * 3600
# With the TTL alone, a stream of ever new words could fill Redis and block the next publish.
MAX_ENTRIES = 250_000

_CHECKSUM_BYTES = 4

# KEYS: cache. ARGV: most entries, TTL, then fields and values. Lua can unpack only some thousands at once.
_PUT = """
if redis.call('HLEN', KEYS[1]) >= tonumber(ARGV[1]) then return 0 end
for first = 3, #ARGV, 1000 do
  redis.call('HSET', KEYS[1], unpack(ARGV, first, math.min(first + 999, #ARGV)))
end
if redis.call('TTL', KEYS[1]) < 0 then redis.call('EXPIRE', KEYS[1], ARGV[2]) end
return 1
"""


class RedisCache:
    """A shuddho SharedCache: one round trip to read a batch and one, in the background, to write it. Never raises."""

    def __init__(
        self, connection: Connection, *, timeout: float = TIMEOUT, ttl: int = TTL, max_entries: int = MAX_ENTRIES
    ) -> None:
        self._connection = connection
        self._timeout = timeout
        self._limits = (max_entries, ttl)
        # Apart, because a full Redis refuses writes and still answers reads.
        self._reads = Breaker("reads of the shared cache")
        self._writes = Breaker("writes to the shared cache")

    @property
    def failures(self) -> int:
        """How many calls have failed or timed out."""
        return self._reads.failures + self._writes.failures

    def get_many(self, namespace: str, words: Sequence[str]) -> Sequence[bytes | None]:
        """Waits no longer than the time-out."""
        found = self._reads.ask(lambda: self._get(namespace, words), self._timeout) if words else None
        return found or [None] * len(words)

    def put_many(self, namespace: str, entries: Mapping[str, bytes]) -> None:
        """Returns at once. The entries are dropped if the last write is still under way."""
        if pairs := list(entries.items()):
            self._writes.start(lambda: self._put(namespace, pairs))

    def close(self) -> None:
        self._reads.close()
        self._writes.close()

    def _get(self, namespace: str, words: Sequence[str]) -> list[bytes | None]:
        fields = [_field(namespace, word) for word in words]
        with self._connection.client() as redis:
            stored = redis.hmget(keys.cache(namespace), fields)
        return [_verified(field, entry) for field, entry in zip(fields, stored, strict=True)]

    def _put(self, namespace: str, entries: Sequence[tuple[str, bytes]]) -> None:
        arguments: list[bytes] = []
        for word, value in entries:
            field = _field(namespace, word)
            arguments += (field, _checksum(field, value) + value)
        with self._connection.client() as redis:
            redis.eval(_PUT, 1, keys.cache(namespace), *self._limits, *arguments)


def _field(namespace: str, word: str) -> bytes:
    """A digest, so that a field has a fixed size and users' words are not written to Redis."""
    return blake2b(f"{keys.FORMAT}\0{namespace}\0{word}".encode(errors="surrogatepass"), digest_size=16).digest()


def _checksum(field: bytes, value: bytes) -> bytes:
    return zlib.crc32(value, zlib.crc32(field)).to_bytes(_CHECKSUM_BYTES)


def _verified(field: bytes, entry: bytes | None) -> bytes | None:
    if entry is None:
        return None
    value = entry[_CHECKSUM_BYTES:]
    return value if entry[:_CHECKSUM_BYTES] == _checksum(field, value) else None
