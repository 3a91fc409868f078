"""The links in an RSS or Atom feed, a sitemap or a sitemap index."""

import io
import re
from collections.abc import Iterable
from dataclasses import dataclass
from xml.etree import ElementTree

import feedparser

from lexicon_loader.crawl.fetcher import NotFetched, Page
from lexicon_loader.crawl.sites import normal_url

_SITEMAP = re.compile(rb"<(?:\w+:)?(?:urlset|sitemapindex)\b")


@dataclass(frozen=True)
class Listing:
    articles: list[str]
    sitemaps: list[str]


def read_listing(page: Page) -> Listing:
    def urls(links: Iterable[str | None]) -> list[str]:
        return [url for link in links if link and (url := normal_url(link, page.url))]

    body = page.body.removeprefix(b"\xef\xbb\xbf").lstrip()
    if _SITEMAP.search(body[:4096]):
        try:
            root = ElementTree.fromstring(body)
        except (ElementTree.ParseError, LookupError, ValueError) as error:
            raise NotFetched(f"the sitemap is not valid XML ({error})") from error
        articles, sitemaps = (root.iterfind(f"{{*}}{kind}/{{*}}loc") for kind in ("url", "sitemap"))
        return Listing(urls(loc.text for loc in articles), urls(loc.text for loc in sitemaps))
    if body.startswith((b"http://", b"https://")):
        return Listing(urls(body.decode("utf-8", "replace").splitlines()), [])
    # As a stream: given bytes, feedparser would first try them as the name of a file.
    feed = feedparser.parse(io.BytesIO(body), sanitize_html=False, resolve_relative_uris=False)
    if not feed.get("version"):
        raise NotFetched("not a feed or a sitemap (the site's robots.txt often names its sitemaps)")
    return Listing(urls(entry.get("link") for entry in feed.entries), [])
