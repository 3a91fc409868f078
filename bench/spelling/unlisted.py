"""Our own lists as examples. They teach what a common misspelling or a rare name looks like when no list has it."""

import copy
import zlib
from collections.abc import Iterator
from random import Random

import numpy as np

from bench.spelling.examples import Example, Label, words_of
from shuddho.model import Model, cleaning, lists
from shuddho.model.lexicon import Mark

_LISTED = Mark.STANDARD | Mark.NAME | Mark.LOAN | Mark.OLDER | Mark.MISSPELT
_RIGHT_WORDS, _WEIGHT = 3000, 0.5


def is_hidden(word: str) -> bool:
    return zlib.crc32(word.encode()) % 5 < 2


def with_lists_hidden(model: Model) -> Model:
    """The model as if our lists had no misspellings, and lacked the hidden right words. Its index stays as it is."""
    model = copy.copy(model)
    model.lexicon = lexicon = copy.copy(model.lexicon)
    hidden = np.array([is_hidden(word) for word in lexicon.words])
    wrong = (lexicon.marks & (Mark.MISSPELT | Mark.OLDER)) > 0
    lexicon.marks = np.where(hidden | wrong, lexicon.marks & ~np.uint32(_LISTED), lexicon.marks)
    columns = {name: getattr(lexicon, name) for name in ("edited", "informal", "general", "trusted", "marks", "rival")}
    clean = cleaning.suggestible(columns, lexicon.share)
    lexicon.marks = np.where(clean, lexicon.marks | Mark.SUGGESTIBLE, lexicon.marks & ~np.uint32(Mark.SUGGESTIBLE))
    return model


def listed_words(model: Model, seed: int) -> Iterator[Example]:
    """Lone words, for the model that `with_lists_hidden` gives."""
    mended = lists.replacements("misspellings") | lists.replacements("older-spellings")
    right = sorted(filter(is_hidden, lists.word_set("words") | lists.word_set("names") | lists.word_set("loans")))
    for wrong, correction in mended.items():
        if model.lexicon.share[model.lexicon.ids[wrong]] > model.lexicon.share.min():
            yield Example("lists", wrong, "newsroom", {0: Label((correction,), _WEIGHT)})
    for word in Random(seed).sample(right, _RIGHT_WORDS):
        yield Example("lists", word, "newsroom", {0: Label(weight=_WEIGHT)})


def in_sentences(examples: list[Example], seed: int) -> Iterator[Example]:
    """Right sentences with one word given a listed misspelling."""
    random, misspelt = Random(seed), dict[str, list[str]]()
    for wrong, right in lists.replacements("misspellings").items():
        misspelt.setdefault(right, []).append(wrong)
    for example in examples:
        if words := [word for word in words_of(example.text) if word.form in misspelt]:
            word = random.choice(words)
            text = example.text[: word.start] + random.choice(misspelt[word.form]) + example.text[word.end :]
            yield Example("injected", text, "newsroom", {word.start: Label((word.form,), _WEIGHT / 2)})
