"""Rules, and what a check reports under one."""

from collections.abc import Iterable
from dataclasses import dataclass

KINDS = ("spelling", "grammar", "punctuation", "style", "term")


@dataclass(frozen=True, slots=True)
class Rule:
    """The id starts with the kind. The examples are run as tests, and shown in the reference of rules.

    `catches` is a text with the fault and that text mended; `leaves` is a near miss that must stay quiet.
    """

    id: str
    message: str
    message_en: str
    catches: tuple[str, str]
    leaves: str

    @property
    def kind(self) -> str:
        return self.id.partition(".")[0]

    def at(
        self, start: int, end: int, *, suggest: Iterable[str] = (), confidence: float, may_apply: bool = True
    ) -> "Finding":
        return Finding(self, start, end, tuple(suggest), confidence, may_apply)


@dataclass(frozen=True, slots=True)
class Finding:
    """A span of the original text, in code points. `confidence` is the chance that the first suggestion is right.

    `suspicion` is the chance that something is wrong there, where that is higher: several suggestions may share it.
    """

    rule: Rule
    start: int
    end: int
    suggestions: tuple[str, ...]
    confidence: float
    may_apply: bool = True
    category: str | None = None
    examples: tuple[str, ...] = ()
    suspicion: float = 0.0


@dataclass(frozen=True, slots=True)
class Transliteration:
    """A whole post in Bangla script."""

    text: str
    findings: tuple[Finding, ...] = ()
