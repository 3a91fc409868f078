"""A profile's TOML file to checked settings. A slip is refused, since it would silently change what is published."""

import tomllib
from collections.abc import Callable, Collection, Iterator
from difflib import get_close_matches
from functools import partial
from pathlib import Path
from typing import Any

from shuddho.checks.finding import KINDS
from shuddho.checks.registry import RULES
from shuddho.errors import ProfileError, ShuddhoError
from shuddho.spelling.papers import PAPERS
from shuddho.text.files import read_text

FORMAT = 1
RANKERS = ("shuddho", *PAPERS)


def read_settings(path: Path) -> dict[str, Any]:
    """The settings that the file gives. Raises ProfileError, naming the file, the setting and the cause."""
    try:
        fields = tomllib.loads(read_text(path))
    except ShuddhoError as error:
        raise ProfileError(str(error)) from error
    except (ValueError, RecursionError) as error:
        raise ProfileError(f"{path}: is not TOML: {error}") from error
    if (version := fields.pop("format", FORMAT)) != FORMAT:
        raise ProfileError(f"{path}: has format {version!r:.20}, and this version of Shuddho reads format {FORMAT}")
    settings = {}
    for key, value in fields.items():
        try:
            settings[key] = _SETTINGS[_one_of(_SETTINGS, "setting", key)](value)
        except ValueError as error:
            raise ProfileError(f"{path}: {key}: {error}" if key in _SETTINGS else f"{path}: {error}") from error
    return settings


def _text(value: object) -> str:
    if not isinstance(value, str):
        raise ValueError(f"must be a name in quotes, not {value!r:.40}")
    return value


def _one_of(known: Collection[str], what: str, value: object) -> str:
    name = _text(value)
    if name not in known:
        close = get_close_matches(name, known, 1)
        hint = f"did you mean {close[0]!r}?" if close else "see docs/profiles.md"
        raise ValueError(f"unknown {what} {name!r:.60}; {hint}")
    return name


def _switch(value: object) -> bool:
    if not isinstance(value, bool):
        raise ValueError(f"must be true or false, without quotes, not {value!r:.40}")
    return value


def _number(least: float, most: float, value: object) -> float:
    if isinstance(value, bool) or not isinstance(value, int | float) or not least <= value <= most:
        raise ValueError(f"must be a number from {least:g} to {most:g}, not {value!r:.40}")
    return float(value)


def _rule_or_kind(value: object) -> str:
    return _one_of((*KINDS, *RULES), "rule or kind", value)


def _rule_list(value: object) -> frozenset[str]:
    if not isinstance(value, list):
        raise ValueError(f'must be a list such as ["spelling"], not {value!r:.40}')
    return frozenset(map(_rule_or_kind, value))


def _rule_table(read: Callable[[object], object], value: object) -> dict[str, object]:
    if not isinstance(value, dict):
        raise ValueError(f"must be a table, not {value!r:.40}")
    table = {}
    for name, entry in _flattened(value):
        if name in _SETTINGS:
            raise ValueError(f"{name} is a setting, so it belongs above the first [table]")
        _rule_or_kind(name)
        try:
            table[name] = read(entry)
        except ValueError as error:
            raise ValueError(f"{name} {error}") from error
    return table


def _flattened(table: dict[str, object]) -> Iterator[tuple[str, object]]:
    """TOML reads an unquoted `style.sadhu = false` as a table within the table."""
    for key, value in table.items():
        if isinstance(value, dict):
            yield from ((f"{key}.{inner}", entry) for inner, entry in value.items())
        else:
            yield key, value


_chance = partial(_number, 0, 1)
_SETTINGS: dict[str, Callable[[object], object]] = {
    "extends": _text,
    "informal": _switch,
    "ranker": partial(_one_of, RANKERS, "ranker"),
    "flag_above": _chance,
    "apply_above": _chance,
    "cautious": _switch,
    "apply": _rule_list,
    "review": _rule_list,
    "whole_sentences": _switch,
    "sentence_threshold": partial(_number, -100, 0),
    "examples": _switch,
    "rules": partial(_rule_table, _switch),
    "thresholds": partial(_rule_table, _chance),
    "apply_thresholds": partial(_rule_table, _chance),
}
