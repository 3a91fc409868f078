import json

import pytest

from lexicon_loader.crawl import crawler
from tests.support.news_site import other_site, site  # noqa: F401


@pytest.fixture
def crawl(tmp_path):
    def run(*sources, sites=(), delay=0, pages=100, page_bytes=10_000):
        return crawler.crawl(sources, sites, tmp_path, crawler.Limits(delay, pages, page_bytes), lambda *page: None)

    return run


@pytest.fixture
def articles(tmp_path):
    """The text saved so far, as pairs of the address's last part and the text."""

    def read():
        records = map(json.loads, (tmp_path / "articles.jsonl").read_bytes().splitlines())
        return [(record["url"].rpartition("/")[2], record["text"]) for record in records if record["text"]]

    return read
