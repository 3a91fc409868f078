from shuddho.model.examples import Examples, example_parts

SENTENCES = ["আমরা মাছ দিয়ে ভাত খেলাম।", "আমরা কাল নদীতে যাব।", "তারা মাছ দিয়ে রুটি খায় না।", "আকাশে আজ মেঘ নেই।"]


def test_closest_sentences_come_first():
    assert Examples(example_parts(SENTENCES)).similar("ভাত খেলাম আমরা মাছ দিয়ে।") == [SENTENCES[0], SENTENCES[2]]


def test_a_sentence_with_no_word_in_common_is_not_offered():
    assert Examples(example_parts(SENTENCES)).similar("বই পড়ো।") == []


def test_sample_is_bounded_and_the_same_in_any_order():
    parts = example_parts(SENTENCES * 2, limit=3)
    assert len(Examples(parts)) == 3
    assert parts == example_parts(reversed(SENTENCES), limit=3)


def test_a_model_without_the_index_has_no_examples():
    assert Examples({}).similar(SENTENCES[0]) == []
    assert Examples(example_parts([])).similar("") == []
