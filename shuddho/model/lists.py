"""The model-written word lists in `shuddho/data/lists`, in canonical form."""

from functools import cache
from importlib.resources import files

from shuddho.text import canonical

DATA = files("shuddho") / "data"


def entries(name: str) -> list[str]:
    """A list's entries in file order. White space separates them, and `#` starts a comment."""
    lines = (DATA / "lists" / f"{name}.txt").read_text("utf-8").splitlines()
    return [canonical(entry) for line in lines for entry in line.partition("#")[0].split()]


@cache
def word_set(name: str) -> frozenset[str]:
    """A plain list: words, names, loans or chat."""
    return frozenset(entries(name))


@cache
def replacements(name: str) -> dict[str, str]:
    """A list of `from>to` entries, where `_` stands for a space: misspellings or older-spellings."""
    return {old: new.replace("_", " ") for old, _, new in (entry.partition(">") for entry in entries(name))}


@cache
def variants() -> dict[str, tuple[str, ...]]:
    """For each accepted spelling, the other accepted ones."""
    return _others_in_group("variants", "=")


@cache
def confusables() -> dict[str, tuple[str, ...]]:
    """For each real word, those that only context tells it from."""
    return _others_in_group("confusables", "/")


def _others_in_group(name: str, separator: str) -> dict[str, tuple[str, ...]]:
    others: dict[str, tuple[str, ...]] = {}
    for entry in entries(name):
        group = entry.split(separator)
        for word in group:
            known = others.get(word, ())
            others[word] = known + tuple(other for other in group if other != word and other not in known)
    return others
