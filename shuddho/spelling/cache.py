"""DMV lookups go through a bounded cache in this process, then a shared one, then the index."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from itertools import chain
from typing import Protocol

_WORDS_PER_GENERATION = 30_000
_WORDS_AT_ONCE = 1000  # more would not fit the processor's cache, and would cost more each


class SharedCache(Protocol):
    """Never raises: what cannot be had is a miss. Values are opaque, and come back whole or not at all."""

    def get_many(self, namespace: str, words: Sequence[str]) -> Sequence[bytes | None]: ...

    def put_many(self, namespace: str, entries: Mapping[str, bytes]) -> None: ...


@dataclass
class CacheStats:
    """Running totals, of each batch's distinct words."""

    local_hits: int = 0
    shared_hits: int = 0
    misses: int = 0


class LookupCache:
    """Two generations of entries: when the young one is full the old one goes, with all that nobody asked for since."""

    def __init__(self, compute: Callable[[list[str]], list[bytes]], namespace: str, shared: SharedCache | None) -> None:
        self.stats = CacheStats()
        self._compute, self._namespace, self._shared = compute, namespace, shared
        self._young: dict[str, bytes] = {}
        self._old: dict[str, bytes] = {}

    def get(self, words: Sequence[str]) -> list[bytes]:
        """An entry for each of the distinct `words`."""
        if len(self._young) > _WORDS_PER_GENERATION:
            self._old, self._young = self._young, {}
        young, old = self._young, self._old
        missing = [word for word in words if word not in young]
        young.update((word, old[word]) for word in missing if word in old)
        missing = [word for word in missing if word not in young]
        self.stats.local_hits += len(words) - len(missing)
        if missing and self._shared is not None:
            entries = zip(missing, self._shared.get_many(self._namespace, missing), strict=True)
            found = {word: entry for word, entry in entries if entry is not None}
            young.update(found)
            self.stats.shared_hits += len(found)
            missing = [word for word in missing if word not in found]
        if missing:
            blocks = (missing[start : start + _WORDS_AT_ONCE] for start in range(0, len(missing), _WORDS_AT_ONCE))
            computed = dict(zip(missing, chain.from_iterable(map(self._compute, blocks)), strict=True))
            young.update(computed)
            self.stats.misses += len(missing)
            if self._shared is not None:
                self._shared.put_many(self._namespace, computed)
        return [young[word] for word in words]
