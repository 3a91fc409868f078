import gzip

import pytest

from tests.support.archives import STORY
from tests.support.news_site import article, sitemap

LISTINGS = {
    "RSS": lambda url: f'<rss version="2.0"><channel><item><link>{url}</link></item></channel></rss>',
    "Atom with a relative link": lambda url: (
        '<feed xmlns="http://www.w3.org/2005/Atom"><entry><link href="/a"/></entry></feed>'
    ),
    "a sitemap": lambda url: sitemap([url]),
    "a mark and blank lines first": lambda url: "\ufeff\n\n" + sitemap([f"\n  {url}\n"]),
    "a packed sitemap": lambda url: gzip.compress(sitemap([url]).encode()),
    "a sitemap in UTF-16": lambda url: sitemap([url]).encode("utf-16"),
    "a list of addresses": lambda url: f"{url}\r\n\r\n",
    "one article under several links": lambda url: sitemap([url, f"{url}#top", f"{url}?utm_source=feed"]),
}


@pytest.mark.parametrize("kind", LISTINGS)
def test_a_listed_article_is_saved_once_and_its_links_are_not_followed(site, crawl, articles, kind):
    tally = crawl(site.serve("/list", LISTINGS[kind](site.serve("/a", article()))))
    assert (articles(), tally.problems) == ([("a", STORY[0])], [])
    assert site.pages_asked == ["/list", "/a"]


def test_an_index_is_followed_even_if_it_names_itself_or_a_lost_sitemap(site, crawl, articles):
    links = [f"{site.url}/index", f"{site.url}/lost", site.publish("/a")]
    tally = crawl(site.serve("/index", sitemap(links, "sitemapindex", "sitemap")))
    assert tally.outcomes == {"saved": 1, "sitemaps: HTTP 404": 1}
    assert site.asked.count("/index") == 1


@pytest.mark.parametrize(
    ("body", "cause"), [(article(), "not a feed or a sitemap"), ("", "not a feed"), ("<urlset><url>", "not valid XML")]
)
def test_a_bad_listing_is_named_and_the_others_are_still_read(site, crawl, body, cause):
    tally = crawl(site.serve("/bad", body), site.publish("/a"))
    (problem,) = tally.problems
    assert problem.startswith(f"{site.url}/bad: ") and cause in problem
    assert tally.outcomes == {"saved": 1}
