"""Logs on standard error, one event a line: JSON for collectors, text for a terminal."""

import json
import logging
import sys
import traceback
from datetime import UTC, datetime
from typing import Any

_STANDARD_FIELDS = frozenset(logging.makeLogRecord({}).__dict__) | {"message", "asctime"}
# These log every retry, and at debug level whole requests with users' text. The worker reports each fault itself.
_KAFKA_LIBRARIES = ("aiokafka", "faust", "mode")


class _Formatter(logging.Formatter):
    def __init__(self, as_json: bool) -> None:
        super().__init__()
        self._as_json = as_json

    def format(self, record: logging.LogRecord) -> str:
        time = datetime.fromtimestamp(record.created, UTC).isoformat(timespec="milliseconds")
        level = record.levelname.lower()
        fields: dict[str, Any] = {name: value for name, value in vars(record).items() if name not in _STANDARD_FIELDS}
        if record.exc_info and (error := record.exc_info[1]):
            fields |= describe(error)
        if self._as_json:
            event = {"time": time, "level": level, "logger": record.name, "message": record.getMessage()}
            return json.dumps(event | fields, default=str)
        line = " ".join([time, level, record.getMessage(), *(f"{name}={value}" for name, value in fields.items())])
        return "".join(char if char.isprintable() else ascii(char)[1:-1] for char in line)


def describe(error: BaseException) -> dict[str, Any]:
    """An exception's type and stack. Its message is left out, since it may quote a post."""
    frames = traceback.extract_tb(error.__traceback__)
    return {"error": type(error).__name__, "stack": [f"{at.filename}:{at.lineno} {at.name}" for at in frames[-12:]]}


def configure_logs(level: str = "info", style: str = "auto") -> None:
    handler = logging.StreamHandler()
    handler.setFormatter(_Formatter(as_json=style == "json" or (style == "auto" and not sys.stderr.isatty())))
    logging.basicConfig(level=logging.ERROR if level == "error" else logging.WARNING, handlers=[handler], force=True)
    logging.captureWarnings(True)
    for name in ("service", "lexicon_loader", "shuddho"):
        logging.getLogger(name).setLevel(level.upper())
    for name in _KAFKA_LIBRARIES:
        logging.getLogger(name).setLevel(logging.INFO if level == "debug" else logging.CRITICAL)
