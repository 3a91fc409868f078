"""Whether a word that is spelt like a verb is likely to be used as one: করেছে is, but পান and দাবি are mostly nouns."""

from functools import cache

from shuddho.checks import tables
from shuddho.model.verbs import Person, Reading, Tense, readings, regional_readings, verb_forms
from shuddho.text.unicode import CONSONANTS

LOOKALIKES = tables.words("lookalikes", "verbs")


def verb_readings(form: str) -> tuple[Reading, ...]:
    """The likely readings of a word as a standard verb."""
    return _likely_readings(form) if form in verb_forms() else ()


@cache  # Called with verb forms only, so it is bounded.
def _likely_readings(form: str) -> tuple[Reading, ...]:
    return tuple(r for r in readings(form) if not _is_lookalike(form, r) and not _is_bare_root(form, r))


def _is_lookalike(form: str, reading: Reading) -> bool:
    """দলিল is a document, and so দলিলে and দলিলেও are too."""
    plain = form[:-1] if reading.emphatic or form.endswith(("িও", "ইও"), 2) else form
    return form in LOOKALIKES or plain in LOOKALIKES or (plain.endswith(("িলে", "াইলে")) and plain[:-1] in LOOKALIKES)


def _is_bare_root(form: str, reading: Reading) -> bool:
    """কর, চাল and ভাব are commands to তুই or তুমি, but far more often nouns."""
    if reading.tense is Tense.IMPERATIVE and reading.person is Person.INTIMATE:
        return True
    is_familiar_present = reading.person is Person.FAMILIAR and reading.tense in (Tense.PRESENT, Tense.IMPERATIVE)
    return is_familiar_present and form[-1] in CONSONANTS and reading.root != "আছ"


def is_finite(form: str) -> bool:
    """Whether the word can be a finite verb."""
    return any(reading.is_finite for reading in verb_readings(form))


def is_only_finite(form: str) -> bool:
    found = verb_readings(form)
    return bool(found) and all(reading.is_finite for reading in found) and not may_give_cause(form)


def may_give_cause(form: str) -> bool:
    """করায় is "makes someone do", but also "because of doing"."""
    is_locative = form.endswith("য়") and form not in LOOKALIKES
    return is_locative and any(reading.tense is Tense.NOUN for reading in readings(form[:-1]))


def persons(form: str) -> set[Person]:
    """Every person that the word could agree with, by any reading, however unlikely."""
    return {reading.person for reading in readings(form) or regional_readings(form) if reading.person}
