"""Pairs that the standard tells apart by spelling: কোন and কোনো, মত and মতো, হল and হলো, কি and কী."""

from collections.abc import Callable, Iterator

from shuddho.checks import tables
from shuddho.checks.batch import Batch, Check
from shuddho.checks.finding import Rule
from shuddho.checks.places import Found, following, places_of, preceding, report, text_at, token
from shuddho.checks.verb_use import is_finite, verb_readings
from shuddho.text import END, START

FINAL_O = Rule(
    "style.final-o",
    message="এই অর্থে শব্দটির শেষে ও-কার বসে",
    message_en="In this sense the word is written with a final ও",
    catches=("তার মত কোন লোক নেই।", "তার মতো কোনো লোক নেই।"),
    leaves="কোন বিষয়ে আপনার মত জানাবেন?",
)
KI = Rule(
    "style.ki",
    message="হ্যাঁ বা না দিয়ে উত্তর হয় না, তাই ‘কী’",
    message_en="কী asks “what” or exclaims; কি asks for yes or no",
    catches=("তোমার নাম কি?", "তোমার নাম কী?"),
    leaves="তুমি কি যাবে?",
)

_NEGATIVE = frozenset(("না", "নেই", "নাই", "নয়", "নি", "যদি", "কি", "ছাড়া", "ছাড়াই"))
_AFTER_OPINION = tables.words("homographs", "after opinion")
_BEFORE_OPINION = tables.words("homographs", "before opinion")
_BESIDE_HALL = tables.words("homographs", "beside hall")
_AFTER_WHAT = tables.words("homographs", "after what")
_BEFORE_WHAT = tables.words("homographs", "before what")
_WHAT_ROOTS = frozenset(("কর", "হ", "বল", "ঘট", "চা", "ভাব", "খা"))
_REACH = 12
_CONFIDENCE = 0.65


def _rest(batch: Batch, place: int) -> list[str]:
    """The grams after this one, to the sentence's end or as far as `_REACH`."""
    grams = batch.grams[place + 1 : place + _REACH]
    return grams[: grams.index(END)] if END in grams else grams


def _is_asked(batch: Batch, place: int) -> bool:
    end = token(batch, place + len(_rest(batch, place))).end
    return "?" in text_at(batch, place)[end : end + 2]


def _means_any(batch: Batch, place: int) -> bool:
    rest, before = _rest(batch, place), preceding(batch, place)
    if before in ("যে", "না", "অন্য", "এমন", "আর", "কি", "যদি", "তেমন") or rest[:2] == ["না", "কোন"]:
        return True
    if "কোন" in (before, following(batch, place)) or not following(batch, place):
        return False
    is_negative = any(form in _NEGATIVE or (form.endswith(("নি", "না")) and is_finite(form[:-2])) for form in rest)
    return is_negative or not (_is_asked(batch, place) or {"তা", "সেটা", "সেটি"} & set(rest))


def _means_like(batch: Batch, place: int) -> bool:
    before, after = preceding(batch, place), following(batch, place)
    is_opinion = (
        after in _AFTER_OPINION or before in _BEFORE_OPINION or any(r.root == "দি" for r in verb_readings(after))
    )
    return before.endswith("র") and not is_opinion and (bool(after) or not _is_asked(batch, place))


def _is_verb(batch: Batch, place: int) -> bool:
    before, after = preceding(batch, place), following(batch, place)
    return bool(before) and before not in _BESIDE_HALL and after not in _BESIDE_HALL


def _means_what(batch: Batch, place: int) -> bool:
    before, after = preceding(batch, place), following(batch, place)
    if after in _AFTER_WHAT or "কি" in (before, after) or (before in _BEFORE_WHAT and not after):
        return True
    is_verb = any(reading.root in _WHAT_ROOTS for reading in verb_readings(after))
    opens = batch.grams[place - 1] == START and after not in ("", "না", "রে", "গো")
    return opens or (is_verb and (before == "" or len(_rest(batch, place)) <= 2))


_PAIRS: dict[str, tuple[Rule, str, Callable[[Batch, int], bool]]] = {
    "কোন": (FINAL_O, "কোনো", _means_any),
    "মত": (FINAL_O, "মতো", _means_like),
    "হল": (FINAL_O, "হলো", _is_verb),
    "হত": (FINAL_O, "হতো", _is_verb),
    "কি": (KI, "কী", _means_what),
}


def homographs(batch: Batch) -> Iterator[Found]:
    for place in places_of(batch, _PAIRS):
        rule, other, is_meant = _PAIRS[batch.grams[place]]
        if is_meant(batch, place):
            yield report(batch, rule, place, place, other, confidence=_CONFIDENCE)


CHECK = Check((FINAL_O, KI), homographs)
