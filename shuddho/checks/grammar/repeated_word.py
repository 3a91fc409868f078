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

_QUOTING = frozenset(("করে", "করতে", "করা", "করছে", "করো", "বলে", "খেলা", "খেলে", "লাগে", "লাগছে", "ভাব", "গন্ধ", "শব্দ"))

# The chance that a writer doubles a word by mistake, and that one of each sort is doubled on purpose, until the
# corpus has `_TELLING_USES` of it. Set on the train sets, against doublings that were there and ones put in.
_SLIP = 0.0006
_ON_PURPOSE, _OF_LOCATIVE, _OF_REDUPLICATING = 0.0004, 0.002, 0.02
_TELLING_USES = 300
_LONG_WORD = 5  # Shorter ones that the corpus lacks may be sounds or names: ঝম ঝম, ডং ডং.
_MOST_SWAY = 10  # how far the next word may shift the odds
_CERTAIN, _LIKELY = 0.95, 0.7


def repeated_words(batch: Batch) -> Iterator[Found]:
    grams = batch.grams
    for place in compress(count(), map(eq, grams, grams[1:])):
        form = grams[place]
        if form in MARKERS or form in (grams[place - 1], grams[place + 2]):  # Three in a row are a chant.
            continue
        if runs_on(batch, place) and (confidence := _confidence(batch, place)):
            yield report(batch, REPEATED_WORD, place, place + 1, token(batch, place).text, confidence=confidence)


def _confidence(batch: Batch, place: int) -> float:
    form = batch.grams[place]
    if form in _NEVER:
        return _LIKELY if batch.profile.informal and is_only_finite(form) else _CERTAIN
    if batch.grams[place + 2] in _QUOTING and len(form) <= _LONG_WORD:
        return 0  # টাকা টাকা করে
    return min(_slip_chance(batch, place), _LIKELY)


def _slip_chance(batch: Batch, place: int) -> float:
    form, lexicon, count = batch.grams[place], batch.model.lexicon, batch.model.ngrams.count
    before, word, _, after = batch.ids[place - 1 : place + 3].tolist()
    if word == UNKNOWN_ID:
        return _SLIP / (_SLIP + _expected_share(form, 0))
    uses, doubled = lexicon.count.item(word), count(word, word)
    on_purpose = (doubled + _TELLING_USES * _expected_share(form, uses)) / (uses + _TELLING_USES)
    if doubled:  # Do these neighbours go with the doubled word, or with the single one?
        for twice, once in (
            (count(word, word, after), count(word, after)),
            (count(before, word, word), count(before, word)),
        ):
            expected = once * doubled / uses
            on_purpose *= max((twice + 1) / (expected + 1), 1 / _MOST_SWAY)
    return _SLIP / (_SLIP + on_purpose)


def _expected_share(form: str, uses: int) -> float:
    if form in _OFTEN or any(reading.tense in _REPEATING_TENSES for reading in readings(form)):
        return _OF_REDUPLICATING
    if len(form) < _LONG_WORD and uses < _TELLING_USES and not is_only_finite(form):
        return _OF_REDUPLICATING
    return _OF_LOCATIVE if form.endswith(_LOCATIVES) else _ON_PURPOSE


CHECK = Check((REPEATED_WORD,), repeated_words)
