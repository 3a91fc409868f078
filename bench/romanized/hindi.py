"""Common Hindi words as chat romanizes them, so that such posts are not taken for Bangla."""

import re

from wordfreq import get_frequency_dict

_CONSONANTS = (
    "कk खkh गg घgh चch छch जj झjh टt ठth डd ढdh णn तt थth दd धdh नn पp फph बb भbh मm यy रr लl वv शsh षsh सs हh"
)
_VOWELS = "अa आa इi ईi उu ऊu एe ऐai ओo औau ंn ँn"
_SIGNS = "ाa िi ीi ुu ूu ृri ेe ैai ोo ौau ॉo ्"
_TO_LATIN = str.maketrans(
    {row[0]: row[1:] + "A" for row in _CONSONANTS.split()}  # A is the inherent vowel, which a sign replaces
    | {row[0]: row[1:] for row in _VOWELS.split()}
    | {row[0]: "<" + row[1:] for row in _SIGNS.split()}
    | {"\u093c": ""}
)


def hindi_frequencies() -> dict[str, float]:
    frequencies: dict[str, float] = {}
    for word, frequency in get_frequency_dict("hi", "small").items():
        latin = word.translate(_TO_LATIN).replace("A<", "").removesuffix("A")
        latin = re.sub("(?<=[aeiouA][^aeiouA])A(?=[^aeiouA][aeiou])", "", latin).lower()
        if latin.isascii() and latin.isalpha() and not word.isascii():
            for spelling in {latin, re.sub("(?<=[eiu])n$", "", latin)}:
                frequencies[spelling] = frequencies.get(spelling, 0) + frequency
    return frequencies
