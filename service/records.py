"""Bytes of posts in, one result or dead letter out for each. The worker, `check --jsonl` and HTTP all use this."""

from __future__ import annotations

import base64
import contextlib
import logging
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import orjson

from service.posts import BadPost, read_fields
from shuddho import Checker, Post, Report

SCHEMA = 1
MAX_TEXT_CHARS = 100_000
CHECK_FAILED = "check-failed"
ERROR_CODES = (
    *("tombstone", "not-utf8", "not-json", "not-object", "too-deep", "lone-surrogate"),
    *("text-missing", "text-not-string", "text-too-long", "unknown-profile", CHECK_FAILED, "result-too-large"),
)
_KNOWN_FIELDS = frozenset({"id", "text", "profile", "source", "lang"})

Headers = Sequence[tuple[str, bytes | None]]

log = logging.getLogger(__name__)


@dataclass(frozen=True, slots=True)
class Record:
    """The bytes of one post, and where they came from."""

    value: bytes | None
    topic: str
    partition: int = 0
    offset: int = 0
    key: bytes | None = None
    headers: Headers = ()
    timestamp: float | None = None  # seconds since the epoch

    @property
    def place(self) -> str:
        return f"{self.topic}-{self.partition}-{self.offset}"


@dataclass(frozen=True, slots=True)
class Result:
    record: Record
    value: bytes  # JSON, on one line
    source: str | None
    report: Report


@dataclass(frozen=True, slots=True)
class DeadLetter:
    record: Record
    value: bytes  # JSON, on one line
    source: str | None
    code: str
    message: str
    keeps_value: bool = True


Outcome = Result | DeadLetter


def check_records(
    checker: Checker,
    records: Sequence[Record],
    *,
    max_text_chars: int = MAX_TEXT_CHARS,
    disabled_rules: frozenset[str] = frozenset(),
) -> list[Outcome]:
    """One outcome for each record, in order. Blocks while it checks; no record can make it raise."""
    outcomes: dict[int, Outcome] = {}
    readable: list[tuple[int, dict[str, Any]]] = []
    posts: list[Post] = []
    for index, record in enumerate(records):
        fields: dict[str, Any] = {}
        try:
            fields = read_fields(record.value)
            posts.append(_post(fields, checker, max_text_chars, disabled_rules))
            readable.append((index, fields))
        except BadPost as bad:
            outcomes[index] = dead_letter(record, bad.code, bad.message, fields)

    for (index, fields), report in zip(readable, _check_apart(checker, posts), strict=True):
        record = records[index]
        try:
            if isinstance(report, Exception):
                raise report
            outcomes[index] = _result(record, fields, report)
        except Exception as error:
            log.error("a check failed", extra={"post": record.place}, exc_info=error)
            outcomes[index] = dead_letter(record, CHECK_FAILED, f"the check raised {type(error).__name__}", fields)
    return [outcomes[index] for index in range(len(records))]


def dead_letter(
    record: Record, code: str, message: str, fields: dict[str, Any] | None = None, *, keep_value: bool = True
) -> DeadLetter:
    """Without `keep_value` the letter only says where the original is, and so is always small."""
    fields = fields or {}
    letter: dict[str, Any] = {
        "schema": SCHEMA,
        "id": _id(record, fields),
        "error": {"code": code, "message": message},
        "origin": {"topic": record.topic, "partition": record.partition, "offset": record.offset},
    }
    if keep_value:
        letter["value_base64"] = None if record.value is None else base64.b64encode(record.value).decode()
    return DeadLetter(record, orjson.dumps(letter), _source(fields), code, message, keep_value)


def smaller(outcome: Outcome) -> DeadLetter | None:
    """What to write when the broker finds `outcome` too large; None when there is nothing left to drop.

    In turn: a dead letter with the post's bytes, one without them, and one without the post's id, key and headers.
    """
    record = outcome.record
    fields: dict[str, Any] = {}
    with contextlib.suppress(BadPost):
        fields = read_fields(record.value)
    if isinstance(outcome, Result):
        message = f"the result has {len(outcome.value):,} bytes, which is more than the broker accepts"
        return dead_letter(record, "result-too-large", message, fields)
    if outcome.keeps_value:
        return dead_letter(record, outcome.code, outcome.message, fields, keep_value=False)
    bare = replace(record, value=None, key=None, headers=())
    if record == bare:
        return None
    return replace(dead_letter(bare, outcome.code, outcome.message, keep_value=False), source=outcome.source)


def _post(fields: dict[str, Any], checker: Checker, max_text_chars: int, disabled_rules: frozenset[str]) -> Post:
    if "text" not in fields:
        raise BadPost("text-missing", 'the post has no "text" field')
    text, profile, lang = fields["text"], fields.get("profile"), fields.get("lang")
    if not isinstance(text, str):
        raise BadPost("text-not-string", '"text" must be a string')
    if len(text) > max_text_chars:
        raise BadPost("text-too-long", f'"text" has {len(text):,} characters; the limit is {max_text_chars:,}')
    if profile is not None and not (isinstance(profile, str) and profile in checker.profiles):
        raise BadPost("unknown-profile", f'"profile" must be one of: {", ".join(sorted(checker.profiles))}')
    return Post(text, profile=profile, lang=lang if isinstance(lang, str) else None, disabled_rules=disabled_rules)


def _check_apart(checker: Checker, posts: Sequence[Post]) -> Sequence[Report | Exception]:
    """Halves a batch that raises until the posts at fault stand alone."""
    try:
        return checker.check_many(posts) if posts else []
    except Exception as error:
        if len(posts) == 1:
            return [error]
    middle = len(posts) // 2
    return [*_check_apart(checker, posts[:middle]), *_check_apart(checker, posts[middle:])]


def _result(record: Record, fields: dict[str, Any], report: Report) -> Result:
    result = {"schema": SCHEMA, "id": _id(record, fields), **report.to_dict()}
    if fields.get("source") is not None:
        result["source"] = fields["source"]
    if not fields.keys() <= _KNOWN_FIELDS:
        result["meta"] = {name: field for name, field in fields.items() if name not in _KNOWN_FIELDS}
    return Result(record, orjson.dumps(result), _source(fields), report)


def _id(record: Record, fields: dict[str, Any]) -> Any:
    given = fields.get("id")
    return record.place if given is None else given


def _source(fields: dict[str, Any]) -> str | None:
    source = fields.get("source")
    return source if isinstance(source, str) else None
