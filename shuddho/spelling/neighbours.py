"""Words of the lexicon that sound or look like a given one: from the DMV index, narrowed by edit distance."""

import re
from collections.abc import Sequence

import numpy as np
from rapidfuzz.distance import OSA
from rapidfuzz.process import cpdist

from shuddho.model import Model
from shuddho.model.arrays import Floats, Ints, rank_in_group
from shuddho.model.metaphone import double_metaphone, skeletons
from shuddho.model.ngrams import ID_BITS
from shuddho.model.sounds import SoundIndex

# A rough score, in nats, that only has to keep the right word among the first few. Tuned for recall on `train`.
_INDEX_BONUS = (6.0, 2.5, 1.5, 1.0)  # same sound, near sound, same DMV, same skeleton
_LETTER_EDIT, _SOUND_EDIT, _RARITY = 1.6, 2.2, 0.6
_MEASURED_PER_KEPT = 3
_LONG_SKELETON = 6
# A loan word typed in its English spelling on a phonetic keyboard: "cricket" comes out as চ্রিচকেত.
_ENGLISH_SOUNDS = {"tion": "sn", "ce": "se", "ci": "si", "c": "k", "ge": "je"}
_ENGLISH_SPELLING = re.compile("|".join(_ENGLISH_SOUNDS))


def distances(first: Sequence[str], second: Sequence[str]) -> Ints:
    edits: Ints = cpdist(first, second, scorer=OSA.distance, dtype=np.int32)
    return edits


def pick(items: Sequence[str], places: Ints) -> list[str]:
    return [items[place] for place in places.tolist()]


def best_of_each(owners: Ints, scores: Floats, most: Ints) -> Ints:
    """The rows of each owner's `most[owner]` best scores, by owner and then best first. Ties keep their order."""
    order = np.argsort(owners << 20 | np.clip((256 - scores) * 1024, 0, (1 << 20) - 1).astype(np.int64), kind="stable")
    return order[rank_in_group(owners[order]) < most[owners[order]]]


def _by_skeleton(sounds: Sequence[str], index: SoundIndex) -> tuple[Ints, Ints]:
    """Also with one consonant dropped from a long word, and as English spelling would be read."""
    read = _ENGLISH_SPELLING.sub(lambda letters: _ENGLISH_SOUNDS[letters[0]], "\n".join(sounds)).split("\n")
    english = np.flatnonzero([a != b for a, b in zip(sounds, read, strict=True)])
    bare = skeletons(sounds)
    long = np.flatnonzero([len(skeleton) >= _LONG_SKELETON for skeleton in bare])
    found = [
        (np.arange(len(sounds)), index.by_skeleton.find(bare)),
        (english, index.by_skeleton.find(skeletons(pick(read, english)))),
        (long, index.by_skeleton.find(pick(bare, long), near=True)),
    ]
    return np.concatenate([places[at] for places, (at, _) in found]), np.concatenate([ids for _, (_, ids) in found])


def neighbours(words: Sequence[str], sounds: Sequence[str], most: Ints, model: Model) -> tuple[Ints, Ints]:
    """Pairs of a word's place and a neighbour's id, at most `most[place]` for each word."""
    lexicon, index = model.lexicon, model.sounds
    first, second = double_metaphone(words)
    dmv_places, dmv_ids = index.by_dmv.find(first + second)
    found = [
        index.by_sound.find(sounds),
        index.by_near_sound.find(sounds, near=True),
        (dmv_places % len(words), dmv_ids),
        _by_skeleton(sounds, index),
    ]
    hits = np.sort(np.concatenate([(owner << ID_BITS | ids) << 2 | n for n, (owner, ids) in enumerate(found)]))
    hits = hits[np.diff(hits, prepend=-1) != 0]
    starts = np.flatnonzero(np.diff(hits >> 2, prepend=-1))
    bonus = np.add.reduceat(np.array(_INDEX_BONUS)[hits & 3], starts)
    owners, ids = hits[starts] >> ID_BITS + 2, hits[starts] >> 2 & (1 << ID_BITS) - 1

    others = np.flatnonzero(ids != lexicon.ids_of(words)[owners])
    commonness = _RARITY * lexicon.log_share[ids]
    rows = others[best_of_each(owners[others], (bonus + commonness)[others], most * _MEASURED_PER_KEPT)]
    owners, ids = owners[rows], ids[rows]
    letter_edits = distances(pick(words, owners), pick(lexicon.words, ids))
    sound_edits = distances(pick(sounds, owners), pick(lexicon.sounds, ids))
    rows = best_of_each(owners, commonness[rows] - _LETTER_EDIT * letter_edits - _SOUND_EDIT * sound_edits, most)
    return owners[rows], ids[rows]
