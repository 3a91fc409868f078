"""No comma where one clause ends and the next begins, or after an opening হ্যাঁ."""

from collections.abc import Iterator

from shuddho.checks.batch import Batch, Check
from shuddho.checks.finding import Rule
from shuddho.checks.places import Found, places_of, runs_on, token
from shuddho.checks.verb_use import is_only_finite
from shuddho.text import START

MISSING_COMMA = Rule(
    "punctuation.missing-comma",
    message="এখানে কমা বসে",
    message_en="A comma goes here",
    catches=("আমি গিয়েছিলাম কিন্তু সে আসেনি।", "আমি গিয়েছিলাম, কিন্তু সে আসেনি।"),
    leaves="আমি কিন্তু যাব না।",
)

_NEXT_CLAUSE = frozenset(("কিন্তু", "তবে", "কেননা", "বরং", "যা", "যেখানে", "যদিও"))
_OPENING_WORDS = frozenset(("হ্যাঁ", "আচ্ছা", "ওহ", "আহা", "বাহ"))
_SHORTEST_CLAUSE = 2
_CONFIDENCE = 0.5


def missing_commas(batch: Batch) -> Iterator[Found]:
    grams = batch.grams
    for place in places_of(batch, _NEXT_CLAUSE | _OPENING_WORDS):
        if grams[place] in _OPENING_WORDS:
            last = place
            is_missing = grams[place - 1] == START and grams[place + 1] != grams[place]
        else:
            last = place - 1
            is_missing = is_only_finite(grams[last - 1 if grams[last] == "না" else last]) and all(
                runs_on(batch, place + n) for n in range(_SHORTEST_CLAUSE)
            )
        if is_missing and runs_on(batch, last):
            end = token(batch, last).end
            yield batch.owners.item(place), MISSING_COMMA.at(end, end, suggest=[","], confidence=_CONFIDENCE)


CHECK = Check((MISSING_COMMA,), missing_commas)
