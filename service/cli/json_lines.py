"""Cuts a stream of JSON lines into batches, without waiting for more than has arrived."""

import codecs
from collections.abc import Iterable, Iterator
from itertools import chain

from shuddho.errors import ShuddhoError
from shuddho.text.files import detect_encoding

BATCH_POSTS = 500


def line_batches(chunks: Iterable[bytes]) -> Iterator[list[bytes]]:
    """The lines that each chunk completes. Only \\n ends a line: U+2028 and its kin may stand inside a JSON string."""
    unfinished: list[bytes] = []
    for chunk in _as_utf8(iter(chunks)):
        *lines, rest = chunk.split(b"\n")
        if lines:
            lines[0] = b"".join([*unfinished, lines[0]])
            unfinished = []
        unfinished.append(rest)
        for start in range(0, len(lines), BATCH_POSTS):
            yield lines[start : start + BATCH_POSTS]
    if last := b"".join(unfinished):
        yield [last]


def _as_utf8(chunks: Iterator[bytes]) -> Iterator[bytes]:
    """Converts UTF-16 and UTF-32, as PowerShell writes. Other bytes pass, so a bad line spoils only itself."""
    head = bytearray()
    for chunk in chunks:
        head += chunk
        if b"\n" in chunk:
            break
    encoding, mark = detect_encoding(bytes(head[: len(head) - len(head) % 4]))
    body = bytes(head[len(mark) :])
    # A first line of rubbish may begin like a byte-order mark.
    if encoding == "utf-8" or not body.decode(encoding, "replace").lstrip().startswith("{"):
        yield body if encoding == "utf-8" else bytes(head)
        yield from chunks
        return
    try:
        for text in codecs.iterdecode(chain([body], chunks), encoding, "surrogatepass"):
            yield text.encode(errors="surrogatepass")
    except UnicodeDecodeError:
        raise ShuddhoError(f"begins as {encoding.upper()} but does not go on so; save it as UTF-8") from None
