"""One word typed as two: পাশা পাশি. The joined word must be far commoner than the pair."""

from collections.abc import Iterator
from itertools import compress, count
from math import log
from operator import add

import numpy as np

from shuddho.checks.batch import Batch, Check
from shuddho.checks.finding import Rule
from shuddho.checks.places import Found, gap_after, report, token
from shuddho.model.lexicon import UNKNOWN_ID, Mark
from shuddho.spelling.typed import are_settled

SPLIT_WORD = Rule(
    "spelling.split-word",
    message="একটি শব্দ ভেঙে দুটি লেখা হয়েছে",
    message_en="One word is written as two",
    catches=("আমি বিশ্ববি দ্যালয়ে পড়ি।", "আমি বিশ্ববিদ্যালয়ে পড়ি।"),
    leaves="সে বলল তার পর কেউ নেই।",
)

# A fragment is no word of its own, and this many times rarer than the word that it completes.
_RARER_FRAGMENT, _FRAGMENT_CONFIDENCE = 10, 0.9
# Where both halves are words: the share marked as errors in `spans.train`, by the log of joined over apart.
_CONFIDENCE_BY_LEAD = ((5, 0.6), (4, 0.45), (3, 0.35))
_INFORMAL_WEIGHT, _PAIR_WEIGHT = 0.1, 0.3  # a pair is counted over both kinds of text at once
_SHORT_HALF = 2  # মা সেই and তা হলে join into words by chance


def split_words(batch: Batch) -> Iterator[Found]:
    joined = map(add, batch.grams, batch.grams[1:])
    for place in compress(count(), map(batch.model.lexicon.ids.__contains__, joined)):
        if confidence := split_confidence(batch, place):
            word = token(batch, place).text + token(batch, place + 1).text
            yield report(batch, SPLIT_WORD, place, place + 1, word, confidence=confidence)


def is_fragment(batch: Batch, place: int) -> bool:
    return _FRAGMENT_CONFIDENCE in (split_confidence(batch, place - 1), split_confidence(batch, place))


def split_confidence(batch: Batch, place: int) -> float:
    """The chance that the word at `place` and the next are one."""
    lexicon, ngrams = batch.model.lexicon, batch.model.ngrams
    word = batch.grams[place] + batch.grams[place + 1]
    if not lexicon.has_mark(word, Mark.SUGGESTIBLE) or gap_after(batch, place) != " ":
        return 0
    joined, (before, first, second, after) = lexicon.ids[word], batch.ids[place - 1 : place + 3].tolist()
    apart = ngrams.count(first, second) if UNKNOWN_ID not in (first, second) else 0
    together = lexicon.edited.item(joined) + _INFORMAL_WEIGHT * lexicon.informal.item(joined)
    lead = log((together + 0.1) / (_PAIR_WEIGHT * apart + 1))
    share = lexicon.share.item
    fragments = [
        half for half in (first, second) if half == UNKNOWN_ID or share(half) * _RARER_FRAGMENT < share(joined)
    ]
    if fragments and (not apart or lead > 2) and not are_settled(np.array(fragments), lexicon).all():
        return _FRAGMENT_CONFIDENCE if are_settled(np.array(joined), lexicon) else 0
    confidence = next((confidence for least, confidence in _CONFIDENCE_BY_LEAD if lead >= least), 0)
    if confidence and min(len(batch.grams[place]), len(batch.grams[place + 1])) <= _SHORT_HALF:
        return confidence * (ngrams.count(before, joined) > 0 and ngrams.count(joined, after) > 0)
    return confidence


CHECK = Check((SPLIT_WORD,), split_words)
