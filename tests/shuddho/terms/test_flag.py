import unicodedata

import pytest

from shuddho import Checker
from shuddho.model.lists import DATA

TERMS = ["জুয়া", "ক্যাসিনো", "বাজি ধরা", "মদ", "গাঁজা", "গাধা", "চোর", "বাল", "মাল", "ইয়াবা", "বিষ", "খুন", "গুলি", "অন্যায়", "spam"]


@pytest.fixture
def flagged(listed):
    checker = listed(*(f"{term},flag" for term in TERMS))
    return lambda text: [issue.text for issue in checker.check(text).issues if issue.rule == "term.flag"]


def test_a_flag_sends_the_post_to_review_untouched_with_its_category(listed):
    for profile in ("social", "newsroom"):
        report = listed("জুয়া,flag,,gambling").check("এখানে জুয়ার আসর বসে।", profile=profile)
        (issue,) = report.issues
        assert (report.verdict, report.corrected) == ("review", report.text)
        assert (issue.kind, issue.text, issue.category, issue.suggestions) == ("term", "জুয়ার", "gambling", ())


WAYS = {
    "inflected": "জুয়ার|জুয়ায়|জুয়াটাও|মদের|চোরদের|চোরেরা|বিষের|বিষে|মালের|অন্যায়ের|বাজি ধরেছে|বাজি ধরলাম|spams",
    "by sound": "যুয়া|জূয়া|জুআ|কেসিনো|ক্যাশিনো|ক্যাসিনু|গাদ্ধা|বাজী ধরা|বাজিধরা",
    "stretched": "জুউউউয়া|জুয়াাাা|জুুুয়া|জুয়াআআ|spaaam",
    "broken up": "জু.য়া|জু য়া|জু-য়া|জু_য়া|জু*য়া|জু...য়া|জু।য়া|জু😀য়া|জ.ু.য়.া|ম.দ|ম দ|ক্যা সি নো|s.p.a.m|জু.য়ার",
    "with joiners": "জু\u200cয়া|জু\u200dয়া|জু\u200bয়া|জু\u00adয়া|জু<b></b>য়া",
    "in Latin letters": "juya|JUA|juwa|zuya|juuuuya|juyar|j.u.y.a|j u y a|casino|casinos|ganja|yaba|baji dhorbo",
    "in wide letters": "ｊｕｙａ",
}


@pytest.mark.parametrize("way", WAYS)
def test_a_term_is_found(flagged, way):
    forms = WAYS[way].split("|")
    assert {form: flagged(f"সবাই জানে {form} নিষেধ।") for form in forms} == {form: [form] for form in forms}


def test_a_term_is_found_in_any_normal_form_and_in_a_hashtag(flagged):
    decomposed = unicodedata.normalize("NFD", "জুয়া ক্যাসিনো")
    assert flagged(decomposed) == decomposed.split()
    assert flagged("#জুয়া") == ["জুয়া"]


INNOCENT = {
    "holds the letters": "মদন|মদিনা|আমদানি|মদদ|বালক|বালকে|বালতি|মালিক|বিষয়|ম.দ.ন|spasm|আম দাও|কম দাম",
    "sounds alike": "জোয়ার|জয়া|গাজা উপত্যকা|গাদা গাদা|বিশ টাকা|চর|ক্ষুন্ন|গাজাও|গুলোই|ভাললোর|বাজার ধরা",
    "is English": "a mad man|the mod is good|a ball|shopping mall|model|chore|joy|july",
    "is another word in Latin letters": "valo bol|bish taka|modde|mayad|gulay|khub",
    "is half a phrase": "বাজি|মাছ ধরা|বাজি। ধরা",
}


@pytest.mark.parametrize("reason", INNOCENT)
def test_text_is_left_that_only(flagged, reason):
    assert [text for text in INNOCENT[reason].split("|") if flagged(text)] == []


def test_an_english_word_counts_among_romanized_ones(flagged):
    assert flagged("ami mod khai") == ["mod"]


def test_a_neighbour_is_not_taken_into_the_match(listed):
    assert [issue.text for issue in listed("আবাল,flag").check("a abal").issues if issue.kind == "term"] == ["abal"]


def test_the_longer_of_two_flags_is_reported(listed):
    issues = listed("জুয়া,flag,,short", "অনলাইন জুয়া,flag,,long").check("অনলাইন জুয়ার ফাঁদ আর জুয়া").issues
    assert [(issue.text, issue.category) for issue in issues] == [("অনলাইন জুয়ার", "long"), ("জুয়া", "short")]


def test_an_allowed_phrase_excuses_a_flag_inside_it(listed):
    checker = listed("বোমা,flag", "জনসংখ্যা বোমা,allow")
    assert checker.check("জনসংখ্যা বোমার কথা বলছি।").verdict == "pass"
    assert checker.check("বোমার কথা বলছি।").verdict == "review"


def test_a_correction_does_not_hide_a_flag(listed, fix):
    assert fix("এর কারন কী?") == "এর কারণ কী?"
    report = listed("কারন,flag").check("এর কারন কী?")
    assert (report.corrected, report.verdict) == ("এর কারন কী?", "review")


@pytest.mark.parametrize(
    ("rows", "text", "corrected"),
    [
        (["খেলা,prefer,জুয়া", "জুয়া,flag"], "খেলা দেখার কারন কী?", "খেলা দেখার কারণ কী?"),
        (["আম এবং জাম,flag"], "আম এবং এবং জাম কেনার কারন কী?", "আম এবং এবং জাম কেনার কারণ কী?"),
        (["বল,prefer,বাজি", "ছোড়া,prefer,ধরা", "বাজি ধরা,flag"], "বল ছোড়া শেখার কারন কী?", "বল ছোড়া শেখার কারণ কী?"),
    ],
)
def test_a_correction_does_not_make_a_flag_and_the_others_still_apply(listed, rows, text, corrected):
    assert listed(*rows[:-1]).check(text).corrected != corrected
    assert listed(*rows).check(text).corrected == corrected


def test_a_profile_can_ignore_disguises_and_still_correct(model, tmp_path):
    (tmp_path / "plain.toml").write_text('extends = "social"\n[thresholds]\n"term.flag" = 0.95')
    checker = Checker(model, tmp_path / "plain.toml", terms=DATA / "example-terms.csv")
    report = checker.check("জু.য়ার কারন কী?")
    assert (report.verdict, report.corrected.endswith("কারণ কী?")) == ("corrected", True)
    assert checker.check("জুয়ার কারন কী?").verdict == "review"
