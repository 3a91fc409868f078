import csv
import io

import pytest

from lexicon_loader.appraisal.review import Row, review_rows, review_sheet
from tests.support.archives import made_up_sentences

# Words that no shipped list holds, and how often each is written.
TIMES = {"ঝিলমণ": 9, "ঝিলমন": 3, "ঝিলমও": 12, "ঘোংটাফু": 4, "ঠুংরাফ": 1, "ছেংড়ুশ": 3}


@pytest.fixture
def lines():
    words = [word for word, times in TIMES.items() for _ in range(times)]
    return [f"{word} {rest}" for word, rest in zip(words, made_up_sentences(len(words)), strict=True)]


def test_words_in_the_band_come_with_their_nearest_neighbour_and_an_example(built, lines):
    rows = {row.word: row for row in review_rows(built(lines, words=["ছেংড়ুশ"]), lines, 3, 4) if row.word in TIMES}
    assert list(rows.values()) == [
        Row("ঝিলমন", "", 3, 3, "ঝিলমণ", 9, lines[9]),
        Row("ঘোংটাফু", "", 4, 4, "", None, lines[24]),
    ]


def test_a_long_example_is_cut_around_its_word(built):
    line = " ".join(["আম"] * 40 + ["ঘোংটাফু"] + ["জাম"] * 40) + "।"
    (row,) = review_rows(built([line]), [line], 1, 1)
    assert row.example == "…" + " ".join(["আম"] * 12 + ["ঘোংটাফু"] + ["জাম"] * 12) + "…"


@pytest.mark.parametrize("example", ["=1+1 নদী", "+নদী", "-নদী", "@নদী"])
def test_a_spreadsheet_opens_the_sheet_as_bangla_text(example):
    sheet = review_sheet([Row("নদী", "", 3, 2, "", None, example)])
    assert sheet.startswith(b"\xef\xbb\xbfword,decision,")
    assert list(csv.reader(io.StringIO(sheet.decode())))[1] == ["নদী", "", "3", "2", "", "", f"'{example}"]
