import threading
import time

import pytest

from lexicon_loader.store import RedisCache, breaker, keys
from shuddho import Checker, Post

ENTRIES = {"কারন": b"\x00\x01", "খালি": b"", "\ud800": b"lone"}
WORDS, VALUES = list(ENTRIES), list(ENTRIES.values())
MISSES = [None] * len(WORDS)


@pytest.fixture
def patient(connection, monkeypatch):
    """A cache that a busy test machine cannot trip."""
    monkeypatch.setattr(breaker, "SLOW_SECONDS", 60)
    return RedisCache(connection, timeout=60)


def write(connection, entries, namespace="v1", **limits):
    cache = RedisCache(connection, **limits)
    cache.put_many(namespace, entries)
    cache.close()
    return cache


def calls(server, command):
    return server.client.info("commandstats").get(f"cmdstat_{command}", {}).get("calls", 0)


def test_one_worker_reads_what_another_wrote(connection, patient):
    write(connection, ENTRIES)
    assert patient.get_many("v1", [*WORDS, "নতুন"]) == [*VALUES, None]
    assert patient.get_many("v2", WORDS) == MISSES
    assert patient.get_many("v1", []) == []


def test_a_batch_is_one_command_each_way(server, connection, patient):
    entries = {f"শব্দ{number}": b"%d" % number for number in range(9000)}
    write(connection, entries)
    assert patient.get_many("v1", list(entries)) == list(entries.values())
    assert (calls(server, "eval"), calls(server, "hmget")) == (1, 1)


def test_the_cache_expires_and_stops_growing(server, connection):
    write(connection, ENTRIES, ttl=500, max_entries=3)
    write(connection, {"আরও": b"more"}, ttl=500, max_entries=3)
    assert server.client.hlen(keys.cache("v1")) == 3
    assert 0 < server.client.ttl(keys.cache("v1")) <= 500


def test_words_are_not_written_to_redis(server, connection):
    write(connection, ENTRIES)
    assert not any("কারন".encode() in field for field in server.client.hkeys(keys.cache("v1")))


@pytest.mark.parametrize(
    "damage",
    [
        lambda entries: [entry[:-1] for entry in entries],
        lambda entries: [entry + b"!" for entry in entries],
        lambda entries: [b""] * len(entries),
        lambda entries: entries[1:] + entries[:1],
    ],
)
def test_a_damaged_entry_is_a_miss(server, connection, patient, damage):
    write(connection, ENTRIES)
    stored = server.client.hgetall(keys.cache("v1"))
    server.client.hset(keys.cache("v1"), mapping=dict(zip(stored, damage(list(stored.values())), strict=True)))
    assert patient.get_many("v1", WORDS) == MISSES


def test_a_full_redis_is_still_read(server, connection, patient):
    write(connection, ENTRIES)
    server.fill()
    assert write(connection, {"আরও": b"more"}).failures == 1
    assert patient.get_many("v1", WORDS) == VALUES


def test_a_frozen_redis_is_waited_for_once(server, connection):
    cache = RedisCache(connection)
    server.freeze()
    for _ in range(100):
        assert cache.get_many("v1", WORDS) == MISSES
        cache.put_many("v1", ENTRIES)
    assert cache.failures == 1
    server.stop()


def test_a_dead_redis_is_logged_once_and_used_again_when_it_is_back(server, connection, patient, caplog, monkeypatch):
    monkeypatch.setattr(breaker, "REST_AFTER_FAILURE", 0)
    server.stop()
    assert [patient.get_many("v1", WORDS) for _ in range(3)] == [MISSES] * 3
    assert ["cannot be reached" in message for message in caplog.messages] == [True]
    server.start()
    write(connection, ENTRIES)
    assert patient.get_many("v1", WORDS) == VALUES


def test_a_slow_answer_is_used_and_then_the_breaker_rests(monkeypatch):
    monkeypatch.setattr(breaker, "REST_FACTOR", 10_000)
    calls = breaker.Breaker("test")
    assert calls.ask(lambda: time.sleep(2 * breaker.SLOW_SECONDS) or "slow", timeout=60) == "slow"
    assert calls.ask(lambda: "skipped", timeout=60) is None


def test_a_call_that_never_returns_is_abandoned():
    never = threading.Event()
    assert breaker.Breaker("test").ask(never.wait, timeout=0.01) is None
    never.set()


@pytest.mark.parametrize("fault", [None, "stop", "freeze", "fill", "flush"])
def test_answers_are_the_same_whatever_happens_to_redis(server, connection, patient, model, fault):
    posts = [Post("এর কারন কী?"), Post("বাংলাদেসের সাধিনতা দিবশে আমরা বিদ্দালয়ে যাই।", profile="newsroom")]
    expected = Checker(model).check_many(posts)
    first = RedisCache(connection)
    assert Checker(model, shared_cache=first).check_many(posts) == expected
    first.close()
    if fault:
        getattr(server, fault)()
    second = Checker(model, shared_cache=RedisCache(connection) if fault == "freeze" else patient)
    assert second.check_many(posts) == expected
    assert (second.cache_stats.shared_hits > 0) == (fault in (None, "fill"))
    server.stop()
