"""After a verb, না stands apart and নি is joined: জানি না, দেখিনি."""

from collections.abc import Iterator

from shuddho.checks import tables
from shuddho.checks.batch import Batch, Check
from shuddho.checks.finding import Rule
from shuddho.checks.places import Found, places_ending, places_of, preceding, report, text_at, token
from shuddho.checks.verb_use import is_finite
from shuddho.model.lexicon import UNKNOWN_ID, Mark
from shuddho.model.verbs import Tense, readings

JOINED_NA = Rule(
    "grammar.joined-na",
    message="ক্রিয়ার পরে ‘না’ আলাদা বসে",
    message_en="না is written apart from its verb",
    catches=("আমি জানিনা।", "আমি জানি না।"),
    leaves="বিছানার পাশে ঠিকানা লেখা, কেননা করোনা চলছে।",
)
DETACHED_NI = Rule(
    "grammar.detached-ni",
    message="‘নি’ ক্রিয়ার সঙ্গে জুড়ে বসে",
    message_en="নি is joined to its verb",
    catches=("আমি দেখি নি।", "আমি দেখিনি।"),
    leaves="সা রে গা মা পা ধা নি।",
)

_WORDS_IN_NA = tables.words("lookalikes", "negated")
_OTHER_WORD = Mark.NAME | Mark.LOAN | Mark.ACCEPTED
_LEAST_EDITED_USES = 5
_CERTAIN, _LIKELY = 0.95, 0.7


def negations(batch: Batch) -> Iterator[Found]:
    for place in places_ending(batch, "না"):
        form, typed = batch.grams[place], token(batch, place).text
        if form != "না" and form not in _WORDS_IN_NA and is_finite(form[:-2]) and typed.endswith("না"):
            confidence = _joined_confidence(batch, place)
            yield report(batch, JOINED_NA, place, place, f"{typed[:-2]} না", confidence=confidence)
    for place in places_of(batch, {"নি"}):
        if any(reading.tense is Tense.NEGATIVE_PERFECT for reading in readings(preceding(batch, place) + "নি")):
            # In the east, নি also asks a question: যাও নি?
            asks = text_at(batch, place).startswith(("?", " ?"), token(batch, place).end)
            is_certain = is_finite(batch.grams[place - 1] + "নি") and not (asks and batch.profile.informal)
            joined = token(batch, place - 1).text + "নি"
            yield report(batch, DETACHED_NI, place - 1, place, joined, confidence=_CERTAIN if is_certain else _LIKELY)


def _joined_confidence(batch: Batch, place: int) -> float:
    """A name that our table lacks shows itself by being commoner, in edited text, than the two words apart."""
    lexicon, form = batch.model.lexicon, batch.grams[place]
    verb, na = (lexicon.ids.get(word, UNKNOWN_ID) for word in (form[:-2], "না"))
    joined = lexicon.edited.item(lexicon.ids[form]) if form in lexicon else 0
    apart = batch.model.ngrams.count(verb, na) if verb != UNKNOWN_ID else 0
    if lexicon.has_mark(form, _OTHER_WORD) or joined >= max(apart, _LEAST_EDITED_USES):
        return 0
    is_common_verb = lexicon.share.item(verb) > (lexicon.share.item(lexicon.ids[form]) if form in lexicon else 0)
    return _CERTAIN if verb != UNKNOWN_ID and is_common_verb else _LIKELY


CHECK = Check((JOINED_NA, DETACHED_NI), negations)
