import json

import pytest

from shuddho.model import Manifest
from shuddho.model.folder import write_folder
from tests.support.archives import saved
from tests.support.small_models import small_model


@pytest.fixture
def knows_it(tmp_path):
    """A model in which কারন is a word that an editor accepted."""
    saved(tmp_path / "news.txt", "এর কারন কী?")
    saved(tmp_path / "sheet.csv", ["word,decision", "কারন,accept"])
    return "--corpus", "news.txt", "--decisions", "sheet.csv"


def test_a_correction_that_the_new_model_would_start_or_stop_is_shown(command, tmp_path, knows_it):
    command("model", "build", *knows_it, "--out", "new")
    saved(tmp_path / "posts.jsonl", [json.dumps({"text": "\x1b[2J এর কারন কী?"})] * 2)
    stopped = command("model", "compare", "starter", "new", "posts.jsonl")
    assert stopped.status == 0
    assert "on 2 posts with 6 Bangla words.\nThe corrected text differs in 2 posts." in stopped.out
    assert "No longer corrected: 2\n      2  কারন → কারণ" in stopped.out
    assert "এর ⟦কারন⟧ কী?" in stopped.out
    assert "\x1b" not in stopped.out
    assert "Now corrected: 2\n      2  কারন → কারণ" in command("model", "compare", "new", "starter", "posts.jsonl").out


def test_the_old_model_may_be_the_one_in_redis(command, server, tmp_path):
    write_folder(small_model(), tmp_path / "model")
    version = Manifest.parse(small_model()["manifest.json"]).version
    saved(tmp_path / "posts.txt", "আমি বই পড়ি।")
    command("model", "publish", "model")
    for name in ("current", version):
        heading, verdict = command("model", "compare", name, "model", "posts.txt").out.splitlines()
        assert heading.startswith(f"Model {version} → {version}")
        assert verdict == "No differences."


@pytest.mark.parametrize(("new", "cause"), [("absent", "No model in absent"), ("starter", "No text to compare")])
def test_nothing_compared_is_an_error_and_not_a_clean_result(command, tmp_path, new, cause):
    saved(tmp_path / "posts.txt", "\n")
    run = command("model", "compare", "starter", new, "posts.txt")
    assert (run.status, run.out) == (2, "")
    assert cause in run.err
