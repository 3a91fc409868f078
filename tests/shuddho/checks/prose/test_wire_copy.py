"""A whole article, as an agency sends it."""

import pytest

PARAGRAPH = (
    "ঢাকা, ১২ মে (বাসস) : ডা. মো. করিম গতকাল World Bank-এর প্রতিনিধিদের বলেন, “প্রকল্পে ১,২০০.৫০ কোটি টাকা খরচ হবে। "
    "আমরা ধীরে ধীরে কাজ শেষ করব।” তিনি সকাল ১০:৩০ মিনিটে সভায় যোগ দেন।"
)
WRONG, RIGHT = "তিনি আজ এসেছে।", "তিনি আজ এসেছেন।"
LAYOUTS = {
    "plain": ("নতুন সেতুর কাজ শুরু হয়েছে\r\n\r\n", "{}\r\n\r\n"),
    "html": (
        "<h1>নতুন সেতুর কাজ শুরু হয়েছে</h1>\n",
        '<p class="a  b" title="আম ,জাম">{} <a href="/খবর?ক=১">&raquo;</a></p>\n',
    ),
    "markdown": ("# নতুন সেতুর কাজ শুরু হয়েছে\n\n", "> {} [*](https://example.com/a_(b))\n\n"),
}


@pytest.mark.parametrize(("headline", "wrapper"), LAYOUTS.values(), ids=LAYOUTS)
def test_the_one_fault_in_5000_words_is_found_and_nothing_else(checker, headline, wrapper):
    def article(sentence):
        return headline + "".join(map(wrapper.format, [*[PARAGRAPH] * 150, sentence, *[PARAGRAPH] * 60]))

    report = checker.check(article(WRONG), profile="newsroom")
    assert report.words > 5000
    assert [(issue.rule, issue.text) for issue in report.issues] == [("grammar.agreement", "এসেছে")]
    assert checker.check(article(WRONG), profile="social").corrected == article(RIGHT)
