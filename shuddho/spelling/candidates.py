"""The few corrections worth weighing for each word, whatever its context."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from shuddho.model import Model
from shuddho.model.arrays import Floats, Ints
from shuddho.model.lexicon import UNKNOWN_ID, VOUCHED, Lexicon, Mark
from shuddho.model.metaphone import loose_sounds
from shuddho.spelling.channel import Channel
from shuddho.spelling.neighbours import best_of_each, distances, pick
from shuddho.spelling.sources import Source, gathered, spell_out
from shuddho.spelling.typed import Typed

# How many neighbours get a cost, and how many are kept: for a word in doubt, a settled but rare one, and any other.
_COSTED, _KEPT = np.array([22, 12, 5]), np.array([8, 5, 4])
_RARE_BELOW = 10  # uses in edited text
UNSEEN_LOG_SHARE = -20.0
# A score is a candidate's log share less its cost. These are in the same nats, and tuned for recall on `train`.
_COST_WEIGHT, _SOUND_EDIT, _FURTHEST_UNCOSTED, _FURTHEST_BEHIND = 0.6, 2.0, 7.0, 12.0
_SPACE_COST, _UNSEEN_FORM_COST, _LISTED_BONUS, _CONFUSABLE_BONUS = 1.0, 5.0, 20.0, 6.0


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


def find_candidates(typed: Typed, model: Model, channel: Channel) -> Candidates:
    lexicon, words = model.lexicon, typed.words
    owners, sources, ids, extras = gathered(typed, _COSTED[_firmness(typed, lexicon)], model)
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
