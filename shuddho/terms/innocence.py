"""Whether something that resembles a term is an ordinary word in its own right."""

from math import log
from weakref import WeakKeyDictionary

import numpy as np

from shuddho.model import Model
from shuddho.model.lexicon import GENERAL_SCALE, VOUCHED, Mark
from shuddho.model.morphology import attach, splits
from shuddho.romanized.lists import english_costs
from shuddho.terms.keys import is_syllable
from shuddho.terms.latin import Fit, bangla_spellings, fit, latin_key

# Shares of running text, chosen by reading what bench/terms.py --matches finds in the training comments.
COMMON_WORD = 2e-6
COMMON_SYLLABLE = 5e-5  # every letter turns up alone now and then
COMMON_ENGLISH = 2e-5
# A form is a root itself if it takes a further case ending this often, relative to its own count.
OWN_INFLECTIONS = 0.02

_CASE_ENDINGS = frozenset({"ে", "ের", "র", "য়", "তে", "য়ে", "য়ের"})
_LONG_VOWELS = str.maketrans("ীূঈঊ", "িুইউ")
_HEADWORD = Mark.STANDARD | Mark.NAME | Mark.LOAN
_common_by_latin: WeakKeyDictionary[Model, dict[str, list[tuple[str, str]]]] = WeakKeyDictionary()


def is_ordinary(word: str, model: Model) -> bool:
    """A word that someone would write with no term in mind."""
    if word.isascii():
        return word.isdigit() or (is_english(word, common=len(word) <= 3) and (len(word) > 1 or word in "ai"))
    lexicon = model.lexicon
    if (place := lexicon.ids.get(word)) is None:
        return word.isdigit()
    if is_syllable(word):
        return share(word, model) >= COMMON_SYLLABLE and (len(word) > 1 or word in "ওএ")
    if lexicon.has_mark(word, Mark.MISSPELT):
        return False
    return lexicon.has_mark(word, VOUCHED) or bool(lexicon.trusted[place]) or share(word, model) >= COMMON_WORD


def is_respelling(word: str, term: str, model: Model) -> bool:
    """বাজী is বাজি however often it is written so. দীন is not দিন, and our lists know it."""
    return word.translate(_LONG_VOWELS) == term.translate(_LONG_VOWELS) and not model.lexicon.has_mark(word, VOUCHED)


def is_english(word: str, *, common: bool = False) -> bool:
    cost = english_costs().get(word)
    return cost is not None and (not common or cost <= -log(COMMON_ENGLISH))


def share(word: str, model: Model) -> float:
    """In edited text if the model has any, since comments are full of the very spellings that we look for."""
    lexicon = model.lexicon
    if (place := lexicon.ids.get(word)) is None:
        return 0.0
    edited = model.manifest.totals.get("edited_words", 0)
    if edited * COMMON_WORD >= 10:
        return float(lexicon.edited.item(place) / edited)
    return float(lexicon.general.item(place) / GENERAL_SCALE)


def inflects(root: str, word: str, model: Model) -> bool:
    """Whether a word that reads as the root with a suffix really is that: মদের is মদ, but বাজার is not বাজা."""
    longer = (stem for stem, _ in splits(word) if len(stem) > len(root))
    if model.lexicon.has_mark(word, Mark.VERB) and not model.lexicon.has_mark(root, Mark.VERB):
        return False
    return not any(_is_root(stem, root, model) for stem in (word, *longer))


def sounds_like_another_word(typed: str, closeness: Fit, term: str, model: Model) -> bool:
    """Whether a Latin spelling is more likely some common Bangla word than the term: sob is সব, not শব."""
    for word, spelling in _common_words(model).get(latin_key(typed), ()):
        roots = (word, *(root for root, _ in splits(word)))
        is_the_term = any(root == term or is_respelling(root, term, model) for root in roots)
        is_likelier = closeness is Fit.LOOSE or share(word, model) > share(term, model)
        if is_likelier and not is_the_term and fit(typed, spelling) is Fit.CLOSE:
            return True
    return False


def _is_root(word: str, shorter: str, model: Model) -> bool:
    lexicon = model.lexicon
    if word not in lexicon:
        return False
    # Our lists hold ঘরে beside ঘর, and মালে is a city, so under a bare case ending a mark proves little.
    if word[len(shorter) :] not in _CASE_ENDINGS and lexicon.has_mark(word, _HEADWORD):
        return True
    if lexicon.has_mark(word, Mark.NAME | Mark.LOAN) and share(word, model) > share(shorter, model):
        return True
    further = {attach(word, ending) for ending in ("ের", "ে", "গুলো", "টি")}
    own = [form for form in further if all(root != shorter for root, _ in splits(form))]
    return sum(share(form, model) for form in own) > max(OWN_INFLECTIONS * share(word, model), COMMON_WORD / 10)


def _common_words(model: Model) -> dict[str, list[tuple[str, str]]]:
    if model not in _common_by_latin:
        lexicon, table = model.lexicon, dict[str, list[tuple[str, str]]]()
        for place in np.flatnonzero(lexicon.share >= COMMON_WORD).tolist():
            if is_ordinary(word := lexicon.words[place], model):
                for spelling in bangla_spellings(word):
                    table.setdefault(latin_key(spelling), []).append((word, spelling))
        _common_by_latin[model] = table
    return _common_by_latin[model]
