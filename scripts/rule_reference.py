"""Write docs/rules.md from the rules themselves: python scripts/rule_reference.py"""

from pathlib import Path

from shuddho.checks.finding import KINDS, Rule
from shuddho.checks.grammar.whole_sentence import IMPROBABLE_SENTENCE
from shuddho.checks.registry import RULES
from shuddho.policy.profile import Profile, load_profiles

PAGE = Path(__file__).parents[1] / "docs" / "rules.md"

_INTRODUCTION = """\
# Rules

Every rule, with a text that it catches and a near miss that it leaves. The examples run as tests. "On in" names the
shipped [profiles](profiles.md) that report the rule. ␣ stands for one of several spaces, and ⏎ for a line end.

`python scripts/rule_reference.py` writes this page from the rules: edit those, not the page.
"""
_HEADER = "| Rule | Message | Catches | Mended | Leaves | On in |\n|---|---|---|---|---|---|"


def _cell(text: str) -> str:
    return text.replace("  ", "␣␣").replace("\n", "⏎").replace("|", "\\|").replace("<", "&lt;")


def _is_on(rule: Rule, profile: Profile) -> bool:
    return profile.enables(rule) and (rule is not IMPROBABLE_SENTENCE or profile.whole_sentences)


def _row(rule: Rule, profiles: list[Profile]) -> str:
    typed, mended = rule.catches
    cells = (
        f"`{rule.id}`",
        f"{_cell(rule.message_en)}<br>{_cell(rule.message)}",
        _cell(typed),
        "–" if mended == typed else _cell(mended),
        _cell(rule.leaves),
        ", ".join(profile.name for profile in profiles if _is_on(rule, profile)) or "neither",
    )
    return f"| {' | '.join(cells)} |"


def reference() -> str:
    profiles = list(load_profiles("social", None)[0].values())
    lines = [_INTRODUCTION]
    for kind in KINDS:
        rows = [_row(RULES[name], profiles) for name in sorted(RULES) if RULES[name].kind == kind]
        lines += [f"## {kind.capitalize()}\n", _HEADER, *rows, ""]
    return "\n".join(lines)


if __name__ == "__main__":
    PAGE.write_text(reference(), "utf-8")
