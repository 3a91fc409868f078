"""Which words are clean enough to suggest. A frequent misspelling is not a word just because a corpus has it."""

from collections.abc import Sequence

import numpy as np

from shuddho.model.arrays import Bools, Floats, Ints
from shuddho.model.lexicon import VOUCHED, Mark
from shuddho.model.morphology import splits
from shuddho.text import MARKERS

# The least evidence for a word that no list vouches for: counts in each kind of text, or a general frequency.
_LEAST_EDITED, _LEAST_INFORMAL, _LEAST_GENERAL = 2, 4, 30
# An unlisted word this many times rarer than one that sounds the same is taken for its misspelling.
_OUTNUMBERED = 30
# Shorter roots turn up by chance at the start of other words.
_SHORTEST_MARKED_ROOT = 3
_MISSPELT, _OLDER, _ROOTED = int(Mark.MISSPELT), int(Mark.OLDER), int(Mark.ROOTED)


def marks_from_roots(words: Sequence[str], marks: Ints, trusted: Ints) -> Ints:
    """Pass each root's marks on to its inflected forms."""
    right: Bools = ((marks & VOUCHED) > 0) | ((trusted > 0) & ((marks & (_MISSPELT | _OLDER)) == 0))
    passed_on = np.where(right, _ROOTED, marks & (_MISSPELT | _OLDER))
    roots = {word: mark for word, mark in zip(words, passed_on.tolist(), strict=True) if mark}
    inherited = np.zeros(len(words), marks.dtype)
    for place, word in enumerate(words):
        for root, _ in splits(word):
            if root in roots and len(root) >= _SHORTEST_MARKED_ROOT:
                inherited[place] = roots[root]
                break
    return marks | np.where(right, inherited & _ROOTED, inherited)


def rivals(sounds: Sequence[str], share: Floats) -> Ints:
    """For each word, the id of the commonest word with its sound, which may be itself."""
    commonest = {sounds[word]: word for word in share.argsort(kind="stable").tolist() if word >= len(MARKERS)}
    return np.array([*range(len(MARKERS)), *(commonest[sound] for sound in sounds[len(MARKERS) :])])


def suggestible(columns: dict[str, Ints], share: Floats) -> Bools:
    marks = columns["marks"]
    seen = (
        (columns["edited"] >= _LEAST_EDITED)
        | (columns["informal"] >= _LEAST_INFORMAL)
        | (columns["general"] >= _LEAST_GENERAL)
    )
    outnumbered = (share[columns["rival"]] > _OUTNUMBERED * share) & ((marks & _ROOTED) == 0)
    unlisted_but_clean = ((marks & _MISSPELT) == 0) & ((columns["trusted"] > 0) | (seen & ~outnumbered))
    clean: Bools = (((marks & VOUCHED) > 0) | unlisted_but_clean) & ((marks & Mark.REJECTED) == 0)
    clean[: len(MARKERS)] = False
    return clean
