"""Applies a term list to a post: adds its own findings, and drops or holds back those of the other checks."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import combinations

from shuddho.checks.finding import Finding, Rule
from shuddho.model import Model
from shuddho.model.lexicon import Mark
from shuddho.model.morphology import attach
from shuddho.terms.keys import cleaned
from shuddho.terms.matching import Match, Scan
from shuddho.terms.near import near_terms, slips
from shuddho.terms.term import Action
from shuddho.terms.term_list import TermList
from shuddho.text import Document, Kind, canonical

FLAG = Rule(
    "term.flag",
    "তালিকাভুক্ত শব্দ, পর্যালোচনা দরকার",
    "A listed term, which needs review",
    catches=("এখানে জু.য়ার আসর বসে।", "এখানে জু.য়ার আসর বসে।"),
    leaves="নদীতে জোয়ার এসেছে।",
)
PREFER = Rule(
    "term.prefer",
    "নিজস্ব বানানরীতিতে অন্য রূপ চলে",
    "House style prefers another form",
    catches=("কাল ঈদের ছুটি।", "কাল ইদের ছুটি।"),
    leaves="কাল ইদের ছুটি।",
)
NEAR_TERM = Rule(
    "spelling.term",
    "সম্ভবত তালিকাভুক্ত একটি শব্দের ভুল বানান",
    "Probably a misspelling of a listed word",
    catches=("আমি সুদ্ধবটের কথা বলছি।", "আমি শুদ্ধবটের কথা বলছি।"),
    leaves="আমি শুদ্ধবটের কথা বলছি।",
)
RULES = (FLAG, PREFER, NEAR_TERM)

# Set by hand, not fitted: there is no labelled data for an operator's own list.
DISGUISED_CONFIDENCE = 0.9
SAME_SOUND_CONFIDENCE = 0.7
ONE_SLIP_CONFIDENCE = 0.5

# Characters around a correction, and corrections near it, with which it is tried for making a flagged phrase.
_REACH = 60
_MOST_NEIGHBOURS = 3


def screen(document: Document, findings: Sequence[Finding], terms: TermList, model: Model) -> list[Finding]:
    """All the post's findings. None overlaps a flag, and none that may be applied would make one."""
    if not len(terms):
        return list(findings)
    scan = terms.matcher.scan(document.text, model)
    matches = _outside_code(list(scan.matches()), document)
    if matches:
        findings = _with_matches(findings, matches, document.text, model)
    findings = _with_near_terms(findings, scan, matches, document)
    return _holding_back(findings, document.text, terms, model) if terms.matcher.index.has_flags else findings
