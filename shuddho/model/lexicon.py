"""The lexicon: words in shards by length, each with its counts, marks and Double Metaphone values.

A word's id is its place when the shards are laid end to end. Shard 0 holds the four markers.
"""

from collections.abc import Iterable, Mapping, Sequence
from enum import IntEnum
from itertools import groupby, repeat

import numpy as np
import orjson

from shuddho.model.arrays import Floats, Ints, Parts
from shuddho.text import MARKERS

START_ID, END_ID, NUMBER_ID, UNKNOWN_ID = range(len(MARKERS))
LONGEST_WORD, SOUND_LENGTH = 32, 24
_PREFIX = "lexicon/"

# The general list's frequencies are stored per billion words, and weigh as much as a corpus of this many words.
GENERAL_SCALE = 1e9
_GENERAL_WEIGHT = 3e6


class Mark(IntEnum):
    """Bits of `Lexicon.marks`."""

    STANDARD = 1  # in our list of right words, or accepted by an editor
    VERB = 2
    NAME = 4
    LOAN = 8
    CHAT = 16
    OLDER = 32
    MISSPELT = 64  # in our list of misspellings, alone or under a suffix, or rejected by an editor
    ROOTED = 128  # a vouched-for root with a suffix that fits it
    SUGGESTIBLE = 256  # clean enough to offer as a correction
    ACCEPTED = 512
    REJECTED = 1024


VOUCHED = Mark.STANDARD | Mark.VERB | Mark.NAME | Mark.LOAN


def shard_order(word: str) -> tuple[int, str]:
    return len(word), word


def pack_lexicon(words: Sequence[str], texts: Mapping[str, Sequence[str]], numbers: Mapping[str, Ints]) -> Parts:
    """`words` are the markers, then the rest in `shard_order`. The columns run beside them."""
    parts, start = {}, 0
    for length, members in groupby(words, key=lambda word: 0 if word in MARKERS else len(word)):
        end = start + len(list(members))
        shard = {name: " ".join(column[start:end]) for name, column in {"words": words, **texts}.items()}
        parts[f"{_PREFIX}{length:02}"] = orjson.dumps(
            shard | {name: column[start:end].tolist() for name, column in numbers.items()}
        )
        start = end
    return parts


def blended_share(corpus: Ints, general: Ints) -> Floats:
    """Each word's share of running text. The general list fills in where the corpus is small."""
    weight = corpus + general * (_GENERAL_WEIGHT / GENERAL_SCALE) + 0.02
    share: Floats = weight / weight.sum()
    return share


class Lexicon:
    """Columns are arrays by word id.

    `edited` and `informal` are corpus counts, `general` is wordfreq's frequency per billion words, `trusted` is how
    many of the operator's lists hold the word, and `rival` is the id of the commonest word that sounds the same.
    """

    def __init__(self, parts: Parts) -> None:
        self._shards = [parts[name] for name in sorted(parts) if name.startswith(_PREFIX)]
        words: list[str] = []
        sounds = []
        columns: dict[str, list[Ints]] = {n: [] for n in ("edited", "informal", "general", "trusted", "marks", "rival")}
        for data in self._shards:
            shard = orjson.loads(data)
            words += shard["words"].split(" ")
            sounds.append(np.array(shard["sound"].encode().split(b" "), f"S{SOUND_LENGTH}"))
            for name, column in columns.items():
                column.append(np.array(shard[name], np.uint32))
        self.words = tuple(words)  # the garbage collector never walks a tuple of strings twice
        self._sounds = np.concatenate(sounds)
        table = np.stack([np.concatenate(column) for column in columns.values()])
        self.edited, self.informal, self.general, self.trusted, self.marks, self.rival = table
        self.ids = dict(zip(self.words, range(table.shape[1]), strict=True))
        if self.words[: len(MARKERS)] != MARKERS or not self.rival.max() < len(words) == len(self._sounds):
            raise ValueError("the lexicon's ids are out of order")
        self.count: Ints = self.edited.astype(np.int64) + self.informal
        self.share = blended_share(self.count, self.general)
        self.log_share: Floats = np.log(self.share)

    def __len__(self) -> int:
        return len(self.words)

    def __contains__(self, word: str) -> bool:
        return word in self.ids

    def ids_of(self, words: Iterable[str]) -> Ints:
        """`UNKNOWN_ID` stands for a word that is not there."""
        return np.fromiter(map(self.ids.get, words, repeat(UNKNOWN_ID)), np.int64)

    def has_mark(self, word: str, marks: int) -> bool:
        """Whether the word has any of the marks."""
        return bool(self.marks.item(self.ids.get(word, UNKNOWN_ID)) & marks)

    def sounds_of(self, ids: Ints) -> list[bytes]:
        """Each word's loose sound, cut to `SOUND_LENGTH`."""
        sounds: list[bytes] = self._sounds.take(ids).tolist()
        return sounds

    def metaphones(self) -> tuple[list[str], list[str]]:
        """Each word's first and second DMV. They are read from the shards on each call, so keep the result."""
        shards = [orjson.loads(data) for data in self._shards]
        first, second = (" ".join(shard[code] for shard in shards).split(" ") for code in ("first", "second"))
        return first, second
