"""The forms that a writer may have meant instead of a word: another form of the verb, or another case ending."""

from weakref import WeakKeyDictionary

import numpy as np

from shuddho.checks.verb_use import verb_readings
from shuddho.model.arrays import Ints
from shuddho.model.lexicon import Lexicon
from shuddho.model.morphology import attach, splits
from shuddho.model.verbs import Register, Tense, inflect

_MOST_FORMS = 6
_CASES = ("", "ের", "ে", "কে")
_CASE_ENDINGS = frozenset(("ের", "র", "য়ের", "ে", "য়", "তে", "য়ে", "কে"))
_NON_FINITE = (Tense.PARTICIPLE, Tense.INFINITIVE, Tense.NOUN, Tense.GENITIVE_NOUN)
_LEAST_USES = 20
_NOT_YET = -1

_tables: WeakKeyDictionary[Lexicon, Ints] = WeakKeyDictionary()


def other_forms(lexicon: Lexicon, words: Ints) -> Ints:
    """A row of word ids for each word, padded with 0. Rows are worked out when first asked for."""
    if lexicon not in _tables:
        _tables[lexicon] = np.full((len(lexicon), _MOST_FORMS), _NOT_YET, np.int32)
    table = _tables[lexicon]
    for word in set(words[table[words, 0] == _NOT_YET].tolist()):
        form = lexicon.words[word]
        ids = [lexicon.ids.get(other) for other in dict.fromkeys(_verb_forms(form) or _cases(form, lexicon))]
        usable = [other for other in ids if other and other != word and lexicon.count.item(other) >= _LEAST_USES]
        table[word] = (usable + [0] * _MOST_FORMS)[:_MOST_FORMS]
    return table[words].astype(np.int64)


def _verb_forms(form: str) -> list[str]:
    """Person and tense hang on words too far off for a trigram, so only non-finite forms are offered."""
    found = [reading for reading in verb_readings(form) if reading.register is Register.CHOLIT]
    return [
        other + r.emphatic for r in found[:1] for tense in _NON_FINITE for other in inflect(r.root, tense, None)[:1]
    ]


def _cases(form: str, lexicon: Lexicon) -> list[str]:
    roots = [root for root, suffix in splits(form) if suffix in _CASE_ENDINGS and root in lexicon]
    root = max([form, *roots], key=lambda word: lexicon.count.item(lexicon.ids[word]) * (1 if word == form else 10))
    return [attach(root, case) for case in _CASES]
