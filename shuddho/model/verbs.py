"""What a verb form is (root, tense, person, register), and the other forms of its root."""

from collections.abc import Collection, Iterable
from dataclasses import dataclass
from functools import cache

from shuddho.model.conjugation import Cell, Person, Register, Tense, conjugate
from shuddho.model.verb_classes import DEFECTIVE, principal_parts

__all__ = [
    "Person",
    "Reading",
    "Register",
    "Tense",
    "inflect",
    "readings",
    "regional_forms",
    "regional_readings",
    "sadhu_forms",
    "verb_forms",
]

EMPHATICS = ("ই", "ও")
_STANDARD = (Register.CHOLIT, Register.SADHU)


@dataclass(frozen=True, slots=True)
class Reading:
    """One way to read a form. করে has two: the third person's present, and the participle."""

    root: str
    register: Register
    tense: Tense
    person: Person | None
    emphatic: str = ""  # the ও of করলেও

    @property
    def is_finite(self) -> bool:
        return self.person is not None


def _cells(root: str, register: Register) -> Iterable[Cell]:
    if root in DEFECTIVE:
        return [cell for cell in DEFECTIVE[root] if cell[0] is register]
    return conjugate(principal_parts()[root], register)


@cache
def _index(register: Register) -> dict[str, tuple[str, ...]]:
    """The roots that give each form."""
    index: dict[str, tuple[str, ...]] = {}
    for root in (*DEFECTIVE, *principal_parts()):
        forms: set[str] = set()
        for _, _, person, spellings in _cells(root, register):
            forms.update(spellings)
            if person is None:
                forms.update([form + emphatic for form in spellings for emphatic in EMPHATICS])
        shared = {form: (*index[form], root) for form in forms if form in index}
        index.update(dict.fromkeys(forms, (root,)))
        index.update(shared)
    return index


@cache
def _standard_index() -> dict[str, tuple[str, ...]]:
    cholit, sadhu = map(_index, _STANDARD)
    return cholit | sadhu | {form: tuple(dict.fromkeys(cholit[form] + sadhu[form])) for form in sadhu if form in cholit}


@cache
def _regional_index() -> dict[str, tuple[str, ...]]:
    standard = _standard_index()
    return {form: roots for form, roots in _index(Register.REGIONAL).items() if form not in standard}


def verb_forms() -> Collection[str]:
    """Every standard চলিত and সাধু form, accepted variants (করল, করলো) included."""
    return _standard_index().keys()


@cache
def sadhu_forms() -> Collection[str]:
    """The forms that only সাধু has."""
    return frozenset(_standard_index().keys() - _index(Register.CHOLIT).keys())


def regional_forms() -> Collection[str]:
    """Forms such as করতেছি and হইসে. Some of them spell other words too."""
    return _regional_index().keys()


@cache
def _paradigm(root: str, register: Register) -> dict[tuple[Tense, Person | None], list[str]]:
    paradigm: dict[tuple[Tense, Person | None], list[str]] = {}
    for _, tense, person, spellings in _cells(root, register):
        paradigm.setdefault((tense, person), []).extend(spellings)
    return paradigm


@cache  # Called with verb forms only, so it is bounded.
def _readings(form: str, roots: tuple[str, ...], registers: tuple[Register, ...]) -> tuple[Reading, ...]:
    found = []
    for root in roots:
        for register in registers:
            for (tense, person), spellings in _paradigm(root, register).items():
                if form in spellings:
                    found.append(Reading(root, register, tense, person))
                elif person is None and form[-1] in EMPHATICS and form[:-1] in spellings:
                    found.append(Reading(root, register, tense, person, form[-1]))
    return tuple(found)


def readings(form: str) -> tuple[Reading, ...]:
    """Every reading of a canonical form as a standard verb; none for another word."""
    roots = _standard_index().get(form)
    return _readings(form, roots, _STANDARD) if roots else ()


def regional_readings(form: str) -> tuple[Reading, ...]:
    roots = _regional_index().get(form)
    return _readings(form, roots, (Register.REGIONAL,)) if roots else ()


def inflect(root: str, tense: Tense, person: Person | None, register: Register = Register.CHOLIT) -> list[str]:
    """The spellings of one form, the preferred one first; none if the verb lacks it."""
    spellings = _paradigm(root, register).get((tense, person))
    if spellings is None and register is Register.SADHU:  # The two registers share the present and the imperative.
        return inflect(root, tense, person)
    return list(dict.fromkeys(spellings or ()))
