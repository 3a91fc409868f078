"""What can be said of typed words before looking for any correction."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from shuddho.model import Model
from shuddho.model.arrays import Bools, Ints
from shuddho.model.lexicon import UNKNOWN_ID, VOUCHED, Lexicon, Mark
from shuddho.model.metaphone import loose_sounds
from shuddho.model.morphology import splits
from shuddho.text.unicode import CONSONANTS, HASANTA, VOWELS

_WORD_STARTS = frozenset(CONSONANTS + VOWELS) - frozenset("ঙঞণড়ঢ়য়")
_SUGGESTIBLE = int(Mark.SUGGESTIBLE)
# A word in no list is settled once edited text has it this often, or the general list this often in a billion.
_SETTLED_COUNT, _SETTLED_FREQUENCY = 20, 10_000
_RIVALLED = 2


@dataclass(frozen=True)
class Typed:
    """Columns by word. A settled word is a real one, so only its context can tell against it.

    For the others, `roots` is the id of the commonest root that they inflect, `halves` the two commonest words that
    they join, and `matched` the head and tail that bound their error zone.
    """

    words: Sequence[str]
    sounds: Sequence[str]
    ids: Ints
    settled: Bools
    roots: Ints
    halves: Ints
    matched: Ints


def are_settled(ids: Ints, lexicon: Lexicon) -> Bools:
    marks, trusted, rivals = lexicon.marks[ids], lexicon.trusted[ids], lexicon.rival[ids]
    common = (lexicon.edited[ids] >= _SETTLED_COUNT) | (lexicon.general[ids] >= _SETTLED_FREQUENCY)
    # Word lists and corpora both hold common misspellings, which a commoner word of the same sound gives away.
    rivalled = (lexicon.share[rivals] > _RIVALLED * lexicon.share[ids]) & ((marks & Mark.ROOTED) == 0)
    attested = ((marks & VOUCHED) > 0) | (trusted > 1) | (((trusted > 0) | common) & ~rivalled)
    settled: Bools = attested & ((marks & _SUGGESTIBLE) > 0)
    return settled


def analyse(words: Sequence[str], model: Model) -> Typed:
    lexicon = model.lexicon
    ids = lexicon.ids_of(words)
    settled = are_settled(ids, lexicon)
    table = np.full((len(words), 5), UNKNOWN_ID)
    table[:, 3:] = np.array([len(word) for word in words])[:, None]
    for place in np.flatnonzero(~settled).tolist():
        word = words[place]
        table[place, :3] = _root(word, lexicon), *_halves(word, lexicon)
        if not lexicon.has_mark(word, _SUGGESTIBLE):  # which the two dictionaries hold whole
            table[place, 3:] = model.zones.matched(word)
    return Typed(words, loose_sounds(words), ids, settled, table[:, 0], table[:, 1:3], table[:, 3:])


def _root(word: str, lexicon: Lexicon) -> int:
    roots = [lexicon.ids[root] for root, _ in splits(word) if lexicon.has_mark(root, _SUGGESTIBLE)]
    return max(roots, key=lexicon.share.item, default=UNKNOWN_ID)


def _halves(word: str, lexicon: Lexicon) -> tuple[int, int]:
    best, best_share = (UNKNOWN_ID, UNKNOWN_ID), 0.0
    ids, share, marks = lexicon.ids, lexicon.share.item, lexicon.marks.item
    for cut in range(2, len(word) - 1):
        if word[cut] in _WORD_STARTS and word[cut - 1] != HASANTA:
            first, second = ids.get(word[:cut]), ids.get(word[cut:])
            if first and second and marks(first) & marks(second) & _SUGGESTIBLE:
                joint = share(first) * share(second)
                if joint > best_share:
                    best, best_share = (first, second), joint
    return best
