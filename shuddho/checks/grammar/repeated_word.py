"""The same word twice, where Bangla does not reduplicate: এবং এবং, but not ধীরে ধীরে."""

from collections.abc import Iterator
from itertools import compress, count
from operator import eq

from shuddho.checks import tables
from shuddho.checks.batch import Batch, Check
from shuddho.checks.finding import Rule
from shuddho.checks.places import Found, report, runs_on, token
from shuddho.checks.verb_use import is_only_finite
from shuddho.model.lexicon import UNKNOWN_ID
from shuddho.model.verbs import Tense, readings
from shuddho.text import MARKERS

REPEATED_WORD = Rule(
    "grammar.repeated-word",
    message="একই শব্দ দুবার লেখা হয়েছে",
    message_en="The word is repeated",
    catches=("আম এবং এবং জাম কিনেছি।", "আম এবং জাম কিনেছি।"),
    leaves="সে ধীরে ধীরে হাঁটে।",
)

_NEVER = tables.words("repetition", "never")
_OFTEN = tables.words("repetition", "often")
_REPEATING_TENSES = (Tense.PARTICIPLE, Tense.INFINITIVE, Tense.IMPERATIVE)  # হেসে হেসে, যেতে যেতে, চলো চলো
_LOCATIVES = ("ে", "ায়")  # ঘরে ঘরে, পাতায় পাতায়

# A word that the corpus doubles this often, in all and as a share of its uses, reduplicates.
_LEAST_DOUBLINGS, _DOUBLING_SHARE = 3, 0.002
_WELL_KNOWN = 200  # uses, after which never being doubled says something
_LONG_WORD = 5  # Shorter ones may be sounds or names: ঝম ঝম, ডং ডং.
_CERTAIN, _LIKELY, _POSSIBLE = 0.95, 0.7, 0.45


def repeated_words(batch: Batch) -> Iterator[Found]:
    grams = batch.grams
    for place in compress(count(), map(eq, grams, grams[1:])):
        form = grams[place]
        if form in MARKERS or form in (grams[place - 1], grams[place + 2]):  # Three in a row are a chant.
            continue
        if runs_on(batch, place) and (confidence := _confidence(batch, place)):
            yield report(batch, REPEATED_WORD, place, place + 1, token(batch, place).text, confidence=confidence)


def _confidence(batch: Batch, place: int) -> float:
    form, word = batch.grams[place], batch.ids.item(place)
    if form in _NEVER:
        return _LIKELY if batch.profile.informal and is_only_finite(form) else _CERTAIN
    if form in _OFTEN or word == UNKNOWN_ID or any(r.tense in _REPEATING_TENSES for r in readings(form)):
        return 0
    uses, doubled = batch.model.lexicon.count.item(word), batch.model.ngrams.count(word, word)
    if doubled >= max(_LEAST_DOUBLINGS, _DOUBLING_SHARE * uses):
        return 0
    if uses >= _WELL_KNOWN:
        return _POSSIBLE if form.endswith(_LOCATIVES) else _LIKELY
    if is_only_finite(form):
        return _LIKELY
    return _POSSIBLE if len(form) >= _LONG_WORD and not form.endswith(_LOCATIVES) else 0


CHECK = Check((REPEATED_WORD,), repeated_words)
