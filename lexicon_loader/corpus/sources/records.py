"""The text fields of JSON, JSON lines and CSV."""

import csv
import json
import re
from collections.abc import Collection, Iterable, Iterator
from itertools import chain, islice

from shuddho.errors import ShuddhoError

# Where these exist, the author, category and comments that sit beside them are not read.
TEXT_FIELDS = frozenset(
    {"text", "body", "content", "article", "articlebody", "article_body", "story", "sentence", "paragraph", "word"}
    | {"লেখা", "শব্দ"}
)
TITLE_FIELDS = frozenset({"title", "headline", "lead", "summary", "শিরোনাম"})

_DELIMITERS = ",;\t|"
_HEADER_WITHIN_LINES = 20
_LONGEST_CELL = 1 << 26
_LONE_SURROGATE = re.compile("[\ud800-\udfff]")


def json_texts(lines: Iterator[str], name: str, fields: Collection[str]) -> Iterator[str]:
    """The named fields of each record; else its usual text fields; else all its strings."""
    found = empty = False
    for record in _json_values(lines, name):
        texts = list(_named_strings(record, fields or TEXT_FIELDS))
        if not fields:
            texts += _named_strings(record, TITLE_FIELDS) if texts else _strings(record)
        found, empty = found or bool(texts), empty or not texts
        # Exports cut to a length leave half an emoji at the end.
        yield from (_LONE_SURROGATE.sub(" ", text) for text in texts)
    if fields and empty and not found:
        raise ShuddhoError(f"{name}: no record has the field {' or '.join(sorted(fields))}")


def _json_values(lines: Iterator[str], name: str) -> Iterator[object]:
    """One value a line, until a line is not whole: the rest of the file is then read as indented JSON."""
    decoder = json.JSONDecoder(strict=False, parse_int=float)  # int() refuses very long numbers
    for number, line in enumerate(lines, 1):
        text = line.lstrip("\ufeff").strip()
        try:
            if text in ("[", "{") or text.endswith(("[", "{", ",")):
                text = "".join([line, *lines]).rstrip()
            position = 0
            while position < len(text):
                value, position = decoder.raw_decode(text, _skip_space(text, position))
                yield from value if isinstance(value, list) else [value]
        except json.JSONDecodeError as error:
            raise ShuddhoError(f"{name}: line {number + error.lineno - 1} is not JSON ({error.msg})") from error
        except RecursionError as error:
            raise ShuddhoError(f"{name}: line {number} is nested too deeply") from error


def _skip_space(text: str, position: int) -> int:
    while text[position].isspace():
        position += 1
    return position


def _named_strings(record: object, names: Collection[str]) -> Iterator[str]:
    """Strings under the outermost fields with these names."""
    waiting = [record]
    while waiting:
        value = waiting.pop()
        if isinstance(value, list):
            waiting += value
        elif isinstance(value, dict):
            named = [inner for key, inner in value.items() if field_name(key) in names]
            yield from _strings(named)
            if not named:
                waiting += value.values()


def _strings(record: object) -> Iterator[str]:
    waiting = [record]
    while waiting:
        value = waiting.pop()
        if isinstance(value, str):
            yield value
        elif isinstance(value, list | dict):
            waiting += value.values() if isinstance(value, dict) else value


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
        if matching := [split for split in splits if any(cell in known for cell in split[1])]:
            delimiter, header = matching[0]
            below = chain(top[index + 1 :], lines)
            if len(header) == 1:  # the commas in a lone column are text, quoted or not
                rows = _rows(below, name, "\x1f", index + 1, [])
            else:
                rows = _rows(below, name, delimiter, index + 1, header)
            return header, ((n, row) for n, row in rows if len(row[0]) > 99 or [*map(field_name, row)] != header)
    filled = [line for line in top if line.strip()]
    delimiter = max(delimiters, key=lambda mark: sum(mark in line for line in filled))
    return [], _rows(chain(top, lines), name, delimiter, 0, [])


def _header_cells(line: str, delimiter: str) -> list[str]:
    return [field_name(cell) for cell in next(csv.reader([line], delimiter=delimiter, skipinitialspace=True), [])]


def _rows(
    lines: Iterable[str], name: str, delimiter: str, skipped: int, header: list[str]
) -> Iterator[tuple[int, list[str]]]:
    # Programs that write tabs or a lone column seldom quote, so there a quotation mark may be just that.
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True, strict=delimiter in ",;")
    start = skipped + 1
    try:
        for row in reader:
            if header and any(cell.strip() for cell in row[len(header) :]):
                raise ShuddhoError(
                    f"{name}: line {start} has {len(row)} cells but the header has {len(header)}; "
                    f"put text that holds {delimiter!r} in double quotes"
                )
            if any(cell.strip() for cell in row):
                yield start, row
            start = skipped + reader.line_num + 1
    except csv.Error as error:
        raise ShuddhoError(f"{name}: line {start} is not CSV ({error}); check its double quotes") from error


def field_name(name: str) -> str:
    return name.strip().strip("\ufeff").lower()
