"""The text columns of CSV and TSV, as programs and spreadsheets write them."""

import csv
import re
from collections import deque
from collections.abc import Collection, Iterable, Iterator
from itertools import chain, islice

from lexicon_loader.corpus.sources.fields import TEXT_FIELDS, TITLE_FIELDS, field_name
from shuddho.errors import ShuddhoError

_DELIMITERS = ",;\t|"
_HEADER_WITHIN_LINES = 20
_LONGEST_CELL = 1 << 26
# A row with such a cell is data, even if another of its cells says "article".
_PROSE = re.compile("।|[\u0980-\u09ff]+(?: [\u0980-\u09ff]+){4}")


def csv_texts(lines: Iterator[str], name: str, fields: Collection[str], usual_delimiter: str = ",") -> Iterator[str]:
    """The named columns; else the usual text columns; else every cell."""
    header, rows = read_table(lines, name, fields or TEXT_FIELDS, usual_delimiter)
    if fields and not header:
        raise ShuddhoError(f"{name}: has no column named {' or '.join(sorted(fields))}")
    wanted = fields or TEXT_FIELDS | TITLE_FIELDS
    for _, row in rows:
        yield from (cell for column, cell in zip(header, row, strict=False) if column in wanted) if header else row


def read_table(
    lines: Iterator[str], name: str, known: Collection[str], usual_delimiter: str = ","
) -> tuple[list[str], Iterator[tuple[int, list[str]]]]:
    """The header, which is the first row with a `known` column, and the numbered rows below it.

    With no such row the header is empty, and all rows come back. Titles above the header are skipped.
    """
    csv.field_size_limit(_LONGEST_CELL)
    top = list(islice(lines, _HEADER_WITHIN_LINES))
    delimiters = usual_delimiter + _DELIMITERS
    for index, line in enumerate(top):
        splits = [(delimiter, _header_cells(line, delimiter)) for delimiter in delimiters]
        matching = [split for split in splits if any(cell in known for cell in split[1])]
        if matching and not _PROSE.search(line):
            delimiter, header = matching[0]
            below = chain(top[index + 1 :], lines)
            if len(header) == 1:  # the commas in a lone column are text, quoted or not
                rows = _rows(below, name, "\x1f", index + 1, [])
            else:
                rows = _rows(below, name, delimiter, index + 1, header)
            return header, ((n, row) for n, row in rows if not _repeats(header, row))
    filled = [line for line in top if line.strip()]
    delimiter = max(delimiters, key=lambda mark: sum(mark in line for line in filled))
    return [], _rows(chain(top, lines), name, delimiter, 0, [])


def _repeats(header: list[str], row: list[str]) -> bool:
    """Files joined end to end have their header again."""
    return len(row) == len(header) and all(field_name(cell) == name for cell, name in zip(row, header, strict=True))


def _header_cells(line: str, delimiter: str) -> list[str]:
    return [field_name(cell) for cell in next(csv.reader([line], delimiter=delimiter, skipinitialspace=True), [])]


def _rows(
    lines: Iterable[str], name: str, delimiter: str, skipped: int, header: list[str]
) -> Iterator[tuple[int, list[str]]]:
    start = skipped + 1
    try:
        for row, line_count in _records(iter(lines), delimiter):
            if header and any(cell.strip() for cell in row[len(header) :]):
                raise ShuddhoError(
                    f"{name}: line {start} has {len(row)} cells but the header has {len(header)}; "
                    f"put text that holds {delimiter!r} in double quotes"
                )
            if any(cell.strip() for cell in row):
                yield start, row
            start += line_count
    except csv.Error as error:
        raise ShuddhoError(f"{name}: line {start} is not CSV ({error}); check its double quotes") from error


def _records(lines: Iterator[str], delimiter: str) -> Iterator[tuple[list[str], int]]:
    """Each row, and how many lines it took.

    Programs that write tabs or a lone column seldom quote, so there a quotation mark that CSV forbids is text.
    """
    taken: list[str] = []
    again: deque[str] = deque()

    def feed() -> Iterator[str]:
        while (line := again.popleft() if again else next(lines, None)) is not None:
            taken.append(line)
            yield line

    while True:
        try:
            for row in csv.reader(feed(), delimiter=delimiter, skipinitialspace=True, strict=True):
                yield row, len(taken)
                taken.clear()
            return
        except csv.Error:
            if delimiter in ",;":
                raise
            yield taken[0].removesuffix("\n").split(delimiter), 1
            again.extendleft(reversed(taken[1:]))
            taken.clear()
