"""A word of time and the clause's verb point opposite ways: গতকাল যাব."""

from collections.abc import Iterator

from shuddho.checks import tables
from shuddho.checks.batch import Batch, Check
from shuddho.checks.finding import Rule
from shuddho.checks.places import Found, places_of, report, runs_on
from shuddho.checks.verb_use import is_only_finite, verb_readings
from shuddho.model.verbs import Tense, inflect
from shuddho.text import END

TENSE = Rule(
    "grammar.tense",
    message="ক্রিয়ার কাল সময়বাচক শব্দের সঙ্গে মেলেনি",
    message_en="The tense of the verb does not fit the word of time",
    catches=("আমি গতকাল বাজারে যাব।", "আমি গতকাল বাজারে গিয়েছিলাম।"),
    leaves="আমি গতকাল কেনা বইটি পড়ব।",
)

# For each word of time, the tenses that clash with it and those to offer.
_CLASHES = dict.fromkeys(
    tables.words("clauses", "past time"), ((Tense.FUTURE,), (Tense.PAST_PERFECT, Tense.PERFECT, Tense.PAST))
) | dict.fromkeys(
    tables.words("clauses", "future time"),
    ((Tense.PAST, Tense.PAST_PERFECT, Tense.PAST_CONTINUOUS), (Tense.FUTURE,)),
)
_FARTHEST = 6
_CONFIDENCE = 0.6


def tense_clashes(batch: Batch) -> Iterator[Found]:
    for time in places_of(batch, _CLASHES):
        clashing, offered = _CLASHES[batch.grams[time]]
        verb = _closing_verb(batch, time)
        found = verb_readings(batch.grams[verb]) if verb else ()
        if verb and all(reading.tense in clashing and reading.root != "আছ" for reading in found):
            reading = found[-1]
            mended = [inflect(reading.root, tense, reading.person, reading.register)[0] for tense in offered]
            yield report(batch, TENSE, verb, verb, *mended, confidence=_CONFIDENCE)


def _closing_verb(batch: Batch, time: int) -> int | None:
    """The sentence's last word, if it is a finite verb and no participle before it could take the word of time."""
    for place in range(time + 1, time + 1 + _FARTHEST):
        form = batch.grams[place]
        if not runs_on(batch, place - 1) or form in ("থেকে", "পর্যন্ত") or form.endswith(("িত", "কৃত", "প্ত")):
            return None
        if batch.grams[place + 1] == END:
            return place if is_only_finite(form) else None
        if any(reading.tense is not Tense.INFINITIVE for reading in verb_readings(form)):
            return None
    return None


CHECK = Check((TENSE,), tense_clashes)
