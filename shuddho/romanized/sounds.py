"""A loose key that a Bangla word shares with its usual Latin spellings: ভালো, valo and bhalo are all "bal".

One lookup says how common the words are that sound like a Latin word, at a hundredth of the cost of a search.
"""

import re
from collections import defaultdict
from functools import cache
from math import inf, log

from shuddho.text import canonical

_COMMON_WORDS = 30_000
_ROWS = "কখ:k গঘ:g ঙং:ng ঞণন:n চছশষস:s জঝয:j টঠতথৎ:t ডঢদধ:d প:p ফ:f বভ:b ম:m রড়ঢ়:r ঋৃ:ri ল:l হ:h"
_VOWEL_ROWS = "আা:a ইঈিীঐৈ:i উঊুূঔৌ:u এে:e য়:y অওোঁঃ্\u200c\u200d:"
_TO_KEY = str.maketrans(
    {letter: row.split(":")[1] for row in f"{_ROWS} {_VOWEL_ROWS}".split() for letter in row.split(":")[0]}
)
_SILENT = re.compile("(?<=ক)্ষ|্য|(?<=[^মর])্ব")
_LATIN_PAIRS = re.compile("ph|(?<=[kgcsjtdbrv6])h+|c(?=[klrt])|ee|oo|x")
_LATIN_SOUNDS = {"ph": "f", "c": "k", "ee": "i", "oo": "u", "x": "ks"}
_LATIN_TO_KEY = str.maketrans("c6zvq", "ssjbk", "ow")
_NO_VOWELS = str.maketrans("", "", "aeiu")
_GLIDE = re.compile("y(?=[aeu])")
_REPEAT = re.compile(r"(?<=(.))\1+")


def bangla_key(word: str) -> str:
    return _loosened(_SILENT.sub("", word).translate(_TO_KEY))


def latin_key(word: str) -> str:
    spelt = _LATIN_PAIRS.sub(lambda found: _LATIN_SOUNDS.get(found[0], ""), word)
    return _loosened(spelt.translate(_LATIN_TO_KEY))


def consonants(key: str) -> str:
    """What is left of a key when vowels are dropped or mistyped. An opening vowel leaves a trace."""
    return "a" * key.startswith(tuple("aeiu")) + key.translate(_NO_VOWELS)


def sound_cost(word: str) -> float:
    """The negative log frequency of all common Bangla words that sound like this plain Latin word."""
    return _costs().get(latin_key(word), inf)


def _loosened(key: str) -> str:
    return _REPEAT.sub("", _GLIDE.sub("", key).replace("y", "i"))


@cache
def _costs() -> dict[str, float]:
    import wordfreq  # slow to import, and not needed for posts in Bangla script

    shares: dict[str, float] = defaultdict(float)
    left = _COMMON_WORDS
    for centibels, band in enumerate(wordfreq.get_frequency_list("bn")):
        for word in band:
            if not word.isascii():
                shares[bangla_key(canonical(word))] += 10 ** (-centibels / 100)
        if (left := left - len(band)) <= 0:
            break
    return {key: -log(share) for key, share in shares.items() if key}
