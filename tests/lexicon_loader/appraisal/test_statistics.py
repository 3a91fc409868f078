import pytest

from lexicon_loader.appraisal import statistics
from tests.support.archives import STORY

SPECTRUM = [[1, 2], [4, 1]]  # two words seen once, and one seen four times


def test_zipf_curve_gives_the_count_at_each_rank():
    assert statistics.zipf_curve(SPECTRUM) == [(1, 4), (2, 1), (3, 1)]


def test_vocabulary_grows_from_nothing_to_the_whole(monkeypatch):
    monkeypatch.setattr(statistics, "_POINTS_ON_A_CURVE", 3)
    assert statistics.vocabulary_growth(SPECTRUM) == [(0, 0), (3, 2 * 1 / 2 + 15 / 16), (6, 3)]


def test_word_lengths_are_shares_of_running_and_of_distinct_words(built):
    running, distinct = statistics.word_lengths(built(["আম আম আম জাম।"]))
    assert (running, distinct) == ([(1, 0), (2, 75), (3, 25)], [(1, 0), (2, 50), (3, 50)])


def test_held_out_text_is_measured_against_what_the_model_saw(built):
    model = built(STORY)
    measured = statistics.measure_held_out(model, ["নদীর ধারে একটি ঘোংটাফু আছে।", "English only."])
    assert (measured.words, measured.unknown_words) == (5, [("ঘোংটাফু", 1)])
    assert (measured.word_coverage, measured.bigram_coverage) == pytest.approx((4 / 5, 3 / 5))
    assert measured.trigram_coverage == pytest.approx(2 / 4)

    seen = statistics.measure_held_out(model, STORY)
    jumbled = statistics.measure_held_out(model, [" ".join(line[:-1].split()[::-1]) + "।" for line in STORY])
    assert seen.word_coverage == seen.bigram_coverage == seen.trigram_coverage == 1
    assert seen.unigram_perplexity == pytest.approx(jumbled.unigram_perplexity)
    assert 1 < seen.trigram_perplexity < seen.unigram_perplexity < jumbled.trigram_perplexity
    assert statistics.measure_held_out(model, ["English only."]) is None
