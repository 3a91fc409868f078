"""A stream of bytes as lines of text, in bounded memory."""

import io
from collections.abc import Iterator

from lexicon_loader.corpus.sources.files import Stream
from shuddho.errors import ShuddhoError
from shuddho.text.files import decode_stream

# Longer lines of plain text are cut at a sentence end, so that a file with no line ends still fits in memory.
LONGEST_PARAGRAPH = 100_000


def read_pieces(stream: Stream, encoding: str | None) -> Iterator[str]:
    """The text in pieces, with every kind of line end made a line feed."""
    newlines = io.IncrementalNewlineDecoder(None, translate=True)
    for piece in decode_stream(stream.chunks, stream.name, encoding):
        if "\0" in piece:
            raise ShuddhoError(f"{stream.name}: is not text (it holds NUL bytes)")
        yield newlines.decode(piece)
    yield newlines.decode("", final=True)


def split_lines(pieces: Iterator[str]) -> Iterator[str]:
    """Whole lines, each with its line feed."""
    begun: list[str] = []
    for piece in pieces:
        *whole, rest = piece.split("\n")
        for line in whole:
            yield "".join([*begun, line, "\n"])
            begun = []
        begun.append(rest)
    if last := "".join(begun):
        yield last


def split_paragraphs(pieces: Iterator[str]) -> Iterator[str]:
    """Lines, with very long ones cut. The cuts do not depend on where the pieces end."""
    rest = ""
    for piece in pieces:
        *whole, rest = (rest + piece).split("\n")
        for line in whole:
            yield from _cut(line)
        *done, rest = _cut(rest)
        yield from done
    yield rest


def _cut(line: str) -> list[str]:
    parts, start = [], 0
    while len(line) - start > LONGEST_PARAGRAPH:
        limit = start + LONGEST_PARAGRAPH
        end = line.rfind("।", start, limit) + 1 or line.rfind(" ", start, limit) + 1 or limit
        parts.append(line[start:end])
        start = end
    return [*parts, line[start:]]
