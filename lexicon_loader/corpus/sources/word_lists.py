"""Trusted words, from plain lists, tables and Hunspell dictionaries."""

from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import islice
from pathlib import Path

from lexicon_loader.corpus.sources.files import format_suffix
from lexicon_loader.corpus.sources.hunspell import dictionary_words, partner
from lexicon_loader.corpus.sources.passages import Reading, read_passages
from shuddho.errors import ShuddhoError
from shuddho.text import read

_ENTRIES_AT_ONCE = 5000


def trusted_words(files: Iterable[Path], encoding: str | None = None) -> Counter[str]:
    """How many of the lists hold each word. Copies of one list count as one."""
    lists = set()
    for path in files:
        if format_suffix(path.name) != ".aff":
            lists.add(frozenset(_words(_entries(path, encoding))))
        elif dic := partner(path, ".dic"):
            lists.add(frozenset(_words(dictionary_words(dic))))
        else:
            raise ShuddhoError(f"{path}: there is no .dic file beside it")
    return Counter(word for words in lists for word in words)


def _entries(path: Path, encoding: str | None) -> Iterator[str]:
    if format_suffix(path.name) == ".dic":
        yield from dictionary_words(path)
    else:
        for passage in read_passages(path, Reading(encoding)):
            yield from (line.partition("#")[0] for line in passage.paragraphs())


def _words(entries: Iterator[str]) -> Iterator[str]:
    while batch := list(islice(entries, _ENTRIES_AT_ONCE)):
        yield from (word.form for sentence in read("\n".join(batch)).sentences for word in sentence.words)
