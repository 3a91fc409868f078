from pathlib import Path

import pytest

from shuddho.model import Model, write_folder
from tests.support.small_models import small_model


@pytest.fixture
def models(command, server):
    return lambda *arguments: command("model", *arguments)


@pytest.fixture
def published(models):
    """The versions of three models, published in turn from the folders 0, 1 and 2."""
    versions = []
    for number, sentence in enumerate(["আমি বই পড়ি।", "সে গান শোনে।", "তুমি ছবি আঁকো।"]):
        write_folder(small_model(sentence), str(number))
        assert models("publish", number).status == 0
        versions.append(Model(small_model(sentence)).version)
    return versions


def test_the_starter_is_published_by_default_and_if_empty_keeps_it(models, model):
    assert "shuddho model publish" in models("list").err
    assert models("publish", "--if-empty").out == f"Model {model.version} is current.\n"
    write_folder(small_model(), "small")
    assert models("publish", "small", "--if-empty").out == f"Model {model.version} stays current.\n"


def test_a_rollback_then_a_prune(models, published):
    first, second, third = published
    assert models("use", first).out == f"Model {first} is current. To go back: shuddho model use {third}\n"
    assert [line[:14] for line in models("list").out.splitlines()] == [f"* {first}", f"  {third}", f"  {second}"]
    assert models("prune").out.startswith(f"Removed model {second}.\nKept {third}")
    assert models("prune", "--keep", 0).out == f"Removed model {third}.\n"
    assert models("prune").out == "Nothing to remove.\n"


def test_info_is_the_same_from_redis_and_from_the_folder(models, published):
    assert published[2] in models("info").out
    assert published[0] in models("info", published[0]).out
    assert models("info", published[0]).out == models("info", "0").out


def test_a_failure_is_one_line_and_the_current_model_stays(models, published, server):
    server.corrupt(published[0])
    Path("1/lexicon/03").write_bytes(b"?")
    runs = {
        "checksum": models("use", published[0]),
        "holds no model 'abc'": models("use", "abc"),
        "lexicon/03": models("publish", "1"),
        "No model in nowhere": models("publish", "nowhere"),
    }
    assert models("list").out.startswith(f"* {published[2]}")
    server.stop()
    runs["cannot be reached"] = models("list")
    for cause, run in runs.items():
        assert (run.status, run.err.count("\n"), cause in run.err) == (2, 1, True), run.err
