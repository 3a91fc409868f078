"""Where a Bangla word and the ways of typing it in Latin letters meet.

Both become a spelling in one small alphabet, with a capital for an aspirate. Its key leaves out `a`, and `o` after a
consonant, because either may stand for the vowel that Bangla does not write: মাদক is madok, madak or madk.
"""

import re
from collections.abc import Iterator
from enum import IntEnum

from shuddho.text.unicode import CONSONANTS

SHORTEST = 3  # letters; a shorter Latin word could be almost anything

_FROM_BANGLA = str.maketrans(
    {
        letter: latin
        for latin, letters in {
            "k": "ক", "K": "খ", "g": "গ", "G": "ঘ", "c": "চছ", "j": "জয", "J": "ঝ", "t": "টতৎ", "T": "ঠথ", "d": "ডদ",
            "D": "ঢধ", "n": "ণনঞ", "ng": "ঙং", "p": "প", "f": "ফ", "b": "ব", "v": "ভ", "m": "ম", "r": "রড়ঢ়", "l": "ল",
            "s": "শষস", "h": "হ", "y": "য়", "a": "আা", "i": "ইঈিী", "u": "উঊুূ", "e": "এে", "o": "অওো", "oi": "ঐৈ",
            "ou": "ঔৌ", "ri": "ঋৃ", "": "্ঁঃ",
        }.items()
        for letter in letters
    }
)  # fmt: skip
_BANGLA_CLUSTERS = {"ক্ষ": "খ", "জ্ঞ": "গ", "র্য": "রজ", "ম্ব": "মব", "র্ব": "রব", "্য": "", "্ব": ""}
_BANGLA_CLUSTER = re.compile("|".join(_BANGLA_CLUSTERS))
_UNWRITTEN_VOWEL = re.compile(f"(?<=[{CONSONANTS}])(?=[ইউওয়])")
# A letter that people type in two ways: গাঁজা is gaja or ganja, and ব্যাট is bat or bet.
_ALTERNATIVES = (("ঁ", "ন"), ("্যা", "ে"), ("ছ", "স"))

_LATIN_CLUSTERS = {
    "chh": "c", "ch": "c", "6": "c", "sh": "s", "kkh": "K", "kh": "K", "gh": "G", "jh": "J", "th": "T", "dh": "D",
    "ph": "f", "bh": "v", "ck": "k", "q": "k", "x": "ks", "z": "j", "ee": "i", "oo": "u",
}  # fmt: skip
_LATIN_CLUSTER = re.compile("|".join(_LATIN_CLUSTERS))
_HARD_C = re.compile("c(?![hkei])")
_SUFFIX = re.compile("(?:t[ai]|gul[oia]|der)?(?:e?r|yer|e?ra|te|ke|e|y)?o?|s")
_LONGEST_SUFFIX = 7

_GLIDE = re.compile("[yw](?=[aeiou])")
_REPEAT = re.compile(r"(.)\1+")
_UNSURE_VOWELS = re.compile("a|(?<=[^aeiou])o")


class Fit(IntEnum):
    NONE = 0
    LOOSE = 1  # an `a` stands where the word has its unwritten vowel
    CLOSE = 2


def bangla_spellings(word: str) -> set[str]:
    words = {word}
    for letter, other in _ALTERNATIVES:
        if letter in word:
            words |= {spelling.replace(letter, other) for spelling in words}
    marked = (_UNWRITTEN_VOWEL.sub("ো", spelling) for spelling in words)
    joined = (_BANGLA_CLUSTER.sub(lambda found: _BANGLA_CLUSTERS[found[0]], spelling) for spelling in marked)
    spellings = {_settled(spelling.translate(_FROM_BANGLA)) for spelling in joined}
    return spellings | {spelling[1:] for spelling in spellings} if word.startswith("ইয়") else spellings  # yaba


def latin_spellings(word: str) -> set[str]:
    """`c` is চ on phonetic keyboards and ক in loans from English."""
    words = {word, _HARD_C.sub("k", word)} if "c" in word else {word}
    return {_settled(_LATIN_CLUSTER.sub(lambda found: _LATIN_CLUSTERS[found[0]], spelling)) for spelling in words}


def latin_stems(word: str) -> Iterator[tuple[str, str]]:
    """The word whole, then less each ending that could be a Bangla suffix."""
    for cut in range(len(word), max(SHORTEST, len(word) - _LONGEST_SUFFIX) - 1, -1):
        if _SUFFIX.fullmatch(word, cut):
            yield word[:cut], word[cut:]


def latin_key(spelling: str) -> str:
    return _UNSURE_VOWELS.sub("", spelling)


def fit(typed: str, bangla: str) -> Fit:
    """How well two spellings with one key agree in the vowels that the key leaves out."""
    heard, written, key = _vowels(typed), _vowels(bangla), latin_key(typed)
    best = Fit.CLOSE
    for place, (one, other) in enumerate(zip(heard, written, strict=True)):
        inside = 0 < place < len(heard) - 1
        if one == other or (inside and {one, other} == {"", "o"}):
            continue
        if (one, other) == ("a", "") and inside and key[place] not in "eiou":
            best = Fit.LOOSE
        elif (one, other) != ("o", ""):
            return Fit.NONE
    return best


def _settled(spelling: str) -> str:
    spelling = _GLIDE.sub("", spelling).replace("y", "i").replace("w", "o")
    return _REPEAT.sub(lambda repeat: repeat[1], spelling)


def _vowels(spelling: str) -> list[str]:
    """What the key leaves out, before, between and after its letters."""
    gaps, left_out = [""], {vowel.start() for vowel in _UNSURE_VOWELS.finditer(spelling)}
    for place, letter in enumerate(spelling):
        if place in left_out:
            gaps[-1] = letter  # of "oa", the a
        else:
            gaps.append("")
    return gaps
