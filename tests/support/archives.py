"""Small archives, the models built from them, and the commands that do it."""

import random
import signal
import sys
from dataclasses import dataclass
from functools import partial

import pytest

from lexicon_loader import build
from lexicon_loader.corpus.sources.passages import Reading, read_paragraphs
from lexicon_loader.progress import Progress
from service.cli.main import main
from shuddho.model import compile_model, load_model

STORY = [
    "নদীর ধারে একটি ছোট গ্রাম আছে।",
    "সেখানে মানুষ ধান, পাট আর সবজি চাষ করে।",
    "বর্ষার সকালে জেলেরা নৌকা নিয়ে মাছ ধরতে যায়।",
]


def made_up_sentences(count, seed=0):
    """Sentences of eight words, of which no two share a run of five."""
    words = [first + vowel + last for first in "কগচজতদপবমল" for vowel in "ািুে" for last in "কতমরল"]
    choose = random.Random(seed).choices
    return [" ".join(choose(words, k=8)) + "।" for _ in range(count)]


def saved(path, content):
    """Bytes as they are; text, or a list of lines, as UTF-8."""
    if isinstance(content, list):
        content = "".join(f"{line}\n" for line in content)
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return path


def count(model, text):
    """How often the model saw a word, a bigram or a trigram."""
    words = text.split()
    if not all(word in model.lexicon for word in words):
        return 0
    ids = model.lexicon.ids_of(words)
    return int(model.lexicon.count[ids[0]]) if len(ids) == 1 else model.ngrams.count(*ids)


@pytest.fixture
def paragraphs(tmp_path):
    """What is read from a file with this name and content."""

    def read(name, content, encoding=None, fields=()):
        reading = Reading(encoding, frozenset(fields))
        return list(read_paragraphs([saved(tmp_path / name, content)], reading, lambda size: None))

    return read


@pytest.fixture
def bare_builds(monkeypatch):
    """Builds leave out the vocabulary that every model starts with, which takes seconds to compile."""
    monkeypatch.setattr(build, "compile_model", partial(compile_model, base_vocabulary=False))


@pytest.fixture
def built(tmp_path, bare_builds):
    """The model of these lines, or of these files."""

    def files(name, given):
        return [saved(tmp_path / name, given)] if given and isinstance(given[0], str) else list(given)

    def build_from(edited, informal=(), words=(), decisions=(), jobs=1, **options):
        names = ("edited.txt", "informal.txt", "words.txt", "decisions.csv")
        recipe = build.Recipe(*map(files, names, (edited, informal, words, decisions)), jobs=jobs, **options)
        build.build_model(recipe, tmp_path / "model", Progress())
        return load_model(tmp_path / "model")

    return build_from


@dataclass
class Run:
    status: int
    out: str
    err: str


@pytest.fixture
def command(tmp_path, monkeypatch, capsys, bare_builds):
    """Runs `shuddho` in this process, in the test's folder."""
    monkeypatch.chdir(tmp_path)

    def run(*arguments):
        monkeypatch.setattr(sys, "argv", ["shuddho", *map(str, arguments)])
        with pytest.raises(SystemExit) as stop:
            main()
        return Run(stop.value.code or 0, *capsys.readouterr())

    on_terminate = signal.getsignal(signal.SIGTERM)
    yield run
    signal.signal(signal.SIGTERM, on_terminate)
