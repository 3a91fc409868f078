"""What holds wherever a model is kept: each test runs on a folder and on Redis."""

import orjson
import pytest

from lexicon_loader.store import ModelStore, keys
from lexicon_loader.store.models import CHUNK_BYTES
from shuddho.errors import ModelError
from shuddho.model import MANIFEST, Manifest, load_model, write_folder
from tests.support.small_models import small_model

SHARD = "lexicon/03"


class InFolder:
    def __init__(self, request):
        self.folder = request.getfixturevalue("tmp_path") / "model"

    def save(self, parts):
        write_folder(parts, self.folder)

    def load(self):
        return load_model(self.folder)

    def overwrite(self, name, data):
        (self.folder / name).write_bytes(data)

    def remove(self, name):
        (self.folder / name).unlink()


class InRedis:
    def __init__(self, request):
        self.client = request.getfixturevalue("server").client
        self.store = ModelStore(request.getfixturevalue("connection"))
        self.save, self.load = self.store.publish, self.store.load

    def overwrite(self, name, data):
        self.client.hset(keys.model(self.store.current()), f"{name}#0", data)

    def remove(self, name):
        self.client.hdel(keys.model(self.store.current()), f"{name}#0")


@pytest.fixture(params=[InFolder, InRedis])
def place(request):
    return request.param(request)


@pytest.mark.parametrize("extra_bytes", [0, CHUNK_BYTES * 5 // 2])
def test_a_model_comes_back_byte_for_byte(place, extra_bytes):
    parts = small_model(extra_bytes=extra_bytes)
    place.save(parts)
    assert place.load().parts == parts


def test_an_empty_part_comes_back(place):
    parts = small_model()
    parts = {name: data for name, data in parts.items() if name != MANIFEST} | {"extra/empty": b""}
    parts[MANIFEST] = Manifest.of(parts, {}).to_bytes()
    place.save(parts)
    assert place.load().parts["extra/empty"] == b""


def test_the_last_model_saved_is_the_one_loaded(place):
    place.save(small_model())
    place.save(small_model("সে গান শোনে।"))
    assert "গান" in place.load().lexicon
    assert "বই" not in place.load().lexicon


def test_no_model_is_an_error_that_says_what_to_run(place):
    with pytest.raises(ModelError, match="`shuddho model "):
        place.load()


@pytest.mark.parametrize("damage", [lambda data: data[:-1], lambda data: data.replace(b"1", b"2"), lambda _: b""])
def test_a_damaged_shard_is_named(place, damage):
    place.save(small_model())
    place.overwrite(SHARD, damage(small_model()[SHARD]))
    with pytest.raises(ModelError, match=SHARD):
        place.load()


@pytest.mark.parametrize("name", [SHARD, MANIFEST])
def test_a_missing_part_is_named(place, name):
    place.save(small_model())
    place.remove(name)
    with pytest.raises(ModelError, match=name):
        place.load()


def test_a_later_format_asks_for_an_upgrade(place):
    place.save(small_model())
    place.overwrite(MANIFEST, orjson.dumps(orjson.loads(small_model()[MANIFEST]) | {"format": 2}))
    with pytest.raises(ModelError, match=r"format 2.*Upgrade"):
        place.load()


def test_saving_again_mends_a_damaged_shard(place):
    place.save(small_model())
    place.overwrite(SHARD, b"?")
    place.save(small_model())
    assert place.load().parts == small_model()
