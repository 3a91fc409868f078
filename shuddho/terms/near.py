"""Allowed terms as suggestions, for a word that is one slip away from one."""

from rapidfuzz.distance import OSA

from shuddho.model.morphology import attach, splits
from shuddho.terms.index import SHORTEST_NEAR, TermIndex, halves
from shuddho.terms.keys import sound_key
from shuddho.terms.term import Action
from shuddho.text import canonical

MOST_NEAR_TERMS = 2


def near_terms(word: str, index: TermIndex) -> tuple[str, ...]:
    """Allowed words with this one's suffix, the nearest in sound first."""
    found = set()
    for stem, suffix in ((word, ""), *splits(word)):
        key = sound_key(stem)
        for near in _near_keys(key, index):
            for entry in index.by_sound.get(near, ()):
                if entry.term.action is Action.ALLOW and len(entry.words) == 1:
                    found.add(attach(canonical(entry.term.text), suffix))
    ranked = sorted(found - {word}, key=lambda term: (distance(word, term), term))
    return tuple(ranked[:MOST_NEAR_TERMS])


def distance(word: str, other: str) -> tuple[int, int]:
    """The edits between two words that can be heard, then those that can be seen."""
    return OSA.distance(sound_key(word), sound_key(other)), OSA.distance(word, other)


def _near_keys(key: str, index: TermIndex) -> set[str]:
    keys = {key}
    for length in range(max(SHORTEST_NEAR, len(key) - 1), len(key) + 2):
        for half in halves(key, length):
            keys.update(other for other in index.allowed_by_half.get(half, ()) if OSA.distance(key, other) <= 1)
    return keys
