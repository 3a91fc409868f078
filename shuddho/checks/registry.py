"""Every check, and every rule."""

from shuddho import bijoy, romanized, terms
from shuddho.checks import broken_letters, grammar, punctuation, spelling, style
from shuddho.checks.batch import Check
from shuddho.checks.finding import Rule

CHECKS: tuple[Check, ...] = (
    *spelling.CHECKS,
    broken_letters.CHECK,
    *grammar.CHECKS,
    *punctuation.CHECKS,
    *style.CHECKS,
)

RULES: dict[str, Rule] = {
    rule.id: rule
    for rules in (*(check.rules for check in CHECKS), bijoy.RULES, romanized.RULES, terms.RULES)
    for rule in rules
}
