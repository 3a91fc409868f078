import base64
import codecs
import os
import subprocess
import sys
from pathlib import Path

import orjson
import pytest

from service.cli import check as check_command
from service.cli.json_lines import line_batches
from shuddho.model import write_folder
from shuddho.model.lists import DATA
from tests.support.small_models import small_model

TEXT = "আমি ভাত খাই।\nসে এসেছে। এর কারন কী? কেউ জানে না।\n"
FIXED = TEXT.replace("কারন", "কারণ")
POST = '{"id": "7", "text": "এর কারন কী?"}'
ENCODINGS = [
    (b"", "utf-8"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
    (b"", "utf-16-le"),
    (codecs.BOM_UTF32_LE, "utf-32-le"),
]
SHUDDHO = [sys.executable, "-m", "service", "check"]


@pytest.fixture
def check(command, model, monkeypatch):
    """Runs the command on a file with this content. The starter is loaded once for all tests."""
    monkeypatch.delenv("FORCE_COLOR", raising=False)
    monkeypatch.setattr("shuddho.checker.load_model", lambda path: model)

    def run(content, *options):
        Path("post.txt").write_bytes(content.encode() if isinstance(content, str) else content)
        return command("check", *options, "post.txt")

    return run


def test_the_report_gives_the_place_the_sentence_and_the_mend(check):
    run = check(TEXT)
    place, sentence, _, advice, _, summary = run.out.splitlines()
    assert place.startswith("post.txt:2:14: spelling.")
    assert sentence == "    এর ⟦কারন⟧ কী?"
    assert advice.startswith("    → কারণ (applied by --fix)")
    assert (summary, run.status) == ("1 issue in 11 words; --fix corrects 1.", 1)


@pytest.mark.parametrize("text", [FIXED, "", "Only English here."])
def test_clean_text_exits_0(check, text):
    run = check(text)
    assert (run.status, run.out[:9]) == (0, "No issues")


@pytest.mark.parametrize("line_end", ["\n", "\r\n"])
@pytest.mark.parametrize(("mark", "encoding"), ENCODINGS)
def test_a_file_reads_the_same_and_is_fixed_as_it_was_saved(check, monkeypatch, mark, encoding, line_end):
    def saved(text):
        return mark + text.replace("\n", line_end).encode(encoding)

    assert check(saved(TEXT)).out == check(TEXT).out
    assert check(saved(f"{POST}\n{POST}\n"), "--jsonl").out == check(f"{POST}\n{POST}", "--jsonl").out
    written = []
    monkeypatch.setattr(check_command, "write", written.append)
    check(saved(TEXT), "--fix")
    assert written == [saved(FIXED)]


@pytest.mark.parametrize(
    ("content", "options", "cause"),
    [
        (b"one\ncaf\xe9", [], "post.txt: line 2 is not UTF-8"),
        (b"PK\x03\x04\x14\x00\x06\x00word/document.xml", [], "post.txt: is a Word, Excel or other zip file"),
        (b"%PDF-1.7\n", [], "post.txt: is a PDF"),
        (b"\x1f\x8b\x08\x00", ["--jsonl"], "post.txt: is compressed with gzip"),
        (TEXT, ["--encoding", "bijoy"], "unknown encoding"),
        (TEXT, ["--profile", "socal"], "Use one of: newsroom, social"),
        (TEXT, ["--terms", "post.txt"], "no header"),
        (TEXT, ["--jsonl", "--fix"], "cannot be used with --fix"),
    ],
)
def test_an_error_is_one_line_with_its_cause(check, content, options, cause):
    run = check(content, *options)
    assert (run.status, run.out, run.err.count("\n")) == (2, "", 1)
    assert cause in run.err


def test_bijoy_saved_as_ansi_is_recognised(check):
    run = check("Avgvi †mvbvi evsjv, Avwg †Zvgvq fv‡jvevwm|".encode("cp1252"))
    assert (run.status, "আমার সোনার বাংলা" in run.out) == (1, True)
    assert check("Un café, s’il vous plaît.".encode("cp1252")).status == 2
    assert "UTF-8" in check(TEXT.encode() + b"\x86").err


def test_an_unreadable_file_does_not_stop_the_others(check):
    run = check(TEXT, "absent.txt", ".")
    assert (run.status, run.err.count("cannot be read"), "⟦কারন⟧" in run.out) == (2, 2, True)


def test_a_term_shows_its_category(check):
    assert "term.flag [gambling]" in check("জুয়ার আসর", "--terms", DATA / "example-terms.csv").out


def test_colour_is_ours_alone_and_only_when_wanted(check, monkeypatch):
    hostile = "\x1b[2J\u202e এর কারন কী?"
    assert "\x1b" not in check(hostile).out
    monkeypatch.setenv("FORCE_COLOR", "1")
    monkeypatch.delenv("NO_COLOR", raising=False)
    coloured = check(hostile).out
    assert ("\x1b[31m" in coloured, "\x1b[2J" in coloured, "\u202e" in coloured) == (True, False, False)


def test_each_line_gets_a_result_or_a_dead_letter_in_order(check, checker):
    lines = [POST.encode(), b"\xff", b"", b"[]", '{"text": "ক\u2028খ"}'.encode(), b'{"text": "x", "profile": "y"}']
    run = check(b"\n".join(lines), "--jsonl")
    outcomes = [orjson.loads(line) for line in run.out.split("\n")[:-1]]
    assert run.status == 0
    assert outcomes[0] == {"schema": 1, "id": "7", **checker.check("এর কারন কী?").to_dict()}
    codes = [outcome.get("error", {}).get("code") for outcome in outcomes]
    assert codes == [None, "not-utf8", "not-json", "not-object", None, "unknown-profile"]
    assert (base64.b64decode(outcomes[1]["value_base64"]), outcomes[1]["origin"]["offset"]) == (b"\xff", 2)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-32"])
def test_lines_are_the_same_wherever_a_read_ends(encoding):
    data = f"{POST}\n{POST}\n{POST}".encode(encoding)
    for size in range(1, 12):
        chunks = [data[start : start + size] for start in range(0, len(data), size)]
        assert [line for batch in line_batches(chunks) for line in batch] == [POST.encode()] * 3


def test_a_pipe_is_answered_line_by_line_in_any_locale_and_may_close(tmp_path):
    write_folder(small_model(), tmp_path / "model")
    pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
    environment = os.environ | {"LC_ALL": "C", "PYTHONIOENCODING": "ascii"}
    with subprocess.Popen(
        [*SHUDDHO, "--jsonl", "--model", tmp_path / "model"], env=environment, bufsize=0, **pipes
    ) as process:
        process.stdin.write(f"{POST}\n".encode())
        assert orjson.loads(process.stdout.readline())["text"] == "এর কারন কী?"
        process.stdout.close()
        process.stdin.write(f"{POST}\n".encode())
        assert (process.wait(60), process.stderr.read()) == (141, b"")
