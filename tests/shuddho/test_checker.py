import unicodedata

import pytest

from shuddho import Checker, Post, ShuddhoError


def test_a_result_has_the_fields_of_the_contract(checker):
    record = checker.check("😀 এর কারন কী?").to_dict()
    (issue,) = record["issues"]
    assert (record["corrected"], record["verdict"]) == ("😀 এর কারণ কী?", "corrected")
    assert (issue["start"], issue["end"], issue["utf16"], issue["text"]) == (5, 9, [6, 10], "কারন")
    assert record["stats"] == {"sentences": 1, "words": 3}
    assert record["model"] == checker.model.version


def test_newsroom_applies_nothing_and_asks_for_review(checker):
    report = checker.check("এর কারন কী?", profile="newsroom")
    assert (report.corrected, report.verdict) == (report.text, "review")


@pytest.mark.parametrize("text", ["", " \n", "Hello, world.", "😀", "<p></p>"])
def test_text_without_bangla_passes_and_has_no_sentences_to_score(checker, text):
    report = checker.check(text)
    assert (report.corrected, report.verdict, report.issues, report.words) == (text, "pass", (), 0)


def test_a_correction_leaves_the_rest_byte_for_byte(checker):
    rest = unicodedata.normalize("NFD", " বাড়ি যাওয়া হলো না।\r\n")
    assert checker.check("কারন" + rest).corrected == "কারণ" + rest


def test_posts_of_mixed_profiles_come_back_in_order(checker):
    posts = [Post("এর কারন কী?", "newsroom"), Post("আমি ভাত খাই।"), Post("এর কারন কী?")]
    assert [report.verdict for report in checker.check_many(posts)] == ["review", "pass", "corrected"]


def test_a_missing_model_or_profile_is_named(checker, tmp_path):
    with pytest.raises(ShuddhoError, match="No model in"):
        Checker(tmp_path)
    with pytest.raises(ShuddhoError, match="newsroom, social"):
        checker.check("", profile="other")
