"""The DMV index: from a phonetic code to the commonest words that have it, with no scan.

A code is filed under its own hash and, where asked, under the hash of each copy with one letter dropped. Two codes
within one edit of each other then share a hash.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from shuddho.model.arrays import Ints, Parts, code_points, expand_ranges, pack, rank_in_group, unpack
from shuddho.model.metaphone import coarse_codes, skeletons

_WIDTH = 32
_POWERS = np.cumprod(np.full(_WIDTH, 0x9E3779B97F4A7C15, np.uint64))
_MIXER = np.uint64(0xD6E8FEB86659FD93)
_CHUNK = 20_000  # words hashed at once, to bound memory
# Words kept under one hash, commonest first. More added under 0.2 points of recall on the typos training set.
_WORDS_PER_CODE = 24
_WORDS_PER_NEAR_CODE = 16
SHORTEST_COARSE, LONG_COARSE = 3, 5  # shorter codes are shared by too many words to tell anything


def _hashes(codes: Sequence[str], *, near: bool) -> tuple[Ints, Ints]:
    """Hashes, each with the place of its code."""
    width = min(max(map(len, codes), default=0) + 1, _WIDTH)
    letters = code_points(codes, width).astype(np.uint64)
    sums = np.cumsum(letters * _POWERS[:width], axis=1)
    places, hashes = np.arange(len(codes)), sums[:, -1]
    if near:
        shifted = np.zeros_like(letters)
        shifted[:, 1:] = np.cumsum(letters[:, 1:] * _POWERS[: width - 1], axis=1)
        dropped = sums - letters * _POWERS[:width] + shifted[:, -1:] - shifted
        rows, columns = np.nonzero(letters)
        places, hashes = np.concatenate([places, rows]), np.concatenate([hashes, dropped[rows, columns]])
    return places, (((hashes ^ hashes >> np.uint64(32)) * _MIXER) >> np.uint64(32)).astype(np.uint32)


@dataclass(frozen=True)
class CodeIndex:
    hashes: Ints
    ids: Ints

    @classmethod
    def build(cls, codes: Sequence[str], ids: Ints, *, near: bool, most: int) -> "CodeIndex":
        """`ids` run beside `codes`, best first. Only the first `most` are kept under a hash."""
        entries = [np.zeros(0, np.uint64)]
        for start in range(0, len(codes), _CHUNK):
            places, hashes = _hashes(codes[start : start + _CHUNK], near=near)
            entries.append(hashes.astype(np.uint64) << np.uint64(32) | (places + start).astype(np.uint64))
        ordered = np.sort(np.concatenate(entries))
        ordered = ordered[rank_in_group(ordered) == 0]
        ordered = ordered[rank_in_group(ordered >> np.uint64(32)) < most]
        return cls((ordered >> np.uint64(32)).astype(np.uint32), ids[ordered.astype(np.uint32)])

    def find(self, codes: Sequence[str], *, near: bool = False) -> tuple[Ints, Ints]:
        """Pairs of a code's place and a word's id. A pair may repeat, and a rare one is a hash collision."""
        places, hashes = _hashes(codes, near=near)
        order = hashes.argsort()
        starts = self.hashes.searchsorted(hashes[order])
        owners, rows = expand_ranges(starts, self.hashes.searchsorted(hashes[order], "right") - starts)
        return places[order][owners], self.ids[rows].astype(np.int64)


def _layout(name: str) -> dict[str, str]:
    return {f"index/{name}.hashes": "<u4", f"index/{name}.ids": "<u4"}


def _skeleton_codes(sounds: Sequence[str], ids: Ints) -> tuple[list[str], Ints]:
    """Each word's skeleton and coarse code, and a long coarse code with each of its letters dropped."""
    bare, codes, sizes = skeletons(sounds), [], []
    for skeleton, coarse in zip(bare, coarse_codes(bare), strict=True):
        own = [skeleton, coarse] if len(coarse) >= SHORTEST_COARSE else [skeleton]
        if len(coarse) >= LONG_COARSE:
            own += [coarse[:at] + coarse[at + 1 :] for at in range(len(coarse))]
        codes += own
        sizes.append(len(own))
    return codes, np.repeat(ids, sizes)


def pack_sounds(ids: Ints, first: Sequence[str], second: Sequence[str], sounds: Sequence[str]) -> Parts:
    """Index the words `ids`, commonest first. The codes are columns of the whole lexicon."""
    chosen = ids.tolist()
    both = [code for word in chosen for code in (first[word], second[word])]
    loose = [sounds[word] for word in chosen]
    indexes = {
        "dmv": CodeIndex.build(both, np.repeat(ids, 2), near=False, most=2 * _WORDS_PER_CODE),
        "sound": CodeIndex.build(loose, ids, near=False, most=_WORDS_PER_CODE),
        "near": CodeIndex.build(loose, ids, near=True, most=_WORDS_PER_NEAR_CODE),
        "skeleton": CodeIndex.build(*_skeleton_codes(loose, ids), near=False, most=_WORDS_PER_CODE),
    }
    return {
        part: data
        for name, index in indexes.items()
        for part, data in pack(_layout(name), [index.hashes, index.ids]).items()
    }


class SoundIndex:
    """The suggestible words by either DMV, by loose sound, by a sound one edit away, and by skeleton or coarse code."""

    def __init__(self, parts: Parts, lexicon_size: int) -> None:
        indexes = [CodeIndex(*unpack(_layout(name), parts)) for name in ("dmv", "sound", "near", "skeleton")]
        if any(index.ids.max(initial=0) >= lexicon_size for index in indexes):
            raise ValueError("the DMV index does not fit the lexicon")
        self.by_dmv, self.by_sound, self.by_near_sound, self.by_skeleton = indexes
