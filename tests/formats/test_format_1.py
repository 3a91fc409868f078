"""What format 1 stored must open whole in every later release. If a test here fails, mend the code, not the fixture.

The model was built from a few dozen model-written sentences. redis.jsonl.xz holds the commands that restore a Redis
with that model, the term list and a cache entry; its strings are bytes, as Latin-1.
"""

import lzma
from pathlib import Path

import orjson
import pytest

from lexicon_loader.corpus.summary import CorpusSummary
from lexicon_loader.store import Connection, ModelStore, RedisCache, TermStore
from shuddho import Checker
from shuddho.model import load_model, read_folder
from shuddho.model.examples import Examples
from shuddho.model.lexicon import Mark
from shuddho.model.metaphone import double_metaphone, loose_sounds
from shuddho.terms import Term, read_terms
from tests.conftest import composed
from tests.support.redis_server import RedisServer

FROZEN = Path(__file__).parent / "fixtures" / "1"
MODEL_VERSION, TERMS_VERSION = "7e6f0ea2b96e", "5865e6789c35"
ROWS = [
    ("ঈদ", "prefer", "ইদ", ""),
    ("জুয়া", "flag", "", "gambling"),
    ("বাজি ধরা", "flag", "", '=bets, "all"'),
    ("শুদ্ধবট", "allow", "", ""),
]


@pytest.fixture(scope="module")
def frozen():
    return load_model(FROZEN / "model")


@pytest.fixture
def restored(tmp_path):
    with RedisServer(tmp_path) as server:
        for line in lzma.decompress((FROZEN / "redis.jsonl.xz").read_bytes()).splitlines():
            server.client.execute_command(*(word.encode("latin-1") for word in orjson.loads(line)))
        connection = Connection(server.url)
        yield connection
        connection.close()


def test_the_model_has_its_words_counts_and_examples(frozen):
    lexicon, ids = frozen.lexicon, frozen.lexicon.ids
    assert (frozen.version, frozen.manifest.totals["lexicon"]) == (MODEL_VERSION, 40)
    assert (lexicon.edited[ids["বন্ধু"]], lexicon.informal[ids["বন্ধু"]], lexicon.trusted[ids["জোনাকি"]]) == (6, 1, 1)
    assert lexicon.has_mark("শুদ্ধবট", Mark.ACCEPTED)
    assert lexicon.has_mark("কারন", Mark.REJECTED)
    assert frozen.ngrams.count(ids["আমার"], ids["বন্ধু"]) == 7
    assert frozen.ngrams.count(ids["নদীর"], ids["ধারে"], ids["বই"]) == 6
    assert composed(Examples(frozen.parts).similar("তার বোন নদীর ধারে বই")[0]) == "তার বোন নদীর ধারে বই পড়ে।"
    assert CorpusSummary.from_parts(frozen.parts).sentences == 42


def test_its_indexes_answer_to_the_codes_of_this_release(frozen):
    word, place = "স্বাধীনতার", frozen.lexicon.ids["স্বাধীনতার"]
    assert place in frozen.sounds.by_dmv.find(double_metaphone([word])[0])[1]
    assert place in frozen.sounds.by_sound.find(loose_sounds([word]))[1]
    assert place in frozen.sounds.by_near_sound.find(loose_sounds(["স্বাধীনতর"]), near=True)[1]
    assert frozen.zones.matched("স্বাধীমতার") == (6, 3)
    forward, backward = frozen.letters.score([word, word[::-1]])[0]
    assert forward > backward


def test_the_model_still_mends_a_word(frozen):
    (issue,) = Checker(frozen).check("আমার বন্ধু বৃষ্টির কারন জানে।").issues
    assert issue.suggestions[0] == "কারণ"


def test_the_term_list_file_opens():
    terms = read_terms(FROZEN / "terms.csv")
    assert ([term.cells for term in terms], terms.version) == (ROWS, TERMS_VERSION)


def test_the_model_in_redis_opens_and_can_be_rolled_back_to(restored):
    store = ModelStore(restored)
    assert store.load().parts == read_folder(FROZEN / "model")
    assert [(model.version, model.current) for model in store.versions()] == [(MODEL_VERSION, True)]
    assert store.use(MODEL_VERSION) == MODEL_VERSION


def test_the_term_list_in_redis_opens_and_takes_an_edit(restored):
    before, after = TermStore(restored).edit("social", lambda terms: terms.adding([Term.parse("লটারি", "flag")]))
    assert ([term.cells for term in before], before.version, len(after)) == (ROWS, TERMS_VERSION, 5)


def test_the_cache_entry_is_read(restored):
    cache = RedisCache(restored, timeout=60)
    assert cache.get_many("frozen", ["কারন"]) == [b"\x00\x01entry"]
    cache.close()
