"""A misspelt suffix on a number: ২২ট for ২২টি, ২১সে for ২১শে, ৪থ for ৪র্থ."""

import re
from collections.abc import Iterator

from shuddho.checks.batch import Batch, Check
from shuddho.checks.finding import Rule
from shuddho.checks.places import Found, places_of, report, token
from shuddho.model.lexicon import VOUCHED, Lexicon
from shuddho.model.metaphone import loose_sounds, skeletons
from shuddho.model.morphology import endings
from shuddho.text import NUMBER

NUMBER_SUFFIX = Rule(
    "spelling.number-suffix",
    message="সংখ্যার পরের অংশটির বানান ভুল",
    message_en="The suffix of the number is misspelt",
    catches=("আমার ২২ট বই আছে।", "আমার ২২টি বই আছে।"),
    leaves="আইনের ২২ট ধারায় মামলা হয়েছে।",
)

_SUFFIXED = re.compile(r"(\d+(?:[.,:]\d+)*)(\D+)")
_CONFIDENCE, _GUESS = 0.9, 0.4
_COMMON = ["টি", "টা", "তে", "টির", "টার", "জন", "তম", "শে", "শো", "লা", "রা"]
_KNOWN = frozenset(
    (
        *_COMMON,
        *[
            "টে",
            "টো",
            "ঠা",
            "র্থ",
            "ষ্ঠ",
            "এর",
            "ের",
            "য়ের",
            "কে",
            "শত",
            "তলা",
            "শর",
            "তেই",
            "টিই",
            "টিও",
            "টাই",
            "টাও",
            "টায়",
            "নং",
            "মি",
            "সেমি",
            "কিমি",
            "মিমি",
            "মিলি",
            "লি",
            "লাখ",
        ],
    )
)
_AFTER_ANY = {
    "টি": "ট টী ঠি টিি",
    "টির": "টীর টর",
    "টিতে": "টীতে টতে",
    "টায়": "টায টয়",
    "জন": "যন জণ",
    "জনের": "যনের জণের",
    "জনকে": "যনকে জণকে",
    "তম": "তোম তমো",
}
_ORDINALS = {1: "ম", 2: "য়", 3: "য়", 4: "র্থ", 5: "ম", 6: "ষ্ঠ", 7: "ম", 8: "ম", 9: "ম", 10: "ম"}
_AFTER_SOME = {
    **{
        (number, wrong): right
        for number, right in _ORDINALS.items()
        for wrong in ("ম", "য়", "র্থ", "ষ্ঠ")
        if wrong != right
    },
    **{(number, "য"): "য়" for number in (2, 3)},
    **{(4, wrong): "র্থ" for wrong in ("থ", "র্ত")},
    **{(6, wrong): "ষ্ঠ" for wrong in ("ষ্ট", "স্ট", "স্ঠ")},
    **{(day, "ঈ"): "ই" for day in range(5, 19)},
    **{(day, wrong): "শে" for day in range(19, 32) for wrong in ("সে", "ষে")},
}
_RIGHT = {wrong: right for right, wrongs in _AFTER_ANY.items() for wrong in wrongs.split()}
# Laws and addresses number their parts with letters.
_LETTERED = ("ধারা", "উপধারা", "অনুচ্ছেদ", "দফা", "বিধি", "নম্বর", "নং", "বাসা", "বাড়ি", "ফ্ল্যাট", "ব্লক")
_BEFORE_A_TIME = frozenset({"ভোর", "সকাল", "বেলা", "দুপুর", "বিকাল", "বিকেল", "সন্ধ্যা", "রাত"})


def number_suffixes(batch: Batch) -> Iterator[Found]:
    for place in places_of(batch, {NUMBER}):
        if parts := _SUFFIXED.fullmatch(token(batch, place).form):
            digits, suffix = parts.groups()
            before, after = batch.grams[place - 1], batch.grams[place + 1]
            if len(suffix) == 1 and (before.startswith(_LETTERED) or after.startswith(_LETTERED)):
                continue
            if suffixes := _mended(digits, suffix, is_time=before in _BEFORE_A_TIME):
                yield report(
                    batch, NUMBER_SUFFIX, place, place, *(digits + s for s in suffixes), confidence=_CONFIDENCE
                )
            elif nearest := _nearest(suffix, batch.model.lexicon):
                yield report(batch, NUMBER_SUFFIX, place, place, *(digits + s for s in nearest), confidence=_GUESS)


def _mended(digits: str, suffix: str, *, is_time: bool) -> tuple[str, ...]:
    if suffix == "ট":
        return ("টা", "টায়") if is_time else ("টি", "টা")
    number = int(digits) if len(digits) <= 2 else 0
    right = _AFTER_SOME.get((number, suffix)) or _RIGHT.get(suffix)
    return (right,) if right else ()


def _nearest(suffix: str, lexicon: Lexicon) -> list[str]:
    """For a short suffix that is neither known nor a word, as the তৈ of ৪৫তৈ."""
    if not 2 <= len(suffix) <= 4 or suffix in _KNOWN or lexicon.has_mark(suffix, VOUCHED):
        return []
    if any(part in _KNOWN or lexicon.has_mark(part, VOUCHED) for part, _ in endings(suffix)):
        return []
    sound, *sounds = skeletons(loose_sounds([suffix, *_COMMON]))
    return [other for other, other_sound in zip(_COMMON, sounds, strict=True) if other_sound == sound]


CHECK = Check((NUMBER_SUFFIX,), number_suffixes)
