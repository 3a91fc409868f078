"""Workers die, come, go, fail and hang. Each test is a row of docs/operations.md."""

import json
import signal

from tests.support.faulty_command import POISON
from tests.support.load import Load
from tests.support.workers import wait_until

QUICK_TAKEOVER = {"session_seconds": 3}


def test_killed_workers_are_replaced_by_the_others(kafka, stream):
    workers = stream.start_workers(4, **QUICK_TAKEOVER)
    with Load(stream) as load:
        while len(workers) > 1:
            victim = workers.pop()
            done = victim.metric("shuddho_posts_total")
            wait_until(lambda v=victim, d=done: v.metric("shuddho_posts_total") > d + 50, "the victim is at work")
            victim.kill()
            stream.wait_until_shared(workers)
    load.audit()


def test_workers_join_and_leave_without_duplicates(kafka, stream):
    load = Load(stream)
    load.burst(8000)
    with load:
        old = stream.start_worker().ready()
        for stop in (signal.SIGTERM, signal.SIGINT):
            new = stream.start_worker()
            stream.wait_until_shared([old, new])
            old.process.send_signal(stop)
            assert old.exit_code() == 0
            load.catches_up()
            old = new
    assert load.audit() == 0


def test_sigterm_in_the_middle_of_a_backlog_commits_exactly_what_was_delivered(stream):
    with Load(stream) as load:
        load.burst(15_000)
    worker = stream.start_worker(batch_posts=50)
    stream.read(stream.results, 1)
    assert worker.terminate() == 0
    assert 0 < stream.committed() == stream.size(stream.results) + stream.size(stream.dead_letters) < load.sent


def test_a_frozen_worker_that_wakes_up_spoils_nothing(kafka, stream):
    sleeper, other = stream.start_workers(2, **QUICK_TAKEOVER)
    with Load(stream) as load:
        load.catches_up()
        sleeper.process.send_signal(signal.SIGSTOP)
        stream.wait_until_shared([other])
        load.catches_up()
        sleeper.process.send_signal(signal.SIGCONT)
        stream.wait_until_shared([sleeper, other])
        load.catches_up()
    load.audit()


def test_a_check_that_raises_costs_one_post_and_many_stop_the_worker(stream):
    good, bad = {"text": "আমি বই পড়ি।"}, {"id": "bad", "text": f"গোপন {POISON}"}
    stream.send([good] * 50 + [bad] + [good] * 50, partition=0)
    worker = stream.start_worker("check_raises", log_level="debug")
    stream.wait_until_committed()
    (letter,) = (json.loads(record.value()) for record in stream.read_all(stream.dead_letters))
    assert (letter["id"], letter["error"]["code"]) == ("bad", "check-failed")
    assert stream.size(stream.results) == 100
    assert worker.logs("a check failed")["post"] == f"{stream.posts}-0-50"

    stream.send([bad] * 300, partition=0)
    assert worker.exit_code() == 2
    assert "checks failed: roll back" in worker.log.splitlines()[-1]
    assert stream.committed() <= 100 + stream.size(stream.dead_letters) <= 200
    assert "গোপন" not in worker.log and json.dumps("গোপন")[1:-1] not in worker.log


def test_an_idle_topic_is_healthy_and_a_hung_fetch_is_not(stream):
    worker = stream.start_worker("fetch_hangs", stall_seconds=3, metrics_seconds=1).ready()
    stream.read(stream.metrics, stream.size(stream.metrics) + 5)  # idle for longer than the limit
    worker.answers("/healthz", 200)
    stream.send([{"text": ""}])
    worker.answers("/healthz", 503, "no progress")
    assert worker.metric("shuddho_consumer_lag") == 1


def test_a_hung_check_fails_health_and_hands_its_posts_to_another_worker(kafka, stream):
    stuck = stream.start_worker("check_hangs", stall_seconds=3, drain_seconds=1).ready()
    stream.send([{"text": POISON}])
    stuck.logs("check hangs")
    stream.start_worker()
    stuck.answers("/healthz", 503, "no progress")
    assert stuck.metric("shuddho_stalled_seconds") > 3
    stream.wait_until_committed()
    assert stream.size(stream.results) == 1
    assert stuck.terminate() == 1
    assert "SHUDDHO_DRAIN_SECONDS" in stuck.log
