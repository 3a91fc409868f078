"""The broker goes away, freezes and refuses writes. Each test is a row of docs/operations.md."""

import base64
import contextlib
import json

import pytest
from confluent_kafka import TopicPartition
from confluent_kafka.admin import (
    AclBinding,
    AclBindingFilter,
    AclOperation,
    AclPermissionType,
    ResourcePatternType,
    ResourceType,
)

from scripts.kafka.node import KafkaNode, free_ports
from tests.support.load import Load
from tests.support.workers import Stream, wait_until

pytestmark = pytest.mark.usefixtures("kafka")


@contextlib.contextmanager
def writes_refused(stream, topic):
    def acl(kind, operation, permission):
        return kind(ResourceType.TOPIC, topic, ResourcePatternType.LITERAL, "User:*", "*", operation, permission)

    refusal = AclOperation.WRITE, AclPermissionType.DENY
    for rule in ((AclOperation.ALL, AclPermissionType.ALLOW), refusal):
        for created in stream.admin.create_acls([acl(AclBinding, *rule)]).values():
            created.result()
    yield
    for deleted in stream.admin.delete_acls([acl(AclBindingFilter, *refusal)]).values():
        deleted.result()


def test_work_resumes_after_the_broker_restarts(kafka, stream):
    workers = stream.start_workers(2)
    with Load(stream) as load:
        load.catches_up()
        kafka.kill()
        try:
            workers.append(stream.start_worker().answers("/readyz", 503, "cannot reach Kafka"))
            workers[0].answers("/readyz", 503, "Kafka")
        finally:
            kafka.start()
        stream.wait_until_shared(workers)
        load.catches_up()
    load.audit()
    assert [worker.terminate() for worker in workers] == [0, 0, 0]


def test_work_resumes_after_the_broker_freezes(kafka, stream):
    workers = stream.start_workers(2)
    with Load(stream) as load:
        load.catches_up()
        kafka.freeze()
        try:
            for worker in workers:
                worker.answers("/readyz", 503, "Kafka")
        finally:
            kafka.thaw()
        stream.wait_until_shared(workers)
        load.catches_up()
    load.audit()


def test_work_goes_on_when_a_leader_dies_and_its_replica_takes_over(redis_server, models, tmp_path):
    with KafkaNode(tmp_path / "first") as first, Stream(first.brokers, redis_server.url, tmp_path) as stream:
        with Stream(first.brokers, redis_server.url, tmp_path) as earlier:
            earlier.create_topics()
            earlier.committed()  # makes the topic of offsets, on the broker that stays
        second = stream.enter_context(KafkaNode(tmp_path / "second", joins=first))
        wait_until(lambda: len(stream.admin.list_topics(timeout=60).brokers) == 2, "the second broker has joined")
        stream.create_topics(replicas=2)
        for topic in (stream.posts, stream.results):
            wait_until(lambda t=topic: stream.leaders(t) == {1, 2}, "both brokers lead partitions")
        workers = stream.start_workers(2)
        with Load(stream) as load:
            load.catches_up()
            second.kill()
            wait_until(lambda: stream.leaders(stream.results) == {1}, "the replicas lead")
            load.catches_up()
        load.audit()
        assert [worker.ready().terminate() for worker in workers] == [0, 0]


def test_a_worker_asks_for_a_restart_when_every_broker_has_moved(kafka, stream):
    home, away = kafka.brokers, f"127.0.0.1:{free_ports(1)[0]}"
    worker = stream.start_worker(kafka_brokers=f"{home},{away}", stall_seconds=3).ready()
    kafka.kill()
    try:
        kafka.addresses["PLAINTEXT"] = away
        kafka.start()
        worker.answers("/healthz", 503, "does not answer")
    finally:
        worker.kill()
        kafka.kill()
        kafka.addresses["PLAINTEXT"] = home
        kafka.start()


def test_posts_that_kafka_deleted_unchecked_are_reported(stream):
    stream.send([{"text": ""}] * 2, partition=0)
    worker = stream.start_worker()
    stream.wait_until_committed()
    assert (worker.metric("shuddho_offset_resets_total"), worker.terminate()) == (0, 0)

    stream.send([{"id": number, "text": ""} for number in range(2, 6)], partition=0)
    for deleted in stream.admin.delete_records([TopicPartition(stream.posts, 0, 4)]).values():
        deleted.result()
    worker = stream.start_worker()
    assert worker.logs("deleted unchecked posts").items() >= {"level": "error", "partition": 0, "offset": 2}.items()
    assert [json.loads(record.value())["id"] for record in stream.read(stream.results, 4)[2:]] == [4, 5]
    assert worker.metric("shuddho_offset_resets_total") == 1


def test_no_offset_moves_while_the_results_topic_refuses_writes(stream):
    with Load(stream) as load:
        with writes_refused(stream, stream.results):
            worker = stream.start_worker(stall_seconds=3)
            worker.answers("/readyz", 503, f"does not confirm writes to {stream.results}")
            worker.answers("/healthz", 503, "TopicAuthorizationFailedError")
            wait_until(
                lambda: worker.metric("shuddho_delivery_failures_total", topic=stream.results) >= 8, "it retries"
            )
            assert worker.metric("shuddho_posts_total") == 0
            # A bad post that came first in its partition, and alone, needs no result.
            assert stream.committed() <= min(4, stream.size(stream.dead_letters))
        load.catches_up()
        worker.ready()
    load.audit()


def test_the_audit_fails_for_a_worker_that_commits_before_delivery(stream):
    with writes_refused(stream, stream.results):
        with Load(stream) as load:
            worker = stream.start_worker("commits_before_delivery")
            wait_until(stream.committed, "an offset moves")
        stream.wait_until_committed()
        worker.kill()
    with pytest.raises(AssertionError, match="posts were lost"):
        load.audit()


def test_what_is_too_large_becomes_a_dead_letter_that_fits_and_can_be_replayed(bare_stream):
    stream = bare_stream
    limits = {stream.results: {"max.message.bytes": "4000"}, stream.dead_letters: {"max.message.bytes": "6000"}}
    stream.create_topics(configs=limits)
    small = [{"id": number, "text": "ok"} for number in range(100)]
    stream.send(small[:50], key="k")
    stream.send([{"id": "fits", "text": "a" * 3000}, {"id": "huge", "text": "a" * 9000}, b"?" * 9000], key="k")
    stream.send([{"id": "headers", "text": ""}], key="k", headers={"h": b"x" * 9000})
    stream.send(small[50:], key="k")
    worker = stream.start_worker()
    stream.wait_until_committed()

    assert [json.loads(record.value())["id"] for record in stream.read_all(stream.results)] == list(range(100))
    letters = sorted(
        (json.loads(r.value()) for r in stream.read_all(stream.dead_letters)),
        key=lambda letter: letter["origin"]["offset"],
    )
    assert [(letter["origin"]["offset"], letter["error"]["code"], "value_base64" in letter) for letter in letters] == [
        (50, "result-too-large", True),
        (51, "result-too-large", False),
        (52, "not-json", False),
        (53, "result-too-large", False),
    ]
    assert json.loads(base64.b64decode(letters[0]["value_base64"]))["id"] == "fits"
    assert (worker.metric("shuddho_posts_total"), worker.metric("shuddho_dead_letters_total")) == (100, 4)

    worker.kill()
    assert stream.run("replay").returncode == 0
    posts = [(post.key(), post.value(), post.headers() or None) for post in stream.read_all(stream.posts)]
    assert sorted(posts[104:], key=str) == sorted(posts[50:54], key=str)
