"""The rules that need a corpus: small edits, and Algorithm 3 of Hossain 2021."""

import math

import pytest

from shuddho.checks.batch import Batch
from shuddho.checks.grammar.whole_sentence import laplace_scores
from shuddho.model import Model, compile_model, count_sample
from shuddho.policy.profile import Profile
from shuddho.report import Post
from shuddho.text import canonical, read

NO_SPELLING = "\n[rules]\nspelling = false"
WRONG_FORM = "তিনি বন্ধু সঙ্গে দেখা করতে চান।"
JUMBLED = "জেলেরা মাংস ভোরে খেলাম নদীতে খাবার।"


@pytest.fixture
def taught(corpus_model, checker_with):
    return lambda settings="": checker_with(corpus_model, settings + NO_SPELLING)


def test_an_edit_is_suggested_but_never_applied(taught):
    report = taught('apply = ["grammar"]\napply_above = 0').check(WRONG_FORM)
    assert [(issue.text, issue.suggestions[0]) for issue in report.issues] == [("বন্ধু", "বন্ধুর")]
    assert report.corrected == WRONG_FORM


@pytest.mark.parametrize(
    "text",
    [
        "জেলেরা ভোরে হালদা নদীতে জাল ফেলেন।",  # unseen, but nothing speaks against it
        "তিনি বন্ধু, সঙ্গে দেখা করতে চান।",
        "সভায় এ সিদ্ধান্ত নেওয়া না হয়েছে।",
    ],
)
def test_no_edit_without_evidence_or_across_a_mark_or_of_a_negation(taught, text):
    assert taught().check(text).issues == ()


def test_edits_do_not_depend_on_the_batch(taught):
    checker, texts = taught(), [WRONG_FORM, "", "সভায় এ সিদ্ধান্ত হয়েছে নেওয়া।", "তদন্ত", f"{WRONG_FORM} {WRONG_FORM}"]
    reports = checker.check_many([Post(text) for text in texts])
    assert [len(report.issues) for report in reports] == [1, 0, 1, 0, 2]
    assert reports == [checker.check(text) for text in texts]


def test_the_mended_sentence_is_the_more_probable(taught):
    wrong, right = taught().check(f"{WRONG_FORM} {WRONG_FORM.replace('বন্ধু', 'বন্ধুর')}").sentences
    assert wrong.log_probability < right.log_probability < 0


def test_laplace_scores_use_bigrams_up_to_three_words_and_then_trigrams():
    model = Model(compile_model(count_sample(["আম জাম কলা লিচু।", "আম জাম।"]), base_vocabulary=False))
    batch = Batch([read("আম জাম। আম জাম কলা লিচু।")], model, Profile("any"), None)
    size = len(model.lexicon)
    short = [3 / (2 + size), 3 / (2 + size), 2 / (2 + size)]
    long = [3 / (2 + size), 3 / (2 + size), 2 / (2 + size), 2 / (1 + size), 2 / (1 + size)]
    expected = [sum(map(math.log, chances)) / len(chances) for chances in (short, long)]
    assert laplace_scores(batch).tolist() == pytest.approx(expected, abs=1e-3)


def test_whole_sentences_and_corpus_text_are_each_off_until_asked_for(taught):
    assert taught().check(JUMBLED).issues == ()
    (issue,) = taught("whole_sentences = true").check(JUMBLED).issues
    assert (issue.text, issue.examples) == (JUMBLED, ())
    assert taught().check(WRONG_FORM).issues[0].examples == ()


def test_the_two_closest_corpus_sentences_come_as_examples(taught):
    checker = taught("whole_sentences = true\nexamples = true")
    examples = checker.check(JUMBLED).to_dict()["issues"][0]["examples"]
    assert list(map(canonical, examples)) == ["আমরা মাংস দিয়ে খাবার খেলাম।", "আমরা মাছ দিয়ে ভাত খেলাম।"]
    assert checker.check(WRONG_FORM).issues[0].examples[0] == "তিনি বন্ধুর সঙ্গে দেখা করতে চান।"


def test_a_model_without_the_index_gives_no_examples(model, checker_with):
    (issue,) = (
        checker_with(model, "whole_sentences = true\nexamples = true\nsentence_threshold = 0").check(JUMBLED).issues
    )
    assert (issue.rule, issue.examples) == ("grammar.improbable-sentence", ())
