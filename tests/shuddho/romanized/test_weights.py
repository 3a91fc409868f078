"""The shipped weights and lists, and the code that fits them."""

from math import exp
from pathlib import Path

import pytest

from bench.romanized.count import count_model
from shuddho.model.lexicon import UNKNOWN_ID
from shuddho.romanized import lists
from shuddho.romanized.context import Reading, choose
from shuddho.romanized.letters import END, START, WEIGHTS, letter_model, unpack
from shuddho.romanized.words import plain
from shuddho.text import canonical


@pytest.mark.parametrize("name", sorted({path.stem for path in WEIGHTS.glob("*.npz")} - {"ranker"}))
def test_a_letter_model_holds_no_word_of_its_training_data(name):
    model = letter_model(name)
    nodes = range(model.first_child[model.start], model.first_child[model.start + 1])
    assert model.letters[model.start] == START
    assert nodes
    while nodes:
        nodes = [child for node in nodes for child in range(model.first_child[node], model.first_child[node + 1])]
        assert END not in {model.letters[node] for node in nodes}


def test_a_counted_model_prefers_the_habits_of_its_words():
    model = unpack(count_model([(word, word, 1) for word in ("bala", "kala", "mala", "lab", "kam")], order=3))
    assert model.cost("ala") < model.cost("laa") < model.cost("lxa")


@pytest.mark.parametrize("name", ["chat", "loans"])
def test_lists_are_in_the_form_that_is_looked_up(name):
    rows = lists.spellings(name)
    assert len(rows) == Path(lists.__file__).with_name(f"{name}.tsv").read_text("utf-8").count("\n") - 1
    assert [latin for latin, forms in rows.items() if plain(latin) != latin or forms != [*map(canonical, forms)]] == []


def test_context_decides_between_equal_readings(model):
    def slot(*forms):
        return [Reading(form, model.lexicon.ids.get(form, UNKNOWN_ID), -0.7) for form in forms]

    for verbs in (("করে", "করা"), ("করা", "করে")):
        (form, chance), _ = choose([slot(*verbs), slot("হয়েছে")], model)[0]
        assert form == "করা"
        assert exp(-0.7) < chance < 1
