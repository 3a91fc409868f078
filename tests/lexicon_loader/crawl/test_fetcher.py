import gzip
from itertools import pairwise

import pytest

from tests.support.archives import STORY, saved
from tests.support.news_site import article, sitemap


def test_robots_txt_is_obeyed_through_redirects_too(site, crawl):
    site.serve("/robots.txt", "\ufeffUser-agent: *\nDisallow:\n\nUser-agent: shuddho\nDisallow: /private\n")
    site.serve("/moved", status=302, headers={"Location": "/private/b"})
    tally = crawl(site.publish("/a", "/private/a", "/moved"))
    assert tally.outcomes == {"saved": 1, "forbidden by robots.txt": 2}
    assert site.asked == ["/robots.txt", "/sitemap.xml", "/a", "/moved"]
    assert {agent.partition("/")[0] for agent in site.agents} == {"shuddho"}


@pytest.mark.parametrize(
    ("rules", "status"), [("", 500), ("", 403), ("", 429), ("User-agent: *\nCrawl-delay: 86400", 200)]
)
def test_nothing_is_fetched_when_robots_txt_cannot_be_read_or_kept(site, crawl, rules, status):
    site.serve("/robots.txt", rules, status)
    assert "robots.txt" in crawl(site.publish("/a")).problems[0]
    assert site.asked == ["/robots.txt"]


@pytest.mark.parametrize(
    ("delay", "rule"), [(0.1, "Crawl-delay: 0.01"), (0, "Crawl-delay: 0.1"), (0, "Request-rate: 10/1s")]
)
def test_the_longer_of_our_pause_and_the_sites_is_kept(site, crawl, delay, rule):
    site.serve("/robots.txt", f"User-agent: *\n{rule}\n")
    crawl(site.publish("/a", "/b"), delay=delay)
    assert len(site.times) == 4
    assert min(later - earlier for earlier, later in pairwise(site.times)) >= 0.1


def test_another_site_is_asked_only_once_it_is_named(site, other_site, crawl):
    moved = site.serve("/moved", status=301, headers={"Location": other_site.serve("/b", article())})
    links = [other_site.serve("/a", article()), moved]
    listing = site.serve("/list", sitemap(links))
    index = site.serve("/index", sitemap([other_site.publish()], "sitemapindex", "sitemap"))
    assert crawl(listing, index).outcomes == {"outside the named sites": 2, "sitemaps: outside the named sites": 1}
    assert other_site.asked == []
    assert crawl(listing, sites=[other_site.url]).outcomes == {"saved": 2}
    assert other_site.asked == ["/robots.txt", "/a", "/b"]


def test_a_link_to_a_local_file_is_not_read(site, crawl, articles, tmp_path):
    local = saved(tmp_path / "local.html", article()).as_uri()
    moved = site.serve("/moved", status=302, headers={"Location": local})
    assert crawl(site.serve("/list", sitemap([local, moved]))).outcomes == {"outside the named sites": 1}
    assert articles() == []


def test_bangla_addresses_work_in_listings_and_redirects(site, crawl):
    site.serve("/নদী", article())
    site.serve("/খবর", status=301, headers={"Location": "/নদী".encode().decode("latin-1")})
    assert crawl(site.publish("/খবর")).outcomes == {"saved": 1}


LARGE = article(STORY[0] * 1000).encode()
BAD_ANSWERS = {
    "large": (LARGE, 200, {}, "over the size limit"),
    "large, with no length": (LARGE, 200, {"Content-Length": None}, "over the size limit"),
    "large once unpacked": (gzip.compress(LARGE), 200, {"Content-Encoding": "gzip"}, "over the size limit"),
    "cut short": (article(), 200, {"Content-Length": 5000}, "no answer: IncompleteRead"),
    "packed and cut short": (gzip.compress(article().encode())[:-10], 200, {}, "no answer: IncompleteRead"),
    "a loop": ("", 302, {"Location": "/bad"}, "too many redirects"),
    "gone": (article(), 410, {}, "HTTP 410"),
}


@pytest.mark.parametrize("kind", BAD_ANSWERS)
def test_a_bad_answer_costs_only_its_own_page(site, crawl, articles, kind):
    *answer, outcome = BAD_ANSWERS[kind]
    site.serve("/bad", *answer)
    assert crawl(site.publish("/bad", "/a")).outcomes == {outcome: 1, "saved": 1}
    assert articles() == [("a", STORY[0])]


@pytest.mark.parametrize(("status", "requests"), [(429, 1), (503, 1), (500, 5), (403, 5)])
def test_a_site_in_trouble_is_left_alone(site, crawl, status, requests):
    paths = [f"/{number}" for number in range(8)]
    for path in paths:
        site.serve(path, status=status)
    (problem,) = crawl(site.publish(*paths)).problems
    assert "run again later" in problem
    assert site.pages_asked == paths[:requests]
