"""Term lists as CSV: read as spreadsheets save it, and written so that no cell can run as a formula."""

import csv
import io
import os
import re
from collections.abc import Iterator
from dataclasses import dataclass

from shuddho.terms.term import Term, TermError, tidy
from shuddho.terms.term_list import TermList
from shuddho.text.files import read_text

COLUMNS = ("term", "action", "replacement", "category")
DELIMITERS = ",;\t|"
# Lines in which to look for the header, below a title or Excel's `sep=;`.
HEADER_WITHIN = 20

# A spreadsheet set to split at semicolons starts a new cell after each one.
_RISKY = r"""(?= ?[=+\-@'"＝＋－＠])"""
_NEEDS_GUARD = re.compile(rf"(^|;){_RISKY}")
_GUARDED = re.compile(rf"(^|;)'{_RISKY}")


@dataclass(frozen=True)
class _Header:
    line: int
    delimiter: str
    names: list[str]


def read_terms(path: str | os.PathLike[str], encoding: str | None = None) -> TermList:
    """Raises ShuddhoError if the file cannot be read or any row is bad."""
    return parse_terms(read_text(path, encoding), os.fspath(path))


def parse_terms(text: str, name: str) -> TermList:
    """Raises a TermError that names every bad row."""
    lines = io.StringIO(text, newline="").readlines()
    header = _find_header(lines, name)
    terms: dict[str, tuple[int, Term]] = {}
    faults = []
    for line, cells in _rows(lines, header):
        try:
            term = _term(cells, header)
            first_line, first = terms.setdefault(term.key, (line, term))
            if first.cells[1:] != term.cells[1:]:
                raise TermError(f"“{term.text}” is also on line {first_line}, which says otherwise")
        except TermError as error:
            faults.append(f"{name}, line {line}: {error}")
    if faults:
        raise TermError("\n".join(faults))
    try:
        return TermList(term for _, term in terms.values())
    except TermError as error:
        raise TermError("\n".join(f"{name}: {fault}" for fault in str(error).split("\n"))) from None


def export_terms(terms: TermList) -> bytes:
    """UTF-8 with a byte-order mark, without which Excel garbles Bangla."""
    output = io.StringIO(newline="")
    writer = csv.writer(output)
    writer.writerow(COLUMNS)
    writer.writerows([_NEEDS_GUARD.sub(r"\1'", cell) for cell in term.cells] for term in terms)
    return output.getvalue().encode("utf-8-sig")


def _find_header(lines: list[str], name: str) -> _Header:
    for number, line in enumerate(lines[:HEADER_WITHIN], start=1):
        for delimiter in DELIMITERS:
            try:
                names = _names(next(csv.reader([line], delimiter=delimiter, skipinitialspace=True), []))
            except csv.Error:
                continue
            if "term" in names and "action" in names:
                if twice := [column for column in COLUMNS if names.count(column) > 1]:
                    raise TermError(f"{name}, line {number}: the header has the column {twice[0]} twice")
                return _Header(number, delimiter, names)
    raise TermError(f"{name} has no header with the columns term and action: start it with {','.join(COLUMNS)}")


def _names(cells: list[str]) -> list[str]:
    return [tidy(cell).lower() for cell in cells]


def _rows(lines: list[str], header: _Header) -> Iterator[tuple[int, list[str] | None]]:
    """Each row that says something, with its first line; None for one whose quotes are broken."""
    reader = csv.reader(lines[header.line :], delimiter=header.delimiter, skipinitialspace=True, strict=True)
    while True:
        line = header.line + reader.line_num + 1
        try:
            cells = next(reader)
        except StopIteration:
            return
        except csv.Error:
            yield line, None
            continue
        # Two exports joined into one file repeat the header.
        if any(names := _names(cells)) and names != header.names:
            yield line, cells


def _term(cells: list[str] | None, header: _Header) -> Term:
    if cells is None:
        raise TermError("a quotation mark is not closed, or is followed by more text in its cell")
    if any(map(tidy, cells[len(header.names) :])):
        raise TermError(
            f"it has more cells than the header: put quotation marks around a cell with {header.delimiter!r}"
        )
    row = dict(zip(header.names, cells, strict=False))
    # A stray quotation mark swallows the rows up to the next one, which would otherwise vanish.
    if any(header.delimiter in cell and re.search(r"\S[\r\n]", cell) for cell in map(row.get, COLUMNS) if cell):
        raise TermError("a cell runs over several lines: look for a stray quotation mark")
    return Term.parse(*(_GUARDED.sub(r"\1", row.get(column, "")) for column in COLUMNS))
