"""The model-written tables in `shuddho/data/grammar`: sections of words, or of `from>to` rows."""

from functools import cache
from importlib.resources import files

from shuddho.text import canonical


@cache
def sections(table: str) -> dict[str, list[str]]:
    """White space parts entries, `[name]` opens a section, and `#` starts a comment."""
    found: dict[str, list[str]] = {}
    for line in (files("shuddho") / "data" / "grammar" / f"{table}.txt").read_text("utf-8").splitlines():
        if line.startswith("["):
            entries = found[line.strip("[]")] = []
        elif words := line.partition("#")[0].split():
            entries += map(canonical, words)
    return found


def words(table: str, section: str) -> frozenset[str]:
    return frozenset(sections(table)[section])


def rows(table: str, section: str) -> dict[str, str]:
    """`_` stands for a space."""
    pairs = (entry.replace("_", " ").partition(">") for entry in sections(table)[section])
    return {old: new for old, _, new in pairs}


def with_emphatics(table: dict[str, str]) -> dict[str, str]:
    """The rows, and each again with ই and with ও at its end."""
    return {old + end: new + end for end in "ইও" for old, new in table.items() if new[-1] not in "ইও"} | table
