from itertools import pairwise

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from shuddho.text import Kind, read
from shuddho.text.tokens import tokenize


def of_kind(text, kind):
    return [token.text for token in tokenize(text) if token.kind is kind]


@pytest.mark.parametrize(
    ("kind", "typed"),
    [
        (kind, typed)
        for kind, examples in {
            Kind.WORD: "বাংলা দুঃখ মূলতঃ উঃ আঃ র\u200d্যাব উদ্\u200cযাপন বাড\u09bcি মোঃস",
            Kind.NUMBER: "২২টি ৫০০.৫০ ১,২০,০০০ ১০ঃ৩০ ১০:৩০টায় ২১/১২/২০২৬ ২১।১২।২০২৬ 3.14 .৫",
            Kind.ABBREVIATION: "ডা. মো. মোঃ লি. ডিসে. কি.মি. বি.এন.পির বিঃদ্রঃ এম.এ",
            Kind.FOREIGN: "Reuters don't U.S. Dr. v2.1 COVID19 Facebookএ snake_case আমার_সোনার नमस्ते café",
            Kind.PROTECTED: "https://example.com/ক_খ?a=1&b=2#গ www.example.org example.com.bd/খবর a.b+c@example.com "
            "@rahim.khan @রহিম #বাংলা_ভাষা `কারন` {{নাম}} https://example.org/ঢাকা_(শহর) HTTP://EXAMPLE.COM a.co@b.org",
            Kind.SYMBOL: "😀 :) :-( :D ৳ %",
        }.items()
        for typed in examples.split()
    ],
)
def test_one_token(kind, typed):
    assert [(token.kind, token.text) for token in tokenize(f"এক {typed} দুই")][1:-1] == [(kind, typed)]


@pytest.mark.parametrize("mark", [*"।৷,.?!)’", "..."])
def test_a_mark_after_a_url_is_not_part_of_it(mark):
    assert of_kind(f"দেখুন https://example.com/a{mark} এখন", Kind.PROTECTED) == ["https://example.com/a"]


@pytest.mark.parametrize(
    "text",
    [
        '<p title="কারন > ফল" data-x=\'কারন\'>এক</p><img alt="কারন, ফল।"> দুই',
        '<a\n  href="/কারন"\n>এক</a> দুই',
        "এক <!-- কারন > ফল\nকারন --> দুই",
        "এক <script>let a = 'কারন' < 2;</script><STYLE>.কারন {}</STYLE> দুই",
        "এক <pre><code>কারন\n<b>কারন</b></code></pre> দুই",
        '<?xml version="1.0"?><!DOCTYPE html>এক&nbsp;দুই&#8230;&amp;',
        "এক\n```python\nকারন `x`\n```\nদুই",
        "এক\n~~~\nকারন\n~~~\nদুই",
        "এক ``কারন ` কারন`` দুই",
        '[এক](/কারন_(ফল) "কারন") ![দুই](কারন.png)',
        "[এক][কারন] দুই[^কারন]\n\n[কারন]: https://example.com 'কারন'",
        "# এক\n\n> - [x] **দুই**\n\n---\n",
        "১. _এক_\n২) ~~দুই~~ \\.",
        "| এক | দুই |\n|:--|--:|\n",
        "এক | দুই\r\n--- | ---\r\n",
        "---\ntitle: কারন\n---\nএক দুই",
    ],
)
def test_markup_yields_no_words_or_punctuation(text):
    assert of_kind(text, Kind.WORD) == ["এক", "দুই"]
    assert of_kind(text, Kind.PUNCTUATION) == []


@pytest.mark.parametrize("opener", ["<!--", "<code>", "<script>", "```", "`", "<a href='", "<", "[", "{{", "<![CDATA["])
def test_what_is_never_closed_hides_nothing(opener):
    assert of_kind(f"এক {opener} দুই", Kind.WORD) == ["এক", "দুই"]


@pytest.mark.parametrize(
    "typed", ["বাং<b>লা</b>", "<i>বা</i><b>ংলা</b>", "**বাং**লা", "[বাং](/x)লা", "বাং&shy;লা", "&#2476;াংলা", "বাংল&#x9be;"]
)
def test_a_word_cut_by_markup_is_one_protected_token(typed):
    tokens = tokenize(f"এক {typed} দুই")
    assert [token.form for token in tokens if token.kind is Kind.PROTECTED] == ["বাংলা"]
    assert [token.text for token in tokens if token.kind is Kind.WORD] == ["এক", "দুই"]


@pytest.mark.parametrize("between", ["<br>", "</td><td>", "&nbsp;", "<img src=a>", "</b> <b>"])
def test_markup_that_shows_parts_two_words(between):
    assert of_kind(f"এক{between}দুই", Kind.WORD) == ["এক", "দুই"]


PIECES = [
    *"<>/&;#@`*_~|[](){}\\\"'.:-=!।ঃ \n\r\t\u200d\ufeffaB১ক্াড",
    "<b>",
    "<!--",
    "-->",
    "http://",
    "&shy;",
    ".com",
    "---",
]


@settings(max_examples=400, derandomize=True, deadline=None)
@given(st.one_of(st.lists(st.sampled_from(PIECES), max_size=30).map("".join), st.text(max_size=30)))
def test_sentences_hold_every_visible_character_once_and_in_order(text):
    tokens = [token for sentence in read(text).sentences for token in sentence.tokens]
    assert all(token.text and text[token.start : token.end] == token.text for token in tokens)
    assert all(first.end <= second.start for first, second in pairwise(tokens))
    assert "".join("".join(token.text for token in tokens).split()) == "".join(text.split())
