"""Words of the lexicon that sound or look like a given one: from the DMV index, narrowed by edit distance."""

import re
from collections.abc import Sequence
from operator import itemgetter

import numpy as np
from rapidfuzz.distance import OSA
from rapidfuzz.process import cpdist

from shuddho.model import Model
from shuddho.model.arrays import Floats, Ints, rank_in_group
from shuddho.model.metaphone import coarse_codes, double_metaphone, skeletons
from shuddho.model.ngrams import ID_BITS
from shuddho.model.sounds import LONG_COARSE, SoundIndex

# A rough score, in nats, that only has to keep the right word among the first few. Tuned for recall on `train`.
# Same sound, near sound, same DMV, same skeleton, English skeleton, same coarse code, near coarse code.
_INDEX_BONUS = (6.0, 2.5, 1.5, 1.0, 1.0, 0.5, 0.5)
_INDEX_BITS = 3
_SOUND_EDIT, _RARITY = 3.5, 0.6
_MEASURED_PER_KEPT = 2
_WIDE_SEARCH = 10  # the number of neighbours wanted from which the vowel-free codes are searched too
# A loan word typed in its English spelling on a phonetic keyboard: "cricket" comes out as চ্রিচকেত.
_ENGLISH_SOUNDS = {"tion": "sn", "ce": "se", "ci": "si", "c": "k", "ge": "je"}
_ENGLISH_SPELLING = re.compile("|".join(_ENGLISH_SOUNDS))


def distances(first: Sequence[str], second: Sequence[str | bytes]) -> Ints:
    edits: Ints = cpdist(first, second, scorer=OSA.distance, dtype=np.int32)
    return edits


def pick(items: Sequence[str], places: Ints) -> list[str]:
    return list(itemgetter(*places.tolist())(items)) if len(places) > 1 else [items[place] for place in places]


def best_of_each(owners: Ints, scores: Floats, most: Ints) -> Ints:
    """The rows of each owner's `most[owner]` best scores, by owner and then best first. Ties keep their order."""
    order = np.argsort(owners << 20 | np.clip((256 - scores) * 1024, 0, (1 << 20) - 1).astype(np.int64), kind="stable")
    return order[rank_in_group(owners[order]) < most[owners[order]]]


def _by_consonants(sounds: Sequence[str], places: Ints, index: SoundIndex) -> list[tuple[Ints, Ints]]:
    """For the words at `places`: by skeleton, by the skeleton of their English spelling, and by coarse code."""
    typed = pick(sounds, places)
    read = _ENGLISH_SPELLING.sub(lambda letters: _ENGLISH_SOUNDS[letters[0]], "\n".join(typed)).split("\n")
    english = np.flatnonzero([one != other for one, other in zip(typed, read, strict=False)])
    bare = skeletons(typed)
    coarse = coarse_codes(bare)
    lengths = np.fromiter(map(len, coarse), np.int64)
    short, long = np.flatnonzero(lengths < LONG_COARSE), np.flatnonzero(lengths >= LONG_COARSE)
    found = [
        (places, index.by_skeleton.find(bare)),
        (places[english], index.by_skeleton.find(skeletons(pick(read, english)))),
        (places[short], index.by_skeleton.find(pick(coarse, short))),
        (places[long], index.by_skeleton.find(pick(coarse, long), near=True)),
    ]
    return [(some[at], ids) for some, (at, ids) in found]


def neighbours(words: Sequence[str], sounds: Sequence[str], most: Ints, model: Model) -> tuple[Ints, Ints]:
    """Pairs of a word's place and a neighbour's id, at most `most[place]` for each word."""
    lexicon, index = model.lexicon, model.sounds
    wide = np.flatnonzero(most >= _WIDE_SEARCH)
    first, second = double_metaphone(pick(words, wide))
    dmv_places, dmv_ids = index.by_dmv.find(first + second)
    found = [
        index.by_sound.find(sounds),
        index.by_near_sound.find(sounds, near=True),
        (np.tile(wide, 2)[dmv_places], dmv_ids),
        *_by_consonants(sounds, wide, index),
    ]
    hits = np.sort(
        np.concatenate([(owner << ID_BITS | ids) << _INDEX_BITS | n for n, (owner, ids) in enumerate(found)])
    )
    hits = hits[np.diff(hits, prepend=-1) != 0]
    starts = np.flatnonzero(np.diff(hits >> _INDEX_BITS, prepend=-1))
    bonus = np.add.reduceat(np.array(_INDEX_BONUS)[hits & (1 << _INDEX_BITS) - 1], starts)
    owners, ids = hits[starts] >> ID_BITS + _INDEX_BITS, hits[starts] >> _INDEX_BITS & (1 << ID_BITS) - 1

    others = np.flatnonzero(ids != lexicon.ids_of(words)[owners])
    commonness = _RARITY * lexicon.log_share[ids]
    rows = others[best_of_each(owners[others], (bonus + commonness)[others], most * _MEASURED_PER_KEPT)]
    owners, ids = owners[rows], ids[rows]
    scores = commonness[rows] - _SOUND_EDIT * distances(pick(sounds, owners), lexicon.sounds_of(ids))
    best = best_of_each(owners, scores, most)
    return owners[best], ids[best]
