import pytest

from shuddho.text import read


def sentences(text):
    return [text[sentence.start : sentence.end] for sentence in read(text).sentences]


@pytest.mark.parametrize("end", [*"।॥৷|?!.…", "?!", "...", "।।"])
@pytest.mark.parametrize("gap", ["", " "])
def test_each_mark_ends_a_sentence(end, gap):
    assert sentences(f"আমি যাব{end}{gap}তুমি এসো") == [f"আমি যাব{end}", "তুমি এসো"]


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r", "\u2028", "\n\n  "])
def test_a_line_end_ends_a_sentence(line_end):
    assert sentences(f"{line_end}শিরোনাম{line_end}খবর{line_end}") == ["শিরোনাম", "খবর"]


@pytest.mark.parametrize(
    "text",
    [
        "ডা. মো. রহিম ৫০০.৫০ টাকা দিলেন।",
        "ড.ইউনূস ও মোঃ করিম এলেন।",
        "এ. কে. ফজলুল হক ও জন এফ. কেনেডি নেতা ছিলেন।",
        "এম. এ. জলিল এলেন।",
        "লে. জে. (অব.) হাসান ১০ কি.মি. হাঁটলেন।",
        "ঢাকা, ২১ ডিসে. ২০২৬ (বাসস) : সভা ২২.১২.২০২৬ সকাল ১০ঃ৩০টায়।",
        "তারিখ ২১।১২।২০২৬ ঠিক হলো।",
        "সূত্র https://example.com/a?b=1.2 ও news.example.com বলছে।",
        "Dr. A. K. Khan ও Acme Inc. U.S. থেকে No. 5 পেলেন।",
        "১. প্রথম কথা।",
        'আমি <a href="a.html?x!"\n title="যাব।">বাড়ি</a> যাব।',
        "আমি `a. b!` লিখি।",
    ],
)
def test_these_dots_end_nothing(text):
    assert sentences(text) == [text]


@pytest.mark.parametrize(
    "parts",
    [
        ("সে বলল, “যাব।”", "আমি থাকলাম।"),
        ('সে বলল, "যাব।"', '"কেন?"'),
        ("(সে যাবে।)", "আমি না।"),
        ("তুমি কে.", "নাম বলো."),
        ("দাম ৫০০.", "কিনব না."),
        ("<p>শিরোনাম</p>", "<p><b>খবর।</b></p>"),
        ("এক<br>", "দুই"),
        ("**যাব।**", "**এসো।**"),
        ("| নাম |", "দাম |"),
    ],
)
def test_closers_stay_with_their_sentence(parts):
    assert sentences(" ".join(parts)) == list(parts)


def test_grams_leave_out_marks_and_markup():
    (sentence,) = read("ডা. <b>রহিম</b>, ২টি Apple 😀 খান।").sentences
    assert sentence.grams == ["<unk>", "রহিম", "<num>", "<unk>", "খান"]
    assert [token.text for token in sentence.gram_tokens] == ["ডা.", "রহিম", "২টি", "Apple", "খান"]
    assert [token.text for token in sentence.words] == ["রহিম", "খান"]


@pytest.mark.parametrize("text", ["", " \n\t"])
def test_blank_text_has_no_sentences(text):
    assert sentences(text) == []
