import pytest

from shuddho import ShuddhoError
from tests.support.archives import STORY

BODY = "".join(f"<p>{sentence}</p>" for sentence in STORY)
PAGE = f"""<!doctype html><html><head><title>দৈনিক খবর</title><script>alert("সাবধান।")</script></head>
<body class="has-sidebar"><header>আজকের পত্রিকা পড়ুন।</header><nav><a href="/">প্রথম পাতা</a></nav>
<article><header><h1>গ্রামের কথা</h1></header>{BODY}<figure><figcaption>নদীর ছবি।</figcaption></figure>
<p><a href="/next">পরের খবরটি কী?</a></p></article>
<div id="comments"><p>খুব বালো লাগলো।</p></div><footer>আমাদের লিখুন।</footer></body></html>"""


def test_the_article_is_taken_and_the_furniture_left(paragraphs):
    assert paragraphs("a.html", PAGE) == paragraphs("saved-with-no-suffix", PAGE) == ["গ্রামের কথা", *STORY]


CARELESS = {
    "entities": BODY.encode("ascii", "xmlcharrefreplace"),
    "UTF-16": BODY.encode("utf-16"),
    "a stale charset": '<meta charset="windows-1252">' + BODY,
    "a true charset": b'<meta charset="windows-1252"><nav>caf\xe9</nav>' + BODY.encode("ascii", "xmlcharrefreplace"),
    "an XML declaration": f'<?xml version="1.0" encoding="utf-8"?><html><body>{BODY}</body></html>',
    "control characters": f"<nav>ক</nav>\x0b&#1;<script></script>\x02{BODY}",
    "unclosed tags": "<div><font>" * 150 + BODY,
    "an early end": f"<html><body></body></html>{BODY}",
    "marks inside words": BODY.replace("গ্রাম", "<b>গ্রা</b>ম").replace(" ", "\n"),
    "a wrapper named like furniture": f'<div class="social-wrap"><div itemprop="articleBody">{BODY}</div></div>',
}


@pytest.mark.parametrize("fault", CARELESS)
def test_careless_pages_are_read_as_a_browser_reads_them(paragraphs, fault):
    assert paragraphs("a.html", CARELESS[fault]) == STORY


@pytest.mark.parametrize("page", ["", " \n", "<!-- nothing -->", "<!-- never closed", "<script>"])
def test_an_empty_page_gives_nothing(paragraphs, page):
    assert paragraphs("a.html", page) == []


def test_an_unknown_charset_is_named(paragraphs):
    with pytest.raises(ShuddhoError, match=r"a\.html: unknown encoding 'x-bijoy'"):
        paragraphs("a.html", b'<meta charset="x-bijoy">\x87')
