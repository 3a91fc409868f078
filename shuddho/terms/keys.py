"""Text as pieces, and the keys under which different spellings of one term meet."""

import re
import unicodedata

from shuddho.text import canonical
from shuddho.text.unicode import CONSONANTS, VOWEL_SIGNS

_BANGLA = "\u0980-\u09e3\u09f0\u09f1"
_LATIN = "A-Za-zÀ-ÖØ-öø-ɏḀ-ỿＡ-Ｚａ-ｚ\U0001d400-\U0001d6a3"
# What can sit inside a word and not be seen.
_HIDDEN = "(?:[\u00ad\u034f\u200b-\u200f\u2060-\u2064\ufe00-\ufe0f\ufeff]|</?(?:[bius]|em|strong|span)>)"
_HIDDEN_RUN = re.compile(f"{_HIDDEN}+")

# Not the checker's tokens: those end a sentence at the dot of জু.য়া, and take জু_য়া for a foreign word.
PIECE = re.compile(
    f"[{_BANGLA}]++(?:{_HIDDEN}++[{_BANGLA}]++)*+|[{_LATIN}]++(?:(?:{_HIDDEN}|[\u0300-\u036f])++[{_LATIN}]*+)*+|\\d++"
)


def _table(letters: dict[str, str]) -> list[str]:
    """For `str.translate`, which is twice as fast when no letter is missing from its table."""
    return [letters.get(letter, letter) for letter in map(chr, range(0xA00))]


_STRETCH = re.compile(r"(\D\D??)\1\1+")
_REPEAT = re.compile(r"([^0-9০-৯])(?=\1)")
_SILENT = re.compile(f"(?<=[{VOWEL_SIGNS}ওইউ])য়(?=[{VOWEL_SIGNS}])|্[যব]|ক্(?=ষ)(ষ)")
_SAME_SOUND = _table(
    dict(zip("শষণযড়ঢ়ঙৎআইঈীউঊূএঐওঔ", "সসনজররংতািিিুুুেৈোৌ", strict=True)) | dict.fromkeys("্ঁঃ", "") | {"ৃ": "রি", "ঋ": "রি"}
)
# Slips that are common in abuse typed to dodge a filter, and that also turn one real word into another.
_ROUGHLY = _table(dict(zip("খঘছঝঠঢথধফভ", "কগচজটডতদপব", strict=True)) | {"ো": "", "অ": ""})
_SYLLABLE = re.compile(f"(?:[{CONSONANTS}]্)*.?[{VOWEL_SIGNS}ঁ্]*")


def cleaned(piece: str) -> str:
    """A piece in canonical lower case, with no hidden characters and no accents."""
    if piece.isascii() and "<" not in piece:
        return piece.lower()
    if "\u0980" <= piece[0] <= "\u09ff":
        return _HIDDEN_RUN.sub("", canonical(piece)) if "<" not in piece else cleaned(_HIDDEN_RUN.sub("", piece))
    letters = unicodedata.normalize("NFKD", _HIDDEN_RUN.sub("", piece))
    return "".join(letter for letter in letters if not unicodedata.combining(letter)).lower()


def words_of(text: str) -> tuple[str, ...]:
    return tuple(map(cleaned, PIECE.findall(text)))


def unstretched(word: str) -> str:
    """Three or more of a letter, or of a pair, as one. Two may be meant: মদদ is not মদ."""
    return _STRETCH.sub(r"\1", word) if len(set(word)) < len(word) - 1 else word


def sound_key(word: str) -> str:
    """The same for spellings that are read alike: জুয়া, যুয়া, জূআ and জুউউয়া. Latin letters only lose their repeats."""
    if "্" in word or "য়" in word:
        word = _SILENT.sub(_sounded, word.replace("্যা", "ে"))
    return _REPEAT.sub("", word.translate(_SAME_SOUND))


def rough_key(key: str) -> str:
    """A sound key that also hears no difference between ক and খ, or অ and ও."""
    return _REPEAT.sub("", key.translate(_ROUGHLY))


def is_syllable(word: str) -> bool:
    return _SYLLABLE.fullmatch(word) is not None


def _sounded(cluster: re.Match[str]) -> str:
    return "খ" if cluster[1] else ""
