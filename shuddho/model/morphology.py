"""Roots and the suffixes that fit them (Chaudhuri 2001): বইগুলোতেও is বই + গুলো + তে + ও."""

from collections.abc import Iterator
from itertools import product

from shuddho.text.unicode import CONSONANTS, VOWEL_SIGNS, VOWELS

_CLASSIFIERS = ("", "টি", "টা", "টুকু", "খানা", "খানি", "গুলো", "গুলি", "গুলা", "সমূহ", "গণ", "বৃন্দ", "জন")
_CLOSED_ENDINGS = ("দের", "দেরকে", "সহ", "ভাবে")
_SHORTEST_ROOT = 2

# A case ending takes its shape from the letter before it. The rows name the same endings in the same order.
_AFTER_CONSONANT = ("ের", "ে", "েতে", "েরা", "রা", "কে")
_AFTER_A = ("র", "য়", "তে", "রা", "রা", "কে")
_AFTER_SIGN = ("র", "তে", "তে", "রা", "রা", "কে")
_AFTER_VOWEL = ("য়ের", "য়ে", "তে", "য়েরা", "রা", "কে")
_ENDINGS = _AFTER_CONSONANT, _AFTER_A, _AFTER_SIGN, _AFTER_VOWEL
_CONSONANT, _A, _SIGN, _VOWEL = range(len(_ENDINGS))
_SHAPES = (
    dict.fromkeys(CONSONANTS, _CONSONANT)
    | dict.fromkeys(VOWEL_SIGNS, _SIGN)
    | dict.fromkeys(VOWELS + "ং", _VOWEL)
    | {"া": _A}
)


def _shape(root: str) -> int | None:
    return _SHAPES.get(root[-1] if root[-1] != "ঁ" else root[-2:-1])


def _suffixes() -> list[dict[str, tuple[str, int, str]]]:
    """For each shape of root, every suffix with its classifier, the number of its case (or -1) and what follows."""
    tables = []
    for shape in range(len(_ENDINGS)):
        table: dict[str, tuple[str, int, str]] = {}
        for classifier, emphasis in product(_CLASSIFIERS, ("", "ই", "ও")):
            endings = _ENDINGS[_SHAPES[classifier[-1]] if classifier else shape]
            table.setdefault(classifier + emphasis, (classifier, -1, emphasis))
            for case, ending in enumerate(endings):
                if not (classifier and ending.endswith("রা")):
                    table.setdefault(classifier + ending + emphasis, (classifier, case, emphasis))
        for ending, emphasis in product(_CLOSED_ENDINGS, ("", "ই", "ও")):
            table[ending + emphasis] = (ending, -1, emphasis)
        if shape == _VOWEL:  # বিবিসির, but also এফবিআইর
            table["র"] = ("", 0, "")
        del table[""]
        tables.append(table)
    return tables


_SUFFIXES = _suffixes()
_ANY_SUFFIX = frozenset(suffix for table in _SUFFIXES for suffix in table)
_TAILS = frozenset(suffix[start:] for suffix in _ANY_SUFFIX for start in range(len(suffix)))


def endings(word: str) -> Iterator[tuple[str, str]]:
    """Each way to read the word as something plus a suffix, fitting or not, longest root first."""
    for cut in range(len(word) - 1, _SHORTEST_ROOT - 1, -1):
        suffix = word[cut:]
        if suffix not in _TAILS:
            return
        if suffix in _ANY_SUFFIX:
            yield word[:cut], suffix


def fits(root: str, suffix: str) -> bool:
    shape = _shape(root)
    return shape is not None and suffix in _SUFFIXES[shape]


def splits(word: str) -> Iterator[tuple[str, str]]:
    """Each way to read the word as a root with a suffix that fits it, longest root first. Roots may not be words."""
    return ((root, suffix) for root, suffix in endings(word) if fits(root, suffix))


def attach(root: str, suffix: str) -> str:
    """Put a suffix taken from another root on this one, in the shape that it takes here: ঘর + র gives ঘরের."""
    if not suffix or fits(root, suffix):
        return root + suffix
    if root.endswith("ৎ"):  # জগৎ, but জগতের
        return root[:-1] + "ত" + suffix if suffix[0] in VOWEL_SIGNS else root + suffix
    shape = _shape(root)
    reading = next((table[suffix] for table in _SUFFIXES if suffix in table), None)
    if shape is None or reading is None:
        return root + suffix
    classifier, case, emphasis = reading
    return root + classifier + _ENDINGS[shape][case] + emphasis


def carried_over(word: str, replacements: dict[str, str], shortest_root: int = _SHORTEST_ROOT) -> str | None:
    """The word with its root replaced, if the word or its root has a replacement."""
    if word in replacements:
        return replacements[word]
    for root, suffix in splits(word):
        if root in replacements and len(root) >= shortest_root:
            return attach(replacements[root], suffix)
    return None
