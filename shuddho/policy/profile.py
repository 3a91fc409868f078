"""Profiles: what is reported, what is applied and what needs a person. Each is a TOML file."""

import os
import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from shuddho.checks.finding import Rule
from shuddho.errors import ProfileError
from shuddho.policy.profile_file import read_settings

_SHIPPED = Path(__file__).parents[1] / "data" / "profiles"
_NAME = re.compile(r"[A-Za-z0-9][A-Za-z0-9_.-]{0,63}")  # Names go into Redis keys, metric labels and URLs.


@dataclass(frozen=True)
class Profile:
    """The defaults apply nothing. `apply`, `review` and the three tables name rules or whole kinds."""

    name: str
    informal: bool = False
    ranker: str = "shuddho"
    flag_above: float = 0.2
    apply_above: float = 0.8
    cautious: bool = True
    apply: frozenset[str] = frozenset()
    review: frozenset[str] = frozenset({"spelling", "grammar", "punctuation", "style", "term"})
    whole_sentences: bool = False
    sentence_threshold: float | None = None
    examples: bool = False
    rules: Mapping[str, bool] = field(default_factory=dict)
    thresholds: Mapping[str, float] = field(default_factory=dict)
    apply_thresholds: Mapping[str, float] = field(default_factory=dict)

    def enables(self, rule: Rule) -> bool:
        return self.rules.get(rule.id, self.rules.get(rule.kind, True))

    def threshold(self, rule: Rule) -> float:
        """The least confidence at which the rule is reported."""
        return self.thresholds.get(rule.id, self.thresholds.get(rule.kind, self.flag_above))

    def applies(self, rule: Rule, confidence: float) -> bool:
        least = self.apply_thresholds.get(rule.id, self.apply_thresholds.get(rule.kind, self.apply_above))
        return confidence >= least and (rule.id in self.apply or rule.kind in self.apply)


def load_profiles(
    default: str | os.PathLike[str], folder: str | os.PathLike[str] | None
) -> tuple[dict[str, Profile], str]:
    """The shipped profiles and the operator's, by name; and the name of `default`, which may be a file."""
    paths = _files_in(_SHIPPED) + (_files_in(Path(folder)) if folder else [])
    name = os.fspath(default)
    if name.lower().endswith(".toml"):
        paths.append(Path(name))
        name = Path(name).stem
    files: dict[str, list[Path]] = {}
    for path in paths:
        if not _NAME.fullmatch(path.stem):
            raise ProfileError(f"{path}: name a profile's file with at most 64 Latin letters, digits, '.', '-' or '_'")
        files.setdefault(path.stem, []).append(path)
    profiles = {name: _load(same_name[-1], files, ()) for name, same_name in files.items()}
    return profiles, profile_named(profiles, name).name


def profile_named(profiles: Mapping[str, Profile], name: str) -> Profile:
    if name not in profiles:
        raise ProfileError(f"Unknown profile {name!r:.60}. Use one of: {', '.join(sorted(profiles))}.")
    return profiles[name]


def _files_in(folder: Path) -> list[Path]:
    try:
        return sorted(p for p in folder.iterdir() if p.suffix.lower() == ".toml" and not p.name.startswith("."))
    except OSError as error:
        raise ProfileError(f"{folder}: cannot be read as a folder of profiles: {error.strerror}") from error


def _load(path: Path, files: Mapping[str, list[Path]], heirs: tuple[Path, ...]) -> Profile:
    settings = read_settings(path)
    base = Profile(path.stem)
    if (parent := settings.pop("extends", None)) is not None:
        if parent not in files:
            raise ProfileError(f"{path}: extends {parent!r:.60}, but the profiles are {', '.join(sorted(files))}")
        # An operator's social.toml replaces the shipped one, and may extend it.
        unread = [file for file in files[parent] if file not in (path, *heirs)]
        if not unread:
            raise ProfileError(f"{path}: extends {parent!r}, which leads back to this file")
        base = _load(unread[-1], files, (*heirs, path))
    return _extended(base, path.stem, settings)


def _extended(base: Profile, name: str, settings: dict[str, Any]) -> Profile:
    rules = settings.get("rules", {})
    kept = {rule: on for rule, on in base.rules.items() if rules.get(rule.partition(".")[0], True)}
    inherited = {"rules": kept, "thresholds": base.thresholds, "apply_thresholds": base.apply_thresholds}
    tables: dict[str, Any] = {key: {**table, **settings.get(key, {})} for key, table in inherited.items()}
    return replace(base, name=name, **{**settings, **tables})
