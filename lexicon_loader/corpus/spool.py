"""Clean passages on every core, and write their sentences to files for DuckDB to count."""

import multiprocessing
import os
import signal
import threading
from collections import Counter, deque
from collections.abc import Iterable, Iterator
from concurrent.futures import Future, ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from dataclasses import dataclass
from hashlib import blake2b
from itertools import chain, islice
from pathlib import Path

from lexicon_loader.corpus.cleaning import CleanSentence, Dropped, clean_sentences
from lexicon_loader.corpus.duplicates import SHINGLE_WORDS
from lexicon_loader.corpus.sources.passages import Passage
from shuddho.errors import ShuddhoError
from shuddho.text import UNKNOWN

BATCH_CHARACTERS = 500_000

_LONGEST_RANKED = 255
_HASH_BITS = 55


@dataclass(frozen=True)
class _Batch:
    number: int
    passages: list[tuple[Passage, bool]]
    folder: Path
    keep_text: bool


def spool_sentences(
    passages: Iterable[tuple[Passage, bool]], folder: Path, jobs: int, keep_text: bool
) -> Counter[Dropped]:
    """Write each (passage, is informal) as rows of serial, rank, informal, grams and text. Returns what was dropped."""
    batches = (_Batch(number, batch, folder, keep_text) for number, batch in enumerate(_batched(passages)))
    first = list(islice(batches, 2))
    if jobs == 1 or len(first) < 2:
        return sum(map(_spool_batch, chain(first, batches)), Counter())
    dropped: Counter[Dropped] = Counter()
    waiting: deque[Future[Counter[Dropped]]] = deque()
    pool = ProcessPoolExecutor(jobs, multiprocessing.get_context("spawn"), initializer=_follow_parent)
    try:
        for batch in chain(first, batches):
            waiting.append(pool.submit(_spool_batch, batch))
            if len(waiting) > 2 * jobs:  # reading is faster than cleaning, and must not run ahead into memory
                dropped += waiting.popleft().result()
        return sum((future.result() for future in waiting), dropped)
    except BrokenProcessPool as error:
        raise ShuddhoError("A cleaning process was killed, most likely for lack of memory; lower --jobs") from error
    finally:
        pool.shutdown(cancel_futures=True)


def _follow_parent() -> None:
    """Leave Ctrl-C to the parent, and do not outlive it."""

    def exit_with(parent: multiprocessing.process.BaseProcess) -> None:
        parent.join()
        os._exit(1)

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=exit_with, args=[multiprocessing.parent_process()], daemon=True).start()


def _batched(passages: Iterable[tuple[Passage, bool]]) -> Iterator[list[tuple[Passage, bool]]]:
    batch, size = [], 0
    for item in passages:
        batch.append(item)
        size += len(item[0].text) + 1
        if size >= BATCH_CHARACTERS:
            yield batch
            batch, size = [], 0
    yield batch


def _spool_batch(batch: _Batch) -> Counter[Dropped]:
    dropped: Counter[Dropped] = Counter()
    serial = batch.number << 32
    with (batch.folder / f"{batch.number}.tsv").open("w", encoding="utf-8", newline="\n") as file:
        for passage, informal in batch.passages:
            for paragraph in passage.paragraphs():
                sentences = list(clean_sentences(paragraph, dropped))
                lines = [" ".join(sentence.grams) for sentence in sentences]
                for place, (sentence, line) in enumerate(zip(sentences, lines, strict=True)):
                    rank = _rank(sentence, line, lines[place - 1 if place else min(1, len(lines) - 1)], informal)
                    is_example = batch.keep_text and sentence.is_whole and not informal
                    text = " ".join(sentence.text.split()) if is_example else ""
                    serial += 1
                    file.write(f"{serial}\t{rank}\t{informal:d}\t{line}\t{text}\n")
    return dropped


def _rank(sentence: CleanSentence, line: str, neighbour: str, informal: bool) -> int:
    """Equal for exact duplicates. Among near duplicates the lowest stays: edited first, then the longest.

    It depends on the text alone, so the order of files cannot change the model. People do write a short sentence
    such as ধন্যবাদ। again and again, so that is a copy only if its neighbour in the paragraph is the same too.
    """
    identity = line if len(sentence.grams) >= SHINGLE_WORDS else f"{line}\t{neighbour}"
    digest = int.from_bytes(blake2b(identity.encode(), digest_size=8).digest()) >> (64 - _HASH_BITS)
    shortness = max(0, _LONGEST_RANKED - len(sentence.grams) + sentence.grams.count(UNKNOWN))
    return (informal << 8 | shortness) << _HASH_BITS | digest
