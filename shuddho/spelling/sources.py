"""Where corrections come from: the index, our lists, a mended root, or a cut into two words."""

from collections.abc import Iterator
from enum import IntEnum

import numpy as np

from shuddho.model import Model, lists
from shuddho.model.arrays import Ints
from shuddho.model.lexicon import UNKNOWN_ID, VOUCHED, Lexicon, Mark
from shuddho.model.metaphone import loose_sounds
from shuddho.model.morphology import attach, carried_over, endings
from shuddho.model.ngrams import ID_BITS
from shuddho.spelling.neighbours import neighbours
from shuddho.spelling.typed import Typed

SHORTEST_ROOT = 3
_COSTED_ROOTS = 3


class Source(IntEnum):
    """Where a candidate is from. Of two that read the same, the earlier source stands."""

    LISTED = 0  # our list of misspellings
    CONFUSABLE = 1
    NEIGHBOUR = 2
    ROOT = 3  # `id` is a mended root, and `extra` the place in the typed word where its suffix starts
    RUN_ON = 4  # `id` and `extra` are two words


def listed_correction(word: str) -> str | None:
    return carried_over(word, lists.replacements("misspellings"), SHORTEST_ROOT)


def current_spelling(word: str) -> str | None:
    return carried_over(word, lists.replacements("older-spellings"), SHORTEST_ROOT)


def spell_out(word: str, source: int, word_id: int, extra: int, lexicon: Lexicon) -> str:
    if source == Source.LISTED:
        return listed_correction(word) or word
    if source == Source.ROOT:
        return attach(lexicon.words[word_id], word[extra:])
    if source == Source.RUN_ON:
        return f"{lexicon.words[word_id]} {lexicon.words[extra]}"
    return lexicon.words[word_id]


def gathered(typed: Typed, most: Ints, model: Model) -> Ints:
    """The owners, sources, ids and extras of the distinct candidates, less the word itself and its variants."""
    lexicon, words, variants = model.lexicon, typed.words, lists.variants()
    owners, ids = neighbours(words, typed.sounds, most, model)
    for row in np.flatnonzero((lexicon.marks[ids] & (Mark.OLDER | VOUCHED)) == Mark.OLDER).tolist():
        ids[row] = lexicon.ids.get(current_spelling(lexicon.words[ids[row]]) or "", ids[row])
    others: dict[tuple[int, str], _Row] = {}
    for owner, source, word_id, extra in (*_from_lists(typed, lexicon), *_mended_roots(typed, model), *_run_ons(typed)):
        if (text := spell_out(words[owner], source, word_id, extra, lexicon)) != words[owner]:
            others.setdefault((owner, text), (owner, source, word_id, extra))
    near = np.stack([owners, np.full(len(ids), Source.NEIGHBOUR), ids, np.zeros_like(ids)])
    table = np.hstack([np.array(list(others.values()), np.int64).reshape(-1, 4).T, near])
    keys = (table[0] << ID_BITS | table[2]) << ID_BITS | table[3]
    same_words = [
        (owner << ID_BITS | lexicon.ids[variant]) << ID_BITS
        for owner, word in enumerate(words)
        for variant in variants.get(word, ())
        if variant in lexicon
    ]
    firsts = np.unique(np.concatenate([np.array(same_words, np.int64), keys]), return_index=True)[1] - len(same_words)
    table = table[:, firsts[firsts >= 0]]
    distinct: Ints = table[:, (table[1] != Source.NEIGHBOUR) | (table[2] != typed.ids[table[0]])]
    return distinct


_Row = tuple[int, int, int, int]  # owner, source, id, extra


def _from_lists(typed: Typed, lexicon: Lexicon) -> Iterator[_Row]:
    confusables = lists.confusables()
    # The model has the last word on a listed misspelling: an editor may have accepted it.
    may_be_listed = (typed.ids == UNKNOWN_ID) | ((lexicon.marks[typed.ids] & Mark.MISSPELT) > 0)
    for owner, (word, listed) in enumerate(zip(typed.words, may_be_listed.tolist(), strict=True)):
        if listed and (correction := listed_correction(word)):
            yield owner, Source.LISTED, lexicon.ids.get(correction, UNKNOWN_ID), 0
        for other in confusables.get(word, ()):
            if other in lexicon:
                yield owner, Source.CONFUSABLE, lexicon.ids[other], 0


def _mended_roots(typed: Typed, model: Model) -> Iterator[_Row]:
    """A misspelt root under its suffix, where the error zone starts inside the root."""
    lexicon = model.lexicon
    stems: list[tuple[int, str]] = []
    for owner in np.flatnonzero(~typed.settled & (typed.roots == UNKNOWN_ID)).tolist():
        roots = [root for root, _ in endings(typed.words[owner]) if len(root) >= SHORTEST_ROOT]
        stems += [(owner, root) for root in roots[-1:] if typed.matched[owner, 0] <= len(root) + 1]
    if not stems:
        return
    roots = [root for _, root in stems]
    places, ids = neighbours(roots, loose_sounds(roots), np.full(len(roots), _COSTED_ROOTS), model)
    for place, root_id in zip(places.tolist(), ids.tolist(), strict=True):
        owner, root = stems[place]
        form = attach(lexicon.words[root_id], typed.words[owner][len(root) :])
        if lexicon.has_mark(form, Mark.SUGGESTIBLE):
            yield owner, Source.NEIGHBOUR, lexicon.ids[form], 0
        else:
            yield owner, Source.ROOT, root_id, len(root)


def _run_ons(typed: Typed) -> Iterator[_Row]:
    for owner in np.flatnonzero(typed.halves[:, 0] != UNKNOWN_ID).tolist():
        first, second = typed.halves[owner].tolist()
        yield owner, Source.RUN_ON, first, second
