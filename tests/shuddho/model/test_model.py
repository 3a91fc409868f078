import numpy as np
import orjson
import pytest

from shuddho.errors import ModelError
from shuddho.model import MANIFEST, Model, compile_model, count_sample, load_model, write_folder
from shuddho.model.lexicon import UNKNOWN_ID, Mark
from shuddho.model.metaphone import double_metaphone

LINES = ["আমি ভাত খাই।", "আমি ভাত খাই না।", "তুমি মাছ খাও।", "আমি মাছ খাই।"] * 2


@pytest.fixture(scope="module")
def parts():
    return compile_model(count_sample(LINES), base_vocabulary=False)


def test_the_version_names_the_content_whatever_its_order(parts):
    def version(lines):
        return Model(compile_model(count_sample(lines), base_vocabulary=False)).version

    assert version(LINES[::-1]) == Model(parts).version != version(LINES[1:])


def test_a_folder_opens_as_it_was_written(parts, tmp_path):
    write_folder(parts, tmp_path / "model")
    assert load_model(tmp_path / "model").parts == parts


def test_any_damaged_part_is_refused_by_name(parts):
    for name in set(parts) - {MANIFEST}:
        with pytest.raises(ModelError, match=name):
            Model({**parts, name: parts[name] + b"x"})


def test_a_later_format_is_refused(parts):
    manifest = orjson.dumps(orjson.loads(parts[MANIFEST]) | {"format": 99})
    with pytest.raises(ModelError, match="99"):
        Model({**parts, MANIFEST: manifest})


def test_a_model_never_overwrites_other_files(parts, tmp_path):
    (tmp_path / "notes.txt").write_text("mine")
    with pytest.raises(ModelError, match=r"notes\.txt"):
        write_folder(parts, tmp_path)
    assert (tmp_path / "notes.txt").read_text() == "mine"


@pytest.mark.parametrize("context", [("আমি", "ভাত"), ("তুমি", "ভাত"), ("অজানা", "অজানা")])
def test_probabilities_after_any_context_add_up_to_one(parts, context):
    model = Model(parts)
    words = np.delete(np.arange(len(model.lexicon)), UNKNOWN_ID)
    first, second = (np.full(len(words), word) for word in model.lexicon.ids_of(context))
    assert np.exp(model.ngrams.log_probability(first, second, words)).sum() == pytest.approx(1, abs=0.01)


def test_a_seen_trigram_is_likelier_than_an_unseen_one_which_is_still_possible(parts):
    model = Model(parts)
    columns = (model.lexicon.ids_of(words) for words in (["আমি"] * 2, ["ভাত"] * 2, ["খাই", "খাও"]))
    seen, unseen = model.ngrams.log_probability(*columns)
    assert seen > unseen > -np.inf


def test_a_frequent_misspelling_is_not_a_word(model):
    for wrong, right in (("কারন", "কারণ"), ("ব্যাবহার", "ব্যবহার")):
        assert model.lexicon.general[model.lexicon.ids[wrong]] > 1000
        assert not model.lexicon.has_mark(wrong, Mark.SUGGESTIBLE)
        assert model.lexicon.has_mark(right, Mark.SUGGESTIBLE)


def test_the_dmv_index_finds_a_word_by_its_sound(model):
    _, ids = model.sounds.by_dmv.find(double_metaphone(["শাধিনতা"])[0])
    assert model.lexicon.ids["স্বাধীনতা"] in ids


def test_the_two_dictionaries_close_in_on_an_error(model):
    word = "বিশ্ববিপ্যালয়"
    head, tail = model.zones.matched(word)
    assert len(word) - tail - 1 <= word.index("প") <= head
    assert head + tail - len(word) <= 2
