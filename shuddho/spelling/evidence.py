"""Evidence for each candidate that needs no context, packed as one cache entry for each word.

Features are scaled to lie within ±8 or so, and stored as whole sixteenths.
"""

import itertools
from collections.abc import Sequence

import numpy as np
from rapidfuzz.distance import Postfix, Prefix
from rapidfuzz.process import cpdist

from shuddho.model import Model
from shuddho.model.arrays import Floats, Ints
from shuddho.model.lexicon import UNKNOWN_ID, VOUCHED, Lexicon, Mark
from shuddho.spelling.candidates import UNSEEN_LOG_SHARE, Candidates, find_candidates, log_shares
from shuddho.spelling.channel import Channel
from shuddho.spelling.neighbours import distances, pick
from shuddho.spelling.sources import Source
from shuddho.spelling.typed import Typed, analyse

STEPS = 16
WORD_FEATURES = 73
ROW = np.dtype([("id", "<i4"), ("extra", "<i4"), ("source", "i1"), ("lead", "i1"), ("features", "i1", WORD_FEATURES)])

_MARKS = np.array(
    [
        Mark.STANDARD,
        Mark.VERB,
        Mark.NAME,
        Mark.LOAN,
        Mark.CHAT,
        Mark.OLDER,
        Mark.MISSPELT,
        Mark.ROOTED,
        Mark.SUGGESTIBLE,
    ]
)


def in_steps(columns: Sequence[Floats | Ints]) -> Ints:
    table = np.empty((len(columns), len(columns[0])), np.float32)
    for row, column in zip(table, columns, strict=True):
        row[:] = column
    steps: Ints = np.clip(np.rint(table * STEPS), -127, 127).astype(np.int8).T
    return steps


def entries(words: Sequence[str], model: Model, channel: Channel) -> list[bytes]:
    """For each word, its candidates as `ROW`s. `lead` is how far a candidate's score is ahead of the word itself."""
    typed = analyse(words, model)
    found = find_candidates(typed, model, channel)
    if not found.texts:
        return [b""] * len(words)
    rows = np.empty(len(found.owners), ROW)
    rows["id"], rows["extra"], rows["source"] = found.ids, found.extras, found.sources
    own_share = _log_share(typed.ids, model.lexicon)[found.owners]
    rows["lead"] = np.clip(np.floor(found.scores - own_share), -127, 127)
    of_word = in_steps(_of_word(typed, model))[found.owners]
    rows["features"] = np.hstack([of_word, in_steps(_of_pair(typed, found, model))])
    data, edges = rows.tobytes(), (found.owners.searchsorted(np.arange(len(words) + 1)) * ROW.itemsize).tolist()
    return [data[start:end] for start, end in itertools.pairwise(edges)]


def _log_share(ids: Ints, lexicon: Lexicon) -> Floats:
    return np.where(ids == UNKNOWN_ID, UNSEEN_LOG_SHARE, lexicon.log_share[ids])


def _log_counts(ids: Ints, lexicon: Lexicon) -> Floats:
    """Rows for edited text, informal text and the general list."""
    counts: Floats = np.log1p([lexicon.edited[ids], lexicon.informal[ids], lexicon.general[ids] / 10]) * (
        ids != UNKNOWN_ID
    )
    return counts


def _standing(ids: Ints, lexicon: Lexicon) -> list[Floats | Ints]:
    log_share, trusted = _log_share(ids, lexicon), lexicon.trusted[ids]
    return [
        (log_share + 14) / 3,
        *_log_counts(ids, lexicon) / 3,
        np.minimum(trusted, 2),
        np.where(ids == UNKNOWN_ID, 0, lexicon.log_share[lexicon.rival[ids]] - log_share) / 3,
        *np.sign(lexicon.marks[ids] & _MARKS[:, None]),
    ]


def _of_word(typed: Typed, model: Model) -> list[Floats | Ints]:
    lexicon, lengths = model.lexicon, np.array([len(word) for word in typed.words])
    letters, worst_letter = model.letters.score(typed.words)
    halves = _log_share(typed.halves, lexicon)
    head, tail = typed.matched.T
    return [
        *_standing(typed.ids, lexicon),
        np.sign(typed.ids - UNKNOWN_ID),
        typed.settled.astype(int),
        np.log(lengths) * 2 - 3,
        letters / (lengths + 1) + 2.5,
        worst_letter / 3 + 2,
        (_log_share(typed.roots, lexicon) - UNSEEN_LOG_SHARE) / 4,
        _log_counts(typed.roots, lexicon)[0] / 3,
        np.minimum(lexicon.trusted[typed.roots], 2),
        np.sign(lexicon.marks[typed.roots] & VOUCHED),
        np.sign(lexicon.marks[typed.roots] & (Mark.NAME | Mark.LOAN)),
        (halves.min(axis=1) - UNSEEN_LOG_SHARE) / 4,
        np.array(
            [min(len(lexicon.words[a]), len(lexicon.words[b])) * (a != UNKNOWN_ID) for a, b in typed.halves.tolist()]
        )
        / 3,
        (lengths - head) / 3,
        (lengths - tail) / 3,
    ]


def _of_pair(typed: Typed, found: Candidates, model: Model) -> list[Floats | Ints]:
    lexicon, owners = model.lexicon, found.owners
    words, own_ids = pick(typed.words, owners), typed.ids[owners]
    lengths, own_lengths = np.array(list(map(len, found.texts))), np.array(list(map(len, words)))
    same_start = cpdist(words, found.texts, scorer=Prefix.similarity, dtype=np.int32)
    same_end = cpdist(words, found.texts, scorer=Postfix.similarity, dtype=np.int32)
    run_on = found.sources == Source.RUN_ON
    best = owners.searchsorted(owners)
    log_share, own_share = log_shares(found.sources, found.ids, found.extras, lexicon), _log_share(own_ids, lexicon)
    return [
        *_standing(found.ids, lexicon),
        *(found.sources == np.array([[Source.LISTED], [Source.CONFUSABLE], [Source.ROOT], [Source.RUN_ON]])),
        *(found.costs.T / 4 - 1.5),
        found.costs.min(axis=1) / own_lengths,
        distances(words, found.texts) - 1,
        found.sound_edits,
        found.sound_edits == 0,
        (lengths - own_lengths) / 2,
        same_start == 0,
        same_end == 0,
        same_start == own_lengths,
        same_start == lengths,
        same_start / own_lengths,
        (log_share - own_share) / 3,
        *(_log_counts(found.ids, lexicon) - _log_counts(own_ids, lexicon)) / 3,
        (log_share - found.costs.mean(axis=1) - own_share) / 4,
        (found.scores - found.scores[best]) / 4,
        best == np.arange(len(owners)),
        (model.letters.score(found.texts)[0] - model.letters.score(typed.words)[0][owners]) / 4,
        run_on * np.log1p(model.ngrams.bigram_counts(found.ids, found.extras)) / 2,
        run_on * (lexicon.log_share[found.extras] + 14) / 3,
        lexicon.rival[own_ids] == found.ids,
        _differ_by(words, found.texts, "ঁ"),
        _differ_by(words, found.texts, "ো"),
    ]


def _differ_by(words: Sequence[str], texts: Sequence[str], sign: str) -> Ints:
    """1 where a candidate has the sign once more than the word, -1 where once less. Often a matter of taste."""
    return np.array([text.count(sign) - word.count(sign) for word, text in zip(words, texts, strict=True)])
