import pytest

from shuddho import Checker
from shuddho.model import Model, compile_model, count_sample
from shuddho.model.lexicon import START_ID
from shuddho.spelling.papers import PAPERS
from shuddho.spelling.papers.dictionary import Dictionary

LINES = ["সে কাল আসবে।", "লাল জামা।", "খাল কাটা।", "কালকে কারণ কাজল কমল বিদ্যালয়।"] * 2


@pytest.fixture(scope="module")
def dictionary():
    return Dictionary(Model(compile_model(count_sample(LINES), base_vocabulary=False)))


@pytest.mark.parametrize("name", PAPERS)
def test_each_ranker_passes_a_word_and_mends_a_slip(name, dictionary):
    assert PAPERS[name]("কারণ", START_ID, dictionary) is None
    assert PAPERS[name]("কারন", START_ID, dictionary)[0] == "কারণ"


def test_hossain_looks_only_in_the_three_nearest_shards(dictionary):
    assert "বিদ্যালয়" in PAPERS["hossain2021"]("বিদ্যালোয়", START_ID, dictionary)
    assert "বিদ্যালয়" not in PAPERS["hossain2021"]("বিদ্যালোয়ো", START_ID, dictionary)


def test_uzzaman_weighs_sound_above_spelling(dictionary):
    ranked = PAPERS["uzzaman2006"]("খাজোল", START_ID, dictionary)
    assert ranked[0] == "কাজল"
    assert "খাল" in ranked


def test_islam_lets_the_word_before_decide(dictionary):
    assert PAPERS["islam2018"]("পাল", dictionary.model.lexicon.ids["সে"], dictionary)[0] == "কাল"
    assert PAPERS["islam2018"]("পাল", START_ID, dictionary)[0] != "কাল"


def test_islam_widens_its_search_to_a_distant_word(dictionary):
    assert PAPERS["islam2018"]("পিদ্যানত", START_ID, dictionary)[0] == "বিদ্যালয়"


def test_chaudhuri_accepts_an_unseen_form_and_mends_a_root_under_its_suffix(dictionary):
    assert PAPERS["chaudhuri2001"]("বিদ্যালয়গুলোর", START_ID, dictionary) is None
    assert PAPERS["chaudhuri2001"]("বিদ্যাপয়গুলোর", START_ID, dictionary) == ["বিদ্যালয়গুলোর"]


def test_a_profile_chooses_the_ranker_whose_suggestions_are_never_applied(model, tmp_path):
    (tmp_path / "paper.toml").write_text('extends = "social"\nranker = "hossain2021"\n')
    (issue,) = Checker(model, tmp_path / "paper.toml").check("এর কারন কী?").issues
    assert "কারণ" in issue.suggestions
    assert (issue.confidence, issue.applied) == (0.5, False)
