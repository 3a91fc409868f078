"""Tell what a file holds, and read it as passages."""

import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from lexicon_loader.corpus.sources.files import Stream, first_few, open_streams
from lexicon_loader.corpus.sources.json_records import json_texts
from lexicon_loader.corpus.sources.lines import read_pieces, split_lines, split_paragraphs
from lexicon_loader.corpus.sources.mediawiki import article_wikitexts, wiki_prose
from lexicon_loader.corpus.sources.pages import article_text, decode_page, without_tags
from lexicon_loader.corpus.sources.tables import csv_texts
from shuddho.errors import ShuddhoError
from shuddho.text.files import SNIFFED_BYTES, detect_encoding

_JSON_SUFFIXES = {".jsonl", ".ndjson", ".json"}
_HTML_SUFFIXES = {".html", ".htm", ".xhtml"}
_BANGLA = re.compile("[\u0985-\u09b9]|&#(?:24\\d\\d|x0?9[89ab].);", re.IGNORECASE)
_PROLOGUE = r"\s*(?:<\?xml[^>]*>\s*)?(?:<!--[^>]*-->\s*)*"
_WIKI_START = re.compile(_PROLOGUE + r"<(?:\w+:)?mediawiki\b")
_HTML_START = re.compile(_PROLOGUE + r"<(?:!doctype\s+html|html)\b", re.IGNORECASE)
_JSON_START = re.compile(r'\s*(?:\[\s*)?\{\s*"[^"\n]*"\s*:')


@dataclass(frozen=True)
class Reading:
    """What the user says about the files: the encoding of those with no mark, and the fields that hold the text."""

    encoding: str | None = None
    fields: frozenset[str] = frozenset()


@dataclass(frozen=True, slots=True)
class Passage:
    """A line, a field, a page or an article. Its markup is removed later, since that work is shared between cores."""

    text: str
    markup: Literal["none", "html", "wiki"] = "none"

    def has_bangla(self) -> bool:
        """A quick look, before the markup is removed."""
        return bool(_BANGLA.search(self.text))

    def paragraphs(self) -> list[str]:
        if self.markup == "html":
            text = article_text(self.text)
        else:
            text = without_tags(wiki_prose(self.text) if self.markup == "wiki" else self.text)
        return [paragraph for line in text.splitlines() if (paragraph := line.strip())]


def read_passages(
    path: Path, reading: Reading, on_read: Callable[[int], None] = lambda size: None
) -> Iterator[Passage]:
    for stream in open_streams(path, on_read):
        yield from _stream_passages(stream, reading)


def check_readable(files: Iterable[Path], reading: Reading) -> None:
    """Try the start of every file, so that an operator hears of all the bad ones at once, before the long work."""
    errors = {}
    for path in files:
        try:
            if path.is_file() or not path.exists():  # a pipe can be read only once
                next(read_passages(path, reading), None)
        except ShuddhoError as error:
            errors[path] = error
    if errors:
        first, *others = errors
        raise ShuddhoError(f"{errors[first]}" + (f". Also unreadable: {first_few(others)}" if others else ""))


def _stream_passages(stream: Stream, reading: Reading) -> Iterator[Passage]:
    encoding, mark = detect_encoding(stream.head[:SNIFFED_BYTES], reading.encoding)
    start = stream.head[len(mark) : SNIFFED_BYTES].decode(encoding, "ignore")
    pieces = read_pieces(stream, reading.encoding)
    if _WIKI_START.match(start):
        yield from (Passage(wikitext, "wiki") for wikitext in article_wikitexts(pieces, stream.name))
    elif stream.suffix in _HTML_SUFFIXES or _HTML_START.match(start):
        yield Passage(decode_page(b"".join(stream.chunks), stream.name, reading.encoding), "html")
    elif stream.suffix in _JSON_SUFFIXES or _JSON_START.match(start):
        yield from map(_field_passage, json_texts(pieces, stream.name, reading.fields))
    elif stream.suffix in (".csv", ".tsv"):
        delimiter = "\t" if stream.suffix == ".tsv" else ","
        yield from map(_field_passage, csv_texts(split_lines(pieces), stream.name, reading.fields, delimiter))
    elif stream.suffix == ".xml":
        raise ShuddhoError(f"{stream.name}: is XML but not a MediaWiki dump; export its text as JSON lines or CSV")
    elif stream.suffix in (".dic", ".aff"):
        raise ShuddhoError(f"{stream.name}: is a Hunspell dictionary; give it to --words, outside any archive")
    else:
        yield from (Passage(line) for line in split_paragraphs(pieces) if line)


def _field_passage(text: str) -> Passage:
    return Passage(text, "html" if _HTML_START.match(text) else "none")


def read_paragraphs(files: Iterable[Path], reading: Reading, on_read: Callable[[int], None]) -> Iterator[str]:
    """The text of the files with its markup removed, on one core."""
    for path in files:
        for passage in read_passages(path, reading, on_read):
            yield from passage.paragraphs()


def read_posts(files: Iterable[Path], reading: Reading, on_read: Callable[[int], None]) -> Iterator[str]:
    """Each line or field as it stands, the way a worker would get it. Pages and wikitext give their paragraphs."""
    for path in files:
        for passage in read_passages(path, reading, on_read):
            yield from filter(str.strip, [passage.text] if passage.markup == "none" else passage.paragraphs())
