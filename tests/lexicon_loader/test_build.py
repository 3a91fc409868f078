import gzip
import json
import lzma
import os
import signal
import subprocess
import sys
import unicodedata

import pytest

from lexicon_loader.corpus import spool
from shuddho import Checker
from shuddho.model import load_model
from shuddho.model.examples import Examples
from tests.support.archives import STORY, count, made_up_sentences, saved

SHUDDHO = [sys.executable, "-m", "service"]


def test_the_same_text_gives_the_same_model_however_it_was_saved(built, tmp_path):
    lines = [*STORY, *made_up_sentences(50)]
    archives = [
        {"a.txt.gz": gzip.compress("\r\n".join(lines).encode("utf-16"))},
        {"a.txt.xz": lzma.compress(unicodedata.normalize("NFD", "\r".join(reversed(lines))).encode("utf-8-sig"))},
        {
            "z.jsonl": [json.dumps({"text": line}) for line in lines[:20]],
            "y.csv": ["id,body", *(f"1,{line}" for line in lines[20:40])],
            "x.html": [f"<p>{line}</p>" for line in lines[40:]],
        },
    ]
    versions = {built([saved(tmp_path / name, data) for name, data in files.items()]).version for files in archives}
    assert versions == {built(lines).version} != {built(lines[1:]).version}


def test_the_number_of_cores_does_not_change_the_model(built, monkeypatch):
    lines = made_up_sentences(400) * 2
    alone = built(lines, examples=True).version
    monkeypatch.setattr(spool, "BATCH_CHARACTERS", 2000)
    assert built(lines, examples=True, jobs=2).version == alone


def test_sentences_are_kept_only_when_asked_and_only_from_edited_text(built):
    informal = ["নদীর ধারে খুব মজা হলো।"]
    assert len(Examples(built(STORY, informal).parts)) == 0
    assert Examples(built(STORY, informal, examples=True).parts).similar("নদীর ধারে") == [STORY[0]]


def test_the_command_builds_a_model_that_corrects_and_knows_its_corpus(tmp_path):
    saved(tmp_path / "archive/news.txt", [*STORY, *STORY, "English only."])
    saved(tmp_path / "archive/blogs/post.txt", ["খুব মজা হলো।"])
    saved(tmp_path / "words.txt", ["শুদ্ধবট"])
    options = ["--corpus", "archive", "--informal", "archive/blogs", "--words", "words.txt", "--out", "models/it's [1]"]
    run = subprocess.run([*SHUDDHO, "model", "build", *options], cwd=tmp_path, capture_output=True, encoding="utf-8")
    assert run.returncode == 0, run.stderr
    model = load_model(tmp_path / "models/it's [1]")
    assert f"Built model {model.version}" in run.stdout
    assert "22 words of edited text and 3 of informal" in run.stdout
    assert "Dropped 2 words in other scripts, 22 words in exact duplicates." in run.stdout
    assert "Counting trigrams" in run.stderr
    assert count(model, "নদীর ধারে একটি") == 1
    assert Checker(model).check("শুদ্ধবট জানে এর কারন কী।").corrected == "শুদ্ধবট জানে এর কারণ কী।"


def test_an_option_takes_several_paths_or_repeats(command, tmp_path):
    for name, line in zip("abc", STORY, strict=True):
        saved(tmp_path / name, [line])
    spread = command("model", "build", "--corpus", "a", "b", "c", "--out", "it's [a]/model")
    assert "22 words of edited text" in spread.out
    assert (
        command("model", "build", "--out", "it's [a]/model", *["--corpus=c", "--corpus", "b", "--corpus", "a"]).out
        == spread.out
    )


def test_a_failed_build_leaves_the_earlier_model_and_nothing_else(command, built, tmp_path):
    earlier = built(STORY).version
    saved(tmp_path / "late.txt", "\n".join(STORY * 3000).encode() + b"\xff")
    before = set(tmp_path.iterdir())
    for out in ("model", "new/model"):
        run = command("model", "build", "--corpus", "late.txt", "--out", out, "--jobs", 1)
        assert run.status == 2
        assert run.err.splitlines()[-1].startswith("shuddho: late.txt: line 9000 is not UTF-8")
    assert set(tmp_path.iterdir()) == before
    assert load_model(tmp_path / "model").version == earlier


def test_all_unreadable_files_are_named_before_the_long_work(command, tmp_path):
    for name, data in {"a.txt": STORY, "b.pdf": b"%PDF-1.4", "c.rtf": b"{\\rtf1"}.items():
        saved(tmp_path / "archive" / name, data)
    run = command("model", "build", "--corpus", "archive", "--out", "model")
    assert "archive/b.pdf: is a PDF file; export its text. Also unreadable: archive/c.rtf" in run.err
    assert "Reading and cleaning" not in run.err


def test_a_file_with_no_bangla_is_pointed_out(command, tmp_path):
    saved(tmp_path / "archive/new.txt", STORY)
    saved(tmp_path / "archive/old.txt", "Avwg evsjvq Mvb MvB|")
    run = command("model", "build", "--corpus", "archive", "--out", "model")
    assert run.status == 0
    assert "no Bangla text in archive/old.txt; is it Bijoy" in run.err


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ("--corpus empty.txt --out model", "No Bangla sentences in empty.txt"),
        ("--corpus empty.txt --informal a.txt --out model", "No Bangla sentences in empty.txt"),
        ("--corpus a.txt --informal a.txt --out model", "needs some edited text"),
        ("--corpus a.txt --words absent --out model", "absent: cannot be read"),
        ("--corpus a.txt --encoding klingon --out model", "unknown encoding"),
        ("--corpus a.txt --out .", "no part of a model"),
        ("--corpus a.txt --out a.txt", "is a file"),
        ("--corpus a.txt --out a.txt/model", "Not a directory"),
    ],
)
def test_a_bad_request_gets_one_line_and_changes_nothing(command, tmp_path, options, cause):
    before = {saved(tmp_path / "a.txt", STORY), saved(tmp_path / "empty.txt", "")}
    run = command("model", "build", *options.split())
    assert (run.status, run.out) == (2, "")
    assert cause in run.err.splitlines()[-1]
    assert set(tmp_path.iterdir()) == before


@pytest.mark.parametrize("stop", [signal.SIGTERM, signal.SIGINT])
def test_a_stopped_build_removes_its_scratch_files(tmp_path, stop):
    os.mkfifo(pipe := tmp_path / "pipe")
    arguments = [*SHUDDHO, "model", "build", "--corpus", pipe, "--out", tmp_path / "model"]
    process = subprocess.Popen(
        arguments, stderr=subprocess.PIPE, preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)
    )
    with process, pipe.open("w"):  # opens once the build is reading
        assert len(list(tmp_path.iterdir())) == 2
        process.send_signal(stop)
        assert process.wait(60) == 128 + stop
        assert b"Traceback" not in process.stderr.read()
    assert list(tmp_path.iterdir()) == [pipe]
