"""One canonical form for looking words up, whichever way they were typed.

The canonical form keeps ড়, ঢ় and য় as single code points, so that one letter is one edit. It never reaches the
output as it is: `in_style_of` writes a suggestion the way the rest of the text is written.
"""

import re

from shuddho.text.kinds import INVISIBLE

NUKTA = "\u09bc"
HASANTA = "\u09cd"
ZWNJ = "\u200c"
ZWJ = "\u200d"
CONSONANTS = "কখগঘঙচছজঝঞটঠডঢণতথদধনপফবভমযরলশষসহ\u09dc\u09dd\u09df"
VOWELS = "অআইঈউঊঋএঐওঔ"
VOWEL_SIGNS = "ািীুূৃেৈ\u09cb\u09cc"

_NUKTA_LETTERS = (("\u09dc", "ড" + NUKTA), ("\u09dd", "ঢ" + NUKTA), ("\u09df", "য" + NUKTA))
_TWO_PART_SIGNS = (("\u09c7\u09be", "\u09cb"), ("\u09c7\u09d7", "\u09cc"))
_COMPOSED_NUKTA = re.compile("[\u09dc\u09dd\u09df]")

_O, _AU = "(?:\u09cb|\u09c7\u09be)", "(?:\u09cc|\u09c7\u09d7)"

# Sequences that pass for the right letters on screen but are not, composed or as NFC splits them. The order matters.
_REPAIRS = tuple(
    (re.compile(pattern), replacement)
    for pattern, replacement in (
        (f"([{VOWEL_SIGNS}\u09d7{HASANTA}{NUKTA}ঁংঃ])\\1+", r"\1"),
        (f"({_O})(?:{_O}|\u09be\u09c7?)+|({_AU})(?:{_AU}|\u09d7)+", r"\1\2"),
        ("\u09c7(?=[\u09cb\u09cc])", ""),
        (f"([ডঢযবৱ\u09dc\u09dd\u09df]{NUKTA}?)([{VOWEL_SIGNS}\u09d7{HASANTA}]{{1,2}}){NUKTA}", rf"\1{NUKTA}\2"),
        (f"(?<=[\u09dc\u09dd\u09df]){NUKTA}", ""),
        ("ৱ", "ব"),
        (f"ব{NUKTA}|ৰ", "র"),
        (f"ঁ([{VOWEL_SIGNS}\u09d7]{{1,2}})", r"\1ঁ"),
        ("অা", "আ"),
        ("\u09be(?:\u09c7|\u09cb)", "\u09cb"),
        ("\u09d7(?:\u09c7|\u09cc)", "\u09cc"),
        (f"ত{HASANTA}{ZWJ}(?![তযর])", "ৎ"),  # before these three, the joiner only asks for a half form
    )
)
_BROKEN = re.compile("|".join(pattern.pattern for pattern, _ in _REPAIRS))
# Every broken sequence holds one of these, and they are far quicker to look for.
_TWO_SIGNS = re.compile(f"[{VOWEL_SIGNS}\u09d7{HASANTA}ঁঅ][{VOWEL_SIGNS}\u09d7{HASANTA}{NUKTA}]")
_TELLTALES = ("ৰ", "ৱ", ZWJ, "ঁঁ", "ংং", "ঃঃ", *(letter + NUKTA for letter in f"ব\u09dc\u09dd\u09df{NUKTA}"))
_MOST_ROUNDS = 6  # one repair can uncover another; the limit keeps a heap of signs from taking quadratic time

# A joiner means something in two places: র‍্যাব is not র্যাব, and উদ্‌যাপন is not উদ্যাপন.
_INVISIBLE = re.compile(f"[{INVISIBLE}]+")
_MEANINGFUL_JOINER = re.compile(f"(?<=র)[{ZWNJ}{ZWJ}]+(?={HASANTA}য)|(?<={HASANTA}){ZWNJ}+(?=[{CONSONANTS}])")
_IRREGULAR = re.compile(f"[{INVISIBLE}{NUKTA}ৰৱ]|{_TWO_SIGNS.pattern}|ঁঁ|ংং|ঃঃ")


def looks_broken(text: str) -> bool:
    suspect = _TWO_SIGNS.search(text) or any(map(text.__contains__, _TELLTALES))
    return bool(suspect and _BROKEN.search(text))


def repaired(word: str) -> str:
    """The word with its look-alike sequences mended, and everything that was right left as typed."""
    for _ in range(_MOST_ROUNDS):
        if not looks_broken(word):
            break
        for pattern, replacement in _REPAIRS:
            word = pattern.sub(replacement, word)
    return word


def canonical(word: str) -> str:
    """The form under which a word is counted and looked up."""
    if not _IRREGULAR.search(word):
        return word
    word = repaired(_composed(word))
    return _composed(repaired(_composed(_INVISIBLE.sub(_kept_joiner, word))))


def _composed(word: str) -> str:
    for letter, parts in _NUKTA_LETTERS:
        word = word.replace(parts, letter)
    for parts, sign in _TWO_PART_SIGNS:
        word = word.replace(parts, sign)
    return word


def _kept_joiner(run: re.Match[str]) -> str:
    if not _MEANINGFUL_JOINER.match(run.string, run.start()):
        return ""
    return ZWJ if run.string[run.start() - 1] == "র" else ZWNJ


def composes_nukta(text: str) -> bool:
    """Whether the writer's keyboard gives ড়, ঢ় and য় as single code points."""
    return _COMPOSED_NUKTA.search(text) is not None


def in_style_of(suggestion: str, *, composed: bool) -> str:
    """The suggestion with its nukta letters composed, or else split as in NFC."""
    for letter, parts in _NUKTA_LETTERS:
        suggestion = suggestion.replace(parts, letter) if composed else suggestion.replace(letter, parts)
    return suggestion
