import csv

import pytest

from shuddho.model import load_model
from shuddho.model.lexicon import Mark
from tests.support.archives import saved

BUILD = ("model", "build", "--corpus", "news.txt", "--out", "model")
REVIEW = ("model", "review", "model", "news.txt", "--min-count", 1)


def rows_of(path):
    with path.open(encoding="utf-8-sig", newline="") as sheet:
        return {row["word"]: row for row in csv.DictReader(sheet)}


def test_an_editors_decisions_reach_the_next_model_and_are_not_asked_again(command, tmp_path):
    saved(tmp_path / "news.txt", ["ঝিলমন, ঘোংটাফু ঠুংরাফ।"])
    command(*BUILD)
    assert "Wrote 3 words seen 1 to 50 times to review.csv" in command(*REVIEW).out
    sheet = (tmp_path / "review.csv").read_bytes().decode()
    saved(
        tmp_path / "review.csv", sheet.replace("\nঝিলমন,,", "\nঝিলমন,reject,").replace("\nঘোংটাফু,,", "\nঘোংটাফু,Accept,")
    )

    assert command(*BUILD, "--decisions", "review.csv").status == 0
    lexicon = load_model(tmp_path / "model").lexicon
    assert lexicon.marks[lexicon.ids["ঝিলমন"]] & Mark.REJECTED
    assert lexicon.marks[lexicon.ids["ঘোংটাফু"]] & Mark.ACCEPTED
    command(*REVIEW, "--out", "second.csv")
    assert list(rows_of(tmp_path / "second.csv")) == ["ঠুংরাফ"]


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ((), "may hold an editor's decisions"),
        (("--out", "absent/a.csv"), "there is no folder absent"),
        (("--out", "."), "is a folder"),
        (("--min-count", 51), "above --max-count"),
        (("--out", "new.csv"), "No model in model"),
    ],
)
def test_a_bad_request_gets_one_line_and_spares_an_earlier_sheet(command, tmp_path, options, cause):
    saved(tmp_path / "news.txt", "নদী")
    sheet = saved(tmp_path / "review.csv", "word,decision\nনদী,accept\n")
    run = command(*REVIEW, *options)
    assert (run.status, len(run.err.splitlines())) == (2, 1)
    assert cause in run.err
    assert rows_of(sheet)["নদী"]["decision"] == "accept"
