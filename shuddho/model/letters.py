"""A trigram model of letters, which tells a well-formed unseen word, such as a name, from a slip of the fingers."""

from collections.abc import Sequence

import numpy as np

from shuddho.model.arrays import Floats, Ints, Parts, code_points, pack, unpack
from shuddho.model.lexicon import LONGEST_WORD
from shuddho.text.unicode import CONSONANTS, HASANTA, VOWEL_SIGNS, VOWELS

_LAYOUT = {"letters": "<f2"}
_ALPHABET = CONSONANTS + VOWELS + VOWEL_SIGNS + HASANTA + "ৎংঃঁ"
_EDGE, _OTHER = 0, 1
SYMBOLS = len(_ALPHABET) + 2
_SYMBOL_OF = np.full(0x0A01, _OTHER, np.int32)
_SYMBOL_OF[0] = _EDGE
_SYMBOL_OF[[ord(letter) for letter in _ALPHABET]] = range(2, SYMBOLS)
_PRIOR = 5.0  # made-up counts that pull a rare context toward the shorter one


def symbols(words: Sequence[str], width: int) -> Ints:
    """A row of numbers below `SYMBOLS` for each word, padded with zeros."""
    numbers: Ints = _SYMBOL_OF.take(code_points(words, width), mode="clip")
    return numbers


def _trigrams(words: Sequence[str]) -> tuple[Ints, Ints]:
    """A row of trigram numbers for each word, and 1 where the row has not run past the word's end."""
    width = min(max(map(len, words), default=0), LONGEST_WORD) + 1
    edged = np.zeros((len(words), width + 2), np.int32)
    edged[:, 2:] = symbols(words, width)
    inside = (edged[:, 1:-1] != _EDGE) | (edged[:, 2:] != _EDGE)
    return (edged[:, :-2] * SYMBOLS + edged[:, 1:-1]) * SYMBOLS + edged[:, 2:], inside.astype(np.int8)


def pack_letters(words: Sequence[str]) -> Parts:
    trigrams, inside = _trigrams(words)
    counts = np.bincount(trigrams[inside > 0], minlength=SYMBOLS**3).reshape(SYMBOLS, SYMBOLS, SYMBOLS)
    probability = np.full(SYMBOLS, 1 / SYMBOLS)
    for seen in (counts.sum((0, 1)), counts.sum(0), counts):
        probability = (seen + _PRIOR * probability) / (seen.sum(-1, keepdims=True) + _PRIOR)
    return pack(_LAYOUT, [np.log(probability).ravel()])


class Letters:
    def __init__(self, parts: Parts) -> None:
        self._log_probability = unpack(_LAYOUT, parts)[0].reshape(SYMBOLS**3).astype(np.float64)

    def score(self, words: Sequence[str]) -> tuple[Floats, Floats]:
        """Each word's log probability, and that of its least likely letter."""
        trigrams, inside = _trigrams(words)
        steps = self._log_probability[trigrams] * inside
        return steps.sum(axis=1), steps.min(axis=1)
