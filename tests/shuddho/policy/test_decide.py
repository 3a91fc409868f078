from itertools import pairwise

from hypothesis import given
from hypothesis import strategies as st

from shuddho.checks.finding import Finding, Rule
from shuddho.policy.decide import decide
from shuddho.policy.profile import Profile

GRAMMAR, TERM = (Rule(name, "বার্তা", "message", ("", ""), "") for name in ("grammar.any", "term.any"))
APPLYING = Profile("applying", apply=frozenset({"grammar"}))


def test_the_more_confident_of_two_overlapping_findings_stays():
    findings = [Finding(GRAMMAR, 0, 3, ("x",), 0.85), Finding(GRAMMAR, 2, 4, ("y",), 0.9)]
    assert decide("abcde", findings, APPLYING)[1:] == ("abye", "corrected")


def test_a_term_outranks_a_correction_of_the_same_words():
    findings = [Finding(GRAMMAR, 0, 3, ("x",), 0.99), Finding(TERM, 0, 3, (), 0.5)]
    assert decide("abcde", findings, APPLYING)[1:] == ("abcde", "review")


def test_a_finding_that_may_not_be_applied_is_only_reported():
    assert decide("abc", [Finding(GRAMMAR, 0, 1, ("x",), 1, may_apply=False)], APPLYING)[1:] == ("abc", "review")


@given(st.lists(st.tuples(st.integers(0, 8), st.integers(0, 3), st.floats(0, 1))))
def test_issues_are_sorted_apart_and_right_in_utf16(spans):
    text = "ক😀খ গ😀 ঘঙচছ"
    issues, corrected, _ = decide(text, [Finding(GRAMMAR, at, at + n, ("*",), c) for at, n, c in spans], APPLYING)
    assert all(a.end <= b.start and (a.start, a.end) != (b.start, b.end) for a, b in pairwise(issues))
    for issue in reversed(issues):
        assert text.encode("utf-16-le")[2 * issue.utf16[0] : 2 * issue.utf16[1]].decode("utf-16-le") == issue.text
        text = text[: issue.start] + "*" + text[issue.end :] if issue.applied else text
    assert corrected == text
