from collections import Counter

import pytest

from lexicon_loader.corpus.cleaning import Dropped, clean_sentences


def cleaned(paragraph):
    dropped = Counter()
    return [" ".join(sentence.grams) for sentence in clean_sentences(paragraph, dropped)], dropped


@pytest.mark.parametrize(
    ("paragraph", "why"),
    [
        ("Plain English, all of it.", Dropped.OTHER_SCRIPT),
        ("यह हिंदी का वाक्य है।", Dropped.OTHER_SCRIPT),
        ("মোৰ ঘৰ গুৱাহাটীত।", Dropped.OTHER_SCRIPT),
        ("The word for book is বই in Bangla.", Dropped.OTHER_SCRIPT),
        ("আরও পড়ুন: নদীর ধারে মেলা", Dropped.BOILERPLATE),
        ("ছবি: সংগৃহীত", Dropped.BOILERPLATE),
        ("© ২০২০ দৈনিক খবর", Dropped.BOILERPLATE),
    ],
)
def test_what_is_not_bangla_prose_is_dropped_and_counted(paragraph, why):
    assert cleaned(paragraph) == ([], {why: len(paragraph.split())})


@pytest.mark.parametrize(
    ("paragraph", "sentences"),
    [
        ("ছবি আঁকতে ভালো লাগে।", ["ছবি আঁকতে ভালো লাগে"]),
        ("সে ৩টায় Dhaka গেল। He left early.", ["সে <num> <unk> গেল"]),
        ("নদীর ধারে মেলা", ["নদীর ধারে মেলা"]),
    ],
)
def test_prose_and_headlines_stay(paragraph, sentences):
    assert cleaned(paragraph)[0] == sentences


@pytest.mark.parametrize("end", ["", "…", "... বিস্তারিত", " […]"])
def test_a_word_that_a_feed_cut_short_is_not_learned(end):
    assert cleaned(f"মেলা বসেছে। সেখানে অনেক মানু{end}")[0] == ["মেলা বসেছে", "সেখানে অনেক <unk>"]
