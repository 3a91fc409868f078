"""Misspelt words."""

from shuddho.checks.batch import Check

CHECKS: tuple[Check, ...] = ()
