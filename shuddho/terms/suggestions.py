"""Offers an allowed word for a misspelling that is close to it."""

from collections.abc import Sequence
from dataclasses import replace

from shuddho.checks.finding import Finding
from shuddho.model import Model
from shuddho.model.morphology import splits
from shuddho.terms.innocence import share
from shuddho.terms.matching import Matcher
from shuddho.terms.near import distance
from shuddho.terms.rules import NEAR_TERM
from shuddho.text import Document, canonical

# Chosen, not fitted: there is no labelled data for an operator's own list.
SAME_SOUND_CONFIDENCE = 0.7
ONE_SLIP_CONFIDENCE = 0.5


def with_near_terms(findings: Sequence[Finding], document: Document, matcher: Matcher, model: Model) -> list[Finding]:
    """A guess from the list is never applied: one name is often a letter away from another."""
    known = model.lexicon.ids
    unknown = {
        (word.start, word.end): word.form
        for sentence in document.sentences
        for word in sentence.words
        if word.form not in known
    }
    offered = []
    for finding in findings:
        if finding.rule.kind == "spelling":
            span = finding.start, finding.end
            word = unknown.pop(span, None) or canonical(document.text[finding.start : finding.end])
            if terms := matcher.near_terms(word, model):
                finding = _offering(finding, word, terms)
        offered.append(finding)
    for span, word in unknown.items():
        # An unknown word that is a known one with a suffix is only rare.
        if not any(share(root, model) for root, _ in splits(word)) and (terms := matcher.near_terms(word, model)):
            offered.append(_finding(*span, word, terms))
    return offered


def _offering(finding: Finding, word: str, terms: Sequence[str]) -> Finding:
    if not finding.suggestions:
        return _finding(finding.start, finding.end, word, terms)
    first, *others = finding.suggestions
    if first == terms[0]:
        return finding
    ours, theirs = distance(word, terms[0]), distance(word, first)
    if ours < theirs:
        return _finding(finding.start, finding.end, word, [*terms, first, *others])
    suggestions = tuple(dict.fromkeys([first, *terms, *others]))
    return replace(finding, suggestions=suggestions, may_apply=finding.may_apply and ours > theirs)


def _finding(start: int, end: int, word: str, suggestions: Sequence[str]) -> Finding:
    confidence = ONE_SLIP_CONFIDENCE if distance(word, suggestions[0])[0] else SAME_SOUND_CONFIDENCE
    return NEAR_TERM.at(start, end, suggest=dict.fromkeys(suggestions), confidence=confidence, may_apply=False)
