"""A verb spelt as it is said: করলো, ছিলো and দিবো, for করল, ছিল and দেব."""

from collections.abc import Iterator
from functools import cache

from shuddho.checks.batch import Batch, Check
from shuddho.checks.finding import Rule
from shuddho.checks.places import Found, places_of, report
from shuddho.checks.style.usage import editors_prefer
from shuddho.checks.verb_use import verb_readings
from shuddho.model.verbs import Register, Tense, inflect, verb_forms

VERB_SPELLING = Rule(
    "style.verb-spelling",
    message="ক্রিয়াটির প্রমিত বানান আলাদা",
    message_en="The standard spelling of this verb form differs",
    catches=("সে কাজটি করলো।", "সে কাজটি করল।"),
    leaves="তুমি কাজটি করো, তাতে ভালো হলো।",
)

_PLAIN_TENSES = (Tense.PRESENT, Tense.IMPERATIVE, Tense.LATER_IMPERATIVE, Tense.NOUN)
_EITHER_WAY = frozenset(("এলো", "আছো", "দিলো", "নিলো"))
_RARELY_COMMANDS = ("গেলো", "দেবো")  # "swallow" and "press down"
_CONFIDENCE = 0.65


def verb_spellings(batch: Batch) -> Iterator[Found]:
    for place in places_of(batch, verb_forms()):
        if (standard := _standard(batch.grams[place])) and not editors_prefer(batch, batch.grams[place], standard):
            yield report(batch, VERB_SPELLING, place, place, standard, confidence=_CONFIDENCE)


@cache  # Called with verb forms only, so it is bounded.
def _standard(form: str) -> str | None:
    if form in _RARELY_COMMANDS:
        return form[:-1]
    found = [reading for reading in verb_readings(form) if reading.register is Register.CHOLIT]
    if not found or form in _EITHER_WAY or any(r.tense in _PLAIN_TENSES or not r.is_finite for r in found):
        return None
    reading = found[0]
    preferred = inflect(reading.root, reading.tense, reading.person)[0]
    if reading.tense is Tense.FUTURE and reading.root in ("দি", "নি"):
        return None if form == preferred else preferred
    if form.endswith(("লুম", "তুম")):
        return form[:-2] + "াম"
    return form[:-1] if form.endswith("ো") and not preferred.endswith("ো") else None


CHECK = Check((VERB_SPELLING,), verb_spellings)
