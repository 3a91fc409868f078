"""Evidence for each candidate from the words on both sides, and from the rest of the post."""

from bisect import bisect_right
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from shuddho.checks.batch import Batch
from shuddho.model import Model
from shuddho.model.arrays import Floats, Ints
from shuddho.model.lexicon import END_ID, START_ID, UNKNOWN_ID, Mark
from shuddho.spelling.evidence import in_steps
from shuddho.spelling.sources import Source
from shuddho.spelling.typed import are_settled

_PRIOR_COUNT = 0.4  # softens the ratio of a seen count to an expected one
# A settled word's candidate is weighed if it is far ahead without context, or if the bigrams bring it near and do not
# speak against it. Every short word has commoner neighbours, so there the bigrams must speak for it. In nats, tuned
# for recall on `train`.
_CLEAR_LEAD, _LEAST_GAIN, _LEAST_LEAD = 2, -0.8, -4.0
_SHORT_WORD, _SHORT_WORD_GAIN = 2, 1.0
_MOST_SURPRISE = 9.0  # that a candidate can hope for from both sides together


@dataclass(frozen=True)
class Choices:
    """A row for each candidate at each place of a batch, sorted by place."""

    places: Ints
    rows: NDArray[Any]
    features: Ints


@dataclass(frozen=True)
class _Fit:
    """How often words were seen beside their neighbours. A candidate of two words has a first and a last."""

    first: Ints
    last: Ints
    counts: Ints  # rows: with the word before, with the word after; then the same in edited text
    surprise: Floats  # rows: before, after. The log of seen over expected.

    def __getitem__(self, rows: Ints) -> "_Fit":
        return _Fit(self.first[rows], self.last[rows], self.counts[:, rows], self.surprise[:, rows])


def in_context(batch: Batch, places: Ints, table: NDArray[Any], picks: Ints) -> Choices:
    """Weigh `table[picks]`, the candidates for the words at `places`, dropping those that nothing speaks for."""
    ids, model = batch.ids, batch.model
    settled, lead = are_settled(ids, model.lexicon), table["lead"][picks]
    total, edited = batch.pair_counts
    own_surprise = _surprise(ids[:-1], ids[1:], total, model)
    to_beat = own_surprise[places - 1] + own_surprise[places]
    is_short = ids[places] < bisect_right(model.lexicon.words, _SHORT_WORD, UNKNOWN_ID + 1, key=len)
    is_open = ~settled[places] | ((lead >= _CLEAR_LEAD) & ~is_short)
    least_gain = np.where(is_short, _SHORT_WORD_GAIN, _LEAST_GAIN)
    needed = np.maximum(_LEAST_LEAD - lead, least_gain)
    hopeful = np.flatnonzero(is_open | (needed + to_beat <= _MOST_SURPRISE))
    places, picks, is_open = places[hopeful], picks[hopeful], is_open[hopeful]
    needed, to_beat = needed[hopeful], to_beat[hopeful]

    first = np.where(table["source"] == Source.ROOT, UNKNOWN_ID, table["id"])
    last = np.where(table["source"] == Source.RUN_ON, table["extra"], first)
    other = _fit(first[picks], last[picks], ids, places, model)
    gain = other.surprise.sum(axis=0) - to_beat
    kept = np.flatnonzero(is_open | (gain >= needed))
    places, rows, other = places[kept], table[picks[kept]], other[kept]
    sides = np.stack([places - 1, places])
    known = (ids[sides] != UNKNOWN_ID) & (ids[sides + 1] != UNKNOWN_ID)
    own = _Fit(ids[places], ids[places], np.vstack([total[sides] * known, edited[sides] * known]), own_surprise[sides])
    columns = [
        *_of_fit(own, ids, places, model),
        *_of_fit(other, ids, places, model),
        *(other.surprise - own.surprise) / 3,
        (rows["lead"] + gain[kept]) / 4,
        *_of_neighbour(ids[places - 1], settled[places - 1], model),
        *_of_neighbour(ids[places + 1], settled[places + 1], model),
        *_of_post(batch, places, settled),
        *(np.full(len(places), value) for value in _of_set_up(batch)),
    ]
    return Choices(places, rows, np.hstack([rows["features"], in_steps(columns)]))


def _fit(first: Ints, last: Ints, ids: Ints, places: Ints, model: Model) -> _Fit:
    left, right = np.concatenate([ids[places - 1], last]), np.concatenate([first, ids[places + 1]])
    known = (left != UNKNOWN_ID) & (right != UNKNOWN_ID)
    total, edited = (counts * known for counts in model.ngrams.bigram_and_edited_counts(left, right))
    surprise = _surprise(left, right, total, model)
    return _Fit(first, last, np.concatenate([total, edited]).reshape(4, -1), surprise.reshape(2, -1))


def _surprise(left: Ints, right: Ints, seen: Ints, model: Model) -> Floats:
    expected = model.lexicon.count[left] * model.lexicon.share[right]
    known = (left != UNKNOWN_ID) & (right != UNKNOWN_ID)
    surprise: Floats = np.log((seen + _PRIOR_COUNT) / (expected + _PRIOR_COUNT)) * known
    return surprise


def _of_fit(fit: _Fit, ids: Ints, places: Ints, model: Model) -> list[Floats]:
    before, after = fit.counts[:2] > 0
    trigrams = np.zeros((3, len(places)))
    for counts, seen, words in (
        (trigrams[0], before, (ids[places - 2], ids[places - 1], fit.first)),
        (trigrams[1], before & after, (ids[places - 1], fit.first, ids[places + 1])),
        (trigrams[2], after, (fit.last, ids[places + 1], ids[places + 2])),
    ):
        counts[seen] = model.ngrams.trigram_counts(*(column[seen] for column in words))
    return [*np.log1p(fit.counts) / 3, *fit.surprise / 3, *np.log1p(trigrams) / 2]


def _of_neighbour(ids: Ints, settled: NDArray[np.bool_], model: Model) -> list[NDArray[Any]]:
    edge = (ids == START_ID) | (ids == END_ID)
    return [
        edge,
        settled,
        ids == UNKNOWN_ID,
        np.log1p(model.lexicon.count[ids]) / 4 * (ids > UNKNOWN_ID),
        np.sign(model.lexicon.marks[ids] & (Mark.NAME | Mark.LOAN)),
    ]


def _is_alone(batch: Batch) -> NDArray[np.bool_]:
    """Whether the post is a single word, as when someone looks one up."""
    sizes = np.bincount(batch.owners, batch.ids > END_ID)
    alone: NDArray[np.bool_] = (sizes == 1)[batch.owners]
    return alone


def _of_post(batch: Batch, places: Ints, settled: NDArray[np.bool_]) -> list[NDArray[Any]]:
    """A slip is likelier among other slips, and a word used twice is likelier meant."""
    lexicon, ids, owners = batch.model.lexicon, batch.ids, batch.owners
    numbers = batch.word_numbers
    is_word = numbers >= 0

    def share_of_others(values: NDArray[Any]) -> Floats:
        values = values * is_word
        share: Floats = (np.bincount(owners, values)[owners[places]] - values[places]) / (words + 2)
        return share

    words = np.bincount(owners, is_word)[owners[places]] - 1
    marks = lexicon.marks[ids]
    outnumbered = lexicon.log_share[lexicon.rival[ids]] - lexicon.log_share[ids] > 2
    uses = owners * (len(batch.words) + 1) + numbers + 1
    in_order = np.sort(uses)
    marked = np.array([["।" in d.text, "," in d.text] for d in batch.documents])[owners[places]]
    return [
        _is_alone(batch)[places],
        np.log1p(np.minimum(words, 40)) - 2,
        6 * share_of_others(~settled),
        6 * share_of_others(outnumbered),
        8 * share_of_others(np.sign(marks & (Mark.MISSPELT | Mark.CHAT))),
        4 * share_of_others(np.sign(marks & (Mark.NAME | Mark.LOAN))),
        4 * share_of_others(np.sign(marks & Mark.VERB)),
        2 * share_of_others(np.clip(np.rint(batch.log_probabilities - lexicon.log_share[ids]), -1, 4) * settled / 2),
        in_order.searchsorted(uses[places], "right") - in_order.searchsorted(uses[places]) > 1,
        *marked.T,
    ]


def _of_set_up(batch: Batch) -> list[float]:
    """The profile, and how much text stands behind the counts. The sizes are held to the range that was fitted."""
    totals = batch.model.manifest.totals
    sizes = np.log10(np.clip([totals.get("edited_words", 0), totals.get("informal_words", 0)], 1e4, 3e7)) - 6
    return [batch.profile.informal, *sizes, totals.get("trusted_words", 0) > 20_000]
