import pytest

from shuddho import Checker
from shuddho.terms.spreadsheet import parse_terms


@pytest.fixture(scope="session")
def listed(model):
    """A checker whose profiles both have these rows as their term list."""
    checker = Checker(model)

    def use(*rows):
        terms = parse_terms("\n".join(["term,action,replacement,category", *rows]), "terms.csv")
        checker.use_terms(dict.fromkeys(checker.profiles, terms))
        return checker

    return use
