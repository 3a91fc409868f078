"""Profiles: what is reported, what is applied and what needs a person. Each is a TOML file."""

import os
import tomllib
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from shuddho.checks.finding import Rule
from shuddho.errors import ProfileError

_SHIPPED = Path(__file__).parents[1] / "data" / "profiles"


@dataclass(frozen=True)
class Profile:
    name: str
    informal: bool
    ranker: str
    flag_above: float
    apply_above: float
    apply: frozenset[str]
    review: frozenset[str]
    rules: Mapping[str, bool]

    def enables(self, rule: Rule) -> bool:
        return self.rules.get(rule.id, self.rules.get(rule.kind, True))


def read_profile(path: Path) -> Profile:
    fields = tomllib.loads(path.read_text("utf-8"))
    return Profile(path.stem, **fields | {name: frozenset(fields[name]) for name in ("apply", "review")})


def load_profiles(
    default: str | os.PathLike[str], folder: str | os.PathLike[str] | None
) -> tuple[dict[str, Profile], str]:
    """The shipped profiles and the operator's, by name; and the name of `default`, which may be a file."""
    paths = [*_SHIPPED.glob("*.toml"), *(Path(folder).glob("*.toml") if folder else ())]
    if Path(default).suffix == ".toml":
        paths.append(Path(default))
    profiles = {path.stem: read_profile(path) for path in paths}
    return profiles, profile_named(profiles, Path(default).stem).name


def profile_named(profiles: Mapping[str, Profile], name: str) -> Profile:
    if name not in profiles:
        raise ProfileError(f"Unknown profile {name!r:.60}. Use one of: {', '.join(sorted(profiles))}.")
    return profiles[name]
