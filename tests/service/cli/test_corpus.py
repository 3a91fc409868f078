import sys

import pytest

from lexicon_loader import crawl
from shuddho.model import load_model
from tests.support.archives import STORY, count
from tests.support.news_site import article


def test_a_crawl_in_two_runs_feeds_a_build(command, site, tmp_path):
    site.serve("/b", article(STORY[1]))
    site.serve("/gone", status=404)
    arguments = ("corpus", "crawl", site.publish("/a", "/b", "/gone"), "--out", "news", "--delay", 0)
    first, second = command(*arguments, "--max-pages", 1), command(*arguments)
    assert (first.status, second.status) == (0, 0)
    assert first.out == "Saved 1 article in news.\nStopped at --max-pages 1; run the same command again to go on.\n"
    assert "1  HTTP 404" in second.out
    assert f"{site.url}/b  saved" in second.err
    assert "14 words of edited text" in command("model", "build", "--corpus", "news", "--out", "model").out
    assert count(load_model(tmp_path / "model"), "সবজি চাষ করে") == 1


def test_the_exit_status_tells_a_partial_crawl_from_a_failed_one(command, site):
    lost, options = f"{site.url}/lost", ("--out", "news", "--delay", 0)
    failed = command("corpus", "crawl", lost, *options)
    assert (failed.status, failed.err) == (2, f"shuddho: {lost}: HTTP 404\n")
    assert command("corpus", "crawl", lost, site.publish("/a"), *options).status == 1


@pytest.mark.parametrize("scheme", ["", "ftp://", "http://editor:secret@"])
def test_only_plain_web_addresses_are_taken(command, site, scheme):
    run = command("corpus", "crawl", site.publish("/a").replace("http://", scheme), "--out", "news")
    assert (run.status, site.asked) == (2, [])
    assert "is not a plain web address" in run.err
    assert "secret" not in run.err


def test_without_the_extra_it_says_what_to_install(command, site, monkeypatch):
    monkeypatch.setitem(sys.modules, "protego", None)
    for module in ("crawler", "fetcher"):
        monkeypatch.delitem(sys.modules, f"{crawl.__name__}.{module}", raising=False)
        monkeypatch.delattr(crawl, module, raising=False)
    run = command("corpus", "crawl", site.publish("/a"), "--out", "news")
    assert run.status == 2
    assert "Crawling needs protego: install Shuddho with its crawl extra" in run.err
