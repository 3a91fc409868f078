"""What spelling leaves alone whatever the odds: these are rules, so that no refit of the weights can break them."""

from shuddho.checks.batch import Batch
from shuddho.checks.broken_letters import is_assamese
from shuddho.checks.places import text_at, token
from shuddho.model import lists
from shuddho.model.lexicon import VOUCHED, Lexicon, Mark
from shuddho.model.metaphone import loose_sounds
from shuddho.model.morphology import carried_over, splits
from shuddho.model.verbs import readings, regional_forms, verb_forms
from shuddho.spelling.sources import SHORTEST_ROOT, current_spelling

_ASSAMESE_WITHIN = 400  # characters on either side, so that a long post costs no more for each word


def is_exempt(batch: Batch, place: int) -> bool:
    """An editor's accepted word, Assamese, or under an informal profile a dialect or chat form."""
    word, lexicon = batch.grams[place], batch.model.lexicon
    if lexicon.has_mark(word, Mark.ACCEPTED):
        return True
    if batch.profile.informal and is_informal(word, lexicon):
        return True
    start = token(batch, place).start
    return is_assamese(text_at(batch, place)[max(start - _ASSAMESE_WITHIN, 0) : start + _ASSAMESE_WITHIN])


def is_informal(word: str, lexicon: Lexicon) -> bool:
    if lexicon.has_mark(word, Mark.MISSPELT | Mark.STANDARD | Mark.VERB):
        return False
    return word in lists.word_set("chat") or word in regional_forms()


def is_same_word(word: str, other: str) -> bool:
    """Whether the two are accepted spellings of one word, or its older and its current one."""
    if other == current_spelling(word) or word == other + "ঃ":  # a visarga typed for a colon is punctuation
        return True
    if other in verb_forms() and not set(readings(word)).isdisjoint(readings(other)):
        return True
    variants = lists.variants()
    return any(
        other == carried_over(word, {root: variant})
        for root in (word, *(root for root, _ in splits(word)))
        for variant in variants.get(root, ())
    )


def is_other_ending(word: str, other: str, lexicon: Lexicon) -> bool:
    """Whether the word is a listed root with a suffix that fits, and `other` only another form of that root."""
    roots = {root for root, _ in splits(word) if len(root) >= SHORTEST_ROOT and lexicon.has_mark(root, VOUCHED)}
    if roots.isdisjoint((other, *(root for root, _ in splits(other)))):
        return False
    return not lexicon.has_mark(word, Mark.MISSPELT | Mark.VERB) and len(set(loose_sounds([word, other]))) > 1
