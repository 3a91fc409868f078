import pytest
from hypothesis import given
from hypothesis import strategies as st

from shuddho.report import Post


def marks_in(findings):
    return [(rule, text) for rule, text, _ in findings if rule.startswith("punctuation")]


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("আমি   ভাত খাই ।", "আমি ভাত খাই।"),
        ("আম ,জাম আর লিচু কিনেছি।সব মিষ্টি।", "আম, জাম আর লিচু কিনেছি। সব মিষ্টি।"),
        ("সে এল,,তারপর গেল।।", "সে এল, তারপর গেল।"),
        ("তুমি কি যাবে?।", "তুমি কি যাবে?"),
        ("আমরা বাড়ি যাব|", "আমরা বাড়ি যাব।"),
        ("তুমি কোথায় যাচ্ছ", "তুমি কোথায় যাচ্ছ?"),
        ("গতকাল রাতে ঝড় হয়েছে", "গতকাল রাতে ঝড় হয়েছে।"),
        ("শিরোনাম\r\n\r\nআমরা বাড়ি যাব\r\n\r\nবৃষ্টি থেমেছে।", "শিরোনাম\r\n\r\nআমরা বাড়ি যাব।\r\n\r\nবৃষ্টি থেমেছে।"),
        ("<p>আমরা বাড়ি যাব</p>", "<p>আমরা বাড়ি যাব।</p>"),
        ("<p>আমি <b>ভাত</b> খাই ।</p>", "<p>আমি <b>ভাত</b> খাই।</p>"),
    ],
)
def test_marks_and_spaces_are_mended(mend, typed, meant):
    assert mend(typed) == meant


@pytest.mark.parametrize(
    "text",
    [
        "চালের দাম আবার বেড়েছে",
        "বন্যায় ডুবল ১০ গ্রাম, নিহত ৩",
        "আমরা জিতব: অধিনায়ক",
        "# আমরা নদী বাঁচাতে চাই\n\nকাজ শুরু হয়েছে।",
        "<h1>আমরা নদী বাঁচাতে চাই</h1><p>কাজ শুরু হয়েছে।</p>",
        "- আমরা চাল কিনব\n- আমরা ডাল কিনব",
        "কাজ শুরু হয়েছে। আমরা আশা করি\nকাজটি শেষ হবে।",
        "ঢাকা, ১২ মে (বাসস) : ডা. মো. করিম ১,২০০.৫০ টাকা দেন।",
        "দেখুন https://example.com/বাংলা,খবর?ক=১ পাতাটি।",
        "কোড `আম  ,জাম` লিখুন।",
        "This is  English ,with (faults",
        "তিনি বলেন, “কাজ চলছে। শেষ হবে কাল।”",
        "“প্রথম কথা বলছি।\n“দ্বিতীয় কথা বলছি।”",
        "১) ’৭১ সালে দু’জন এসেছিলেন।",
        "ভালো লাগল :) আবার আসব।",
    ],
)
def test_headlines_markup_and_right_marks_are_left(findings, text):
    assert marks_in(findings(text, "newsroom")) == []


@pytest.mark.parametrize(("text", "mark"), [("সভা (সোমবার হবে।", "("), ("কাজ চলছে।” তিনি বলেন।", "”")])
def test_the_mark_without_a_partner_is_pointed_at(findings, text, mark):
    assert marks_in(findings(text, "newsroom")) == [("punctuation.unclosed", mark)]


def test_a_comment_needs_no_closing_mark(checker):
    assert checker.check("বৃষ্টি থেমেছে। তুমি কোথায় যাচ্ছ").issues == ()


WORDS = "আমি সে তিনি খায় করেন যাব না নি গুলো এর এবং সকল তাহারা কোন কি গতকাল ১২ abc"
PIECES = [*(word + gap for word in WORDS.split() for gap in ("", " ")), *" ,।?!()“”‘\n৷|.-", "<b>"]


@given(
    st.lists(st.lists(st.sampled_from(PIECES), max_size=14).map("".join), max_size=4),
    st.sampled_from(["social", "newsroom"]),
)
def test_any_jumble_gets_the_same_report_alone_and_in_a_batch(checker, texts, profile):
    reports = checker.check_many([Post(text, profile) for text in texts])
    assert reports == [checker.check(text, profile=profile) for text in texts]
    for report in reports:
        assert all(issue.text not in issue.suggestions for issue in report.issues)
