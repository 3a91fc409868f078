"""The checker: read, find, decide."""

import gc
import os
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import replace

from shuddho.bijoy import from_bijoy
from shuddho.checks.batch import Batch
from shuddho.checks.finding import Finding
from shuddho.checks.registry import CHECKS
from shuddho.model import Model, load_model
from shuddho.policy.decide import decide
from shuddho.policy.profile import Profile, load_profiles, profile_named
from shuddho.report import Post, Report, SentenceScore
from shuddho.romanized import from_latin
from shuddho.spelling.cache import CacheStats, SharedCache
from shuddho.spelling.speller import Speller
from shuddho.terms import TermList, read_terms, screen, unsafe_corrections
from shuddho.text import Document, read

_ROMANIZED = "bn-latn"
_BATCH_CHARACTERS = 200_000  # bounds the memory of one pass, however many posts come at once


class Checker:
    """Checks Bangla text. Use one from one thread at a time.

    `model` is a model's folder; without one, the starter model is built on first use. `profile` is the default
    profile's name or file, `profiles_dir` a folder of more profiles, and `terms` a term list's CSV file.
    Raises `ShuddhoError` if any of them cannot be read.
    """

    def __init__(
        self,
        model: str | os.PathLike[str] | Model | None = None,
        profile: str | os.PathLike[str] = "social",
        *,
        terms: str | os.PathLike[str] | None = None,
        profiles_dir: str | os.PathLike[str] | None = None,
        shared_cache: SharedCache | None = None,
    ) -> None:
        self.profiles, self.default_profile = load_profiles(profile, profiles_dir)
        self._terms: Mapping[str, TermList] = {} if terms is None else dict.fromkeys(self.profiles, read_terms(terms))
        self.model = model if isinstance(model, Model) else load_model(model)
        self._speller = Speller(self.model, shared_cache)

    @property
    def cache_stats(self) -> CacheStats:
        return self._speller.cache.stats

    def use_terms(self, lists: Mapping[str, TermList]) -> None:
        """Replace the term lists, by profile name."""
        self._terms = dict(lists)

    def check(self, text: str, *, profile: str | None = None, lang: str | None = None) -> Report:
        return self.check_many([Post(text, profile, lang)])[0]

    def check_many(self, posts: Sequence[Post]) -> list[Report]:
        """The same reports as `check` gives, in order, and several times faster in batches of hundreds."""
        places_by_profile: dict[str, list[int]] = {}
        for place, post in enumerate(posts):
            name = self.default_profile if post.profile is None else post.profile
            places_by_profile.setdefault(name, []).append(place)
        reports: dict[int, Report] = {}
        for name, places in places_by_profile.items():
            profile, terms = profile_named(self.profiles, name), self._terms.get(name)
            batches = _batches([posts[place] for place in places])
            checked = (report for batch in batches for report in self._check_batch(batch, profile, terms))
            with _collector_paused():
                reports.update(zip(places, checked, strict=True))
        return [reports[place] for place in range(len(posts))]

    def _check_batch(self, posts: list[Post], profile: Profile, terms: TermList | None) -> Iterator[Report]:
        batch = Batch([read(post.text) for post in posts], self.model, profile, self._speller)
        findings: list[list[Finding]] = [[] for _ in posts]
        for check in CHECKS:
            if any(map(profile.enables, check.rules)):
                for owner, finding in check.find(batch):
                    findings[owner].append(finding)
        scores: list[list[SentenceScore]] = [[] for _ in posts]
        for (owner, sentence), score in zip(batch.sentences, batch.sentence_log_probabilities, strict=True):
            if sentence.words:
                scores[owner].append(SentenceScore(sentence.start, sentence.end, round(score, 2)))
        for post, document, found, scored in zip(posts, batch.documents, findings, scores, strict=True):
            yield self._report(post, document, found, scored, profile, terms)

    def _report(
        self,
        post: Post,
        document: Document,
        findings: list[Finding],
        scores: list[SentenceScore],
        profile: Profile,
        terms: TermList | None,
    ) -> Report:
        declared = post.lang is not None and post.lang.lower().startswith(_ROMANIZED)
        converted = (None if declared else from_bijoy(document, self.model)) or from_latin(
            document, self.model, declared
        )
        if converted:
            findings += converted.findings
        if terms is not None:
            findings = screen(document, findings, terms, self.model)
        if post.disabled_rules:
            findings = [finding for finding in findings if finding.rule.id not in post.disabled_rules]
        issues, corrected, verdict = decide(post.text, findings, profile)
        if terms and (unsafe := unsafe_corrections(post.text, corrected, issues, terms, self.model)):
            findings = [replace(f, may_apply=False) if (f.start, f.end) in unsafe else f for f in findings]
            issues, corrected, verdict = decide(post.text, findings, profile)
        return Report(
            text=post.text,
            corrected=corrected,
            verdict=verdict,
            issues=issues,
            words=sum(len(sentence.words) for sentence in document.sentences),
            sentences=tuple(scores),
            model=self.model.version,
            transliteration=converted.text if converted else None,
            terms=None if terms is None else terms.version,
        )


@contextmanager
def _collector_paused() -> Iterator[None]:
    """A batch makes many short-lived objects and no cycles. Searching them would take a fifth of its time."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.enable()


def _batches(posts: list[Post]) -> Iterator[list[Post]]:
    start = characters = 0
    for end, post in enumerate(posts, 1):
        characters += len(post.text)
        if characters >= _BATCH_CHARACTERS or end == len(posts):
            yield posts[start:end]
            start, characters = end, 0
