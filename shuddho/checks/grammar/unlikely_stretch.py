"""Two common words that the corpus never puts side by side, where one small edit makes the stretch far more probable.

Unseen is not wrong. The evidence is that the pair was to be expected, or that its mended form is common.
"""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from shuddho.checks.batch import Batch, Check
from shuddho.checks.finding import Rule
from shuddho.checks.grammar.other_forms import other_forms
from shuddho.checks.grammar.whole_sentence import with_examples
from shuddho.checks.places import Found, report, runs_on, token
from shuddho.model.arrays import Floats, Ints
from shuddho.model.lexicon import END_ID, START_ID, UNKNOWN_ID

WORD_FORM = Rule(
    "grammar.word-form",
    message="এখানে শব্দটির অন্য রূপ বেশি মানায়",
    message_en="Another form of the word is far more likely here",
    catches=("তিনি বন্ধু সঙ্গে দেখা করতে চান।", "তিনি বন্ধুর সঙ্গে দেখা করতে চান।"),
    leaves="তিনি বন্ধুর সঙ্গে দেখা করতে চান।",
)
WORD_ORDER = Rule(
    "grammar.word-order",
    message="শব্দ দুটির ক্রম সম্ভবত উল্টে গেছে",
    message_en="The two words seem to be in the wrong order",
    catches=("বিষয়টি তদন্ত হচ্ছে করা বলে জানা গেছে।", "বিষয়টি তদন্ত করা হচ্ছে বলে জানা গেছে।"),
    leaves="বিষয়টি তদন্ত করা হচ্ছে বলে জানা গেছে।",
)
STRAY_WORD = Rule(
    "grammar.stray-word",
    message="শব্দটি সম্ভবত বাড়তি",
    message_en="The word seems to be left over",
    catches=("সভায় এ সিদ্ধান্ত নেওয়া থেকে হয়েছে।", "সভায় এ সিদ্ধান্ত নেওয়া হয়েছে।"),
    leaves="সভায় এ সিদ্ধান্ত নেওয়া হয়েছে।",
)

_LEAST_USES = 100  # Of a rarer word, the corpus cannot say what never follows it.
_LEAST_PAIRS = 5  # how often the corpus must have the pair that an edit makes
# The gain in ln P at which an edit is as likely right as not. Set by bench/grammar/fit_gains.py.
EVEN_GAINS = {WORD_FORM: 11.0, WORD_ORDER: 11.0, STRAY_WORD: 13.0}
_GAIN_SCALE = 1.5
_MOST_CONFIDENT = 0.75  # N-grams alone never justify changing a text.
_LEAST_CONFIDENT = 0.1


@dataclass(frozen=True)
class Edits:
    """Each edit puts a row of `words` in place of the `width` grams from one of `places`."""

    rule: Rule
    places: Ints
    width: int
    words: Ints


def unlikely_stretches(batch: Batch) -> Iterator[Found]:
    for edits in candidate_edits(batch):
        odds = np.exp(np.clip((gains(batch, edits) - EVEN_GAINS[edits.rule]) / _GAIN_SCALE, -20, 20))
        confidences = np.minimum(odds / (1 + odds), _MOST_CONFIDENT)
        for row in sorted(np.flatnonzero(confidences >= _LEAST_CONFIDENT).tolist(), key=lambda row: -odds[row]):
            first = edits.places.item(row)
            if is_unbroken(batch, first, edits.width):
                yield _finding(batch, edits, row, confidences.item(row))


def candidate_edits(batch: Batch) -> Iterator[Edits]:
    ids, ngrams = batch.ids, batch.model.ngrams
    is_common = (batch.model.lexicon.count[ids] >= _LEAST_USES) & (ids > UNKNOWN_ID)
    pairs = np.flatnonzero(is_common[:-1] & is_common[1:])
    # A pair that is more probable than its second word alone has been seen, and needs no lookup.
    pairs = pairs[batch.log_probabilities[pairs + 1] < batch.model.lexicon.log_share[ids[pairs + 1]]]
    pairs = pairs[(ngrams.bigram_counts(ids[pairs], ids[pairs + 1]) <= _MOST_SEEN) & (ids[pairs] != ids[pairs + 1])]
    if not len(pairs):
        return
    left, right = ids[pairs], ids[pairs + 1]
    swapped = pairs[ngrams.bigram_counts(right, left) >= _LEAST_PAIRS]
    yield Edits(WORD_ORDER, swapped, 2, np.stack([ids[swapped + 1], ids[swapped]], axis=1))

    strays = np.union1d(pairs, pairs + 1)
    strays = strays[(ids[strays - 1] > UNKNOWN_ID) & (ids[strays + 1] > UNKNOWN_ID)]
    strays = strays[ngrams.bigram_counts(ids[strays - 1], ids[strays + 1]) >= _LEAST_PAIRS]
    yield Edits(STRAY_WORD, strays, 1, np.empty((len(strays), 0), np.int64))

    for side, neighbours in enumerate((right, left)):
        forms = other_forms(batch.model.lexicon, ids[pairs + side])
        rows, columns = np.nonzero(forms)
        words = forms[rows, columns]
        mended = (neighbours[rows], words) if side else (words, neighbours[rows])
        seen = ngrams.bigram_counts(*mended) >= _LEAST_PAIRS
        yield Edits(WORD_FORM, pairs[rows[seen]] + side, 1, words[seen, None])


_MOST_SEEN = 3


def gains(batch: Batch, edits: Edits) -> Floats:
    """How much each edit raises ln P of its sentence."""
    ids, places = batch.ids, edits.places[:, None]
    window = np.hstack([ids[places + np.arange(-2, 0)], edits.words, ids[places + edits.width + np.arange(2)]])
    new = batch.model.ngrams.log_probability(window[:, :-2].ravel(), window[:, 1:-1].ravel(), window[:, 2:].ravel())
    new = np.where(window[:, 2:] == START_ID, 0, new.reshape(window[:, 2:].shape))
    old = batch.log_probabilities[places + np.arange(edits.width + 2)]
    gained: Floats = (np.round(new * 1024) / 1024).sum(axis=1) - old.sum(axis=1)
    if edits.rule is STRAY_WORD:  # Dropping any word saves its own share, which says nothing about its place.
        gained += batch.model.lexicon.log_share[ids[edits.places]] * _SHARE_SAVED
    return gained


_SHARE_SAVED = 1.0


def is_unbroken(batch: Batch, first: int, width: int) -> bool:
    """N-grams run over marks, so a stretch with a comma in or beside it says little."""
    edges = range(first - 1, first + width)
    return all(runs_on(batch, p) or batch.ids[p] == START_ID or batch.ids[p + 1] == END_ID for p in edges)


def _finding(batch: Batch, edits: Edits, row: int, confidence: float) -> Found:
    first = last = edits.places.item(row)
    if edits.rule is WORD_FORM:
        mended = batch.model.lexicon.words[edits.words.item(row, 0)]
    elif edits.rule is WORD_ORDER:
        last += 1
        mended = f"{token(batch, last).text} {token(batch, first).text}"
    else:
        last += 1
        mended = token(batch, last).text
    owner, finding = report(batch, edits.rule, first, last, mended, confidence=confidence, may_apply=False)
    _, sentence = batch.sentences[int(batch.sentence_starts.searchsorted(first)) - 1]
    return owner, with_examples(batch, finding, sentence)


CHECK = Check((WORD_FORM, WORD_ORDER, STRAY_WORD), unlikely_stretches)
