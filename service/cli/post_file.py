"""Reads a user's file of posts: JSON lines, or text with a post on each line."""

import io
import re
from collections.abc import Iterable, Iterator
from itertools import chain, islice

import orjson

from service.cli.json_lines import BATCH_POSTS, line_batches
from service.cli.terminal import printable
from shuddho.errors import ShuddhoError
from shuddho.text.files import decode_stream, detect_encoding

READ_BYTES = 1 << 20
_JSON_DOCUMENT = re.compile(r'(?:\[\s*\{\s*|\{[ \t]*[\r\n]\s*)"')  # a list of posts, or a post on many lines
_TITLED_JSON = re.compile(r'(?:.*\n){1,3}\{ ?"')


def file_name(file: str) -> str:
    return "stdin" if file == "-" else printable(file)


def read_posts(file: str, *, as_text: bool = False, fields: dict[str, str] | None = None) -> Iterator[list[bytes]]:
    """A post for each line, in batches; a blank line stays blank. `fields` are added to posts made from text."""
    name = file_name(file)
    chunks = _chunks(file, name)
    head = next(chunks, b"")
    encoding, mark = detect_encoding(head)
    start = "" if as_text else head[len(mark) :].decode(encoding, "replace").lstrip()
    if _JSON_DOCUMENT.match(start):
        raise ShuddhoError(f"{name} is one JSON document: put each post on a line of its own, as `jq -c` does")
    if not start.startswith("{"):
        if _TITLED_JSON.match(start):
            raise ShuddhoError(f"{name} has JSON posts below a line of text: remove what stands before the first post")
        return _text_posts(decode_stream(chain([head], chunks), name), fields or {})
    if fields:
        raise ShuddhoError(f"{name} holds JSON posts, which name their own profile and source")
    return line_batches(chain([head], chunks))


def _text_posts(pieces: Iterable[str], fields: dict[str, str]) -> Iterator[list[bytes]]:
    lines = _lines(pieces)
    while batch := list(islice(lines, BATCH_POSTS)):
        yield [orjson.dumps({"text": line, **fields}) if line.strip() else b"" for line in batch]


def _lines(pieces: Iterable[str]) -> Iterator[str]:
    rest, line_ends = "", io.IncrementalNewlineDecoder(None, translate=True)
    for piece in pieces:
        *lines, rest = (rest + line_ends.decode(piece)).split("\n")
        yield from lines
    yield rest


def _chunks(file: str, name: str) -> Iterator[bytes]:
    try:
        with open(0 if file == "-" else file, "rb", buffering=0, closefd=file != "-") as stream:
            while chunk := stream.read(READ_BYTES):
                yield chunk
    except OSError as error:
        raise ShuddhoError(f"{name}: cannot be read: {error.strerror}") from None
