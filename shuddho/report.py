"""What goes into the checker, and what comes out."""

from dataclasses import dataclass
from typing import Any, Literal

Verdict = Literal["pass", "corrected", "review"]


@dataclass(frozen=True, slots=True)
class Post:
    """`profile` defaults to the checker's. `lang="bn-Latn"` declares the text to be romanized Bangla."""

    text: str
    profile: str | None = None
    lang: str | None = None
    disabled_rules: frozenset[str] = frozenset()


@dataclass(frozen=True, slots=True)
class Issue:
    """`start` and `end` count code points of the original text; `utf16` is the same span in UTF-16 units."""

    kind: str
    rule: str
    start: int
    end: int
    utf16: tuple[int, int]
    text: str
    suggestions: tuple[str, ...]
    confidence: float
    applied: bool
    message: str
    message_en: str
    category: str | None = None
    examples: tuple[str, ...] = ()

    def to_dict(self) -> dict[str, Any]:
        record = {
            "kind": self.kind,
            "rule": self.rule,
            "start": self.start,
            "end": self.end,
            "utf16": list(self.utf16),
            "text": self.text,
            "suggestions": list(self.suggestions),
            "confidence": self.confidence,
            "applied": self.applied,
            "message": self.message,
            "message_en": self.message_en,
        }
        if self.category is not None:
            record["category"] = self.category
        if self.examples:
            record["examples"] = list(self.examples)
        return record


@dataclass(frozen=True, slots=True)
class SentenceScore:
    """A sentence's span, and the natural logarithm of its n-gram probability."""

    start: int
    end: int
    log_probability: float


@dataclass(frozen=True, slots=True)
class Report:
    """`corrected` is `text` with exactly the applied issues replaced. Issues are sorted and never overlap."""

    text: str
    corrected: str
    verdict: Verdict
    issues: tuple[Issue, ...]
    words: int
    sentences: tuple[SentenceScore, ...]
    model: str
    transliteration: str | None = None
    terms: str | None = None

    def to_dict(self) -> dict[str, Any]:
        """The fields of a result record that come from the checker."""
        record = {
            "text": self.text,
            "corrected": self.corrected,
            "verdict": self.verdict,
            "issues": [issue.to_dict() for issue in self.issues],
            "sentences": [
                {"start": s.start, "end": s.end, "log_probability": s.log_probability} for s in self.sentences
            ],
            "stats": {"sentences": len(self.sentences), "words": self.words},
            "model": self.model,
        }
        if self.transliteration is not None:
            record["transliteration"] = self.transliteration
        if self.terms is not None:
            record["terms"] = self.terms
        return record
