"""Redis fails and models change under load. Each test is a row of docs/operations.md."""

import json
from concurrent.futures import ThreadPoolExecutor

from service.records import Record, check_records
from shuddho import Checker
from shuddho.model import Model, write_folder
from tests.support.load import Load, numbered_post
from tests.support.small_models import small_model
from tests.support.workers import wait_until

SENTENCES = ("আমি বই পড়ি।", "এর কারণ কী?", "সে গান গায়।")


def assert_each_result_is_that_of_its_model(stream):
    """Returns the versions used. The reference checkers have no shared cache."""
    checkers = {(model := Model(small_model(sentence))).version: Checker(model) for sentence in SENTENCES}
    results = {record.value(): json.loads(record.value()) for record in stream.read_all(stream.results)}
    versions = {result["model"] for result in results.values()}
    for version in versions:
        made = {value: result["id"] for value, result in results.items() if result["model"] == version}
        posts = [Record(json.dumps(numbered_post(number)).encode(), "-") for number in made.values()]
        assert [outcome.value for outcome in check_records(checkers[version], posts)] == list(made)
    return versions


def test_workers_give_the_same_answers_whatever_happens_to_redis(kafka, stream, redis_server, models):
    worker = stream.start_worker()
    with Load(stream) as load:
        load.catches_up()
        redis_server.fill()
        load.catches_up()
        redis_server.unfill()

        redis_server.freeze()
        worker.logs("did not answer in time")
        load.catches_up()
        redis_server.thaw()

        redis_server.flush()
        worker.logs("has no model")
        load.catches_up()

        redis_server.stop()
        newcomer = stream.start_worker().answers("/readyz", 503, "cannot be reached")
        load.catches_up()
        assert (worker.get("/readyz")[0], newcomer.get("/healthz")[0]) == (200, 200)
        assert worker.metric("shuddho_refresh_failures_total") > 0

        redis_server.start()
        newcomer.answers("/readyz", 503, "shuddho model publish")
        version = models.publish(small_model())
        stream.wait_until_shared([worker, newcomer])
    load.audit()
    assert assert_each_result_is_that_of_its_model(stream) == {version}


def test_a_publish_and_a_rollback_need_no_pause(stream, models, tmp_path):
    gate, old = tmp_path / "gate", models.current()
    worker = stream.start_worker("load_pauses", gate=gate)
    with Load(stream) as load:
        load.catches_up()
        gate.touch()
        new = models.publish(small_model(SENTENCES[1]))
        worker.logs("load paused")
        assert load.catches_up()["model"] == old
        gate.unlink()
        wait_until(lambda: load.catches_up()["model"] == new, "results come from the new model")
        models.use(old)
        wait_until(lambda: load.catches_up()["model"] == old, "results come from the old model")
    assert load.audit() == 0
    assert assert_each_result_is_that_of_its_model(stream) == {old, new}
    assert worker.metric("shuddho_model_info") == worker.metric("shuddho_model_info", version=old) == 1
    assert len(worker.events("partitions assigned")) == 1


def test_workers_keep_their_model_when_a_new_one_is_not_whole(stream, redis_server, models, tmp_path):
    gate, old = tmp_path / "gate", models.current()
    worker = stream.start_worker("load_pauses", gate=gate)
    write_folder(small_model(SENTENCES[1]), tmp_path / "model")

    def publish_and_pause_the_load(sentence):
        pauses = len(worker.events("load paused"))
        gate.touch()
        version = models.publish(small_model(sentence))
        worker.wait_until(lambda: len(worker.events("load paused")) > pauses, "the load is under way")
        return version

    with Load(stream) as load:
        load.catches_up()
        assert stream.run("model", "publish", tmp_path / "model", fault="publish_dies").returncode == -9
        load.catches_up()

        redis_server.corrupt(publish_and_pause_the_load(SENTENCES[1]))
        gate.unlink()
        worker.logs("keeping the model in use")
        load.catches_up()

        pruned = publish_and_pause_the_load(SENTENCES[2])
        models.use(old)
        assert pruned in models.prune(keep=0)
        gate.unlink()
        worker.logs("was removed from Redis")
        load.catches_up()
        assert worker.get("/readyz")[0] == 200
    assert load.audit() == 0
    assert assert_each_result_is_that_of_its_model(stream) == {old}


def test_workers_end_on_the_winner_of_two_racing_publishes(stream, models):
    worker = stream.start_worker()
    with Load(stream) as load, ThreadPoolExecutor(2) as publishers:
        load.catches_up()
        rivals = list(publishers.map(models.publish, [small_model(sentence) for sentence in SENTENCES[1:]]))
        assert models.current() in rivals
        wait_until(lambda: load.catches_up()["model"] == models.current(), "results come from the winner")
    assert load.audit() == 0
    assert_each_result_is_that_of_its_model(stream)
    assert not worker.events("keeping the model in use")
