"""সাধু and চলিত in one text (গুরুচণ্ডালী), and a stray সাধু sentence where the house writes চলিত.

A passage wholly in সাধু is right, and so is a quotation.
"""

import re
from bisect import bisect_right
from collections.abc import Iterator
from functools import cache
from itertools import groupby

from shuddho.checks import tables
from shuddho.checks.batch import Batch, Check
from shuddho.checks.finding import Rule
from shuddho.checks.places import Found, places_of, preceding, report, token
from shuddho.checks.verb_use import verb_readings
from shuddho.model.verbs import Register, Tense, inflect, sadhu_forms

MIXED_REGISTER = Rule(
    "grammar.mixed-register",
    message="সাধু ও চলিত রীতি মিশে গেছে",
    message_en="সাধু and চলিত forms are mixed",
    catches=("তাহারা বাড়ি যাচ্ছে।", "তারা বাড়ি যাচ্ছে।"),
    leaves="তাহারা বাড়ি যাইতেছে। সন্ধ্যা হইয়া আসিল।",
)
SADHU = Rule(
    "style.sadhu",
    message="সাধু রূপ; সংবাদে চলিত রীতি চলে",
    message_en="A সাধু form, where news copy uses চলিত",
    catches=("সে বাড়ি যাইতেছে।", "সে বাড়ি যাচ্ছে।"),
    leaves="সন্ধ্যা হইয়া আসিল। তাহারা বাড়ি ফিরিতেছে।",
)

_TO_CHOLIT = tables.with_emphatics(tables.rows("register", "sadhu"))
_TO_SADHU = {new: old for old, new in reversed(_TO_CHOLIT.items()) if old.startswith(("তাহ", "তাঁহ", "যাহ", "কেহ"))}
_MODERN_ROOTS = {"ক": "বল"}  # কহিল is বলল today, not কইল
_SHARED_TENSES = (Tense.PRESENT, Tense.NEGATIVE_PERFECT, Tense.IMPERATIVE, Tense.NOUN, Tense.GENITIVE_NOUN)
_QUOTATION = re.compile(r"“[^“”]*+”|‘[^‘’]*+’|\"[^\"\n]*+\"")

# A form that edited text has this often, against its চলিত twin, is some other word that our table of them lacks.
_OTHER_WORD_SHARE, _LEAST_USES = 0.2, 10
_PASSAGE = 2  # sentences with সাধু forms
_MOSTLY = 3  # times as many সাধু forms as চলিত ones
_MIXED, _ALONE = 0.75, 0.7  # never enough to apply: which way to mend is the writer's choice


def registers(batch: Batch) -> Iterator[Found]:
    suspects = sorted({*places_of(batch, sadhu_forms()), *places_of(batch, _TO_CHOLIT)})
    for owner, group in groupby((place for place in suspects if _is_sadhu(batch, place)), batch.owners.item):
        edges = [edge for quote in _QUOTATION.finditer(batch.documents[owner].text) for edge in quote.span()]
        sadhu = [place for place in group if not _is_quoted(batch, place, edges)]
        if sadhu:
            places = range(*batch.owners.searchsorted([owner, owner + 1]).tolist())
            cholit = [p for p in places if _in_sadhu(batch.grams[p]) and not _is_quoted(batch, p, edges)]
            yield from _judged(batch, sadhu, cholit)


def _judged(batch: Batch, sadhu: list[int], cholit: list[int]) -> Iterator[Found]:
    sentences = len(set(batch.sentence_starts.searchsorted(sadhu).tolist()))
    if sentences >= _PASSAGE and len(sadhu) >= _MOSTLY * len(cholit):
        for place in cholit:
            yield report(batch, MIXED_REGISTER, place, place, *_in_sadhu(batch.grams[place]), confidence=_MIXED)
        return
    rule, confidence = (MIXED_REGISTER, _MIXED) if cholit else (SADHU, _ALONE)
    for place in sadhu:
        mended = _in_cholit(batch.grams[place])
        if batch.grams[place] == "হইতে" and not verb_readings(batch.grams[place + 1]) and preceding(batch, place):
            mended = ("থেকে", *mended)
        yield report(batch, rule, place, place, *mended, confidence=confidence)


def _is_quoted(batch: Batch, place: int, edges: list[int]) -> bool:
    return bisect_right(edges, token(batch, place).start) % 2 == 1


def _is_sadhu(batch: Batch, place: int) -> bool:
    form, lexicon = batch.grams[place], batch.model.lexicon
    if form in _TO_CHOLIT:
        return True
    if not (twins := _in_cholit(form)):
        return False
    uses, twin_uses = (lexicon.edited.item(lexicon.ids[w]) if w in lexicon else 0 for w in (form, twins[0]))
    return uses < max(_LEAST_USES, _OTHER_WORD_SHARE * twin_uses)


@cache  # Called with সাধু forms only, so it is bounded.
def _in_cholit(form: str) -> tuple[str, ...]:
    if form in _TO_CHOLIT:
        return (_TO_CHOLIT[form],)
    twins = (
        twin + reading.emphatic
        for reading in verb_readings(form)
        for twin in inflect(_MODERN_ROOTS.get(reading.root, reading.root), reading.tense, reading.person)[:1]
    )
    return tuple(dict.fromkeys(twins))


def _in_sadhu(form: str) -> tuple[str, ...]:
    """The সাধু twins of a word that only চলিত has."""
    if form in _TO_SADHU and form not in ("তা", "তাই", "তাও", "যা", "যাই", "যাও", "তার", "তারা"):
        return (_TO_SADHU[form],)
    found = verb_readings(form)
    if any(r.register is Register.SADHU or r.tense in _SHARED_TENSES or r.root == "আছ" for r in found):
        return ()
    twins = (twin + r.emphatic for r in found for twin in inflect(r.root, r.tense, r.person, Register.SADHU)[:1])
    return tuple(dict.fromkeys(twins))


CHECK = Check((MIXED_REGISTER, SADHU), registers)
