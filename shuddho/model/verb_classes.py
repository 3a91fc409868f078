"""The principal parts of every listed root: regular ones by their class, the rest from a table."""

import re
from functools import cache
from importlib.resources import files

from shuddho.model.conjugation import Cell, Person, PrincipalParts, Register, Tense, by_person

_VOWEL = re.compile("[অ-ঔা-ৌ]")
_LOWER = {"ি": "ে", "ু": "ো", "উ": "ও"}
_RAISE = {"ো": "ু", "ও": "উ"}
_FRONT = {"া": "ে", "আ": "এ"}


def _shift(stem: str, change: dict[str, str]) -> str:
    """Change the stem's last vowel, as লিখ does in লেখে."""
    vowels = list(_VOWEL.finditer(stem))
    if not vowels or vowels[-1][0] not in change:
        return stem
    last = vowels[-1]
    return stem[: last.start()] + change[last[0]] + stem[last.end() :]


def _closed(high: str) -> PrincipalParts:
    low, front = _shift(high, _LOWER), _shift(high, _FRONT)
    both = list(dict.fromkeys([low, high]))  # Bangladesh also writes লিখেন and উঠে.
    familiar = [stem + ending for stem in both for ending in ("ো", "")]
    return PrincipalParts(
        present=[[high + "ি"], [high + "িস"], familiar, [s + "ে" for s in both], [s + "েন" for s in both]],
        imperative=[[low], familiar, [high + "ুক"], [high + "ুন"], ["কোরো" if high == "কর" else front + "ো"]],
        continuous=[high + "ছ"],
        participle=[front + "ে"],
        past=[high],
        future=[high],
        habitual=[high],
        noun=[stem + "া" for stem in both],
        sadhu=[high + "ি"],
        sadhu_participle=[high + "িয়া"],
        sadhu_past=[high + "ি"],
    )


def _derived(stems: list[str], closed_roots: set[str]) -> PrincipalParts:
    base = stems[0][:-1]
    with_i = _shift(base, {"ে": "ি"})
    high = with_i if with_i in closed_roots or base == "ছেট" else _shift(base, _RAISE)
    is_long = len(re.findall("[ক-হড়ঢ়ংও]", base)) > 2 or (base[0] in "আউও" and len(re.findall("[ক-হড়]", base)) > 1)
    participle = [high + "িয়ে", high + "ে"] if is_long else [high + "িয়ে"]  # আটকিয়ে and আটকে
    sadhu = list(dict.fromkeys([high + "াই", base + "াই"]))
    stems = list(dict.fromkeys([*stems, high + "া"]))  # Bangladesh also writes বুঝানো for বোঝানো.

    def forms(endings: str) -> list[list[str]]:
        return [[stem + ending.strip("-") for stem in stems] for ending in endings.split()]

    return PrincipalParts(
        present=forms("ই স ও য় ন"),
        imperative=[*forms("- ও ক ন"), [high + "িয়ো", high + "িও"]],
        continuous=[stem + "চ্ছ" for stem in stems],
        participle=participle[::-1],
        past=stems,
        future=stems,
        habitual=stems,
        noun=[stem + "নো" for stem in stems],
        sadhu=sadhu,
        sadhu_participle=[stem + "য়া" for stem in sadhu],
        sadhu_past=sadhu,
    )


def _lines(name: str) -> list[str]:
    text = (files("shuddho") / "data" / "grammar" / name).read_text("utf-8")
    return [line for line in text.splitlines() if line and not line.startswith("#")]


@cache
def principal_parts() -> dict[str, PrincipalParts]:
    classes: dict[str, list[str]] = {}
    for line in _lines("verb_roots.txt"):
        if line.startswith("["):
            roots = classes[line.strip("[]")] = []
        else:
            roots += line.split()
    closed = set(classes["closed"])
    parts = {root: _closed(root) for root in classes["closed"]}
    parts |= {root: _derived([root], closed) for root in classes["derived"]}
    parts |= {root: _derived([root, root[:-1] + "ো"], closed) for root in classes["rounded"]}
    for line in _lines("irregular_verbs.tsv"):
        root, present, imperative, *stems = line.split("\t")
        parts[root] = PrincipalParts(by_person(present), by_person(imperative), *(s.split("/") for s in stems))
    return parts


def _row(register: Register, tense: Tense, forms: str) -> list[Cell]:
    return [(register, tense, person, cell) for person, cell in zip(Person, by_person(forms), strict=True)]


DEFECTIVE: dict[str, list[Cell]] = {
    "আছ": _row(Register.CHOLIT, Tense.PRESENT, "আছি আছিস আছ/আছো আছে আছেন")
    + _row(Register.CHOLIT, Tense.PAST, "ছিলাম/ছিলুম ছিলি ছিলে ছিল/ছিলো ছিলেন"),
    "নহ": _row(Register.CHOLIT, Tense.PRESENT, "নই নোস/নস নও নয় নন")
    + _row(Register.SADHU, Tense.PRESENT, "নহি নহিস নহ নহে নহেন"),
}
"""Verbs that have only these forms."""
