"""A worker on a good day, and with every kind of bad post."""

import asyncio
import base64
import json

import pytest
from aiokafka import AIOKafkaProducer
from aiokafka.record.default_records import _DefaultRecordBatchBuilderPy

from lexicon_loader.store import Connection, TermStore
from service.records import Record, check_records
from shuddho.terms import Term, TermList
from tests.support.faulty_command import POISON
from tests.support.kafka_server import embedded_brokers
from tests.support.load import numbered_post
from tests.support.small_models import small_model
from tests.support.workers import Stream, metric_sum, wait_until

BAD_POSTS = {
    "tombstone": None,
    "not-utf8": b"\xff\xfe",
    "not-json": b"",
    "not-object": b"[]",
    "text-missing": b"{}",
    "text-not-string": b'{"text": 1}',
    "lone-surrogate": b'{"text": "\\ud800"}',
    "unknown-profile": b'{"text": "", "profile": "nope"}',
    "text-too-long": json.dumps({"text": "a" * 100_001}).encode(),
    "too-deep": b"[" * 5000,
}


def parsed(records):
    return [json.loads(record.value()) for record in records]


def test_two_workers_give_what_the_checker_gives_and_count_it(kafka, stream, models, model, checker):
    models.publish(model.parts)
    workers = stream.start_workers(2)
    posts = [numbered_post(number) | {"source": "comments"} for number in range(1, 401)]
    for partition in range(4):
        stream.send(posts[partition::4], partition=partition)
    stream.wait_until_committed()

    expected = check_records(checker, [Record(json.dumps(post).encode(), "-") for post in posts])
    reports = [outcome.report for outcome in expected if hasattr(outcome, "report")]
    assert sorted(record.value() for record in stream.read_all(stream.results)) == sorted(
        outcome.value for outcome in expected if hasattr(outcome, "report")
    )
    totals = {
        "shuddho_posts_total": len(reports),
        "shuddho_words_total": sum(report.words for report in reports),
        "shuddho_issues_total": sum(len(report.issues) for report in reports),
        "shuddho_corrections_total": sum(issue.applied for report in reports for issue in report.issues),
        "shuddho_dead_letters_total": len(posts) - len(reports),
    }
    for name, total in totals.items():
        shares = [worker.metric(name, source="comments") for worker in workers]
        assert all(shares) and sum(shares) == total, name
    assert sum(worker.metric("shuddho_latency_seconds_count") for worker in workers) == len(posts)
    assert workers[0].metric("shuddho_model_info", version=model.version) == 1


def test_bad_posts_keep_their_bytes_and_the_stream_goes_on(stream):
    worker = stream.start_worker()
    stream.send([*BAD_POSTS.values(), {"text": ""}, {"text": "plain English"}], partition=1)

    assert [(r["id"], r["verdict"]) for r in parsed(stream.read(stream.results, 2))] == [
        (f"{stream.posts}-1-{len(BAD_POSTS) + offset}", "pass") for offset in (0, 1)
    ]
    letters = parsed(stream.read(stream.dead_letters, len(BAD_POSTS)))
    assert [letter["error"]["code"] for letter in letters] == list(BAD_POSTS)
    assert [letter["value_base64"] for letter in letters] == [
        value if value is None else base64.b64encode(value).decode() for value in BAD_POSTS.values()
    ]
    assert letters[1]["origin"] == {"topic": stream.posts, "partition": 1, "offset": 1}
    assert worker.terminate() == 0
    assert [json.loads(line)["message"] for line in worker.log.splitlines()] == [
        *("listening", "model loaded", "partitions assigned", "ready", "draining", "stopped")
    ]


def test_one_topic_can_take_all_three_outputs_and_keys_and_headers_are_kept(stream):
    worker = stream.start_worker(topic_dead_letters=stream.results, topic_metrics=stream.results, metrics_seconds=0.2)
    headers = [("trace", b"\xff"), ("type", b"comment"), ("trace", None), ("", b""), ("নাম", b"1")]
    stream.send([{"text": "আমি"}, b"?"], key=b"\x00\xff", headers=headers)
    stream.wait_until_committed()
    assert worker.terminate() == 0

    by_type = {dict(record.headers())["type"]: record for record in stream.read_all(stream.results)}
    for kind in (b"result", b"dead-letter"):
        assert by_type[kind].key() == b"\x00\xff"
        assert by_type[kind].headers() == [headers[0], ("post-type", b"comment"), *headers[2:], ("type", kind)]
    assert metric_sum(by_type[b"metrics"].value().decode(), "shuddho_posts_total") == 1


def test_a_header_name_that_is_not_utf8_stops_nothing(stream):
    class Latin1(str):
        def encode(self, *_):
            return super().encode("latin-1")

    async def send():
        async with AIOKafkaProducer(bootstrap_servers=stream.settings["kafka_brokers"]) as producer:
            for gzip in (0, 1):
                batch = producer.create_batch()
                batch._builder = _DefaultRecordBatchBuilderPy(2, gzip, False, -1, -1, -1, 10_000)
                for name in ("before", Latin1("café"), "after"):
                    batch.append(timestamp=None, key=None, value=b'{"text": ""}', headers=[(name, b"1")])
                await (await producer.send_batch(batch, stream.posts, partition=0))

    asyncio.run(send())
    stream.start_worker().ready()
    assert [record.headers()[0][0] for record in stream.read(stream.results, 6)] == ["before", "caf\ufffd", "after"] * 2


@pytest.mark.parametrize("broker", ["default", "embedded"])
def test_missing_topics_are_created(bare_stream, redis_server, tmp_path, broker):
    with Stream(embedded_brokers(), redis_server.url, tmp_path) as embedded:
        stream = embedded if broker == "embedded" else bare_stream
        worker = stream.start_worker().ready()
        stream.send([{"id": "a", "text": "আমি"}])
        assert parsed(stream.read(stream.results, 1))[0]["id"] == "a"
        assert worker.terminate() == 0
        assert stream.committed() == 1


def test_every_codec_is_read_and_written(stream):
    codecs = ("gzip", "snappy", "lz4", "zstd")
    for codec in codecs:
        producer = stream.new_producer(**{"compression.type": codec})
        stream.send([{"id": codec, "text": "আমি বই পড়ি। " * 50}] * 5, producer)
        stream.start_worker(kafka_compression=codec, group=f"{stream.group}-{codec}")
    ids = [result["id"] for result in parsed(stream.read(stream.results, 80))]
    assert sorted(ids) == sorted(codecs * 20)


def test_a_post_larger_than_a_fetch_is_read_among_others(kafka, bare_stream):
    stream = bare_stream
    stream.create_topics(configs={topic: {"max.message.bytes": "5000000"} for topic in (stream.posts, stream.results)})
    for partition in range(4):
        stream.send([{"text": ""}, {"text": "", "image": "x" * 3_000_000}, {"text": ""}], partition=partition)
    stream.start_worker()
    stream.wait_until_committed()
    assert sum(len(result.value()) > 3_000_000 for result in stream.read(stream.results, 12)) == 4


def test_aborted_transactions_are_skipped_and_offsets_pass_the_gaps(kafka, stream):
    producer = stream.new_producer(**{"transactional.id": stream.group})
    producer.init_transactions(120)
    for name, end in (("a", producer.commit_transaction), ("b", producer.abort_transaction)) * 2:
        producer.begin_transaction()
        stream.send([{"id": name, "text": ""}] * 3, producer, partition=0)
        end(120)
    worker = stream.start_worker()
    wait_until(lambda: stream.committed() == 11, "the last committed post is passed")
    worker.wait_until(lambda: 'consumer_lag{partition="0"} 0' in worker.get("/metrics")[1], "there is no lag")
    assert [result["id"] for result in parsed(stream.read_all(stream.results))] == ["a"] * 6


def test_a_term_list_reaches_a_running_worker_and_outlives_a_model_swap(stream, models, redis_server):
    worker = stream.start_worker().ready()
    TermStore(Connection(redis_server.url)).replace("social", TermList([Term.parse(POISON, "flag")]))
    worker.logs("term list")
    version = models.publish(small_model("সে গান গায়।"))
    worker.wait_until(lambda: worker.metric("shuddho_model_info", version=version), "it swaps")
    stream.send([{"text": POISON}])
    (result,) = parsed(stream.read(stream.results, 1))
    assert (result["model"], result["verdict"]) == (version, "review")
