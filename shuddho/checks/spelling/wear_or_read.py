"""পরা (to wear) and পড়া (to read, to fall) sound alike to many. The object tells them apart, with no corpus."""

from collections.abc import Iterator

from shuddho.checks import tables
from shuddho.checks.batch import Batch, Check
from shuddho.checks.places import Found, following, places_of, report
from shuddho.checks.spelling.misspelling import REAL_WORD
from shuddho.model.verbs import readings

_WORN, _READ = tables.words("objects", "worn"), tables.words("objects", "read")
_MENDED = {
    noun + end: pair
    for nouns, pair in ((_WORN, ("পড়", "পর")), (_READ, ("পর", "পড়")))
    for noun in nouns
    for end in ("", "টা", "টি")
}
_ALSO_LATER = frozenset(("পর", "পরে", "পরেই", "পরেও", "পরই", "পরও"))
# A garment can fall too, but only in the third person, and then mostly with one of these after it.
_THEN_IT_FELL = ("আছ", "ছিল", "থাক", "রই", "রয়ে", "গে", "গি", "যা", "যে")
_CAN_FALL = frozenset(("পড়ল", "পড়লো", "পড়ছে", "পড়েছে", "পড়েছিল"))
_CONFIDENCE = 0.8


def wrong_verbs(batch: Batch) -> Iterator[Found]:
    for place in places_of(batch, _MENDED):
        (wrong, right), verb = _MENDED[batch.grams[place]], following(batch, place)
        if not verb.startswith(wrong) or verb in _ALSO_LATER or verb in _CAN_FALL:
            continue
        mended = right + verb.removeprefix(wrong)
        if readings(verb) and readings(mended) and not batch.grams[place + 2].startswith(_THEN_IT_FELL):
            yield report(batch, REAL_WORD, place + 1, place + 1, mended, confidence=_CONFIDENCE)


CHECK = Check((REAL_WORD,), wrong_verbs)
