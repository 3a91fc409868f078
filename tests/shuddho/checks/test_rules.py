"""What holds for every rule: its examples are true, and the reference shows them."""

import re

import pytest

from scripts.rule_reference import PAGE, reference
from shuddho.checks.finding import KINDS
from shuddho.checks.registry import CHECKS, RULES
from shuddho.model.lists import DATA
from shuddho.text import canonical

NEED_A_CORPUS = {
    "grammar.word-form",
    "grammar.word-order",
    "grammar.stray-word",
    "grammar.improbable-sentence",
    "style.early-verb",
}
each_rule = pytest.mark.parametrize("rule", RULES.values(), ids=RULES)


@pytest.fixture(scope="module")
def issues_of(model, corpus_model, checker_with):
    """A rule's own issues, with every rule on, so that one that another always hides fails here."""
    starter = checker_with(model, "", terms=DATA / "example-terms.csv")
    taught = checker_with(corpus_model, "whole_sentences = true\n[rules]\nspelling = false")

    def find(rule, text):
        checker = taught if rule.id in NEED_A_CORPUS else starter
        return [issue for issue in checker.check(text).issues if issue.rule == rule.id]

    return find


@each_rule
def test_rule_catches_and_mends_its_example(rule, issues_of):
    text, mended = rule.catches
    issues = issues_of(rule, text)
    assert issues
    for issue in reversed(issues):
        if issue.suggestions:
            text = text[: issue.start] + issue.suggestions[0] + text[issue.end :]
    assert canonical(text) == canonical(mended)


@each_rule
def test_rule_leaves_its_near_miss(rule, issues_of):
    assert issues_of(rule, rule.leaves) == []


@each_rule
def test_rule_has_an_id_and_a_message_in_each_language(rule):
    assert re.fullmatch(rf"({'|'.join(KINDS)})\.[a-z]+(-[a-z]+)*", rule.id)
    assert re.search("[ক-হ]{2}|[ক-হ][া-ৌ]", rule.message)
    assert re.search("[a-z]{2}", rule.message_en)


def test_no_two_rules_share_an_id():
    assert all(RULES[rule.id] is rule for check in CHECKS for rule in check.rules)


def test_the_reference_is_current():
    assert PAGE.read_text("utf-8") == reference(), "run: python scripts/rule_reference.py"
