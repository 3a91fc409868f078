"""From an operator's files to a model folder: read, clean, drop duplicates, count, compile."""

import os
import tempfile
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np

from lexicon_loader.corpus.cleaning import Dropped
from lexicon_loader.corpus.counting import count_ngrams, count_words
from lexicon_loader.corpus.database import Database, attach_spool, one_number, open_database
from lexicon_loader.corpus.decisions import read_decisions
from lexicon_loader.corpus.duplicates import drop_duplicates
from lexicon_loader.corpus.sources.files import find_files, first_few, total_bytes
from lexicon_loader.corpus.sources.passages import Passage, Reading, check_readable, read_passages
from lexicon_loader.corpus.sources.word_lists import trusted_words
from lexicon_loader.corpus.spool import spool_sentences
from lexicon_loader.corpus.summary import CorpusSummary
from lexicon_loader.progress import Progress
from shuddho.errors import ShuddhoError
from shuddho.model.arrays import Parts
from shuddho.model.compile import compile_model
from shuddho.model.counts import Counts
from shuddho.model.examples import example_parts
from shuddho.model.folder import check_destination, write_folder
from shuddho.model.manifest import MANIFEST, Manifest

_NO_BANGLA_HINT = "is it Bijoy rather than Unicode, or in a field that --field should name?"


def usable_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


@dataclass(frozen=True)
class Recipe:
    """What a model is built from. Each path is a file or a folder."""

    edited: Sequence[Path]
    informal: Sequence[Path] = ()
    word_lists: Sequence[Path] = ()
    decisions: Sequence[Path] = ()
    reading: Reading = field(default_factory=Reading)
    examples: bool = False
    jobs: int = field(default_factory=usable_cores)


@dataclass(frozen=True)
class Counted:
    counts: Counts
    extra_parts: Parts
    dropped: Counter[Dropped]


def build_model(recipe: Recipe, out: Path, progress: Progress) -> tuple[Manifest, Counter[Dropped]]:
    """Write the model to `out`, which is left as it was if anything fails. Also returns the words dropped."""
    check_destination(out)
    parent = next(folder for folder in out.resolve().parents if folder.exists())
    try:
        # Beside the model, because the system's temporary folder is often held in memory.
        with tempfile.TemporaryDirectory(prefix=".shuddho-build-", dir=parent) as scratch:
            counted = count_corpus(recipe, Path(scratch), progress)
    except OSError as error:
        raise ShuddhoError(f"Cannot write scratch files in {parent}: {error.strerror or error}") from error
    progress.begin("Compiling the model")
    parts = compile_model(counted.counts, counted.extra_parts)
    write_folder(parts, out)
    return Manifest.parse(parts[MANIFEST]), counted.dropped


def count_corpus(recipe: Recipe, scratch: Path, progress: Progress) -> Counted:
    # A file in both sets is informal, so that `--corpus archive --informal archive/blogs` means what it says.
    informal = find_files(recipe.informal)
    informal_places = {path.resolve() for path in informal}
    edited = [path for path in find_files(recipe.edited) if path.resolve() not in informal_places]
    if not edited:
        raise ShuddhoError("Every file of --corpus is named by --informal too, and a model needs some edited text")

    progress.begin("Looking over the files")
    check_readable(edited + informal, recipe.reading)

    progress.begin("Reading word lists")
    decisions = read_decisions(find_files(recipe.decisions), recipe.reading.encoding)
    trusted = trusted_words(find_files(recipe.word_lists), recipe.reading.encoding, progress)

    progress.begin("Reading and cleaning text", total_bytes(edited + informal))
    passages = _passages(edited, informal, recipe.reading, progress)
    dropped = spool_sentences(passages, scratch, recipe.jobs, keep_text=recipe.examples)

    with open_database(scratch, recipe.jobs) as database:
        progress.begin("Dropping duplicates")
        attach_spool(database, scratch)
        dropped += drop_duplicates(database)
        if not one_number(database, "SELECT count(*) FROM sentences WHERE NOT informal"):
            raise ShuddhoError(f"No Bangla sentences in {first_few(recipe.edited)}; {_NO_BANGLA_HINT}")
        progress.begin("Counting words")
        words = count_words(database, {*trusted, *decisions.accepted, *decisions.rejected})
        progress.begin("Counting bigrams")
        bigrams, least_bigram = count_ngrams(database, 2)
        progress.begin("Counting trigrams")
        trigrams, least_trigram = count_ngrams(database, 3, at_least=least_bigram)  # so that each has its bigrams
        extra_parts = CorpusSummary(
            sentences=one_number(database, "SELECT count(*) FROM sentences"),
            spectrum=sorted(map(list, words.spectrum.items())),
            least_counts=[words.least_count, least_bigram, least_trigram],
        ).to_parts()
        if recipe.examples:
            progress.begin("Indexing example sentences")
            extra_parts = {**extra_parts, **example_parts(_example_sentences(database))}

    lists = np.array([min(trusted[word], 255) for word in words.words], np.uint8)
    counts = Counts(
        words.words, words.edited, words.informal, lists, bigrams, trigrams, decisions.accepted, decisions.rejected
    )
    return Counted(counts, extra_parts, dropped)


def _passages(
    edited: list[Path], informal: list[Path], reading: Reading, progress: Progress
) -> Iterator[tuple[Passage, bool]]:
    barren = []
    for is_informal, files in ((False, edited), (True, informal)):
        for path in files:
            has_bangla = False
            for passage in read_passages(path, reading, progress.advance):
                has_bangla = has_bangla or passage.has_bangla()
                yield passage, is_informal
            if not has_bangla:
                barren.append(path)
    if 0 < len(barren) < len(edited + informal):
        progress.warn(f"no Bangla text in {first_few(barren)}; {_NO_BANGLA_HINT}")


def _example_sentences(database: Database) -> Iterator[str]:
    result = database.execute("SELECT text FROM spool WHERE text IS NOT NULL AND rank IN (SELECT rank FROM sentences)")
    while rows := result.fetchmany(10_000):
        yield from (text for (text,) in rows)
