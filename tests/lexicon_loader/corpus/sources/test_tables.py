import csv
import io

import pytest

from shuddho import ShuddhoError
from tests.support.archives import STORY


def table(header=("id", "Text ", "author"), **dialect):
    sheet = io.StringIO()
    csv.writer(sheet, **dialect).writerows([header, *((n, text, "করিম") for n, text in enumerate(STORY))])
    return sheet.getvalue()


TABLES = {
    "commas": table(),
    "semicolons": table(delimiter=";"),
    "all quoted": table(quoting=csv.QUOTE_ALL),
    "Excel's Unicode text": table(delimiter="\t").encode("utf-16"),
    "a title above": "sep=,\nখবরের তালিকা,,\n,,\n" + table(),
    "empty rows below": table() + ",,\n\n",
    "one column, unquoted": "\n".join(["text", *STORY]),
    "a cell of several lines": 'id,text\n1,"{}"'.format("\n".join(STORY)),
}


@pytest.mark.parametrize("shape", TABLES)
def test_the_text_column_is_found(paragraphs, shape):
    assert paragraphs("a.csv", TABLES[shape]) == STORY


def test_the_header_of_a_joined_file_is_not_text(paragraphs):
    assert paragraphs("a.csv", table() + "\ufeff" + table()) == STORY * 2


def test_with_no_known_column_every_cell_is_read(paragraphs):
    rows = ["kind,khobor", f"article,{STORY[0]}", f"story,{STORY[2]}"]
    assert paragraphs("a.csv", rows) == ["kind", "khobor", "article", STORY[0], "story", STORY[2]]


def test_a_named_column_is_the_only_one_read(paragraphs):
    assert paragraphs("a.csv", table(("id", "খবর", "text")), fields=["খবর"]) == STORY
    with pytest.raises(ShuddhoError, match="no column named body"):
        paragraphs("a.csv", table(), fields=["body"])


def test_a_quotation_mark_in_tab_separated_text_is_text(paragraphs):
    rows = ["text\tauthor", '"এক বলল\tকরিম', 'দুই "তিন"\tরহিম', '"চার" পাঁচ\tকরিম']
    assert paragraphs("a.tsv", rows) == [row.partition("\t")[0] for row in rows[1:]]


@pytest.mark.parametrize(
    ("row", "cause"), [(f"1,{STORY[1]}", "line 3 has 3 cells"), ('1,"এক\n2,দুই', "line 3 is not CSV")]
)
def test_a_row_that_would_be_misread_is_refused(paragraphs, row, cause):
    with pytest.raises(ShuddhoError, match=rf"a\.csv: {cause}"):
        paragraphs("a.csv", ["id,text", "0,শূন্য", row])
