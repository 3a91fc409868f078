"""`topics create`, `send`, `tail` and `replay`, and what a worker says when it cannot start."""

import json
import signal

import pytest

from scripts.kafka.node import free_ports


def output(done):
    assert (done.returncode, done.stderr) == (0, b"")
    return done.stdout.decode()


def test_topics_are_created_once(kafka, bare_stream):
    refused = bare_stream.run("topics", "create", "--replication", 2)
    assert refused.returncode == 2 and b"replication factor" in refused.stderr
    assert output(bare_stream.run("topics", "create", "--partitions", 3)).count("created") == 4
    assert output(bare_stream.run("topics", "create")).count("exists") == 4
    assert len(bare_stream.admin.list_topics(timeout=60).topics[bare_stream.posts].partitions) == 3


def test_a_first_try_needs_no_other_tools(bare_stream, tmp_path):
    stream = bare_stream
    (tmp_path / "posts.txt").write_bytes("আমি  বই পড়ি।\r\n\r\n\x1b[2J wipe".encode("utf-16"))
    assert "Sent 2 posts" in output(stream.run("send", tmp_path / "posts.txt", "--source", "desk"))
    assert "Sent 2 posts" in output(stream.run("send", "-", stdin=b'{"id": "j", "text": "ok"}\n{broken\n'))
    stream.start_worker(metrics_seconds=0.5)
    stream.wait_until_committed()

    results = [
        json.loads(line)
        for line in output(stream.run("tail", "results", "--all", "--no-follow", "--jsonl")).splitlines()
    ]
    assert [(result["text"], result.get("source")) for result in results] == [
        ("আমি  বই পড়ি।", "desk"),
        ("\x1b[2J wipe", "desk"),
        ("ok", None),
    ]
    shown = output(stream.run("tail", "--no-follow"))
    assert "not-json" in shown and "\\x1b[2J wipe" in shown and "\x1b" not in shown
    assert output(stream.run("tail", "metrics", "-n", 1, "--no-follow")).count("# worker") == 1

    tail = stream.start("tail", "results", "-n", 1)
    tail.wait_until(lambda: tail.log, "it shows the last result")
    stream.send([{"text": "a later post"}])
    tail.wait_until(lambda: "a later post" in tail.log, "it follows")
    tail.process.send_signal(signal.SIGINT)
    assert tail.exit_code() == 0
    assert "wipe" not in tail.log


def test_replay_sends_each_letter_once_with_its_key_and_headers(stream):
    strict = stream.start_worker(max_text_chars=3)
    stream.send([b"?", {"id": "long", "text": "four"}, None], key="k", headers=[("type", b"comment")])
    stream.wait_until_committed()
    assert strict.terminate() == 0

    assert "Would replay 3 dead letters" in output(stream.run("replay", "--dry-run"))
    assert "Replayed 1 dead letter" in output(stream.run("replay", "--code", "text-too-long"))
    assert "Replayed 2 dead letters" in output(stream.run("replay"))
    assert "Replayed 0 dead letters" in output(stream.run("replay"))
    assert "Replayed 1 dead letter" in output(stream.run("replay", "--again", "--code", "tombstone"))
    posts = [(post.key(), post.value(), post.headers()) for post in stream.read_all(stream.posts)]
    assert posts[3:] == [posts[1], posts[0], posts[2], posts[2]]


@pytest.mark.parametrize(
    ("arguments", "settings", "advice"),
    [
        (["worker"], {"kafka_brokers": "nonsense"}, "SHUDDHO_KAFKA_BROKERS: must be host:port"),
        (["worker"], {"profile": "nope"}, "nope"),
        (["send", "no-such-file"], {}, "no-such-file: cannot be read"),
        (["replay", "--code", "nope"], {}, "the codes are tombstone"),
        (["tail"], {}, "shuddho topics create"),
    ],
)
def test_a_mistake_is_one_line(bare_stream, arguments, settings, advice):
    done = bare_stream.run(*arguments, **settings)
    (line,) = done.stderr.decode().splitlines()
    assert done.returncode == 2 and advice in line


def test_a_worker_without_servers_says_what_to_do_and_stops_when_told(bare_stream):
    kafka_port, redis_port = free_ports(2)
    worker = bare_stream.start_worker(
        kafka_brokers=f"127.0.0.1:{kafka_port}", redis_url=f"redis://127.0.0.1:{redis_port}"
    )
    worker.answers("/readyz", 503, "SHUDDHO_KAFKA_BROKERS").answers("/readyz", 503, "SHUDDHO_REDIS_URL")
    assert worker.terminate() == 0
    assert [json.loads(line)["level"] for line in worker.log.splitlines()] == ["info", "warning", "warning", "info"]


def test_a_worker_that_its_group_refuses_says_why_and_exits(kafka, stream):
    worker = stream.start_worker(session_seconds=0.5)
    assert worker.exit_code() == 2
    assert "SHUDDHO_SESSION_SECONDS" in worker.log.splitlines()[-1]
