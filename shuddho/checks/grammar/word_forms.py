"""What form a word is in, and the forms that may have been meant instead: another of the verb, or another case."""

from enum import IntEnum
from weakref import WeakKeyDictionary

import numpy as np

from shuddho.checks import tables
from shuddho.checks.subjects import SUBJECTS
from shuddho.checks.verb_use import is_only_finite, verb_readings
from shuddho.model.arrays import Ints
from shuddho.model.lexicon import UNKNOWN_ID, Lexicon, Mark
from shuddho.model.morphology import attach, splits
from shuddho.model.verbs import Register, Tense, inflect, regional_forms


class Shape(IntEnum):
    """A rough part of speech, told from the word alone."""

    EDGE = 0  # of the sentence
    NUMBER = 1
    UNKNOWN = 2
    PLAIN = 3
    GENITIVE = 4
    LOCATIVE = 5
    OBJECTIVE = 6
    FINITE = 7
    PARTICIPLE = 8
    INFINITIVE = 9
    VERBAL_NOUN = 10
    PRONOUN = 11
    POSTPOSITION = 12
    CONJUNCTION = 13


_MARKER_SHAPES = (Shape.EDGE, Shape.EDGE, Shape.NUMBER, Shape.UNKNOWN)
_LISTED_SHAPES = (
    dict.fromkeys(tables.words("clauses", "joins subjects"), Shape.CONJUNCTION)
    | dict.fromkeys(tables.words("clauses", "starts a clause"), Shape.CONJUNCTION)
    | dict.fromkeys(tables.words("clauses", "postpositions"), Shape.POSTPOSITION)
    | dict.fromkeys(SUBJECTS, Shape.PRONOUN)
    | {"না": Shape.FINITE, "নেই": Shape.FINITE, "নয়": Shape.FINITE}
)
_NON_FINITE = {
    Tense.PARTICIPLE: Shape.PARTICIPLE,
    Tense.INFINITIVE: Shape.INFINITIVE,
    Tense.NOUN: Shape.VERBAL_NOUN,
    Tense.GENITIVE_NOUN: Shape.GENITIVE,
}
_CASES = ("", "ের", "ে", "কে")
_CASE_SHAPES = (
    dict.fromkeys(("ের", "র", "য়ের"), Shape.GENITIVE)
    | dict.fromkeys(("ে", "য়", "তে", "য়ে"), Shape.LOCATIVE)
    | {"কে": Shape.OBJECTIVE}
)
_MOST_FORMS = 4
_LEAST_USES = 20
_ROOT_ADVANTAGE = 10  # A root may be this much rarer than its inflected form.
_NOT_YET = -1

_tables: WeakKeyDictionary[Lexicon, Ints] = WeakKeyDictionary()


def shapes(lexicon: Lexicon, words: Ints) -> Ints:
    return _rows(lexicon, words)[:, 0]


def other_forms(lexicon: Lexicon, words: Ints) -> Ints:
    """A row of word ids for each word, padded with 0."""
    return _rows(lexicon, words)[:, 1:]


def _rows(lexicon: Lexicon, words: Ints) -> Ints:
    """A word's shape, then its other forms. A row is worked out when it is first asked for."""
    if lexicon not in _tables:
        _tables[lexicon] = np.full((len(lexicon), 1 + _MOST_FORMS), _NOT_YET, np.int32)
    table = _tables[lexicon]
    for word in set(words[table[words, 0] == _NOT_YET].tolist()):
        shape, forms = (_MARKER_SHAPES[word], []) if word <= UNKNOWN_ID else _analysed(lexicon.words[word], lexicon)
        ids = [lexicon.ids[form] for form in forms if lexicon.has_mark(form, Mark.SUGGESTIBLE)]
        usable = [other for other in ids if other != word and lexicon.count.item(other) >= _LEAST_USES]
        table[word] = [shape, *usable, *[0] * _MOST_FORMS][: 1 + _MOST_FORMS]
    return table[words].astype(np.int64)


def _analysed(form: str, lexicon: Lexicon) -> tuple[Shape, list[str]]:
    if form in _LISTED_SHAPES:
        return _LISTED_SHAPES[form], []
    if form in regional_forms() or lexicon.has_mark(form, Mark.CHAT | Mark.MISSPELT):
        return Shape.UNKNOWN, []
    if found := verb_readings(form):
        # Person and tense hang on words too far off for a trigram, so only non-finite forms are offered.
        reading, tenses = found[-1], {reading.tense for reading in found}
        shape = Shape.FINITE if is_only_finite(form) else _NON_FINITE.get(reading.tense, Shape.PARTICIPLE)
        others = [tense for tense in _NON_FINITE if tense not in tenses and found[0].register is Register.CHOLIT]
        return shape, [other + reading.emphatic for t in others for other in inflect(reading.root, t, None)[:1]]
    inflected = [(root, suffix) for root, suffix in splits(form) if suffix in _CASE_SHAPES and root in lexicon]
    root, suffix = max(
        [(form, ""), *inflected],
        key=lambda split: lexicon.count.item(lexicon.ids[split[0]]) * (_ROOT_ADVANTAGE if split[1] else 1),
    )
    return _CASE_SHAPES.get(suffix, Shape.PLAIN), [attach(root, case) for case in _CASES]
