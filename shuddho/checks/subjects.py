"""The pronouns that can be a subject, and the persons of the verb that each takes."""

from shuddho.checks import tables
from shuddho.model.verbs import Person

SUBJECTS: dict[str, tuple[Person, ...]] = {
    pronoun: tuple(Person[name.upper()] for name in section.split(" or "))
    for section in ("first", "intimate", "familiar", "third", "honorific", "third or honorific")
    for pronoun in tables.words("clauses", section)
}
