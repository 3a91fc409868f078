from dataclasses import replace

import pytest

from shuddho import Checker
from shuddho.model import Model, compile_model, count_sample


def test_a_common_misspelling_is_corrected(checker):
    (issue,) = checker.check("এর কারন কী?").issues
    assert (issue.rule, issue.suggestions[0], issue.applied) == ("spelling.phonetic", "কারণ", True)


@pytest.mark.parametrize(
    ("wrong", "right"),
    [
        ("শাধিনতা", "স্বাধীনতা"),
        ("ব্যাবহার", "ব্যবহার"),
        ("বিসসোবিদ্দালয়", "বিশ্ববিদ্যালয়"),
        ("প্রধানমন্ত্রিকেও", "প্রধানমন্ত্রীকেও"),
        ("পরিক্ষার্থিগুলোকেও", "পরীক্ষার্থীগুলোকেও"),
        ("বাংলদেশ", "বাংলাদেশ"),
    ],
)
def test_the_word_meant_is_the_first_suggestion(findings, wrong, right):
    assert [suggestion for _, _, suggestion in findings(wrong, "newsroom")] == [right]


@pytest.mark.parametrize(
    "text",
    [
        "আজ সকালে রাজধানীতে ভারী বৃষ্টি হয়েছে।",
        "এর আগে তাঁর একটি বই বেরিয়েছিল।",
        "গরু আর গোরু একই প্রাণী।",
        "সে ধীরে ধীরে হাঁটে।",
        "কম্পিউটারগুলোতেও ইন্টারনেট নেই।",
        "রবীন্দ্রনাথের বাড়ি জোড়াসাঁকোয়।",
        "ম্যানচেস্টারের কাছেই লিভারপুল শহর।",
        "আমি কাজ করতেছি, সে বাড়ি আইছে।",
        "তিনি সরকারী চাকরি করেন।",
        "মই অসমীয়া ভাষাৰ কথা কওঁ আৰু লিখোঁ।",
    ],
)
def test_right_text_is_not_changed(fix, text):
    assert fix(text) == text


def test_an_older_spelling_is_style_under_any_suffix(findings):
    assert findings("সরকারীভাবে", "newsroom") == [("style.older-spelling", "সরকারীভাবে", "সরকারিভাবে")]
    assert findings("সরকারীভাবে") == []


def test_a_rare_word_with_no_likely_correction_is_never_replaced(checker):
    report = checker.check("আমি ঘঝঢষঞথ খাই।")
    assert [(issue.rule, issue.suggestions) for issue in report.issues] == [("spelling.unknown", ())]
    assert report.corrected == report.text


def test_a_word_that_an_editor_accepted_is_right_whatever_our_lists_say():
    counts = replace(count_sample(["এর কারণ কী?"] * 9), accepted=frozenset({"কারন"}))
    assert Checker(Model(compile_model(counts, base_vocabulary=False))).check("এর কারন কী?").issues == ()


def test_a_very_long_run_of_letters_is_left_as_it_is(fix):
    assert fix("কখগ" * 30_000) == "কখগ" * 30_000


def test_a_split_word_is_joined_and_its_halves_are_not_mended_apart(fix):
    assert fix("আমি বিশ্ববি দ্যালয়ে পড়ি।") == "আমি বিশ্ববিদ্যালয়ে পড়ি।"
    assert fix("আমি বিশ্ববি, দ্যালয়ে পড়ি।") != "আমি বিশ্ববিদ্যালয়ে পড়ি।"


@pytest.mark.parametrize("word", ["ঘন্টা", "উচিৎ"])
def test_a_misspelling_that_print_tolerates_is_reported_and_left(checker, word):
    (issue,) = checker.check(f"এটা {word} নয়।").issues
    assert (issue.text, issue.applied) == (word, False)


def test_a_notorious_misspelling_is_corrected(fix):
    assert fix("তার ব্যাবহার ভালো।") == "তার ব্যবহার ভালো।"


def test_without_caution_every_sure_correction_is_applied(model, tmp_path):
    (tmp_path / "bold.toml").write_text('extends = "social"\ncautious = false\n')
    assert Checker(model, tmp_path / "bold.toml").check("এক ঘন্টা পরে পরিক্ষা।").corrected == "এক ঘণ্টা পরে পরীক্ষা।"
