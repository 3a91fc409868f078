"""The few corrections worth weighing for each word, whatever its context."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from shuddho.model import Model, lists
from shuddho.model.arrays import Floats, Ints
from shuddho.model.lexicon import UNKNOWN_ID, VOUCHED, Lexicon, Mark
from shuddho.model.metaphone import loose_sounds
from shuddho.model.morphology import attach, carried_over, endings
from shuddho.model.ngrams import ID_BITS
from shuddho.spelling.channel import Channel
from shuddho.spelling.neighbours import best_of_each, distances, neighbours, pick
from shuddho.spelling.typed import Typed

# How many neighbours get a cost, and how many are kept: for a word in doubt, a settled but rare one, and any other.
_COSTED, _KEPT = np.array([22, 12, 5]), np.array([8, 5, 4])
_RARE_BELOW = 10  # uses in edited text
_COSTED_ROOTS = 3
UNSEEN_LOG_SHARE = -20.0
SHORTEST_ROOT = 3
# A score is a candidate's log share less its cost. These are in the same nats, and tuned for recall on `train`.
_COST_WEIGHT, _SOUND_EDIT, _FURTHEST_UNCOSTED, _FURTHEST_BEHIND = 0.6, 2.0, 7.0, 12.0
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


def find_candidates(typed: Typed, model: Model, channel: Channel) -> Candidates:
    lexicon, words = model.lexicon, typed.words
    owners, sources, ids, extras = _gathered(typed, model)
    built = _built(words, owners, sources, ids, extras, lexicon)
    sound_edits = distances(pick(typed.sounds, owners), _sounds(ids, built, lexicon))
    scores = log_shares(sources, ids, extras, lexicon) - _SOUND_EDIT * (sound_edits + np.sign(sound_edits))
    scores += _LISTED_BONUS * (sources == Source.LISTED) + _CONFUSABLE_BONUS * (sources == Source.CONFUSABLE)
    rows = np.flatnonzero(_behind(typed, owners, sources, scores, lexicon) < _FURTHEST_UNCOSTED)
    owners, sources, ids, extras, sound_edits = (column[rows] for column in (owners, sources, ids, extras, sound_edits))

    texts = pick(lexicon.words, ids)
    for row, text in _built(words, owners, sources, ids, extras, lexicon).items():
        texts[row] = text
    costs = channel.costs(texts, pick(words, owners))
    costs[sources == Source.RUN_ON] = _SPACE_COST
    scores = scores[rows] - _COST_WEIGHT * costs.mean(axis=1)
    best = best_of_each(owners, scores, _KEPT[_firmness(typed, lexicon)])
    best = best[_behind(typed, owners, sources, scores, lexicon)[best] < _FURTHEST_BEHIND]
    columns = owners[best], sources[best], ids[best], extras[best]
    return Candidates(*columns, pick(texts, best), costs[best], sound_edits[best], scores[best])


def _behind(typed: Typed, owners: Ints, sources: Ints, scores: Floats, lexicon: Lexicon) -> Floats:
    """How far each score is behind the best for its word, or behind a settled word itself."""
    to_beat = np.where(typed.settled, lexicon.log_share[typed.ids], -np.inf)
    np.maximum.at(to_beat, owners, np.where(sources == Source.LISTED, -np.inf, scores))
    behind: Floats = to_beat[owners] - scores
    return behind


def _firmness(typed: Typed, lexicon: Lexicon) -> Ints:
    is_firm = (lexicon.edited[typed.ids] >= _RARE_BELOW) | ((lexicon.marks[typed.ids] & (VOUCHED | Mark.ROOTED)) > 0)
    firmness: Ints = typed.settled * (1 + is_firm)
    return firmness


def _gathered(typed: Typed, model: Model) -> Ints:
    """The owners, sources, ids and extras of the distinct candidates, less the word itself and its variants."""
    lexicon, words, variants = model.lexicon, typed.words, lists.variants()
    owners, ids = neighbours(words, typed.sounds, _COSTED[_firmness(typed, lexicon)], model)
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


def _built(
    words: Sequence[str], owners: Ints, sources: Ints, ids: Ints, extras: Ints, lexicon: Lexicon
) -> dict[int, str]:
    """By row, the text of each candidate that is not one word of the lexicon."""
    rows = np.flatnonzero((sources > Source.NEIGHBOUR) | (ids == UNKNOWN_ID))
    table = np.stack([rows, owners[rows], sources[rows], ids[rows], extras[rows]], axis=1).tolist()
    return {
        row: spell_out(words[owner], source, word_id, extra, lexicon) for row, owner, source, word_id, extra in table
    }


def _sounds(ids: Ints, built: dict[int, str], lexicon: Lexicon) -> list[bytes]:
    sounds = lexicon.sounds_of(ids)
    for row, sound in zip(built, loose_sounds(list(built.values())), strict=True):
        sounds[row] = sound.encode()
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
