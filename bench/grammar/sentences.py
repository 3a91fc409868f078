"""Right sentences from the evaluation sets, which the corpus does not hold."""

import json
from collections.abc import Iterable, Iterator
from pathlib import Path

from shuddho.text import canonical, read

_LEAST_WORDS = 6  # Shorter sentences were not taken out of the corpus.


def texts_of(data: Path, name: str) -> Iterator[str]:
    """The right texts of a set such as `news.dev`: corrected ones, and those with nothing marked."""
    for line in filter(None, (data / f"{name}.jsonl").read_text("utf-8").split("\n")):
        row = json.loads(line)
        if not row.get("spans"):
            yield row.get("corrected") or row.get("bangla") or row["text"]


def unseen_sentences(texts: Iterable[str]) -> list[str]:
    found = (
        canonical(text[sentence.start : sentence.end])
        for text in texts
        for sentence in read(text).sentences
        if len(sentence.words) >= _LEAST_WORDS
    )
    return list(dict.fromkeys(found))
