from random import Random

import pytest

from bench.grammar.injected import Case, Mark, cases, outcome
from bench.grammar.mistakes import GRAMMAR, SPELLING, Mistake, draw, number_suffix, spoiled

SENTENCE = "তিনি বাজার থেকে নতুন বইয়ের মলাট কিনেছেন।"


@pytest.mark.parametrize("maker", [*SPELLING, *GRAMMAR], ids=lambda m: m.__name__)
def test_each_kind_spoils_a_sentence(maker, model):
    text = "তিনি ১২টি বই কিনেছেন।" if maker is number_suffix else SENTENCE
    assert spoiled(text, draw(maker, text, model, Random(1))) != text


def test_the_seed_fixes_the_cases(model):
    first, second = (list(cases([SENTENCE], [SPELLING, GRAMMAR], model, 5)) for _ in range(2))
    assert first == second
    assert len({case.typed for case in first}) == 5


def test_a_sentence_is_mended_only_if_every_mistake_has_its_right_form_offered():
    case = Case("ab cd ef", ("one", "two"), (Mistake(0, 2, "xyz"), Mistake(6, 8, "e")))
    first, second = Mark(0, 3, ("zz", "ab"), "spelling"), Mark(7, 8, ("ef",), "spelling")
    assert outcome(case, [first, second]) == (True, True)
    assert outcome(case, [first, Mark(7, 8, ("eg",), "spelling")]) == (True, False)
    assert outcome(case, [first]) == (False, False)
