"""Array types, and packed arrays as model parts: raw little-endian values, read in place."""

from collections.abc import Mapping, Sequence
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from shuddho.errors import ModelError

Parts: TypeAlias = Mapping[str, bytes]
Ints: TypeAlias = NDArray[np.integer[Any]]
Floats: TypeAlias = NDArray[np.floating[Any]]
Bools: TypeAlias = NDArray[np.bool_]


def pack(layout: Mapping[str, str], arrays: Sequence[NDArray[Any]]) -> dict[str, bytes]:
    """`layout` maps each part's name to its dtype, in the order of `arrays`."""
    return {name: array.astype(dtype).tobytes() for (name, dtype), array in zip(layout.items(), arrays, strict=True)}


def unpack(layout: Mapping[str, str], parts: Parts) -> list[NDArray[Any]]:
    """Arrays of one length."""
    arrays = [np.frombuffer(parts[name], dtype) for name, dtype in layout.items()]
    if len({len(array) for array in arrays}) > 1:
        raise ModelError(f"The model's parts {', '.join(layout)} differ in length. Build the model again.")
    return arrays


def code_points(words: Sequence[str], width: int) -> Ints:
    """A row of code points for each word, cut or padded with zeros to `width`."""
    return np.array(words, dtype=f"<U{width}").view("<u4").reshape(len(words), width)


def rank_in_group(groups: Ints) -> Ints:
    """For sorted labels, each item's place among those with its label: 7 7 7 9 9 gives 0 1 2 0 1."""
    places = np.arange(len(groups))
    starts = np.ones(len(groups), bool)
    starts[1:] = groups[1:] != groups[:-1]
    ranks: Ints = places - np.maximum.accumulate(places * starts)
    return ranks


def expand_ranges(starts: Ints, sizes: Ints) -> tuple[Ints, Ints]:
    """Every position in the given ranges, with the number of the range that it lies in."""
    owners = np.repeat(np.arange(len(starts)), sizes)
    return owners, np.arange(len(owners)) + (starts - (np.cumsum(sizes) - sizes))[owners]
