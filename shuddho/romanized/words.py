"""Latin words as chat writes them: with 6 for ছ, stretched letters, and no space after a number."""

import re
import unicodedata

_LETTER = "A-Za-zÀ-ÖØ-öø-ɏḀ-ỿ"
# A 6 is ছ before a vowel (a6e, 6ilo, ho66e) and a number elsewhere (6ta, 16e, 6am).
_CHH = rf"(?:(?<=[{_LETTER}])66?(?=h?[aeiouAEIOU])|(?<![0-9:.])6(?=[aeiou][{_LETTER}])(?!am\b|er\b))"
WORD = re.compile(rf"(?:[{_LETTER}]|{_CHH})++(?:['’][{_LETTER}]{{1,2}}(?![{_LETTER}]))?")
MAX_LETTERS = 32  # a longer run is a key or a hash, not a word

_STRETCH = re.compile(r"(.)\1\1+")
_NOT_LETTER = re.compile("[^a-z6]")


def plain(word: str) -> str:
    """Lower case, with no accents or apostrophe, and a stretched letter cut to two (one at the end of the word)."""
    word = word.lower()
    if not (word.isascii() and word.isalpha()):
        word = _NOT_LETTER.sub("", unicodedata.normalize("NFKD", word))
    return _STRETCH.sub(lambda run: run[1] * (1 if run.end() == len(word) else 2), word)
