import pytest

from lexicon_loader.crawl.archive import open_archive
from shuddho import ShuddhoError
from tests.support.archives import saved
from tests.support.news_site import article

PAGES = {
    "a picture": (b"\x89PNG", {"Content-Type": "image/png"}, "not HTML"),
    "English": (article("Nothing to see here?"), {}, "with no Bangla article"),
    "noindex": (article(head='<meta content="NOINDEX, follow" name="robots">'), {}, "marked noindex"),
    "noindex in a header": (article(), {"X-Robots-Tag": "noindex"}, "marked noindex"),
    "no previews": (article(head='<meta name="robots" content="max-image-preview:none">'), {}, "saved"),
    "an unknown charset": (b"<p>\x87", {"Content-Type": "text/html; charset=x-bijoy"}, "in an unknown encoding"),
}


@pytest.mark.parametrize("kind", PAGES)
def test_only_bangla_articles_that_do_not_opt_out_are_saved(site, crawl, articles, kind):
    body, headers, outcome = PAGES[kind]
    site.serve("/a", body, headers=headers)
    assert crawl(site.publish("/a")).outcomes == {outcome: 1}
    assert bool(articles()) == (outcome == "saved")


def test_a_crawl_stops_at_its_limit_and_resumes(site, crawl):
    listing = site.publish("/a", "/b", "/c", "/d")
    assert crawl(listing, pages=2).reached_limit
    second = crawl(listing, pages=2)
    assert (second.outcomes, second.reached_limit) == ({"done in an earlier run": 2, "saved": 2}, False)
    assert site.pages_asked == ["/a", "/b", "/c", "/d"]


def test_a_passing_failure_is_tried_again_last_and_a_final_one_never(site, crawl, articles):
    site.serve("/busy", status=500)
    site.serve("/gone", status=404)
    listing = site.publish("/busy", "/gone", "/a")
    crawl(listing, pages=2)
    site.serve("/busy", article())
    crawl(listing)
    crawl(listing)
    assert site.pages_asked == ["/busy", "/gone", "/a", "/busy"]
    assert [name for name, _ in articles()] == ["a", "busy"]


@pytest.mark.parametrize("kept_bytes", [3, 70, -1])
def test_a_line_cut_by_a_kill_is_fetched_again(site, crawl, articles, tmp_path, kept_bytes):
    crawl(listing := site.publish("/a", "/b"))
    first, last = (file := tmp_path / "articles.jsonl").read_bytes().splitlines(keepends=True)
    file.write_bytes(first + last[:kept_bytes])
    crawl(listing)
    assert file.read_bytes() == first + last
    assert site.pages_asked == ["/a", "/b", "/b"]


@pytest.mark.parametrize(
    ("content", "cause"),
    [('{"text": "mine"}\n', "not from a crawl"), ("my notes", "not from a crawl"), ('{"schema":2}\n', "later Shuddho")],
)
def test_a_file_that_this_crawler_did_not_write_is_left_whole(site, crawl, tmp_path, content, cause):
    file = saved(tmp_path / "articles.jsonl", content)
    with pytest.raises(ShuddhoError, match=cause):
        crawl(site.publish("/a"))
    assert (file.read_text(), site.asked) == (content, [])


def test_two_crawls_cannot_share_a_folder(site, crawl, tmp_path):
    with open_archive(tmp_path), pytest.raises(ShuddhoError, match="Another crawl"):
        crawl(site.publish("/a"))
