"""One canonical form for looking words up, whichever way they were typed.

The canonical form keeps ড়, ঢ় and য় as single code points, so that one letter is one edit. It never reaches the
output as it is: `in_style_of` writes a suggestion the way the rest of the text is written.
"""

import re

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

# Sequences that pass for the right letters on screen but are not. The order matters.
_REPAIRS = tuple(
    (re.compile(pattern), replacement)
    for pattern, replacement in (
        (f"([{VOWEL_SIGNS}{HASANTA}{NUKTA}ঁংঃ])\\1+", r"\1"),
        (f"([ডঢযব])([{VOWEL_SIGNS}]{{1,2}}){NUKTA}", rf"\1{NUKTA}\2"),
        (f"ব{NUKTA}|ৰ", "র"),
        ("ৱ", "ব"),
        (f"ঁ([{VOWEL_SIGNS}]{{1,2}})", r"\1ঁ"),
        ("অা", "আ"),
        ("\u09be\u09c7", "\u09cb"),
        ("\u09d7\u09c7", "\u09cc"),
        (f"ত{HASANTA}{ZWJ}", "ৎ"),
    )
)
_BROKEN = re.compile("|".join(pattern.pattern for pattern, _ in _REPAIRS))

# A joiner means something in two places: র‍্যাব is not র্যাব, and উদ্‌যাপন is not উদ্যাপন.
_INVISIBLE = re.compile(f"[{ZWNJ}{ZWJ}\u00ad\u200b\u2060\ufeff]+")
_MEANINGFUL_JOINER = re.compile(f"(?<=র)[{ZWNJ}{ZWJ}]+(?={HASANTA}য)|(?<={HASANTA}){ZWNJ}+(?=[{CONSONANTS}])")
_IRREGULAR = re.compile(f"{_BROKEN.pattern}|{_INVISIBLE.pattern}|{NUKTA}|\u09c7[\u09be\u09d7]")


def looks_broken(text: str) -> bool:
    return _BROKEN.search(text) is not None


def repaired(word: str) -> str:
    """The word with its look-alike sequences mended, and everything that was right left as typed."""
    if not looks_broken(word):
        return word
    for pattern, replacement in _REPAIRS:
        word = pattern.sub(replacement, word)
    return word


def canonical(word: str) -> str:
    """The form under which a word is counted and looked up."""
    if not _IRREGULAR.search(word):
        return word
    word = repaired(_INVISIBLE.sub(_kept_joiner, repaired(word)))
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
