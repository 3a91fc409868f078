"""Trusted words, from plain lists, tables and Hunspell dictionaries."""

from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import islice
from pathlib import Path

from lexicon_loader.corpus.sources.files import first_few, format_suffix
from lexicon_loader.corpus.sources.hunspell import dictionary_words, partner
from lexicon_loader.corpus.sources.passages import Reading, read_passages
from lexicon_loader.progress import Progress
from shuddho.errors import ShuddhoError
from shuddho.text import read

_ENTRIES_AT_ONCE = 5000


def trusted_words(files: Iterable[Path], encoding: str | None, progress: Progress) -> Counter[str]:
    """How many of the lists hold each word. Copies of one list count as one."""
    sources = {}
    for path in files:
        if format_suffix(path.name) != ".aff":
            sources[path.resolve()] = path
        elif dic := partner(path, ".dic"):
            sources[dic.resolve()] = dic
        else:
            raise ShuddhoError(f"{path}: there is no .dic file beside it")
    lists = {path: frozenset(_words(_entries(path, encoding))) for path in sources.values()}
    if empty := [path for path, words in lists.items() if not words]:
        if len(empty) == len(lists):
            raise ShuddhoError(f"No Bangla words in {first_few(empty)}")
        progress.warn(f"no Bangla words in {first_few(empty)}")
    return Counter(word for words in set(lists.values()) for word in words)


def _entries(path: Path, encoding: str | None) -> Iterator[str]:
    if format_suffix(path.name) == ".dic":
        yield from dictionary_words(path)
    else:
        for passage in read_passages(path, Reading(encoding)):
            yield from (line.partition("#")[0] for line in passage.paragraphs())


def _words(entries: Iterator[str]) -> Iterator[str]:
    while batch := list(islice(entries, _ENTRIES_AT_ONCE)):
        yield from (word.form for sentence in read("\n".join(batch)).sentences for word in sentence.words)
