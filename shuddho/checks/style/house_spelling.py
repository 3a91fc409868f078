"""One of several spellings in use, where newspapers have settled on another: আরো, এতো, সঙ্গীত, বইগুলি."""

import re
from collections.abc import Iterator

from shuddho.checks import tables
from shuddho.checks.batch import Batch, Check
from shuddho.checks.finding import Rule
from shuddho.checks.places import Found, places_ending, places_of, report
from shuddho.checks.style.usage import editors_prefer
from shuddho.checks.verb_use import is_finite
from shuddho.model.morphology import attach

HOUSE_SPELLING = Rule(
    "style.house-spelling",
    message="সংবাদপত্রে অন্য বানানটি চলে",
    message_en="Newspapers prefer another spelling",
    catches=("আরো একটি সঙ্গীত শুনব।", "আরও একটি সংগীত শুনব।"),
    leaves="আরও একটি রঙের নাম বলো।",
)
REDUNDANT = Rule(
    "style.redundant",
    message="একই অর্থ দুবার বলা হয়েছে",
    message_en="The word says the same thing twice",
    catches=("শুধুমাত্র সদস্যরা আসবেন।", "শুধু সদস্যরা আসবেন।"),
    leaves="মাত্র দুজন এসেছেন।",
)
PLURAL_SUFFIX = Rule(
    "style.plural-suffix",
    message="বহুবচনে ‘গুলো’ চলে",
    message_en="The plural ending is গুলো",
    catches=("বইগুলি টেবিলে আছে।", "বইগুলো টেবিলে আছে।"),
    leaves="সীমান্তে গোলাগুলি হয়েছে।",
)
JOINED_TO = Rule(
    "style.joined-particle",
    message="‘তো’ আলাদা বসে",
    message_en="The particle তো is written apart",
    catches=("আমিতো জানি না।", "আমি তো জানি না।"),
    leaves="হয়তো সে জানে না।",
)

_SUFFIXES = ("", "ের", "ে", "কে", "েরা", "দের", "টি", "টা", "টির", "গুলো", "সহ")
_ROOTS = {
    attach(old, suffix): attach(new, suffix)
    for old, new in tables.rows("house_style", "roots").items()
    for suffix in _SUFFIXES
}
_SPELLINGS = tables.rows("house_style", "bare words") | tables.with_emphatics(
    _ROOTS | tables.rows("house_style", "words") | tables.rows("house_style", "two words")
)
_REDUNDANT = tables.rows("house_style", "redundant")

_PLURAL_ENDS = tuple(
    f"গুল{vowel}{case}{end}" for vowel in "িা" for case in ("", "র", "কে", "তে") for end in ("", "ই", "ও")
)
_PLURAL = re.compile("(.+গুল)[িা](.*)")
_NOT_PLURALS = ("গোলাগুলি", "অঙ্গুলি", "আঙ্গুলি", "গাঙ্গুলি", "ডাংগুলি", "ডাঙ্গুলি", "বৃদ্ধাঙ্গুলি", "অ্যাঙ্গুলা", "রেগুলা", "ইরেগুলা")
_BEFORE_TO = tables.words("house_style", "before to")
_CONFIDENCE = 0.65


def house_spellings(batch: Batch) -> Iterator[Found]:
    grams = batch.grams
    for rule, table in ((HOUSE_SPELLING, _SPELLINGS), (REDUNDANT, _REDUNDANT)):
        for place in places_of(batch, table):
            if not editors_prefer(batch, grams[place], table[grams[place]]):
                yield report(batch, rule, place, place, table[grams[place]], confidence=_CONFIDENCE)
    for place in places_ending(batch, _PLURAL_ENDS):
        if (plural := _PLURAL.fullmatch(grams[place])) and not grams[place].startswith(_NOT_PLURALS):
            mended = plural.expand(r"\1ো\2")
            if not editors_prefer(batch, grams[place], mended):
                yield report(batch, PLURAL_SUFFIX, place, place, mended, confidence=_CONFIDENCE)
    for place in places_ending(batch, "তো"):
        host = grams[place][:-2]
        if host in _BEFORE_TO or (host.endswith(("ছে", "ছি", "বে", "েন")) and is_finite(host)):
            yield report(batch, JOINED_TO, place, place, f"{host} তো", confidence=_CONFIDENCE)


CHECK = Check((HOUSE_SPELLING, REDUNDANT, PLURAL_SUFFIX, JOINED_TO), house_spellings)
