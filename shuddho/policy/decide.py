"""Findings to issues: resolve overlaps, then apply what the profile allows."""

from collections.abc import Iterable, Sequence

from shuddho.checks.finding import Finding
from shuddho.policy.profile import Profile
from shuddho.report import Issue, Verdict
from shuddho.text.unicode import composes_nukta, in_style_of

MOST_SUGGESTIONS = 5


def decide(text: str, findings: Iterable[Finding], profile: Profile) -> tuple[tuple[Issue, ...], str, Verdict]:
    """The issues, the corrected text and the verdict."""
    findings = [
        f for f in findings if profile.enables(f.rule) and max(f.confidence, f.suspicion) >= profile.threshold(f.rule)
    ]
    if not findings:
        return (), text, "pass"
    issues = _issues(text, _without_overlaps(findings, len(text)), profile)
    if any(not issue.applied and (issue.kind in profile.review or issue.rule in profile.review) for issue in issues):
        return issues, _corrected(text, issues), "review"
    return issues, _corrected(text, issues), "corrected" if any(issue.applied for issue in issues) else "pass"


def _without_overlaps(findings: Sequence[Finding], length: int) -> list[Finding]:
    # Even cells are the gaps between characters, so that an empty span takes room too.
    taken, kept = bytearray(2 * length + 1), []
    for finding in sorted(findings, key=lambda f: (f.rule.kind != "term", -f.confidence, f.start, f.rule.id)):
        first, last = 2 * finding.start + 1, 2 * finding.end
        if finding.start == finding.end:
            first, last = first - 1, last + 1
        if taken.find(1, first, last) < 0:
            taken[first:last] = b"\1" * (last - first)
            kept.append(finding)
    return sorted(kept, key=lambda f: (f.start, f.end))


def _issues(text: str, findings: Sequence[Finding], profile: Profile) -> tuple[Issue, ...]:
    issues, composed, edge, units = [], composes_nukta(text), 0, 0
    for finding in findings:
        rule, typed = finding.rule, text[finding.start : finding.end]
        first = units + _utf16_length(text[edge : finding.start])
        edge, units = finding.end, first + _utf16_length(typed)
        suggestions = tuple(in_style_of(s, composed=composed) for s in finding.suggestions[:MOST_SUGGESTIONS])
        applied = finding.may_apply and bool(suggestions) and profile.applies(rule, finding.confidence)
        issues.append(
            Issue(
                rule.kind,
                rule.id,
                finding.start,
                finding.end,
                (first, units),
                typed,
                suggestions,
                round(finding.confidence, 3),
                applied,
                rule.message,
                rule.message_en,
                finding.category,
                finding.examples,
            )
        )
    return tuple(issues)


def _utf16_length(text: str) -> int:
    return len(text.encode("utf-16-le", "surrogatepass")) // 2


def _corrected(text: str, issues: Iterable[Issue]) -> str:
    pieces, edge = [], 0
    for issue in issues:
        if issue.applied:
            pieces += [text[edge : issue.start], issue.suggestions[0]]
            edge = issue.end
    return "".join([*pieces, text[edge:]])
