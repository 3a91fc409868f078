"""A spelling that was right before the Bangla Academy's rules: সরকারী for সরকারি. Names keep theirs: সোনালী ব্যাংক."""

from collections.abc import Iterator

import numpy as np

from shuddho.checks.batch import Batch, Check
from shuddho.checks.finding import Rule
from shuddho.checks.places import Found, following, places_of, report
from shuddho.model.lexicon import UNKNOWN_ID, VOUCHED, Mark
from shuddho.model.morphology import splits
from shuddho.spelling.sources import current_spelling

OLDER_SPELLING = Rule(
    "style.older-spelling",
    message="পুরোনো বানান; প্রমিত বানানটি ভিন্ন",
    message_en="An older spelling",
    catches=("তিনি সরকারী চাকরি করেন।", "তিনি সরকারি চাকরি করেন।"),
    leaves="তিনি সোনালী ব্যাংকে চাকরি করেন।",
)

_CONFIDENCE = 0.9
_LEAST_NAME_COUNT = 3  # times that edited text has the older spelling beside the same word
_ENDS_A_NAME = frozenset({"ব্যাংক", "লিমিটেড", "প্রকাশনী", "পরিবহন", "এক্সপ্রেস", "গ্রুপ"})


def older_spellings(batch: Batch) -> Iterator[Found]:
    lexicon = batch.model.lexicon
    current = {word: new for word in batch.words if (new := current_spelling(word))}
    for place in places_of(batch, current):
        word = batch.grams[place]
        if not lexicon.has_mark(word, VOUCHED | Mark.ACCEPTED) and not _is_in_name(batch, place, current[word]):
            yield report(batch, OLDER_SPELLING, place, place, current[word], confidence=_CONFIDENCE)


def _is_in_name(batch: Batch, place: int, current: str) -> bool:
    after = following(batch, place)
    if after in _ENDS_A_NAME or any(root in _ENDS_A_NAME for root, _ in splits(after)):
        return True
    left, old, right = batch.ids[place - 1 : place + 2].tolist()
    new = batch.model.lexicon.ids.get(current, UNKNOWN_ID)
    pairs = np.array([[left, old], [old, right], [left, new], [new, right]])
    counts = batch.model.ngrams.bigram_and_edited_counts(*pairs.T)[1] * (pairs > UNKNOWN_ID).all(axis=1)
    return bool((counts[:2] >= np.maximum(3 * counts[2:], _LEAST_NAME_COUNT)).any())


CHECK = Check((OLDER_SPELLING,), older_spellings)
