from lexicon_loader.corpus import counting
from lexicon_loader.corpus.summary import CorpusSummary
from shuddho.model import compile_model, count_sample
from tests.support.archives import STORY, count, made_up_sentences


def test_the_database_counts_what_plain_python_counts(built):
    lines = [*STORY, "হ্যাঁ।", "সে ৩ দিন Dhaka শহরে ছিল।", *made_up_sentences(300)]
    expected = compile_model(count_sample(lines), base_vocabulary=False)
    parts = built(lines).parts
    assert [name for name in expected if parts[name] != expected[name]] == ["manifest.json"]


def test_a_table_that_outgrows_its_bound_loses_its_rarest_entries(built, monkeypatch):
    monkeypatch.setattr(counting, "MOST_NGRAMS", {2: 500, 3: 500})
    model = built([f"আজ সকালে {sentence}" for sentence in made_up_sentences(300)])
    assert 0 < model.manifest.totals["bigrams"] <= 500
    assert count(model, "<s> আজ সকালে") == 300
    assert CorpusSummary.from_parts(model.parts).least_counts == [1, 2, 2]


def test_in_a_large_corpus_a_word_seen_once_stays_only_if_it_is_listed(built, monkeypatch):
    monkeypatch.setattr(counting, "LARGE_CORPUS_WORDS", 10)
    model = built([*STORY, "নদীর জল ঠান্ডা।"], words=["ধারে"])
    assert [count(model, word) for word in ("নদীর", "ধারে", "জল", "নদীর <unk>")] == [2, 1, 0, 1]
    assert model.manifest.totals["edited_words"] == len(" ".join(STORY).split()) + 3
