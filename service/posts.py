"""Reads the bytes of a post, and names exactly what is wrong with those that are not one."""

import codecs
import json
import re
from typing import Any, NoReturn

import orjson

MAX_DEPTH = 100  # orjson cannot write more than 254 levels, and many readers of results stop at 128

# orjson would round such a number to a float, and a caller's id or field must come back as it was sent.
_LONG_NUMBER = re.compile(rb"[:,\[]\s*-?(?:[\d.]{17}|[\d.]+[eE])")
_SURROGATE = re.compile("[\ud800-\udfff]")


class BadPost(Exception):
    """The cause of a dead letter. The message never quotes the post's text."""

    def __init__(self, code: str, message: str) -> None:
        super().__init__(message)
        self.code = code
        self.message = message


def read_fields(value: bytes | None) -> dict[str, Any]:
    """The JSON object in `value`, fit to be written back by orjson. Raises BadPost."""
    if value is None:
        raise BadPost("tombstone", "the record has no value")
    value = value.removeprefix(codecs.BOM_UTF8)
    try:
        fields = orjson.loads(value)
    except orjson.JSONDecodeError:
        return _read_exactly(value)
    if type(fields) is not dict:
        _refuse_non_object()
    if not all(type(field) is str for field in fields.values()):
        if _LONG_NUMBER.search(value):
            return _read_exactly(value)
        _check_values(fields)
    return fields


def _read_exactly(value: bytes) -> dict[str, Any]:
    """The slow reader: it keeps numbers digit for digit, and tells apart faults that orjson reports alike."""
    try:
        fields = json.loads(
            value.decode(), parse_int=orjson.Fragment, parse_float=orjson.Fragment, parse_constant=_refuse_constant
        )
    except UnicodeDecodeError as error:
        raise BadPost("not-utf8", f"the value is not UTF-8 at byte {error.start}") from None
    except json.JSONDecodeError as error:
        raise BadPost("not-json", f"the value is not JSON: {error.msg} (character {error.pos})") from None
    except RecursionError:
        _refuse_depth()
    if type(fields) is not dict:
        _refuse_non_object()
    _check_values(fields)
    return fields


def _check_values(fields: dict[str, Any]) -> None:
    level: list[Any] = [fields]
    for _ in range(MAX_DEPTH + 1):
        below: list[Any] = []
        for item in level:
            if type(item) is dict:
                below += item
                below += item.values()
            elif type(item) is list:
                below += item
            elif type(item) is str and (found := _SURROGATE.search(item)):
                raise BadPost("lone-surrogate", f"a string holds the lone surrogate U+{ord(found[0]):04X}")
        if not below:
            return
        level = below
    _refuse_depth()


def _refuse_non_object() -> NoReturn:
    raise BadPost("not-object", 'a post must be a JSON object, such as {"text": "..."}')


def _refuse_constant(name: str) -> NoReturn:
    raise BadPost("not-json", f"the value is not JSON: {name} is not a JSON number")


def _refuse_depth() -> NoReturn:
    raise BadPost("too-deep", f"the post is nested more than {MAX_DEPTH} levels deep") from None
