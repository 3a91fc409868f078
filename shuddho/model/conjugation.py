"""From a verb's principal parts to all its forms."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from enum import Enum, auto


class Person(Enum):
    FIRST = auto()  # আমি
    INTIMATE = auto()  # তুই
    FAMILIAR = auto()  # তুমি
    THIRD = auto()  # সে
    HONORIFIC = auto()  # আপনি, তিনি


class Tense(Enum):
    PRESENT = auto()  # করে
    CONTINUOUS = auto()  # করছে
    PERFECT = auto()  # করেছে
    NEGATIVE_PERFECT = auto()  # করেনি
    PAST = auto()  # করল
    PAST_CONTINUOUS = auto()  # করছিল
    PAST_PERFECT = auto()  # করেছিল
    HABITUAL = auto()  # করত
    FUTURE = auto()  # করবে
    IMPERATIVE = auto()  # করুক
    LATER_IMPERATIVE = auto()  # রেখো
    PARTICIPLE = auto()  # করে
    CONDITIONAL = auto()  # করলে
    INFINITIVE = auto()  # করতে
    NOUN = auto()  # করা
    GENITIVE_NOUN = auto()  # করার


class Register(Enum):
    CHOLIT = auto()
    SADHU = auto()
    REGIONAL = auto()  # করতেছি, হইসে: common in chat, in no standard


Variants = Sequence[str]
Cell = tuple[Register, Tense, Person | None, list[str]]
"""One place in a paradigm and its spellings, the preferred one first. Non-finite forms have no person."""


@dataclass(frozen=True, slots=True)
class PrincipalParts:
    """The stems that every form is made from, shown for কাট."""

    present: Sequence[Variants]  # whole forms, in the order of Person
    imperative: Sequence[Variants]  # whole forms for তুই, তুমি, সে and আপনি, then the later one for তুমি
    continuous: Variants  # কাটছ
    participle: Variants  # কেটে
    past: Variants  # কাট
    future: Variants
    habitual: Variants
    noun: Variants  # কাটা
    sadhu: Variants  # কাটি
    sadhu_participle: Variants  # কাটিয়া
    sadhu_past: Variants


def by_person(row: str) -> list[list[str]]:
    """Read a row such as "ব/বো বি বে বে বেন". A slash parts variants."""
    return [cell.split("/") for cell in row.split()]


_PERSONS = tuple(Person)
_ASPECT = by_person("ি িস /ো ে েন")
_PAST = by_person("লাম/লুম লি লে ল/লো লেন")
_PAST_ASPECT = by_person("িলাম িলি িলে িল/িলো িলেন")
_HABITUAL = by_person("তাম/তুম তিস/তি তে ত/তো তেন")
_FUTURE = by_person("ব/বো বি বে বে বেন")
_SADHU_ASPECT = by_person("ি িস / ে েন")
_SADHU_PAST = by_person("লাম লি লে ল লেন")
_SADHU_PAST_ASPECT = by_person("িলাম িলি িলে িল িলেন")
_SADHU_HABITUAL = by_person("তাম তিস তে ত তেন")
_SADHU_FUTURE = by_person("ব বি বে বে বেন")
_REGIONAL_ASPECT = by_person("ি স /ো ে েন")
_KEEPS_FINAL_O = {"হল": "হলো", "হত": "হতো"}  # The Academy writes these two with ও, to tell them from the nouns.


def _join(stems: Variants, endings: Variants) -> list[str]:
    return [stem + ending for stem in stems for ending in endings]


def _finite(register: Register, tense: Tense, stems: Variants, endings: Sequence[Variants]) -> Iterator[Cell]:
    for person, variants in zip(_PERSONS, endings, strict=True):
        forms = _join(stems, variants)
        if forms[0] in _KEEPS_FINAL_O:
            forms.reverse()
        yield register, tense, person, forms


def _cholit(parts: PrincipalParts) -> Iterator[Cell]:
    cholit = Register.CHOLIT
    perfect = _join(parts.participle[:1], ["ছ"]) + (["গেছ"] if parts.past[0] == "গে" else [])
    for person, forms in zip(_PERSONS, parts.present, strict=True):
        yield cholit, Tense.PRESENT, person, list(forms)
        yield cholit, Tense.NEGATIVE_PERFECT, person, _join(forms, ["নি"])
    for person, forms in zip(_PERSONS[1:], parts.imperative[:4], strict=True):
        yield cholit, Tense.IMPERATIVE, person, list(forms)
    yield cholit, Tense.LATER_IMPERATIVE, Person.FAMILIAR, list(parts.imperative[4])
    yield from _finite(cholit, Tense.CONTINUOUS, parts.continuous, _ASPECT)
    yield from _finite(cholit, Tense.PERFECT, perfect, _ASPECT)
    yield from _finite(cholit, Tense.PAST, parts.past, _PAST)
    yield from _finite(cholit, Tense.PAST_CONTINUOUS, parts.continuous, _PAST_ASPECT)
    yield from _finite(cholit, Tense.PAST_PERFECT, perfect, _PAST_ASPECT)
    yield from _finite(cholit, Tense.HABITUAL, parts.habitual, _HABITUAL)
    yield from _finite(cholit, Tense.FUTURE, parts.future, _FUTURE)
    yield cholit, Tense.PARTICIPLE, None, list(parts.participle)
    yield cholit, Tense.CONDITIONAL, None, _join(parts.past, ["লে"])
    yield cholit, Tense.INFINITIVE, None, _join(parts.habitual, ["তে"])
    yield cholit, Tense.NOUN, None, list(parts.noun)
    yield cholit, Tense.GENITIVE_NOUN, None, _join(parts.noun, ["র"]) + _join(parts.future[:1], ["বার"])


def _sadhu(parts: PrincipalParts) -> Iterator[Cell]:
    sadhu = Register.SADHU
    continuous, perfect = _join(parts.sadhu, ["তেছ"]), _join(parts.sadhu_participle, ["ছ"])
    yield from _finite(sadhu, Tense.CONTINUOUS, continuous, _SADHU_ASPECT)
    yield from _finite(sadhu, Tense.PERFECT, perfect, _SADHU_ASPECT)
    yield from _finite(sadhu, Tense.PAST, parts.sadhu_past, _SADHU_PAST)
    yield from _finite(sadhu, Tense.PAST_CONTINUOUS, continuous, _SADHU_PAST_ASPECT)
    yield from _finite(sadhu, Tense.PAST_PERFECT, perfect, _SADHU_PAST_ASPECT)
    yield from _finite(sadhu, Tense.HABITUAL, parts.sadhu, _SADHU_HABITUAL)
    yield from _finite(sadhu, Tense.FUTURE, parts.sadhu, _SADHU_FUTURE)
    yield sadhu, Tense.LATER_IMPERATIVE, Person.FAMILIAR, _join(parts.sadhu, ["ও"])
    yield sadhu, Tense.PARTICIPLE, None, list(parts.sadhu_participle)
    yield sadhu, Tense.CONDITIONAL, None, _join(parts.sadhu_past, ["লে"])
    yield sadhu, Tense.INFINITIVE, None, _join(parts.sadhu, ["তে"])
    yield sadhu, Tense.GENITIVE_NOUN, None, _join(parts.sadhu, ["বার"])


def _regional(parts: PrincipalParts) -> Iterator[Cell]:
    regional = Register.REGIONAL
    is_open = parts.continuous[0].endswith("চ্ছ")
    stems = [parts.sadhu[-1]] if is_open else [parts.habitual[0]]
    continuous = _join([*stems, parts.habitual[0]], ["তেছ", "তেস", "তাছ", "তাস"])
    perfect = _join(stems, ["ছ", "স"] if is_open else ["স"]) + _join(parts.participle[:1], ["স"])
    if parts.past[0] == "গে":
        perfect = ["গেস"]
    yield from _finite(regional, Tense.CONTINUOUS, continuous, _REGIONAL_ASPECT)
    yield from _finite(regional, Tense.PAST_CONTINUOUS, continuous, _PAST_ASPECT)
    yield from _finite(regional, Tense.PERFECT, perfect, _REGIONAL_ASPECT)
    yield from _finite(regional, Tense.PAST_PERFECT, perfect, _PAST_ASPECT)
    yield regional, Tense.FUTURE, Person.FIRST, _join(stems if is_open else parts.future, ["মু"])
    yield regional, Tense.FUTURE, Person.FAMILIAR, _join([*parts.future, *stems], ["বা"])
    yield regional, Tense.PAST, Person.FAMILIAR, _join([*parts.past[:1], *stems], ["লা"])
    if is_open:
        yield regional, Tense.PAST, Person.THIRD, _join(stems, ["লো"])
        yield regional, Tense.HABITUAL, Person.THIRD, _join(stems, ["তো"])
        yield regional, Tense.FUTURE, Person.FIRST, _join(stems, ["বো"])


def conjugate(parts: PrincipalParts, register: Register) -> Iterator[Cell]:
    return {Register.CHOLIT: _cholit, Register.SADHU: _sadhu, Register.REGIONAL: _regional}[register](parts)
