import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from shuddho import Checker
from shuddho.romanized import candidates, reader
from tests.conftest import composed


@pytest.fixture
def bangla(checker):
    return lambda text, lang=None: composed(checker.check(text, lang=lang).transliteration or "") or None


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        ("ami tomake valobashi", "আমি তোমাকে ভালোবাসি"),
        ("AMI BHAT KHAI", "আমি ভাত খাই"),
        ("tmi kmn acho? ami vlo a6i", "তুমি কেমন আছো? আমি ভালো আছি"),
        ("onk sundorrrr", "অনেক সুন্দর"),
        ("ami office e jacchi", "আমি অফিসে যাচ্ছি"),
        ("ami janina", "আমি জানি না"),
        ("amar 6ta boi ache", "আমার ৬টা বই আছে"),
        ("chaler dam 10.50 taka, tapmatra -4 degree.", "চালের দাম ১০.৫০ টাকা, তাপমাত্রা -৪ ডিগ্রি।"),
        ("ami jani na... tumi?", "আমি জানি না... তুমি?"),
        ("আমি ভাল, tumi kemon acho", "আমি ভাল, তুমি কেমন আছো"),
    ],
)
def test_romanized_bangla_is_recognised_and_transliterated(bangla, typed, expected):
    assert bangla(typed) == expected


def test_an_english_clause_stays_and_a_loan_does_not(bangla):
    typed = "amar phone nai. I will call you at 5 if I can. tumi bari jao"
    assert bangla(typed) == "আমার ফোন নাই। I will call you at 5 if I can. তুমি বাড়ি যাও"


@pytest.mark.parametrize(
    "kept", ["https://example.com/ami", "@rahim", "#valo", "`ami`", "a@example.com", "😀", "photo.jpg", "<br>", "a_b"]
)
def test_what_is_not_prose_stays(bangla, kept):
    assert bangla(f"ami tomake {kept} dilam") == f"আমি তোমাকে {kept} দিলাম"


def test_a_declared_post_is_transliterated_whatever_it_looks_like(bangla):
    assert bangla("nice video") is None
    assert bangla("nice video", "bn-Latn") == "নাইস ভিডিও"
    assert bangla("আমি যাব", "bn-Latn") == "আমি যাব"


def test_an_unknown_word_is_spelt_by_sound(bangla, model):
    assert "মিলুপাকি" not in model.lexicon
    assert bangla("milupaki", "bn-Latn") == "মিলুপাকি"


def test_the_writers_script_is_kept(checker):
    for profile in ("social", "newsroom"):
        report = checker.check("ami tomake valobashi", profile=profile)
        assert (report.corrected, report.verdict, report.issues) == ("ami tomake valobashi", "pass", ())


def test_a_profile_may_ask_for_bangla_script(model, tmp_path, pytestconfig):
    manual = (pytestconfig.rootpath / "docs/romanized.md").read_text("utf-8")
    (tmp_path / "script.toml").write_text(re.search("```toml\n(.*?)```", manual, re.DOTALL)[1], "utf-8")
    report = Checker(model, tmp_path / "script.toml").check("ami kal 10ta boi pore tomake debo.")
    assert report.corrected == report.transliteration
    assert report.verdict == "corrected"


def test_a_long_post_searches_only_its_commonest_words(bangla, monkeypatch):
    searched, search = [], candidates.Candidates.of
    monkeypatch.setattr(reader, "_SEARCHED_LETTERS", 10)
    monkeypatch.setattr(
        candidates.Candidates, "of", lambda self, word, **more: searched.append(word) or search(self, word, **more)
    )
    assert bangla("pahar nodi pukur pukur") == "পাহাড় নদী পুকুর পুকুর"
    assert searched == ["pukur", "pahar"]


PARTS = ["ami", "er", "ta", "66", "<b>", *"e61xqéßİ'’.-_ \nক😀"]


@settings(max_examples=150)
@given(st.lists(st.sampled_from(PARTS), max_size=9).map("".join))
def test_any_declared_text_keeps_what_is_not_a_word_or_a_number(checker, text):
    report = checker.check(text, lang="bn-Latn")
    assert re.findall("[\n😀_]|<b>", report.transliteration) == re.findall("[\n😀_]|<b>", text)
