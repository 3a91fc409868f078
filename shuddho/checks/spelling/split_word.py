"""One word typed as two: পাশা পাশি. The joined word must be far commoner than the pair."""

from collections.abc import Iterator
from operator import add
from weakref import WeakKeyDictionary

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
_CONFIDENCE_BY_LEAD = {5: 0.6, 4: 0.45, 3: 0.35}
_INFORMAL_WEIGHT, _PAIR_WEIGHT = 0.1, 0.3  # a pair is counted over both kinds of text at once
_SHORT_HALF = 2  # মা সেই and তা হলে join into words by chance

_found: WeakKeyDictionary[Batch, dict[int, float]] = WeakKeyDictionary()


def split_words(batch: Batch) -> Iterator[Found]:
    for place, confidence in splits_in(batch).items():
        word = token(batch, place).text + token(batch, place + 1).text
        yield report(batch, SPLIT_WORD, place, place + 1, word, confidence=confidence)


def fragments_in(batch: Batch) -> set[int]:
    """The places of halves that are surely no words of their own, and so must not be mended apart."""
    sure = [place for place, confidence in splits_in(batch).items() if confidence == _FRAGMENT_CONFIDENCE]
    return {place + half for place in sure for half in (0, 1)}


def splits_in(batch: Batch) -> dict[int, float]:
    """The chance that the word at a place and the next are one, where there is any."""
    if batch not in _found:
        _found[batch] = dict(_splits(batch))
    return _found[batch]


def _splits(batch: Batch) -> Iterator[tuple[int, float]]:
    lexicon, ngrams, ids = batch.model.lexicon, batch.model.ngrams, batch.ids
    joined = lexicon.ids_of(map(add, batch.grams, batch.grams[1:]))
    places = np.flatnonzero(lexicon.marks[joined] & Mark.SUGGESTIBLE)
    joined, halves = joined[places], np.stack([ids[places], ids[places + 1]])
    apart = batch.pair_counts[0][places] * (halves != UNKNOWN_ID).all(axis=0)
    lead = np.log(
        (lexicon.edited[joined] + _INFORMAL_WEIGHT * lexicon.informal[joined] + 0.1) / (_PAIR_WEIGHT * apart + 1)
    )
    rarer = (halves == UNKNOWN_ID) | (lexicon.share[halves] * _RARER_FRAGMENT < lexicon.share[joined])
    has_fragment = (rarer & ~are_settled(halves, lexicon)).any(axis=0) & ((apart == 0) | (lead > 2))
    confidence = np.select(
        [has_fragment, *(lead >= least for least in _CONFIDENCE_BY_LEAD)],
        [_FRAGMENT_CONFIDENCE * are_settled(joined, lexicon), *_CONFIDENCE_BY_LEAD.values()],
    )
    for row in np.flatnonzero(confidence).tolist():
        place, word = places.item(row), joined.item(row)
        is_short = not has_fragment[row] and min(map(len, batch.grams[place : place + 2])) <= _SHORT_HALF
        if gap_after(batch, place) == " " and (
            not is_short or (ngrams.count(ids.item(place - 1), word) and ngrams.count(word, ids.item(place + 2)))
        ):
            yield place, confidence.item(row)


CHECK = Check((SPLIT_WORD,), split_words)
