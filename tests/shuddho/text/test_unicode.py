"""Each way that Bangla in Unicode trips a program up, from the canonical form through to the checker's output."""

import unicodedata

import pytest
from hypothesis import given
from hypothesis import strategies as st

from shuddho.text import Kind, canonical, read
from shuddho.text.unicode import in_style_of, looks_broken, repaired

NUKTA, ZWJ, ZWNJ = "\u09bc", "\u200d", "\u200c"
E_SIGN, A_SIGN, O_SIGN, AU_MARK = "\u09c7", "\u09be", "\u09cb", "\u09d7"
FAMILY = f"👨{ZWJ}👩{ZWJ}👧"

LOOK_ALIKES = [
    (f"অ{A_SIGN}মি", "আমি"),
    (f"অ{A_SIGN}{A_SIGN}মি", "আমি"),
    (f"ব{NUKTA}হিম", "রহিম"),
    (f"কবে{NUKTA}", "করে"),
    ("কৰে", "করে"),
    ("ভাৱ", "ভাব"),
    (f"বাডি{NUKTA}", "বাড়ি"),
    (f"বা\u09dc{NUKTA}ি", "বাড়ি"),
    (f"বা\u09dcি{NUKTA}", "বাড়ি"),
    (f"হঠাত্{ZWJ}", "হঠাৎ"),
    (f"উত্{ZWJ}সব", "উৎসব"),
    (f"ভাল{A_SIGN}{E_SIGN}", "ভালো"),
    (f"ন{AU_MARK}{E_SIGN}কা", "নৌকা"),
    (f"ভাল{O_SIGN}{O_SIGN}", "ভালো"),
    (f"ভাল{O_SIGN}{A_SIGN}", "ভালো"),
    (f"ভাল{E_SIGN}{O_SIGN}", "ভালো"),
    (f"ভাল{O_SIGN}{A_SIGN}{E_SIGN}", "ভালো"),
    ("আমিি", "আমি"),
    ("শিক্্ষা", "শিক্ষা"),
    ("বাংংলা", "বাংলা"),
    (f"চঁ{A_SIGN}দ", "চাঁদ"),
]
RIGHT = ["বাড়ি", "আষাঢ়", "সময়", "ভালো", "নৌকা", "দুঃখ", "চাঁদ", "কার্য", f"র{ZWJ}্যাব", f"উদ্{ZWNJ}যাপন", "অ্যাপ"]
each_form = pytest.mark.parametrize("form", ["as typed", "NFC", "NFD"])


def in_form(text, form):
    return text if form == "as typed" else unicodedata.normalize(form, text)


@each_form
@pytest.mark.parametrize("word", RIGHT)
def test_a_right_word_has_one_form_and_is_not_repaired(word, form):
    typed = in_form(word, form)
    assert canonical(typed) == word
    assert not looks_broken(typed)
    assert repaired(typed) == typed


@each_form
@pytest.mark.parametrize(("typed", "right"), LOOK_ALIKES)
def test_a_look_alike_is_read_and_repaired_as_the_right_word(typed, right, form):
    typed = in_form(typed, form)
    assert looks_broken(typed)
    assert canonical(typed) == right
    assert unicodedata.normalize("NFC", repaired(typed)) == unicodedata.normalize("NFC", right)


@given(st.text(f"কডযবতরঅ\u09dc\u09df{A_SIGN}{E_SIGN}{O_SIGN}\u09cc{AU_MARK}ি{NUKTA}ঁং{ZWJ}{ZWNJ}\u200bৰৱ", max_size=6))
def test_any_heap_of_signs_has_one_canonical_form(typed):
    form = canonical(typed)
    assert canonical(form) == form == canonical(unicodedata.normalize("NFD", typed))
    assert not looks_broken(repaired(typed))


def test_only_joiners_that_change_the_word_are_in_its_form():
    assert canonical(f"র{ZWNJ}্যাব") == f"র{ZWJ}্যাব" != canonical("র্যাব")
    assert canonical(f"উদ্{ZWNJ}যাপন") != canonical("উদ্যাপন")
    assert canonical(f"সত্{ZWJ}য") == "সত্য"


@pytest.mark.parametrize("invisible", [ZWJ, ZWNJ, *"\u00ad\u200b\u200e\u200f\u2060\ufeff"])
def test_an_invisible_character_does_not_cut_a_word(invisible, checker):
    text = f"আমি বাং{invisible}লা বলি।"
    assert read(text).sentences[0].grams == ["আমি", "বাংলা", "বলি"]
    assert checker.check(text).corrected == text


def test_words_are_not_cut_at_signs_and_digits_are_not_words():
    (sentence,) = read("বিজ্ঞানীরা ১২৩ 456 দুঃখী চাঁদ ১০ঃ৩০").sentences
    assert [word.text for word in sentence.words] == ["বিজ্ঞানীরা", "দুঃখী", "চাঁদ"]
    assert [token.text for token in sentence.tokens if token.kind is Kind.NUMBER] == ["১২৩", "456", "১০ঃ৩০"]


def test_a_suggestion_takes_the_writers_nukta():
    assert in_style_of("বা\u09dcি", composed=False) == f"বাড{NUKTA}ি"
    assert in_style_of(f"বাড{NUKTA}ি", composed=True) == "বা\u09dcি"


@each_form
def test_all_but_the_correction_comes_back_as_it_was_typed(form, checker):
    before = in_form(f"\ufeff{FAMILY} মোঃ করিম বাড়ি যায়।\r\nর{ZWJ}্যাব উদ্{ZWNJ}যাপন করে। ভালো, এর ", form)
    report = checker.check(f"{before}কারন কী?{FAMILY}")
    assert report.corrected == f"{before}কারণ কী?{FAMILY}"
    (issue,) = report.issues
    assert (issue.start, issue.end) == (len(before), len(before) + 4)
    assert issue.utf16 == (len(before) + 3, len(before) + 7)


def test_a_visarga_is_a_colon_only_where_it_stands_for_one(fix):
    assert fix("মোঃ করিম ১০ঃ৩০ মিনিটে দুঃখ করলেন।") == "মোঃ করিম ১০:৩০ মিনিটে দুঃখ করলেন।"


def test_assamese_keeps_its_own_letters(fix):
    assert fix("মই ভাত খাওঁ আৰু ঘৰলৈ যাওঁ।") == "মই ভাত খাওঁ আৰু ঘৰলৈ যাওঁ।"
