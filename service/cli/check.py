"""`shuddho check`: text files for people, or posts as JSON lines for programs."""

import sys
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import Annotated

import typer

from service.cli.json_lines import line_batches
from service.cli.listing import list_issues, summary
from service.cli.profile_options import ProfileName, ProfilesDir
from service.cli.terminal import complain, printable, printable_lines, write, write_styled
from service.records import MAX_TEXT_CHARS, Record, check_records
from shuddho import Checker, Report, ShuddhoError
from shuddho.text.files import SNIFFED_BYTES, decode, detect_encoding, refuse_packed

CLEAN, ISSUES, ERROR = 0, 1, 2
STDIN = "-"
READ_BYTES = 1 << 20
ANSI = "cp1252"
BIJOY_RULE = "punctuation.bijoy"
UTF8_BANGLA = "ক".encode()[:2]


def check(
    files: Annotated[
        list[str] | None, typer.Argument(metavar="[FILE]...", help="Files to check; none or - for standard input.")
    ] = None,
    fix: Annotated[bool, typer.Option("--fix", help="Print the corrected text instead of a report.")] = False,
    jsonl: Annotated[
        bool, typer.Option("--jsonl", help="Read posts as JSON lines; write a result or a dead letter for each.")
    ] = False,
    model: Annotated[
        Path | None, typer.Option(metavar="DIR", help="A model folder.", show_default="the starter model")
    ] = None,
    profile: ProfileName = "social",
    profiles_dir: ProfilesDir = None,
    terms: Annotated[Path | None, typer.Option(metavar="FILE", help="A term list as CSV.")] = None,
    encoding: Annotated[
        str | None, typer.Option(metavar="NAME", help="The files' encoding, if it is not UTF-8, UTF-16 or UTF-32.")
    ] = None,
    max_text_chars: Annotated[
        int, typer.Option(min=1, envvar="SHUDDHO_MAX_TEXT_CHARS", help="With --jsonl, the longest text to accept.")
    ] = MAX_TEXT_CHARS,
) -> None:
    """Check Bangla text. Exits 0 if it is clean, 1 if it has issues, 2 on an error."""
    if jsonl and (fix or encoding):
        raise ShuddhoError(f"--jsonl cannot be used with {'--fix' if fix else '--encoding'}")
    detect_encoding(b"", encoding)  # refuses an unknown name once, not for each file
    checker = Checker(model, profile, terms=terms, profiles_dir=profiles_dir)
    if not files and sys.stdin and sys.stdin.isatty():
        typer.echo("Reading standard input: type or paste the text, then press Ctrl-D.", err=True)
    paths = files or [STDIN]
    raise typer.Exit(
        _check_posts(checker, paths, max_text_chars) if jsonl else _check_texts(checker, paths, encoding, fix)
    )


def _check_posts(checker: Checker, paths: list[str], max_text_chars: int) -> int:
    status = CLEAN
    for path in paths:
        name, line = _name(path), 1
        batches = line_batches(_chunks(path))
        while True:
            try:
                batch = next(batches, None)
            except ShuddhoError as error:
                complain(f"{name}: {str(error).removeprefix(f'{name}: ')}")
                status, batch = ERROR, None
            if batch is None:
                break
            records = [Record(value, name, offset=offset) for offset, value in enumerate(batch, line)]
            outcomes = check_records(checker, records, max_text_chars=max_text_chars)
            write(b"\n".join(outcome.value for outcome in outcomes) + b"\n")
            line += len(batch)
    return status


def _check_texts(checker: Checker, paths: list[str], encoding: str | None, fix: bool) -> int:
    checked = words = issues = fixable = 0
    for path in paths:
        name = _name(path)
        try:
            data = b"".join(_chunks(path))
            report, saved_as = _checked(checker, data, name, encoding)
            output = _fixed(report, name, *detect_encoding(data[:SNIFFED_BYTES], saved_as)) if fix else None
        except ShuddhoError as error:
            complain(str(error))
            continue
        if output is None:
            write_styled("".join(list_issues(name, report)))
        else:
            write(output)
        checked += 1
        words += report.words
        issues += len(report.issues)
        fixable += sum(issue.applied for issue in report.issues)
    if checked and not fix:
        write_styled(summary(checked, words, issues, fixable))
    return ERROR if checked < len(paths) else ISSUES if issues else CLEAN


def _checked(checker: Checker, data: bytes, name: str, encoding: str | None) -> tuple[Report, str | None]:
    """The report, and the encoding named or proven. Bijoy is saved as "ANSI", which only its content can prove."""
    try:
        text = decode(data, name, encoding)
    except ShuddhoError:
        if encoding is None and UTF8_BANGLA not in data and b"\0" not in data:
            with suppress(UnicodeDecodeError):
                report = checker.check(data.decode(ANSI))
                if any(issue.rule == BIJOY_RULE for issue in report.issues):
                    return report, ANSI
        raise
    return checker.check(text), encoding


def _fixed(report: Report, name: str, encoding: str, mark: bytes) -> bytes:
    """The corrected text as its file was saved; on a terminal, as text that is safe to show."""
    if sys.stdout.isatty():
        return printable_lines(report.corrected).encode()
    try:
        return mark + report.corrected.encode(encoding)
    except UnicodeEncodeError:
        raise ShuddhoError(f"{name}: its corrections cannot be written in {encoding}; save it as UTF-8") from None


def _chunks(path: str) -> Iterator[bytes]:
    """Unbuffered, so that each read returns what a pipe holds now."""
    try:
        with open(0 if path == STDIN else path, "rb", buffering=0, closefd=path != STDIN) as stream:
            chunk = stream.read(READ_BYTES)
            refuse_packed(chunk, _name(path))
            while chunk:
                yield chunk
                chunk = stream.read(READ_BYTES)
    except OSError as error:
        raise ShuddhoError(f"{_name(path)}: cannot be read: {error.strerror}") from None


def _name(path: str) -> str:
    return "stdin" if path == STDIN else printable(path)
