"""Speech and dialect in copy that should be standard: করতেছি, আমারে, করি নাই."""

from collections.abc import Iterator

from shuddho.checks import tables
from shuddho.checks.batch import Batch, Check
from shuddho.checks.finding import Rule
from shuddho.checks.places import Found, places_of, preceding, report
from shuddho.checks.verb_use import LOOKALIKES, verb_readings
from shuddho.model.lexicon import Mark
from shuddho.model.verbs import Tense, inflect, regional_forms, regional_readings

COLLOQUIAL = Rule(
    "style.colloquial",
    message="কথ্য বা আঞ্চলিক রূপ",
    message_en="A spoken or regional form",
    catches=("আমি কাজ করতেছি।", "আমি কাজ করছি।"),
    leaves="আমি কাজ করছি।",
)

_WORDS = tables.with_emphatics(tables.rows("register", "colloquial"))
_OTHER_WORD = Mark.STANDARD | Mark.NAME | Mark.LOAN
_OTHER_WORD_SHARE = 0.3  # of its standard twin's, above which a form is some other word: হইলা is rare, বাবা is not
_UNMISTAKABLE = (Tense.CONTINUOUS, Tense.PAST_CONTINUOUS)  # করতেছি is no slip for করেছি
_CERTAIN, _CONFIDENCE = 0.95, 0.6


def colloquialisms(batch: Batch) -> Iterator[Found]:
    grams = batch.grams
    for place in places_of(batch, _WORDS):
        yield report(batch, COLLOQUIAL, place, place, _WORDS[grams[place]], confidence=_CONFIDENCE)
    for place in places_of(batch, regional_forms()):
        if standard := _standard_verb(batch, grams[place]):
            confidence = _CERTAIN if regional_readings(grams[place])[0].tense in _UNMISTAKABLE else _CONFIDENCE
            yield report(batch, COLLOQUIAL, place, place, standard, confidence=confidence)
    for place in places_of(batch, {"নাই"}):
        verb = preceding(batch, place)
        if any(reading.tense is Tense.PRESENT for reading in verb_readings(verb)):
            yield report(batch, COLLOQUIAL, place - 1, place, verb + "নি", confidence=_CONFIDENCE)
        else:
            yield report(batch, COLLOQUIAL, place, place, "নেই", confidence=_CONFIDENCE)


def _standard_verb(batch: Batch, form: str) -> str | None:
    lexicon, reading = batch.model.lexicon, regional_readings(form)[0]
    standard = inflect(reading.root, reading.tense, reading.person)[0]
    if form in LOOKALIKES or lexicon.has_mark(form, _OTHER_WORD) or standard not in lexicon:
        return None
    share = lexicon.share.item(lexicon.ids[form]) if form in lexicon else 0
    return standard if share < _OTHER_WORD_SHARE * lexicon.share.item(lexicon.ids[standard]) else None


CHECK = Check((COLLOQUIAL,), colloquialisms)
