import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager

import pytest

from lexicon_loader.store import Connection, ModelStore, StoreError, keys, models
from shuddho.errors import ModelError
from shuddho.model import Model
from tests.support.small_models import small_model

OLD, NEW, NEWER = (small_model(sentence) for sentence in ("আমি বই পড়ি।", "সে গান শোনে।", "তুমি ছবি আঁকো।"))


@pytest.fixture
def store(connection):
    return ModelStore(connection)


@pytest.fixture
def half_way(monkeypatch):
    """Runs an action once, in the middle of the next upload."""
    all_fields = models._fields

    def arrange(action):
        def fields(parts):
            monkeypatch.setattr(models, "_fields", all_fields)
            for number, field in enumerate(all_fields(parts)):
                if number == 5:
                    action()
                yield field

        monkeypatch.setattr(models, "_fields", fields)

    return arrange


class Interrupted(Connection):
    """A real connection that lets something else happen before its nth use."""

    def __init__(self, url, use, action):
        super().__init__(url)
        self.uses_left, self.action = use, action

    @contextmanager
    def client(self):
        self.uses_left -= 1
        if self.uses_left == 0:
            self.action()
        with super().client() as client:
            yield client


def test_versions_are_listed_most_recently_current_first(store):
    old, new = store.publish(OLD), store.publish(NEW)
    assert [(model.version, model.current) for model in store.versions()] == [(new, True), (old, False)]
    assert store.versions()[0].size == sum(map(len, NEW.values()))
    store.use(old)
    assert [(model.version, model.current) for model in store.versions()] == [(old, True), (new, False)]
    assert store.load().parts == OLD


def test_a_published_model_never_expires(store, server):
    store.publish(OLD)
    assert {server.client.ttl(key) for key in server.client.keys("*")} == {-1}


def test_use_refuses_an_unknown_or_corrupt_model(store, server):
    old, new = store.publish(OLD), store.publish(NEW)
    server.corrupt(old)
    with pytest.raises(ModelError, match="checksum"):
        store.use(old)
    with pytest.raises(ModelError, match="holds no model 'abc'"):
        store.use("abc")
    assert store.current() == new


def test_a_corrupt_model_is_not_published(store, server):
    with pytest.raises(ModelError, match="checksum"):
        store.publish(OLD | {"lexicon/03": b"{}"})
    assert server.client.keys() == []


def test_a_model_under_another_name_is_refused(store, server):
    old, new = store.publish(OLD), store.publish(NEW)
    server.client.rename(keys.model(old), keys.model(new))
    with pytest.raises(ModelError, match=f"it holds model {old}"):
        store.load()


@pytest.mark.parametrize(
    ("index", "cause"),
    [
        (b'{"format":2}', "format 2.*upgrade"),
        (b"[", "damaged"),
        (b"[]", "damaged"),
        (b'{"format":1,"parts":3}', "damaged"),
    ],
)
def test_an_unreadable_index_is_explained_and_can_be_pruned(store, server, index, cause):
    old, _ = store.publish(OLD), store.publish(NEW)
    server.client.hset(keys.model(old), "index", index)
    with pytest.raises(ModelError, match=cause):
        store.load(old)
    assert store.versions()[1].size is None
    assert store.prune(keep=0) == [old]


def test_prune_keeps_the_current_model_and_one_to_roll_back_to(store, server):
    old, new, newer = map(store.publish, (OLD, NEW, NEWER))
    store.use(old)
    assert store.prune() == [new]
    assert store.prune(keep=0) == [newer]
    assert server.client.keys("shuddho:model:*") == [keys.model(old).encode()]
    assert store.load().parts == OLD


def test_a_killed_publisher_changes_nothing_and_its_upload_expires(store, server):
    store.publish(OLD)
    script = f"""
import os
from lexicon_loader.store import Connection, ModelStore, models
from shuddho.model import compile_model, count_sample
def fields(parts, all_fields=models._fields):
    yield from list(all_fields(parts))[:5]
    os._exit(9)
models._fields = fields
ModelStore(Connection({server.url!r})).publish(compile_model(count_sample(["সে গান শোনে।"]), base_vocabulary=False))
"""
    assert subprocess.run([sys.executable, "-c", script], check=False).returncode == 9
    assert store.load().parts == OLD
    assert len(store.versions()) == 1
    (upload,) = server.client.keys(keys.upload("*"))
    assert 0 < server.client.ttl(upload) <= models.UPLOAD_TTL


def test_an_upload_that_lost_chunks_is_not_made_current(store, server, half_way):
    store.publish(OLD)
    half_way(lambda: server.client.delete(*server.client.keys(keys.upload("*"))))
    with pytest.raises(StoreError, match="dropped part"):
        store.publish(NEW)
    assert store.load().parts == OLD
    assert server.client.keys(keys.upload("*")) == []


def test_redis_filling_up_during_a_publish_leaves_nothing_behind(store, server, half_way):
    store.publish(OLD)
    half_way(server.fill)
    with pytest.raises(StoreError, match="is full: run `shuddho model prune`"):
        store.publish(NEW)
    assert store.load().parts == OLD
    assert server.client.keys(keys.upload("*")) == []


def test_rollback_and_prune_work_on_a_full_redis(store, server):
    old, new = store.publish(OLD), store.publish(NEW)
    server.fill()
    store.use(old)
    assert store.prune(keep=0) == [new]
    assert store.load().parts == OLD


@pytest.mark.parametrize("rival", [NEW, NEWER])
def test_of_two_publishes_the_last_to_finish_wins_and_both_are_whole(store, half_way, rival):
    half_way(lambda: store.publish(rival))
    store.publish(NEW)
    assert store.load().parts == NEW
    assert store.load(Model(rival).version).parts == rival


def test_prune_during_a_publish_spares_the_upload(store, half_way):
    old, _ = store.publish(OLD), store.publish(NEW)
    half_way(lambda: store.prune(keep=0))
    assert store.publish(OLD) == old
    assert store.load().parts == OLD


def test_prune_during_a_load_is_an_error_not_half_a_model(store, server):
    old, _ = store.publish(OLD), store.publish(NEW)
    with pytest.raises(ModelError, match="removed from Redis while it was being read"):
        ModelStore(Interrupted(server.url, 5, lambda: store.prune(keep=0))).load(old)


def test_prune_spares_a_model_that_was_just_made_current(store, server):
    old, _ = store.publish(OLD), store.publish(NEW)
    assert ModelStore(Interrupted(server.url, 3, lambda: store.use(old))).prune(keep=0) == []
    assert store.load().parts == OLD


def test_use_does_not_point_at_a_model_that_was_just_pruned(store, server):
    old, new = store.publish(OLD), store.publish(NEW)
    after_the_load = len(OLD) + 2
    with pytest.raises(ModelError, match="holds no model"):
        ModelStore(Interrupted(server.url, after_the_load, lambda: store.prune(keep=0))).use(old)
    assert store.current() == new


def test_racing_publishes_and_prunes_leave_a_whole_current_model(store):
    def publish_and_prune(parts):
        store.publish(parts)
        store.prune(keep=0)

    with ThreadPoolExecutor(4) as threads:
        list(threads.map(publish_and_prune, [OLD, NEW, NEWER] * 4))
    assert store.load().parts in (OLD, NEW, NEWER)
    assert all(model.size for model in store.versions())
