"""Applies a term list to a post: adds its own findings, and drops those that it overrules."""

from collections.abc import Sequence
from dataclasses import replace

from shuddho.checks.finding import Finding
from shuddho.model import Model
from shuddho.model.morphology import attach, endings
from shuddho.terms.matching import Match, Scan
from shuddho.terms.precedence import Spans, prevailing
from shuddho.terms.rules import FLAG, PREFER
from shuddho.terms.suggestions import with_near_terms
from shuddho.terms.term import Action
from shuddho.terms.term_list import TermList
from shuddho.text import Document, Kind, canonical

# Chosen, not fitted: there is no labelled data for an operator's own list.
DISGUISED_CONFIDENCE = 0.9

_ABOUT_THE_WORD = ("spelling", "style")
_NOT_PROSE = (Kind.PROTECTED, Kind.MARKUP)


def screen(document: Document, findings: Sequence[Finding], terms: TermList, model: Model) -> list[Finding]:
    """All the post's findings. Those of kind `term` do not overlap each other, and win over the rest in `decide`."""
    if not len(terms):
        return list(findings)
    index, scan = terms.matcher.index, terms.matcher.scan(document.text, model)
    kept = with_near_terms(findings, document, terms.matcher, model) if index.allowed_by_sound else list(findings)
    if kept and index.allowed and scan.allowed:
        kept = _without_overruled(kept, scan.allowed)
    if index.replaced:
        kept = [_in_house_style(finding, terms, model) for finding in kept]
    if matches := prevailing(scan):
        kept += (_flag(match) for match in matches if match.term.action is Action.FLAG)
        kept += _preferences([match for match in matches if match.term.action is Action.PREFER], scan, document)
    return kept


def _without_overruled(findings: Sequence[Finding], allowed: Sequence[Match]) -> list[Finding]:
    """An allowed word can still be repeated or fail to agree; inside an allowed phrase, nothing is wrong."""
    words, phrases = Spans(allowed), Spans(match for match in allowed if match.words > 1)
    return [
        finding
        for finding in findings
        if not (finding.rule.kind in _ABOUT_THE_WORD and words.overlap(finding)) and not phrases.cover(finding)
    ]


def _flag(match: Match) -> Finding:
    confidence = 1.0 if match.exact else DISGUISED_CONFIDENCE
    return Finding(FLAG, match.start, match.end, (), confidence, may_apply=False, category=match.term.category or None)


def _preferences(matches: Sequence[Match], scan: Scan, document: Document) -> list[Finding]:
    if not matches:
        return []
    untouchable = Spans(
        token for sentence in document.sentences for token in sentence.tokens if token.kind in _NOT_PROSE
    )
    findings = []
    for match in matches:
        preferred = _preferred(match)
        if not untouchable.overlap(match) and canonical(scan.text[match.start : match.end]) != preferred:
            findings.append(
                Finding(PREFER, match.start, match.end, (preferred,), 1.0, category=match.term.category or None)
            )
    return findings


def _preferred(match: Match) -> str:
    replacement = canonical(match.term.replacement)
    if not match.suffix.isascii():
        return attach(replacement, match.suffix)
    if not match.suffix or not replacement.isascii():  # a Bangla word takes no English plural
        return replacement
    return replacement + ("es" if replacement.endswith(("s", "x", "z", "ch", "sh")) else "s")


def _in_house_style(finding: Finding, terms: TermList, model: Model) -> Finding:
    """A misspelling is mended straight to the preferred form."""
    if finding.rule.kind != "spelling" or not finding.suggestions:
        return finding
    first, *others = finding.suggestions
    replaced = terms.matcher.index.replaced
    if first not in replaced and not any(root in replaced for root, _ in endings(first)):
        return finding
    for match in prevailing(terms.matcher.scan(first, model)):
        if match.term.action is Action.PREFER and match.end - match.start == len(first):
            return replace(finding, suggestions=tuple(dict.fromkeys([_preferred(match), *others])))
    return finding
