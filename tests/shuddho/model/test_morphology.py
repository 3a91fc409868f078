import pytest

from shuddho.model.morphology import attach, carried_over, splits


def test_a_chain_of_suffixes_comes_off_its_root():
    assert ("বই", "গুলোতেও") in splits("বইগুলোতেও")


def test_a_suffix_that_does_not_fit_its_root_is_no_split():
    assert ("ঘর", "য়") not in splits("ঘরয়")
    assert ("ঢাকা", "য়") in splits("ঢাকায়")


@pytest.mark.parametrize(
    ("root", "suffix", "word"),
    [
        ("ঘর", "র", "ঘরের"),
        ("নদী", "ের", "নদীর"),
        ("জগৎ", "ের", "জগতের"),
        ("রেস্তোরাঁ", "য়", "রেস্তোরাঁয়"),
        ("বই", "র", "বইর"),
        ("বই", "ের", "বইয়ের"),
    ],
)
def test_a_suffix_takes_the_shape_of_its_new_root(root, suffix, word):
    assert attach(root, suffix) == word


def test_a_replacement_reaches_inflected_forms_but_not_longer_words():
    replacements = {"কারন": "কারণ"}
    assert carried_over("কারনগুলোর", replacements) == "কারণগুলোর"
    assert carried_over("কারনামা", replacements) is None
