"""Allowed terms as suggestions, for a word that is one slip away from one."""

from rapidfuzz.distance import OSA

from shuddho.model.morphology import attach, splits
from shuddho.terms.index import TermIndex, deletions
from shuddho.terms.keys import sound_key

MOST_NEAR_TERMS = 2


def near_terms(word: str, index: TermIndex) -> tuple[str, ...]:
    """Allowed words with this one's suffix, the nearest in sound first."""
    found = set()
    for stem, suffix in ((word, ""), *splits(word)):
        key = sound_key(stem)
        for near in _near_keys(key, index):
            found.update([attach(term, suffix) for term in index.allowed_by_sound.get(near, ())])
    if not found:
        return ()
    ranked = sorted(found - {word}, key=lambda term: (distance(word, term), term))
    return tuple(ranked[:MOST_NEAR_TERMS])


def distance(word: str, other: str) -> tuple[int, int]:
    """The edits between two words that can be heard, then those that can be seen."""
    return OSA.distance(sound_key(word), sound_key(other)), OSA.distance(word, other)


def _near_keys(key: str, index: TermIndex) -> set[str]:
    table = index.allowed_by_deletion
    shared = table.keys() & deletions(key)
    return {key, *[other for shorter in shared for other in table[shorter] if OSA.distance(key, other) <= 1]}
