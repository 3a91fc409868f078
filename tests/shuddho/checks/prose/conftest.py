import pytest

from shuddho import Checker
from shuddho.text import canonical


@pytest.fixture(scope="module")
def checker(model, tmp_path_factory):
    """The shipped profiles less spelling, which has its own tests."""
    folder = tmp_path_factory.mktemp("profiles")
    for name in ("social", "newsroom"):
        (folder / f"{name}.toml").write_text(f'extends = "{name}"\n[rules]\nspelling = false', "utf-8")
    return Checker(model, profiles_dir=folder)


@pytest.fixture
def mend(checker):
    """The text after an editor accepts every first suggestion."""

    def accept(text, profile="newsroom"):
        for issue in reversed(checker.check(text, profile=profile).issues):
            assert issue.suggestions, f"{issue.rule} offers nothing for {issue.text!r}"
            text = text[: issue.start] + issue.suggestions[0] + text[issue.end :]
        return canonical(text)

    return accept
