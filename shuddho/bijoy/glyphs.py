"""Bijoy's glyphs to Unicode letters.

Bijoy stores what is drawn, left to right: ি ে ৈ come before their consonants, a reph comes after them, and a conjunct
is one glyph or two halves. Unicode stores what is spoken.
"""

import re

from shuddho.text.unicode import CONSONANTS, HASANTA, VOWEL_SIGNS, ZWJ, ZWNJ, canonical

_REPH = "\ue000"  # stands in for র্ until it has been moved
_ROWS = (
    "Aঅ Bই Cঈ Dউ Eঊ Fঋ Gএ Hঐ Iও Jঔ Kক Lখ Mগ Nঘ Oঙ Pচ Qছ Rজ Sঝ Tঞ Uট Vঠ Wড Xঢ Yণ Zত _থ `দ aধ bন",
    "cপ dফ eব fভ gম hয iর jল kশ lষ mস nহ oড় pঢ় qয় rৎ sং tঃ uঁ 0০ 1১ 2২ 3৩ 4৪ 5৫ 6৬ 7৭ 8৮ 9৯ |। \\॥ $৳",
    "vা wি xী yু zু “ু –ু ~ূ ƒূ ‚ূ „ৃ …ৃ †ে ‡ে ˆৈ ‰ৈ Šৗ Ð– Ñ— Ò“ Ó” Ô‘ Õ’",
    # The upper halves of conjuncts, then the lower halves.
    "•ঙ্ ”চ্ ˜দ্ ™দ্ šন্ ›ন্ ¤ম্ ®ষ্ ¯স্",
    "^্ব ‘্তু ’্থ ‹্ক Œ্ক্র —্ত œ্ন Ÿ্ব ¡্ব ¢্ভ £্ভ্র ¥্ম ¦্ব §্ম ¨্য ª্র «্র Ö্র ¬্ল \u00ad্ল ¿্ত্র è্ন ú্প",
    "°ক্ক ±ক্ট ²ক্ষ্ম ³ক্ত ´ক্ম µক্র ¶ক্ষ ÿক্ষ ·ক্স ¸গু ¹গ্গ ºগ্দ »গ্ধ ¼ঙ্ক ½ঙ্গ ¾জ্জ Àজ্ঝ Áজ্ঞ Âঞ্চ Ãঞ্ছ Äঞ্জ Åঞ্ঝ Æট্ট Çড্ড",
    "Èণ্ট Éণ্ঠ Êণ্ড Ëত্ত Ìত্থ Íত্ম Îত্র Ïদ্দ ×দ্ধ Øদ্ব Ùদ্ম Úন্ঠ Ûন্ড Üন্ধ Ýন্স Þপ্ট ßপ্ত àপ্প áপ্স âব্জ ãব্দ äব্ধ åভ্র",
    "æম্ন çম্ফ éল্ক êল্গ ëল্ট ìল্ড íল্প îল্ফ ïশু ðশ্চ ñশ্ছ òষ্ণ óষ্ট ôষ্ঠ õষ্ফ öস্খ ÷স্ট øস্ন ùস্ফ ûহু üহৃ ýহ্ন þহ্ম",
    f"©{_REPH} &{HASANTA}{ZWNJ}",
)
LETTERS = {entry[0]: entry[1:] for row in _ROWS for entry in row.split()}
_TO_LETTERS = str.maketrans(LETTERS)
# Windows-1252 that was read as Latin-1 has control characters in place of † ‡ and their neighbours.
_FROM_LATIN_1 = {code: glyph for code in range(0x80, 0xA0) if (glyph := bytes([code]).decode("cp1252", "ignore"))}
# The glyphs that words are made of.
GLYPHS = "".join(glyph for glyph in LETTERS if glyph not in "0123456789|\\$ÐÑÒÓÔÕ") + "".join(map(chr, _FROM_LATIN_1))

_CLUSTER = f"[{CONSONANTS}](?:{HASANTA}[{CONSONANTS}]){{0,4}}+"


def _rewrites(*rows: tuple[str, str]) -> list[tuple[re.Pattern[str], str]]:
    return [(re.compile(pattern), replacement) for pattern, replacement in rows]


# Later fonts gave three codes a second shape. What stands before each tells which is meant.
_SECOND_SHAPES = _rewrites(("(?<=[š›¯])Í", "—"), ("(?<=[iªÖ«Îµå£¿Œ])æ", "y"), ("(?<=[KMcdegjkmn¤¯ú])ø", "¬"))
_INTO_SPOKEN_ORDER = _rewrites(
    (f"{HASANTA}{{2,}}", HASANTA),  # two halves met
    (f"([{VOWEL_SIGNS}ঁ{_REPH}]{{1,3}}+)((?:{HASANTA}[{CONSONANTS}]){{1,2}})", r"\2\1"),  # a lower half typed late
    (f"([িেৈ])({_REPH}?)({_CLUSTER})", r"\3\2\1"),
    (f"র(?={HASANTA}য)", f"র{ZWJ}"),  # র‍্যাব; with a reph it would be র্যাব
    (f"({_CLUSTER})([{VOWEL_SIGNS}ৗঁ]{{0,3}}+){_REPH}", rf"র{HASANTA}\1\2"),
    (_REPH, f"র{HASANTA}"),
    ("ঁৗ", "ৗঁ"),
    (f"(?<![{CONSONANTS}{VOWEL_SIGNS}অ-ঔঁ])ঃ", ":"),
)


def to_unicode(typed: str) -> str:
    """Bijoy text in canonical form. Characters that Bijoy does not use are left alone."""
    text = typed.translate(_FROM_LATIN_1)
    for pattern, replacement in _SECOND_SHAPES:
        text = pattern.sub(replacement, text)
    text = text.translate(_TO_LETTERS)
    for pattern, replacement in _INTO_SPOKEN_ORDER:
        text = pattern.sub(replacement, text)
    return canonical(text)
