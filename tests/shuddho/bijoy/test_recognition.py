import pytest
from hypothesis import given
from hypothesis import strategies as st

from bench.romanized.detection import english_posts
from shuddho.bijoy import from_bijoy
from shuddho.text import read
from tests.conftest import composed

COPY = "XvKv, 21 wW‡m¤^i : gš¿x e‡jb , Ò†`‡ki `iRv †Lvjv _vK‡e|Ó"


@pytest.mark.parametrize("profile", ["social", "newsroom"])
def test_bijoy_is_converted_sent_to_review_and_not_changed(checker, profile):
    report = checker.check(COPY, profile=profile)
    assert composed(report.transliteration) == "ঢাকা, ২১ ডিসেম্বর : মন্ত্রী বলেন , “দেশের দরজা খোলা থাকবে।”"
    assert (report.verdict, report.corrected) == ("review", COPY)
    assert [(i.rule, i.text, i.suggestions) for i in report.issues] == [
        ("punctuation.bijoy", COPY, (report.transliteration,))
    ]


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        ("Avwg", "আমি"),
        ("evsjv", "বাংলা"),
        ("Avwg Facebook e¨envi Kwi|", "আমি Facebook ব্যবহার করি।"),
        ('<p class="a_b">Avwg <b>evsjv</b> wjwL|</p>', '<p class="a_b">আমি <b>বাংলা</b> লিখি।</p>'),
        ("Avgvi &dagger;`k&nbsp;evsjv&#8225;`k &amp; fviZ", "আমার দেশ&nbsp;বাংলাদেশ &amp; ভারত"),
        ("Avgvi wVKvbv a@example.com I https://example.com/a_b", "আমার ঠিকানা a@example.com ও https://example.com/a_b"),
        ("1. cÖ_g K_v\r\n2. wØZxq K_v\r\n", "১. প্রথম কথা\r\n২. দ্বিতীয় কথা\r\n"),
        ("# Avgvi **evsjv** eB", "# আমার **বাংলা** বই"),
        ("Avgvi cwievi 👨\u200d👩\u200d👧", "আমার পরিবার 👨\u200d👩\u200d👧"),
        ("সে এল।\nAvwg evsjvq wjwL|\nThis is English.", "সে এল।\nআমি বাংলায় লিখি।\nThis is English."),
    ],
)
def test_only_the_bijoy_is_converted(checker, typed, expected):
    assert composed(checker.check(typed).transliteration) == expected


def test_each_paragraph_is_one_issue(checker):
    issues = checker.check(f"{COPY}\n\n{COPY}").issues
    assert [issue.text for issue in issues] == [COPY, COPY]


def test_other_text_is_not_bijoy(model):
    others = [
        "ami tomake valobashi",
        "GB",
        "I",
        "It’s “fine”… isn’t it – really?",
        "Größe, déjà vu, año, ação, smörgåsbord",
        "aGVsbG8gd29ybGQgdGhpcyBpcyBiYXNlNjQ=",
        "getElementById(myVar) || user_id",
        "আমার ফোনে 8 GB RAM আছে।",
    ]
    assert [text for text in others + english_posts() if from_bijoy(read(text), model)] == []


@given(st.lists(st.sampled_from([*COPY.split(), *"w‡©¨&`_|\n\0 .,ক", "<b>", "&#0;", "  "]), max_size=12).map("".join))
def test_the_suggestions_together_are_the_transliteration(model, text):
    found = from_bijoy(read(text := f"{COPY} {COPY} {text}"), model)
    for finding in reversed(found.findings):
        text = text[: finding.start] + finding.suggestions[0] + text[finding.end :]
    assert text == found.text
    assert "\ue000" not in text
