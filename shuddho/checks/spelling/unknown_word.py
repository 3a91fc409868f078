"""Letters that make no word and come near none. Reported without a suggestion, so never replaced."""

from collections.abc import Iterator

import numpy as np

from shuddho.checks.batch import Batch, Check
from shuddho.checks.finding import Rule
from shuddho.checks.places import Found, places_of, report
from shuddho.checks.spelling.exempt import is_exempt
from shuddho.model.morphology import splits

UNKNOWN_WORD = Rule(
    "spelling.unknown",
    message="শব্দটি চেনা গেল না",
    message_en="The word is not known",
    catches=("আমি ঘঝঢষঞথ খাই।", "আমি ঘঝঢষঞথ খাই।"),
    leaves="জেলেনস্কিরাও এসেছেন।",
)

_CONFIDENCE = 0.2  # the default threshold, so that any finding with a suggestion takes its place
_LEAST_LOG_PROBABILITY = -4.5  # of a letter, on average; foreign names are likelier than this


def unknown_words(batch: Batch) -> Iterator[Found]:
    lexicon = batch.model.lexicon
    unseen = [word for word in batch.words if word not in lexicon]
    lengths = np.array([len(word) + 1 for word in unseen])
    odd = np.flatnonzero(batch.model.letters.score(unseen)[0] < _LEAST_LOG_PROBABILITY * lengths)
    words = {unseen[n] for n in odd.tolist() if not any(root in lexicon for root, _ in splits(unseen[n]))}
    for place in places_of(batch, words) if words else ():
        if not is_exempt(batch, place):
            yield report(batch, UNKNOWN_WORD, place, place, confidence=_CONFIDENCE, may_apply=False)


CHECK = Check((UNKNOWN_WORD,), unknown_words)
