import os
import unicodedata
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

from shuddho import Checker
from shuddho.model import load_model

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, suppress_health_check=[HealthCheck.too_slow]
)
settings.load_profile("seeded")


def pytest_configure(config):
    # Tests, and the processes that they start, share one starter model and leave the user's cache alone.
    os.environ.setdefault("SHUDDHO_CACHE_DIR", str(config.rootpath / ".cache"))


def composed(text):
    """Nukta letters as single code points, the way that source files write them."""
    for letter in "\u09dc\u09dd\u09df":
        text = text.replace(unicodedata.normalize("NFC", letter), letter)
    return text


@pytest.fixture(scope="session")
def model():
    return load_model()


@pytest.fixture(scope="session")
def checker(model):
    return Checker(model)


@pytest.fixture(scope="session")
def shared(pytestconfig) -> Path:
    folder = pytestconfig.rootpath.parent / "shared"
    if not (folder / "eval").is_dir():
        pytest.skip("needs the corpus and evaluation data in ../shared")
    return folder


@pytest.fixture
def fix(checker):
    """The text as auto-correction leaves it."""
    return lambda text, profile="social": composed(checker.check(text, profile=profile).corrected)


@pytest.fixture
def findings(checker):
    """Each issue as its rule, its text and its first suggestion."""

    def find(text, profile="social"):
        issues = checker.check(text, profile=profile).issues
        return [(i.rule, composed(i.text), composed(i.suggestions[0]) if i.suggestions else None) for i in issues]

    return find
