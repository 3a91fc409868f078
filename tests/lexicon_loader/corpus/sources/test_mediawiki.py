import bz2
from html import escape

import pytest

from shuddho import ShuddhoError
from tests.support.archives import count, saved

ARTICLE = """{{তথ্যছক|নাম=ছকের লেখা}}
'''ঢাকা''' [[বাংলাদেশ]]ের [[রাজধানী শহর|রাজধানী]]।<ref>সূত্রের লেখা</ref><!-- গোপন কথা -->
== ইতিহাস ==
[[চিত্র:Dhaka.jpg|thumb|ছবির [[লেখা]]]]
শহরটি প্রায় {{রূপান্তর|৩০০|km2}} জুড়ে আছে।&#xd800;
{| class="wikitable"
| সারণির লেখা
|}
[[বিষয়শ্রেণী:শহর]] [[en:Dhaka]]"""


def page(*revisions, namespace=0, extra=""):
    texts = "".join(f'<revision><text xml:space="preserve">{escape(text)}</text></revision>' for text in revisions)
    return f"<page><title>পাতা</title><ns>{namespace}</ns>{extra}{texts}</page>"


DUMP = (
    '<mediawiki xmlns="http://www.mediawiki.org/xml/export-0.11/"><siteinfo><sitename>উইকি</sitename></siteinfo>'
    + page("পুরোনো লেখা।", ARTICLE)
    + page("আলাপের লেখা।", namespace=1)
    + page("#পুনর্নির্দেশ [[ঢাকা]]", extra='<redirect title="ঢাকা"/>')
    + "</mediawiki>"
)


def test_only_the_prose_of_each_articles_last_revision_is_counted(built, tmp_path):
    model = built([saved(tmp_path / "bnwiki-pages-articles.xml.bz2", bz2.compress(DUMP.encode()))], examples=True)
    assert set(model.lexicon.words[4:]) == {"ঢাকা", "বাংলাদেশের", "রাজধানী", "শহরটি", "প্রায়", "জুড়ে", "আছে"}
    assert count(model, "ঢাকা বাংলাদেশের রাজধানী") == 1
    assert count(model, "প্রায় জুড়ে") == 0  # a template stood between them


def test_a_dump_may_be_utf16(paragraphs):
    declared = '<?xml version="1.0" encoding="UTF-16"?>\n' + DUMP
    assert paragraphs("a.xml", declared.encode("utf-16")) == paragraphs("a.xml", DUMP) != []


def test_a_dump_cut_short_is_refused(paragraphs):
    with pytest.raises(ShuddhoError, match=r"a\.xml: the XML is damaged or cut short"):
        paragraphs("a.xml", DUMP[:-30])
