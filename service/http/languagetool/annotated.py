"""A document of text and markup: the text to check, and where each part of it lies in the document."""

from bisect import bisect_right
from dataclasses import dataclass
from typing import Any, Self

from service.http.refusal import Refusal
from service.posts import BadPost, read_fields


def utf16_length(text: str) -> int:
    return len(text.encode("utf-16-le")) // 2


@dataclass(frozen=True)
class Run:
    """A stretch of text without markup, in UTF-16 units."""

    start: int
    end: int
    start_in_document: int


@dataclass(frozen=True)
class AnnotatedText:
    text: str
    runs: list[Run]

    @classmethod
    def plain(cls, text: str) -> Self:
        return cls(text, [Run(0, utf16_length(text), 0)])

    @classmethod
    def from_data(cls, data: str) -> Self:
        """Reads the `data` parameter. Markup is left out of the text, or stands in it as its `interpretAs`."""
        try:
            fields = read_fields(data.encode())
        except BadPost as bad:
            raise Refusal(400, bad.code, f"'data' must be a JSON object: {bad.message}") from None
        parts = fields.get("annotation")
        if parts is None and isinstance(fields.get("text"), str):
            return cls.plain(fields["text"])
        if not isinstance(parts, list) or "text" in fields:
            raise Refusal(400, "bad-data", "'data' needs either a string 'text' or a list 'annotation'")

        pieces: list[str] = []
        runs: list[Run] = []
        at = at_in_document = 0
        after_text = False
        for part in parts:
            written, read, is_text = _read_part(part)
            end = at + utf16_length(read)
            if is_text and after_text:
                runs[-1] = Run(runs[-1].start, end, runs[-1].start_in_document)
            elif is_text:
                runs.append(Run(at, end, at_in_document))
            pieces.append(read)
            at, at_in_document, after_text = end, at_in_document + utf16_length(written), is_text
        return cls("".join(pieces), runs)

    def offset_in_document(self, start: int, end: int) -> int | None:
        """None for a span that takes in markup, which a replacement would destroy."""
        index = bisect_right(self.runs, start, key=lambda run: run.start) - 1
        if index < 0 or end > self.runs[index].end:
            return None
        return self.runs[index].start_in_document + start - self.runs[index].start


def _read_part(part: Any) -> tuple[str, str, bool]:
    """What the document holds, what the checker reads, and whether it is text."""
    if isinstance(part, dict):
        text, markup, meaning = part.get("text"), part.get("markup"), part.get("interpretAs")
        if isinstance(text, str) and markup is None:
            return text, text, True
        if isinstance(markup, str) and text is None and isinstance(meaning, str | None):
            return markup, meaning or "", False
    raise Refusal(400, "bad-data", "each annotation needs either a string 'text' or a string 'markup'")
