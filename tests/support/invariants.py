"""The promises that every report keeps, for property tests and the fuzzer."""

from math import isfinite

from shuddho.checks.registry import RULES


def assert_valid(text, report):
    assert report.text == text
    rebuilt, edge, previous = "", 0, None
    for issue in report.issues:
        assert edge <= issue.start <= issue.end <= len(text)
        assert (issue.start, issue.end) != previous
        assert issue.text == text[issue.start : issue.end]
        assert issue.utf16 == (_utf16_length(text[: issue.start]), _utf16_length(text[: issue.end]))
        assert issue.kind == RULES[issue.rule].kind
        assert 0 <= issue.confidence <= 1
        assert len(set(issue.suggestions)) == len(issue.suggestions) <= 5
        assert issue.text not in issue.suggestions
        rebuilt += text[edge : issue.start] + (issue.suggestions[0] if issue.applied else issue.text)
        edge, previous = issue.end, (issue.start, issue.end)
    assert report.corrected == rebuilt + text[edge:]
    applied = [issue.applied for issue in report.issues]
    assert {"pass": not any(applied), "corrected": any(applied), "review": not all(applied)}[report.verdict]
    edge = 0
    for sentence in report.sentences:
        assert edge <= sentence.start < sentence.end <= len(text)
        assert isfinite(sentence.log_probability)
        assert sentence.log_probability <= 0
        edge = sentence.end


def _utf16_length(text):
    return len(text) + sum(letter > "\uffff" for letter in text)
