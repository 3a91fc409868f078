import pytest

from shuddho import Checker
from shuddho.model.lists import DATA
from tests.conftest import composed


def suggested(report):
    return [(issue.rule, composed(issue.suggestions[0])) for issue in report.issues if issue.suggestions]


@pytest.mark.parametrize("word", ["কারন", "কারনে", "কারনগুলো", "কারনটাও"])
def test_an_allowed_word_is_right_in_every_inflection(listed, word):
    text = f"আমরা {word} নিয়ে কথা বলি।"
    assert listed().check(text).issues
    assert listed("কারন,allow").check(text).issues == ()


def test_an_allowed_word_can_still_be_at_fault_in_grammar(listed):
    assert listed("এবং,allow").check("আম এবং এবং জাম কিনেছি।").corrected == "আম এবং জাম কিনেছি।"


def test_an_allowed_phrase_is_right_only_whole(listed):
    checker = listed("কারন বাজার,allow")
    assert checker.check("আমি কারন বাজারে যাব।").issues == ()
    assert checker.check("এর কারন কী?").corrected == "এর কারণ কী?"


@pytest.mark.parametrize(
    ("typed", "meant"),
    [("সুদ্ধবট", "শুদ্ধবট"), ("শুদ্দবটের", "শুদ্ধবটের"), ("শুদ্ধবত", "শুদ্ধবট"), ("শুদ্ধটব", "শুদ্ধবট"), ("শদ্ধবটকে", "শুদ্ধবটকে")],
)
def test_an_allowed_word_is_suggested_and_not_applied(listed, typed, meant):
    report = listed("শুদ্ধবট,allow").check(f"আমি {typed} চিনি।")
    assert (suggested(report), report.corrected) == ([("spelling.term", meant)], report.text)


def test_a_right_word_near_an_allowed_one_is_left(listed):
    assert listed("বাংলাদেস,allow").check("আমি বাংলাদেশে থাকি।").issues == ()


@pytest.mark.parametrize(
    ("row", "text", "corrected"),
    [
        ("ঈদ,prefer,ইদ", "ঈদ, ঈদে আর ঈদের ছুটিতেও ঈদগাহ খোলা।", "ইদ, ইদে আর ইদের ছুটিতেও ঈদগাহ খোলা।"),
        ("ঘর,prefer,বাসা", "ঘরের চাবি ঘরে আছে।", "বাসার চাবি বাসায় আছে।"),
        ("বাসা,prefer,ঘর", "বাসার চাবি বাসায় আছে।", "ঘরের চাবি ঘরে আছে।"),
        ("পুস্তক,prefer,বই", "পুস্তকের দাম আর পুস্তকগুলো", "বইয়ের দাম আর বইগুলো"),
        ("বাজা,prefer,বাজনা", "বাজার থেকে এলাম।", "বাজার থেকে এলাম।"),
        ("ই মেইল,prefer,ই-মেইল", "ই মেইলে নয়, ই-মেইলে লিখুন।", "ই-মেইলে নয়, ই-মেইলে লিখুন।"),
        ("বাংলা,prefer,বাংলা ভাষা", "বাংলা শিখি, বাংলা ভাষায় লিখি।", "বাংলা ভাষা শিখি, বাংলা ভাষায় লিখি।"),
        ("ডা.,prefer,ডাক্তার", "ডা. রহিম এসেছেন, ডান দিকে।", "ডাক্তার রহিম এসেছেন, ডান দিকে।"),
        ("c++,prefer,C++", "c আর c++ শিখি।", "c আর C++ শিখি।"),
        ("ডাক্তার,prefer,ডা.", "ডাক্তার রহিম এসেছেন।", "ডা. রহিম এসেছেন।"),
        ("covid,prefer,COVID", "Covid আর COVID একই।", "COVID আর COVID একই।"),
        (
            "ঈদ,prefer,ইদ",
            '#ঈদ https://example.org/ঈদ <a title="ঈদ">ঈদ</a>',
            '#ঈদ https://example.org/ঈদ <a title="ঈদ">ইদ</a>',
        ),
        ("কারণ,prefer,হেতু", "এর কারন কী?", "এর হেতু কী?"),
    ],
)
def test_a_preferred_form_takes_over_the_suffix(listed, row, text, corrected):
    checker = listed(row)
    assert composed(checker.check(text).corrected) == corrected
    assert checker.check(corrected).corrected == corrected


def test_a_preferred_form_is_not_then_called_wrong(listed):
    checker = listed("কারণ,prefer,কারন")
    assert checker.check("এর কারন কী?", profile="newsroom").issues == ()
    report = checker.check("এর কারণ কী?", profile="newsroom")
    assert (suggested(report), report.verdict) == ([("term.prefer", "কারন")], "review")


def test_a_result_names_the_version_of_its_list(listed, checker):
    versions = [listed(*rows).check("").terms for rows in (["ক,allow", "খ,flag"], ["খ,flag", "ক,allow"], ["ক,allow"])]
    assert versions[0] == versions[1] != versions[2]
    assert "terms" not in checker.check("").to_dict()


def test_the_example_list_works_from_its_file(model):
    report = Checker(model, terms=DATA / "example-terms.csv").check("ঈদের দিনে শুদ্ধবট বাজি ধরেনি।")
    assert [issue.rule for issue in report.issues] == ["term.prefer", "term.flag"]
