"""Double Metaphone for Bangla, after UzZaman and Khan (2005) as amended by Hossain et al. (2021).

Every function takes a list of canonical words and encodes them in one pass, which is many times faster than one by one.
"""

import re
from collections.abc import Sequence

from shuddho.text.unicode import CONSONANTS, VOWEL_SIGNS, ZWJ, ZWNJ

_C = f"[{CONSONANTS}]"
_LETTERS = {
    "k": "কখ", "g": "গঘ", "c": "চছ", "j": "জঝয", "T": "টঠ", "D": "ডঢ", "t": "তথৎ", "d": "দধ", "n": "নণঞ",
    "p": "পফ", "b": "বভ", "m": "ম", "y": "য়", "r": "রড়ঢ়ঋৃ", "l": "ল", "s": "শষস", "h": "হ", "ng": "ঙং",
}  # fmt: skip
_CODE = {ord(letter): code for code, letters in _LETTERS.items() for letter in letters}
_SILENT = dict.fromkeys([*range(0x0980, 0x0A00), ord(ZWJ), ord(ZWNJ)], "")

# Between the rules and the letter table, "+" doubles the consonant before it, and "~" marks a conjunct's ব or ম that
# is doubling in the first code and sounded in the second.
_CONTEXT_RULES = tuple(
    (re.compile(pattern, re.MULTILINE), replacement)
    for pattern, replacement in (
        ("^ক্ষ", "খ"),
        ("ক্ষ(?:্[ময])?", "ক+"),
        ("^জ্ঞ", "গ"),
        ("জ্ঞ", "গ+"),
        (f"ঞ(?=[{VOWEL_SIGNS}])(?<!্ঞ)", ""),
        ("হ(?:্(?=র)|(?=ৃ))", ""),
        ("হ্([নণমলয])", r"\1+"),
        ("হ্ব", "~ব"),
        ("র্য", "রজ"),
        (f"^({_C}){ZWJ}?্[যব]", r"\1"),
        ("^([শস])্ম", r"\1"),
        (f"(্(?!ম্ব){_C}|\\+)্[যবম]", r"\1"),
        ("(?<=[শস])্ম", "~ম"),
        ("্(?:য|(?<![গমর]্)(?<!উদ্)ব|(?<![গঙটণনলর]্)ম)", "+"),
        ("^(..?)ঃ$", r"\1হ"),
        (f"ঃ({_C})", r"\1+"),
    )
)
_DOUBLING = re.compile(r"(\w)\+")
_REPEATS = re.compile(r"(\w)\1+")

# The loose code also hears no difference between ট and ত or ড and দ, which phonetic keyboards tell apart by Shift.
_VOWEL_CODES = {"a": "আা", "i": "ইঈিী", "u": "উঊুূ", "e": "এে", "o": "ও", "ri": "ঋৃ", "oi": "ঐ", "ou": "ঔ"}
_LOOSE = (
    _SILENT
    | {letter: code.lower() for letter, code in _CODE.items()}
    | {ord(letter): code for code, letters in _VOWEL_CODES.items() for letter in letters}
    | {ord("ৈ"): "i", ord("ৌ"): "u", ord("অ"): "o", ord("+"): "", ord("ং"): "n", ord("ঙ"): "n"}
)
_STRICT = _SILENT | _CODE
_LOOSE_VOWELS = str.maketrans({**dict.fromkeys("aeiouyh", ""), "c": "s"})
_COARSE = str.maketrans("kgtdpbsjnml", "KKTTPPSSNNL", "r")


def _heard(words: Sequence[str]) -> str:
    text = "\n".join(words)
    for pattern, replacement in _CONTEXT_RULES:
        text = pattern.sub(replacement, text)
    return text


def double_metaphone(words: Sequence[str]) -> tuple[list[str], list[str]]:
    """Each word's first and second code. Vowels are dropped; the second code holds the other accepted sound."""
    if not words:
        return [], []
    coded = _heard(words).translate(_STRICT)
    first = _DOUBLING.sub(r"\1\1", coded.replace("~b", "b").replace("~m", "+")).replace("+", "")
    second = coded.replace("~b", "hb").replace("~m", "m").replace("+", "")
    return first.split("\n"), second.split("\n")


def loose_sounds(words: Sequence[str]) -> list[str]:
    """A code that keeps vowels, and so ranks better than the DMV: শাধিনতা and স্বাধীনতা are both `sadinta`."""
    if not words:
        return []
    coded = _heard(words).replace("~ম", "").replace("~", "").translate(_LOOSE).replace("ng", "n")
    return _REPEATS.sub(r"\1", coded).split("\n")


def skeletons(sounds: Sequence[str]) -> list[str]:
    """Loose sounds cut down to their firm consonants, which survive several slips in one word."""
    return _REPEATS.sub(r"\1", "\n".join(sounds).translate(_LOOSE_VOWELS)).split("\n") if sounds else []


def coarse_codes(bare: Sequence[str]) -> list[str]:
    """Skeletons without র and voicing, for a word written as it is said in a hurry: পধানমন্তী, আবলোট."""
    return _REPEATS.sub(r"\1", "\n".join(bare).translate(_COARSE)).split("\n") if bare else []
