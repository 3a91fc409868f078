import pytest

from lexicon_loader.corpus.decisions import Decisions, read_decisions
from shuddho import ShuddhoError
from tests.support.archives import saved

SHEET = "word,decision,count\r\nজলধারা, Accept ,12\r\nকারন,না,11\r\nনদীতট,,10\r\n"


@pytest.mark.parametrize(
    "data", [SHEET.encode("utf-8-sig"), SHEET.replace(",", ";").encode(), SHEET.replace(",", "\t").encode("utf-16")]
)
def test_a_sheet_is_read_as_spreadsheets_save_it(tmp_path, data):
    assert read_decisions([saved(tmp_path / "a.csv", data)]) == Decisions(frozenset({"জলধারা"}), frozenset({"কারন"}))


@pytest.mark.parametrize(
    ("sheet", "cause"),
    [
        (SHEET + "নদী,maybe,9", "line 5: the decision is 'maybe'"),
        (SHEET + "কারন,accept,9", "line 5: কারন has the opposite decision in .*line 3"),
        (SHEET + "নদীর ধার,accept,9", "line 5: .* is not one Bangla word"),
        (SHEET.encode("cp1252", "replace"), "line 2: .* saved as UTF-8"),
        ("জলধারা\nকারন\n", "needs the columns word and decision"),
    ],
)
def test_an_unclear_decision_is_refused_with_its_line(tmp_path, sheet, cause):
    with pytest.raises(ShuddhoError, match=rf"a\.csv: {cause}"):
        read_decisions([saved(tmp_path / "a.csv", sheet)])
