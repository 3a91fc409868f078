"""Find the files under a path, and open them whatever they are packed in."""

import bz2
import gzip
import lzma
import os
import tarfile
import zipfile
import zlib
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from io import BufferedIOBase, BufferedReader
from itertools import chain
from pathlib import Path, PurePosixPath
from typing import IO, cast

from shuddho.errors import ShuddhoError

CHUNK_BYTES = 1 << 18

_NAMED_IN_A_MESSAGE = 5
_PACKING_SUFFIXES = {".gz", ".xz", ".bz2", ".lzma"}
# What browsers and file managers save beside the pages of an archive.
_ASSET_SUFFIXES = frozenset(
    {".jpg", ".jpeg", ".png", ".gif", ".webp", ".avif", ".svg", ".ico", ".bmp", ".tif", ".tiff"}
    | {".css", ".js", ".map", ".woff", ".woff2", ".ttf", ".otf", ".eot", ".mp3", ".mp4", ".webm", ".ogg", ".wav"}
)
_CLUTTER_NAMES = {"thumbs.db", "desktop.ini", "__macosx"}
_FOREIGN_FORMATS = {
    b"%PDF-": "a PDF file; export its text",
    b"\xd0\xcf\x11\xe0": "an Office file; save it as text or CSV",
    b"{\\rtf": "an RTF file; save it as text",
    b"\x28\xb5\x2f\xfd": "packed with Zstandard; unpack it, or use gzip, xz, bzip2 or zip",
    b"7z\xbc\xaf": "a 7-Zip archive; unpack it, or use gzip, xz, bzip2 or zip",
    b"Rar!\x1a": "a RAR archive; unpack it, or use gzip, xz, bzip2 or zip",
    b"PAR1": "a Parquet file; export it as JSON lines or CSV",
}
_ZIP_MAGIC = b"PK\x03\x04"
_TAR_MAGIC, _TAR_MAGIC_OFFSET = (b"ustar\x00", b"ustar  \x00"), 257
_OFFICE_MEMBERS = {"[Content_Types].xml", "mimetype"}


@dataclass(frozen=True)
class Stream:
    """One unpacked file. `chunks` can be read once, and only until the next stream is asked for."""

    name: str
    suffix: str
    head: bytes
    chunks: Iterator[bytes]


def find_files(paths: Iterable[Path]) -> list[Path]:
    """Every file named, and those in the folders named, less hidden files, pictures and the like. Each once."""
    found: dict[Path, Path] = {}
    for path in paths:
        with _naming(str(path)):
            path.stat()
            files = list(_walk(path)) if path.is_dir() else [path]
        if not files:
            raise ShuddhoError(f"{path}: the folder holds no text files")
        for file in files:
            found.setdefault(file.resolve(), file)
    return list(found.values())


def total_bytes(files: Iterable[Path]) -> int:
    total = 0
    for path in files:
        with _naming(str(path)):
            total += path.stat().st_size
    return total


def first_few(paths: Sequence[Path]) -> str:
    """For a message of one line."""
    more = len(paths) - _NAMED_IN_A_MESSAGE
    return ", ".join(map(str, paths[:_NAMED_IN_A_MESSAGE])) + (f" and {more:,} more" if more > 0 else "")


def _walk(top: Path) -> Iterator[Path]:
    def refuse(error: OSError) -> None:
        raise ShuddhoError(f"{error.filename}: cannot be read: {error.strerror}")

    seen = set()
    for folder, folders, names in os.walk(top, onerror=refuse, followlinks=True):
        is_model = "manifest.json" in names and "lexicon" in folders
        if is_model or os.path.realpath(folder) in seen:
            folders.clear()
            continue
        seen.add(os.path.realpath(folder))
        folders[:] = sorted(name for name in folders if not _is_clutter(name))
        yield from (Path(folder, name) for name in sorted(names) if not _is_clutter(name))


def _is_clutter(name: str) -> bool:
    name = name.lower()
    return name.startswith((".", "~$")) or name in _CLUTTER_NAMES or PurePosixPath(name).suffix in _ASSET_SUFFIXES


def format_suffix(name: str) -> str:
    """The suffix that tells what a file holds: ".csv" for "Posts.CSV.gz"."""
    path = PurePosixPath(name.lower())
    return (PurePosixPath(path.stem) if path.suffix in _PACKING_SUFFIXES else path).suffix


def open_streams(path: Path, on_read: Callable[[int], None] = lambda size: None) -> Iterator[Stream]:
    """The file itself, or each member of a zip or tar archive. `on_read` hears how many more bytes of it were read."""
    with _naming(str(path)), path.open("rb") as file:
        reported = 0

        def report() -> None:
            nonlocal reported
            if file.seekable() and (position := file.tell()) > reported:
                on_read(position - reported)
                reported = position

        for name, member in _members(str(path), file):
            with _naming(name):
                chunks = _chunks(name, _unpacked(member), report)
            head = next(chunks, b"")
            for magic, what in _FOREIGN_FORMATS.items():
                if head.startswith(magic):
                    raise ShuddhoError(f"{name}: is {what}")
            if head.startswith(_ZIP_MAGIC) or head.startswith(_TAR_MAGIC, _TAR_MAGIC_OFFSET):
                raise ShuddhoError(f"{name}: is an archive inside another, or under another name; unpack it first")
            yield Stream(name, format_suffix(name), head, chain([head], chunks))


def _members(name: str, file: BufferedReader) -> Iterator[tuple[str, BufferedIOBase]]:
    def wanted(member: str) -> bool:
        return not any(map(_is_clutter, PurePosixPath(member).parts))

    if file.peek(4).startswith(_ZIP_MAGIC):
        with zipfile.ZipFile(file) as archive:
            if _OFFICE_MEMBERS & set(archive.namelist()):
                raise ShuddhoError(f"{name}: is an Office or e-book file; save it as text or CSV")
            for entry in archive.infolist():
                if entry.flag_bits & 1:
                    raise ShuddhoError(f"{name}: has a password; unpack it first")
                if not entry.is_dir() and wanted(entry.filename):
                    yield f"{name}/{entry.filename}", cast(BufferedIOBase, archive.open(entry))
    elif format_suffix(name) in (".tar", ".tgz"):
        with tarfile.open(fileobj=cast(IO[bytes], _unpacked(file)), mode="r|") as tar:
            for info in tar:
                if info.isfile() and wanted(info.name):
                    yield f"{name}/{info.name}", cast(BufferedIOBase, tar.extractfile(info))
    else:
        yield name, file


def _unpacked(file: BufferedIOBase) -> BufferedIOBase:
    """Goes by the first bytes, since browsers unpack a download and keep its name."""
    magic = cast(BufferedReader, file).peek(10)
    if magic.startswith(b"\x1f\x8b"):
        return gzip.GzipFile(fileobj=file)
    if magic.startswith((b"\xfd7zXZ\x00", b"\x5d\x00\x00\x80\x00")):
        return lzma.LZMAFile(cast(IO[bytes], file))
    if magic.startswith(b"BZh") and magic[4:10] in (b"1AY&SY", b"\x17rE8P\x90"):
        return bz2.BZ2File(file)
    return file


def _chunks(name: str, file: BufferedIOBase, report: Callable[[], None]) -> Iterator[bytes]:
    with _naming(name):
        while chunk := file.read(CHUNK_BYTES):
            report()
            yield chunk


@contextmanager
def _naming(name: str) -> Iterator[None]:
    try:
        yield
    except EOFError as error:
        raise ShuddhoError(f"{name}: the compressed file is cut short; fetch it again") from error
    except (gzip.BadGzipFile, zlib.error, lzma.LZMAError, zipfile.BadZipFile, tarfile.TarError) as error:
        raise ShuddhoError(f"{name}: the compressed file is damaged ({error})") from error
    except NotImplementedError as error:
        raise ShuddhoError(f"{name}: cannot be unpacked ({error})") from error
    except OSError as error:
        raise ShuddhoError(f"{name}: cannot be read: {error.strerror or error}") from error
