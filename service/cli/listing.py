"""A report as people read it: where each issue is, what to write instead, and its sentence with the place marked."""

import re
from bisect import bisect_right
from collections.abc import Iterator

import typer

from service.cli.terminal import counted, printable, printable_lines
from shuddho import Issue, Report

# Characters shown on each side of an issue in a long sentence.
CONTEXT = 80

_COLOURS = {"spelling": "red", "grammar": "yellow", "punctuation": "cyan", "style": "blue", "term": "magenta"}
_LINE_END = re.compile(r"\r\n|\r|\n")
_UP_TO_SENTENCE = re.compile(r".*(?:[।॥৷?!][”’\"')]*\s|[\r\n])", re.DOTALL)
_REST_OF_SENTENCE = re.compile(r"[^।॥৷?!\r\n]*(?:[।॥৷?!]+[”’\"')]*)?")


def list_issues(name: str, report: Report) -> Iterator[str]:
    """A coloured paragraph for each issue. Lines and columns count from 1, columns in code points."""
    line_starts = [0, *(end.end() for end in _LINE_END.finditer(report.text))]
    for issue in report.issues:
        line = bisect_right(line_starts, issue.start)
        place = typer.style(f"{printable(name)}:{line}:{issue.start - line_starts[line - 1] + 1}:", bold=True)
        colour = _COLOURS.get(issue.kind, "red")
        label = f"{issue.rule} [{printable(issue.category)}]" if issue.category else issue.rule
        rows = [
            f"{place} {typer.style(label, fg=colour)}: {printable(issue.message_en)}",
            _marked_sentence(report.text, issue, colour),
            typer.style(printable(issue.message), dim=True),
        ]
        if issue.suggestions:
            rows.append(_advice(issue))
        yield "\n    ".join(rows) + "\n\n"
    if report.transliteration is not None:
        heading = typer.style(f"{printable(name)}: in Bangla script:", bold=True)
        yield f"{heading}\n{printable_lines(report.transliteration).rstrip()}\n\n"


def summary(reports: int, words: int, issues: int, fixable: int) -> str:
    scope = counted(words, "word") + (f" of {reports} files" if reports > 1 else "")
    if not issues:
        return typer.style(f"No issues in {scope}.", fg="green") + "\n"
    advice = f"; --fix corrects {fixable:,}" if fixable else ""
    return typer.style(f"{counted(issues, 'issue')} in {scope}{advice}.", bold=True) + "\n"


def _marked_sentence(text: str, issue: Issue, colour: str) -> str:
    """Brackets, not a row of carets: terminals disagree on the width of Bangla conjuncts."""
    before = text[max(0, issue.start - CONTEXT) : issue.start]
    if earlier := _UP_TO_SENTENCE.match(before):
        before = before[earlier.end() :]
    elif issue.start > CONTEXT:
        before = "…" + before.split(" ", 1)[-1]
    after = text[issue.end : issue.end + CONTEXT]
    rest = _REST_OF_SENTENCE.match(after)
    if rest and rest.end() < len(after):
        after = rest[0]
    elif issue.end + CONTEXT < len(text):
        after = after.rsplit(" ", 1)[0] + "…"
    span = issue.text if len(issue.text) <= 2 * CONTEXT else issue.text[: 2 * CONTEXT] + "…"
    marked = typer.style(f"⟦{printable(span)}⟧", fg=colour, bold=True)
    return printable(before.lstrip()) + marked + printable(after.rstrip())


def _advice(issue: Issue) -> str:
    first, *others = map(_shown, issue.suggestions)
    advice = f"→ {typer.style(first, fg='green', bold=True)}"
    if issue.applied:
        advice += " (applied by --fix)"
    return advice + (f", or {', '.join(others)}" if others else "")


def _shown(suggestion: str) -> str:
    if not suggestion:
        return "remove it"
    visible = suggestion == suggestion.strip() and suggestion[0].isalnum()
    return printable(suggestion if visible else f"“{suggestion}”")
