from concurrent.futures import ThreadPoolExecutor

import pytest

from lexicon_loader.store import StoreError, TermFollower, TermStore, keys
from shuddho.terms import Term, TermError, TermList

OLD = TermList([Term.parse("জুয়া", "flag", "", "gambling")])
NEW = OLD.adding([Term.parse("ঈদ", "prefer", "ইদ")])
KEY = keys.terms("social")


@pytest.fixture
def store(connection):
    store = TermStore(connection)
    store.replace("social", OLD)
    return store


@pytest.fixture
def follower(store):
    follower = TermFollower(store, ["social", "newsroom"])
    assert follower.poll()
    return follower


def held(follower):
    return {profile: list(terms) for profile, terms in follower.lists.items()}


def test_edits_at_the_same_time_all_land(store):
    added = [Term.parse(f"word{number}", "allow") for number in range(12)]
    with ThreadPoolExecutor(4) as threads:
        list(threads.map(lambda term: store.edit("social", lambda terms: terms.adding([term])), added))
    assert set(store.read("social")) == {*OLD, *added}


@pytest.mark.parametrize(
    ("field", "value", "cause"),
    [("rows", "[", "damaged"), ("rows", "[]", "damaged"), ("rows", "[[1,2]]", "damaged"), ("format", 2, "upgrade")],
)
def test_an_unreadable_list_stops_a_new_worker_and_not_a_running_one(store, follower, server, field, value, cause):
    store.replace("social", NEW)
    server.client.hset(KEY, field, value)
    assert not follower.poll()
    assert held(follower) == {"social": list(OLD)}
    with pytest.raises(StoreError, match=cause):
        TermFollower(store, ["social"]).poll()
    with pytest.raises(TermError, match=cause):
        store.edit("social", lambda terms: terms)


def test_a_follower_takes_each_change_of_each_profile(store, follower):
    assert not follower.poll()
    store.replace("newsroom", NEW)
    store.replace("social", TermList())
    assert follower.poll()
    assert held(follower) == {"social": [], "newsroom": list(NEW)}


def test_a_follower_outlasts_a_restart_and_puts_the_list_back(store, follower, server):
    server.stop()
    with pytest.raises(StoreError, match="cannot be reached"):
        follower.poll()
    server.start()
    server.fill()
    assert not follower.poll()
    assert (held(follower), store.read("social")) == ({"social": list(OLD)}, None)
    server.unfill()
    follower.poll()
    assert list(store.read("social")) == list(OLD)


def test_putting_a_list_back_never_overwrites_one(store):
    assert not store.restore("social", NEW)
    assert list(store.read("social")) == list(OLD)
