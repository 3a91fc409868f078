"""Offers an allowed word for a misspelling that is close to it."""

from collections.abc import Sequence
from dataclasses import replace

from shuddho.checks.finding import Finding
from shuddho.terms.matching import Scan
from shuddho.terms.near import distance, near_terms
from shuddho.terms.rules import NEAR_TERM
from shuddho.text import Document, Kind, canonical

# Chosen, not fitted: there is no labelled data for an operator's own list.
SAME_SOUND_CONFIDENCE = 0.7
ONE_SLIP_CONFIDENCE = 0.5


def with_near_terms(findings: Sequence[Finding], scan: Scan, document: Document) -> list[Finding]:
    """A guess from the list is never applied: one name is often a letter away from another."""
    if not scan.index.has_allowed:
        return list(findings)
    near = {scan.spans[place]: word.near for place, word in enumerate(scan.words) if word.near}
    offered = []
    for finding in findings:
        if finding.rule.kind == "spelling" and (typed := scan.text[finding.start : finding.end]):
            word = canonical(typed)
            if terms := near.pop((finding.start, finding.end), None) or near_terms(word, scan.index):
                finding = _offering(finding, word, terms)
        offered.append(finding)
    if near:
        for token in (token for sentence in document.sentences for token in sentence.words):
            if token.kind is Kind.WORD and (terms := near.get((token.start, token.end), ())):
                offered.append(_finding(token.start, token.end, token.form, terms))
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
