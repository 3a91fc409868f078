"""The few corrections worth weighing for each word, whatever its context."""

from collections.abc import Iterator
from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from shuddho.model import Model, lists
from shuddho.model.arrays import Floats, Ints
from shuddho.model.lexicon import UNKNOWN_ID, VOUCHED, Lexicon, Mark
from shuddho.model.metaphone import loose_sounds
from shuddho.model.morphology import attach, carried_over, endings
from shuddho.spelling.channel import Channel
from shuddho.spelling.neighbours import best_of_each, distances, neighbours, pick
from shuddho.spelling.typed import Typed

# How many neighbours get a cost, and how many candidates are then kept: for a settled word, and for a doubtful one.
_COSTED, _KEPT = (5, 18), (4, 8)
_COSTED_ROOTS = 3
UNSEEN_LOG_SHARE = -20.0
_SHORTEST_ROOT = 3
# A score is a candidate's log share less its cost. These are in the same nats, and tuned for recall on `train`.
_COST_WEIGHT, _SOUND_EDIT, _FURTHEST_BEHIND = 0.6, 2.0, 12.0
_SPACE_COST, _UNSEEN_FORM_COST, _LISTED_BONUS, _CONFUSABLE_BONUS = 1.0, 5.0, 20.0, 6.0


class Source(IntEnum):
    """Where a candidate is from. Of two that read the same, the earlier source stands."""

    LISTED = 0  # our list of misspellings
    CONFUSABLE = 1
    NEIGHBOUR = 2
    ROOT = 3  # `id` is a mended root, and `extra` the place in the typed word where its suffix starts
    RUN_ON = 4  # `id` and `extra` are two words


@dataclass(frozen=True)
class Candidates:
    """Columns by candidate, sorted by `owners`, the typed word's place, and then best first."""

    owners: Ints
    sources: Ints
    ids: Ints
    extras: Ints
    texts: list[str]
    costs: Floats
    sound_edits: Ints
    scores: Floats


def listed_correction(word: str) -> str | None:
    return carried_over(word, lists.replacements("misspellings"), _SHORTEST_ROOT)


def current_spelling(word: str) -> str | None:
    return carried_over(word, lists.replacements("older-spellings"), _SHORTEST_ROOT)


def spell_out(word: str, source: int, word_id: int, extra: int, lexicon: Lexicon) -> str:
    if source == Source.LISTED:
        return listed_correction(word) or word
    if source == Source.ROOT:
        return attach(lexicon.words[word_id], word[extra:])
    if source == Source.RUN_ON:
        return f"{lexicon.words[word_id]} {lexicon.words[extra]}"
    return lexicon.words[word_id]


def find_candidates(typed: Typed, model: Model, channel: Channel) -> Candidates:
    lexicon, words = model.lexicon, typed.words
    owners, ids = neighbours(words, typed.sounds, np.where(typed.settled, *_COSTED), model)
    for row in np.flatnonzero((lexicon.marks[ids] & (Mark.OLDER | VOUCHED)) == Mark.OLDER).tolist():
        ids[row] = lexicon.ids.get(current_spelling(lexicon.words[ids[row]]) or "", ids[row])
    pairs = zip(owners.tolist(), pick(lexicon.words, ids), strict=True)
    found = {pair: (Source.NEIGHBOUR.value, word_id, 0) for pair, word_id in zip(pairs, ids.tolist(), strict=True)}
    for owner, *row in (*_from_lists(typed, lexicon), *_mended_roots(typed, model), *_run_ons(typed)):
        source, word_id, extra = row
        key = owner, spell_out(words[owner], source, word_id, extra, lexicon)
        if key not in found or source < found[key][0]:
            found[key] = source, word_id, extra
    variants = lists.variants()
    for owner, word in enumerate(words):
        for same_word in (word, *variants.get(word, ())):
            found.pop((owner, same_word), None)

    owners, texts = np.array([owner for owner, _ in found], np.int64), [text for _, text in found]
    sources, ids, extras = np.array(list(found.values()), np.int64).reshape(-1, 3).T
    costs = np.array(list(map(channel.costs, texts, pick(words, owners)))).reshape(-1, 2)
    costs[sources == Source.RUN_ON] = _SPACE_COST
    sound_edits = distances(pick(typed.sounds, owners), _sounds(texts, sources, ids, lexicon))
    scores = log_shares(sources, ids, extras, lexicon) - _COST_WEIGHT * costs.mean(axis=1)
    scores -= _SOUND_EDIT * (sound_edits + np.sign(sound_edits))
    scores += _LISTED_BONUS * (sources == Source.LISTED) + _CONFUSABLE_BONUS * (sources == Source.CONFUSABLE)
    rows = best_of_each(owners, scores, np.where(typed.settled, *_KEPT))
    to_beat = np.where(typed.settled, lexicon.log_share[typed.ids], -np.inf)
    np.maximum.at(to_beat, owners, np.where(sources == Source.LISTED, -np.inf, scores))
    rows = rows[scores[rows] > to_beat[owners[rows]] - _FURTHEST_BEHIND]
    columns = owners[rows], sources[rows], ids[rows], extras[rows]
    return Candidates(*columns, pick(texts, rows), costs[rows], sound_edits[rows], scores[rows])


def _sounds(texts: list[str], sources: Ints, ids: Ints, lexicon: Lexicon) -> list[str]:
    sounds = pick(lexicon.sounds, ids)
    built = np.flatnonzero((sources > Source.NEIGHBOUR) | (ids == UNKNOWN_ID))
    for row, sound in zip(built.tolist(), loose_sounds(pick(texts, built)), strict=True):
        sounds[row] = sound
    return sounds


def log_shares(sources: Ints, ids: Ints, extras: Ints, lexicon: Lexicon) -> Floats:
    """The log share of running text of each candidate as a whole."""
    log_share = lexicon.log_share
    rest = np.where(sources == Source.RUN_ON, log_share[extras], -_UNSEEN_FORM_COST * (sources == Source.ROOT))
    total: Floats = np.where(ids == UNKNOWN_ID, UNSEEN_LOG_SHARE, log_share[ids]) + rest
    return total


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
        roots = [root for root, _ in endings(typed.words[owner]) if len(root) >= _SHORTEST_ROOT]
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
