import csv
import io

import pytest
from hypothesis import given
from hypothesis import strategies as st

from shuddho import ShuddhoError
from shuddho.terms import Term, TermError, TermList, read_terms
from shuddho.terms.spreadsheet import export_terms, parse_terms

PLAIN = "term,action,replacement,category\nশুদ্ধবট,allow,,\nঈদ,prefer,ইদ,\nজুয়া,flag,,gambling\n"
ROWS = [("ঈদ", "prefer", "ইদ", ""), ("জুয়া", "flag", "", "gambling"), ("শুদ্ধবট", "allow", "", "")]
SAVED = {
    "plain": PLAIN.encode(),
    "Excel's CSV UTF-8": PLAIN.replace("\n", "\r\n").encode("utf-8-sig"),
    "Excel's Unicode text": PLAIN.replace(",", "\t").replace("\n", "\r\n").encode("utf-16"),
    "semicolons": ("sep=;\n" + PLAIN.replace(",", ";")).encode(),
    "old Mac line ends": PLAIN.replace("\n", "\r").encode(),
    "a title and empty rows": ("Our terms,,,\n\n" + PLAIN + ",,,\n\n").encode(),
    "padding and capitals": PLAIN.replace(",", " , ").replace("term", "Term").replace("flag", "FLAG\u00a0").encode(),
    "short rows": PLAIN.replace(",,\n", "\n").replace(",\n", "\n").encode(),
    "two files joined": (PLAIN + "\ufeff" + PLAIN).encode(),
    "reordered": "x,category,action,term,replacement\nx,,allow,শুদ্ধবট\n,,prefer,ঈদ,ইদ\n,gambling,flag,জুয়া".encode(),
}


@pytest.mark.parametrize("how", SAVED)
def test_a_list_is_read_however_it_was_saved(tmp_path, how):
    (tmp_path / "terms.csv").write_bytes(SAVED[how])
    assert [term.cells for term in read_terms(tmp_path / "terms.csv")] == ROWS


def test_every_bad_row_is_named():
    bad = {
        ",allow": "the term is empty",
        "১২৩,flag": "no Bangla or Latin letter",
        "বই,ban": "use allow, prefer or flag",
        "খাতা,prefer": "needs a replacement",
        "কলম,flag,কালি": "only the action prefer",
        "ছবি,prefer,ছবি": "its own replacement",
        "ঈদ,flag": "also on line 3",
        "????,flag": "CSV UTF-8",
        "গান,flag,,a,b": "more cells than the header",
        "ক" * 101 + ",flag": "longer than 100",
        "নদী\x1b,flag": "U+001B",
        '"মাঠ,flag': "quotation mark",
    }
    with pytest.raises(TermError) as raised:
        parse_terms(PLAIN + "\n".join(bad), "terms.csv")
    for line, (message, cause) in enumerate(zip(str(raised.value).split("\n"), bad.values(), strict=True), 5):
        assert message.startswith(f"terms.csv, line {line}: ")
        assert cause in message


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"", "no header"),
        ("জুয়া,flag\n".encode(), "no header"),
        (b"term,action,term\n", "column term twice"),
        (b"term,action\ncaf\xe9,allow\n", "line 2 is not UTF-8"),
        (b'term,action\n"one,flag\ntwo",flag\n', "stray quotation mark"),
        (b"term,action,replacement\none,prefer,two\ntwo,prefer,one\n", "replaced by “one” in turn"),
    ],
)
def test_a_file_that_is_no_list_says_why(tmp_path, data, cause):
    (tmp_path / "terms.csv").write_bytes(data)
    with pytest.raises(ShuddhoError, match=cause):
        read_terms(tmp_path / "terms.csv")


cells = st.text("=+-@'\";,| \t＝aকি", max_size=6)


@given(st.lists(st.tuples(cells, cells, cells), max_size=4))
def test_an_export_comes_back_whole_and_no_cell_is_a_formula(rows):
    terms = TermList(Term.parse(f"{text}খ", "prefer", f"{new}গ", category) for text, new, category in rows)
    exported = export_terms(terms).decode("utf-8-sig")
    assert list(parse_terms(exported, "export.csv")) == list(terms)
    for delimiter in ",;":
        for row in csv.reader(io.StringIO(exported, newline=""), delimiter=delimiter):
            assert not any(cell.lstrip().startswith(tuple("=+-@＝")) for cell in row)
