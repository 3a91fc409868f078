"""An optional index of corpus sentences, searched by cosine similarity (Hossain 2021, Algorithm 3)."""

import heapq
import math
import re
from collections import Counter
from collections.abc import Iterable, Mapping
from hashlib import blake2b
from zlib import crc32

import numpy as np

from shuddho.text.unicode import canonical

MAX_EXAMPLES = 200_000
"""About 50 MB of parts."""
SENTENCE_WORDS = range(3, 21)
"""Shorter sentences show no grammar, and longer ones are hard to compare at a glance."""
MAX_POSTINGS = 20_000
"""A search reads the lists of the query's rarest words, and stops at this many entries."""
SHORTLIST = 30
"""Sentences whose exact cosine is computed."""

_TEXT, _OFFSETS, _KEYS, _POSTINGS = (f"examples/{name}" for name in ("text", "offsets", "keys", "postings"))
_WORD = re.compile("[\u0980-\u09e3]+")
_UINT = np.dtype("<u4")


def _words(sentence: str) -> Counter[str]:
    return Counter(_WORD.findall(canonical(sentence)))


def _sample(sentences: Iterable[str], limit: int) -> list[str]:
    """The sentences with the greatest hashes, which are the same in whatever order they come."""
    heap: list[tuple[bytes, str]] = []
    kept: set[str] = set()
    for sentence in sentences:
        words = sentence.split()
        text = " ".join(words)
        if len(words) not in SENTENCE_WORDS or text in kept:
            continue
        kept.add(text)
        heapq.heappush(heap, (blake2b(text.encode(), digest_size=8).digest(), text))
        if len(heap) > limit:
            kept.remove(heapq.heappop(heap)[1])
    return sorted(kept)


def example_parts(sentences: Iterable[str], limit: int = MAX_EXAMPLES) -> dict[str, bytes]:
    """Model parts that hold a sample of the sentences, and for each word the sentences that have it."""
    sample = _sample(sentences, limit)
    encoded = [sentence.encode() for sentence in sample]
    entries = np.fromiter(
        (crc32(word.encode()) << 32 | number for number, sentence in enumerate(sample) for word in _words(sentence)),
        dtype=np.uint64,
    )
    entries.sort()
    return {
        _TEXT: b"".join(encoded),
        _OFFSETS: np.cumsum([0, *map(len, encoded)]).astype(_UINT).tobytes(),
        _KEYS: (entries >> np.uint64(32)).astype(_UINT).tobytes(),
        _POSTINGS: entries.astype(_UINT).tobytes(),
    }


def cosine(first: Counter[str], second: Counter[str]) -> float:
    shared = sum(count * second[word] for word, count in first.items())
    return shared / (math.hypot(*first.values()) * math.hypot(*second.values())) if shared else 0.0


class Examples:
    """A view on a model's parts. It is empty if the model was built without the index."""

    def __init__(self, parts: Mapping[str, bytes]) -> None:
        self._text = parts.get(_TEXT, b"")
        self._offsets, self._keys, self._postings = (
            np.frombuffer(parts.get(name, b""), _UINT) for name in (_OFFSETS, _KEYS, _POSTINGS)
        )

    def __len__(self) -> int:
        return max(len(self._offsets) - 1, 0)

    def similar(self, sentence: str, count: int = 2) -> list[str]:
        """The closest sentences, best first. Those that share no word with this one are never offered."""
        query = _words(sentence)
        shortlist = [self._sentence(number) for number in self._shortlist(query)]
        scores = {text: cosine(query, _words(text)) for text in shortlist}
        return sorted((text for text in shortlist if scores[text]), key=lambda text: -scores[text])[:count]

    def _sentence(self, number: int) -> str:
        return self._text[self._offsets[number] : self._offsets[number + 1]].decode()

    def _shortlist(self, query: Counter[str]) -> list[int]:
        keys = np.array([crc32(word.encode()) for word in query], _UINT)
        starts, ends = np.searchsorted(self._keys, keys), np.searchsorted(self._keys, keys, side="right")
        lists, room = [self._postings[:0]], MAX_POSTINGS
        for size, start in sorted(zip((ends - starts).tolist(), starts.tolist(), strict=True)):
            lists.append(self._postings[start : start + min(size, room)])
            room -= len(lists[-1])
        numbers, shared = np.unique(np.concatenate(lists), return_counts=True)
        rough_cosine = shared / np.sqrt(self._offsets[numbers + 1] - self._offsets[numbers])
        return list(numbers[np.argsort(-rough_cosine, kind="stable")[:SHORTLIST]].tolist())
