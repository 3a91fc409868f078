"""The text fields of JSON and JSON lines, with one record in memory at a time."""

import json
import re
from collections.abc import Collection, Iterator
from itertools import chain, islice

from lexicon_loader.corpus.sources.fields import TEXT_FIELDS, TITLE_FIELDS, field_name
from shuddho.errors import ShuddhoError

_FIELDS_WITHIN_RECORDS = 100
_LONE_SURROGATE = re.compile("[\ud800-\udfff]")
# The brackets and commas of an outermost array are passed over, so that it is read like JSON lines.
_BETWEEN_RECORDS = re.compile(r"[\s\ufeff,\[\]]+")
# A value that a piece's end cuts short fails within this many characters of it: -Infinity, or an escaped pair.
_LONGEST_LITERAL = 16
# Exports leave raw tabs and line ends in strings, and int() refuses very long numbers.
_DECODER = json.JSONDecoder(strict=False, parse_int=float)


def json_texts(pieces: Iterator[str], name: str, fields: Collection[str]) -> Iterator[str]:
    """The named fields of each record; else the usual text fields, if the file has them; else all its strings."""
    records = _json_values(pieces, name)
    first, found = _look_ahead(records, fields or TEXT_FIELDS)
    for record in chain(first, records):
        texts = list(_named_strings(record, fields or TEXT_FIELDS))
        found = found or bool(texts)
        if not fields:
            texts += _named_strings(record, TITLE_FIELDS) if found else _strings(record)
        # Exports cut to a length leave half an emoji at the end.
        yield from (_LONE_SURROGATE.sub(" ", text) for text in texts)
    if fields and first and not found:
        raise ShuddhoError(f"{name}: no record has the field {' or '.join(sorted(fields))}")


def _look_ahead(records: Iterator[object], names: Collection[str]) -> tuple[list[object], bool]:
    """The first records, and whether one has such a field. If so, a record without it is a post with no text."""
    first = []
    for record in islice(records, _FIELDS_WITHIN_RECORDS):
        first.append(record)
        if any(_named_strings(record, names)):
            return first, True
    return first, False


def _json_values(pieces: Iterator[str], name: str) -> Iterator[object]:
    text, position, lines_before, open_arrays = "", 0, 0, 0
    while True:
        if between := _BETWEEN_RECORDS.match(text, position):
            open_arrays += between[0].count("[") - between[0].count("]")
            position = between.end()
        try:
            value, position = _DECODER.raw_decode(text, position)
        except json.JSONDecodeError as error:
            is_cut = error.pos > len(text) - _LONGEST_LITERAL or error.msg.startswith("Unterminated")
            more = _at_least(len(text) - position, pieces) if is_cut else ""
            lines_before += text.count("\n", 0, position)
            if not more and position < len(text):
                raise ShuddhoError(f"{name}: the record at line {lines_before + 1} is not JSON ({error.msg})") from None
            if not more:
                break
            text, position = text[position:] + more, 0
        except RecursionError:
            line = lines_before + text.count("\n", 0, position) + 1
            raise ShuddhoError(f"{name}: the record at line {line} is nested too deeply") from None
        else:
            yield value
    if open_arrays:
        raise ShuddhoError(f"{name}: its square brackets do not pair up; is the file cut short?")


def _at_least(size: int, pieces: Iterator[str]) -> str:
    """Doubling what is held keeps the time for one huge record linear."""
    taken = []
    for piece in pieces:
        taken.append(piece)
        size -= len(piece)
        if size < 0:
            break
    return "".join(taken)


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
