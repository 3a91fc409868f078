"""The one place where the bytes of a user's text file become text.

A byte-order mark decides, then the encoding that the user named, then the shape of the first bytes (UTF-16 or UTF-32
saved without a mark). Anything else must be UTF-8: a code page is never guessed. Line ends are kept as they are.
"""

import codecs
import os
from collections.abc import Iterable, Iterator
from pathlib import Path

from shuddho.errors import ShuddhoError

SNIFFED_BYTES = 4096

# UTF-32LE comes before UTF-16LE, whose mark is its prefix.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
)

_SAVE_AS_TEXT = "save it as plain text or CSV, in UTF-8"
_PACKED = {
    b"PK\x03\x04": f"is a Word, Excel or other zip file; {_SAVE_AS_TEXT}",
    b"\xd0\xcf\x11\xe0": f"is an old Word or Excel file; {_SAVE_AS_TEXT}",
    b"%PDF-": f"is a PDF; {_SAVE_AS_TEXT}",
    b"{\\rtf1": f"is rich text (RTF); {_SAVE_AS_TEXT}",
    b"\x1f\x8b\x08": "is compressed with gzip; unpack it first",
    b"\xfd7zXZ\x00": "is compressed with xz; unpack it first",
    b"\x28\xb5\x2f\xfd": "is compressed with zstd; unpack it first",
}

# The upper byte, in UTF-16, of Latin letters and of Bangla ones. In UTF-8 text they would be NUL and tab.
_LATIN_PAGE, _BANGLA_PAGE = 0x00, 0x09


def read_text(path: str | os.PathLike[str], encoding: str | None = None) -> str:
    """The text of a file. Raises ShuddhoError, naming the file and the cause."""
    try:
        data = Path(path).read_bytes()
    except OSError as error:
        raise ShuddhoError(f"{path}: cannot be read: {error.strerror or error}") from error
    refuse_packed(data, str(path))
    return decode(data, str(path), encoding)


def refuse_packed(head: bytes, name: str) -> None:
    """Names a kind of file that people take for text, where a complaint about its encoding would mislead."""
    for signature, advice in _PACKED.items():
        if head.startswith(signature):
            raise ShuddhoError(f"{name}: {advice}")


def decode(data: bytes, name: str, encoding: str | None = None) -> str:
    """`data` as text, without its byte-order mark. `name` is for the error message."""
    return "".join(decode_stream([data], name, encoding))


def decode_stream(chunks: Iterable[bytes], name: str, encoding: str | None = None) -> Iterator[str]:
    """`decode`, piece by piece, for a file too large to hold."""
    rest = iter(chunks)
    head = b""
    while len(head) < SNIFFED_BYTES and (more := next(rest, None)) is not None:
        head += more
    encoding, mark = detect_encoding(head, encoding)
    decoder = codecs.getincrementaldecoder(encoding)()
    line = 1
    chunk: bytes | None = head[len(mark) :]
    while chunk is not None:
        following = next(rest, None)
        try:
            text = decoder.decode(chunk, final=following is None)
        except UnicodeDecodeError as error:
            line += error.object[: error.start].decode(encoding, "replace").count("\n")
            raise ShuddhoError(
                f"{name}: line {line} is not {encoding.upper()} text (byte 0x{error.object[error.start]:02x}); "
                "save the file as UTF-8"
            ) from error
        except UnicodeError as error:
            raise ShuddhoError(f"{name}: is not {encoding.upper()} text ({error}); save the file as UTF-8") from error
        line += text.count("\n")
        yield text
        chunk = following


def detect_encoding(head: bytes, named: str | None = None) -> tuple[str, bytes]:
    """The encoding of a file that begins with `head`, and its byte-order mark if it has one."""
    if named is not None:
        named = _text_codec(named)
    for mark, encoding in _MARKS:
        if head.startswith(mark):
            return encoding, mark
    wide = _unmarked_wide_encoding(head[:SNIFFED_BYTES])
    if named in ("utf-16", "utf-32"):
        return (wide if wide and wide.startswith(named) else f"{named}-le"), b""
    return named or wide or "utf-8", b""


def _text_codec(name: str) -> str:
    try:
        "a".encode(name)  # refuses codecs such as base64, which lookup() would accept
    except (LookupError, ValueError) as error:
        raise ShuddhoError(f"unknown encoding {name!r}; try utf-8, utf-16 or cp1252") from error
    return codecs.lookup(name).name.removesuffix("-sig")


def _unmarked_wide_encoding(head: bytes) -> str | None:
    """Bangla in UTF-16 can be valid UTF-8 by chance, so a failed decoding would not reveal it."""
    if len(head) < 4 or not head.strip(b"\0"):
        return None
    if len(head) % 4 == 0:
        for encoding, top, plane in (("utf-32-le", 3, 2), ("utf-32-be", 0, 1)):
            if not any(head[top::4]) and max(head[plane::4]) <= 0x10:
                return encoding
    if len(head) % 2 == 0:
        for encoding, upper, lower in (("utf-16-le", head[1::2], head[::2]), ("utf-16-be", head[::2], head[1::2])):
            latin, bangla = upper.count(_LATIN_PAGE), upper.count(_BANGLA_PAGE)
            only_tabs = not latin and head.isascii()  # one-letter columns of a tab-separated file
            if latin + bangla > 0.7 * len(upper) and lower.count(0) < 0.3 * len(lower) and not only_tabs:
                return encoding
    return None
