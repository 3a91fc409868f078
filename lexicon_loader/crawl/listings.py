"""The links in an RSS or Atom feed, a sitemap or a sitemap index."""

import io
import re
from collections.abc import Iterable
from dataclasses import dataclass
from xml.etree import ElementTree

import feedparser

from lexicon_loader.crawl.fetcher import NotFetched, Page
from lexicon_loader.crawl.sites import normal_url
from shuddho.text.files import detect_encoding

_SITEMAP = re.compile(r"<(?:\w+:)?(?:urlset|sitemapindex)\b")


@dataclass(frozen=True)
class Listing:
    articles: list[str]
    sitemaps: list[str]


def read_listing(page: Page) -> Listing:
    def urls(links: Iterable[str | None]) -> list[str]:
        return [url for link in links if link and (url := normal_url(link, page.url))]

    encoding, mark = detect_encoding(page.body)
    text = page.body.removeprefix(mark).decode(encoding, "replace").lstrip()
    if _SITEMAP.search(text[:4096]):
        try:
            root = ElementTree.fromstring(text)
        except ElementTree.ParseError as error:
            raise NotFetched(f"the sitemap is not valid XML ({error})") from error
        articles, sitemaps = (root.iterfind(f"{{*}}{kind}/{{*}}loc") for kind in ("url", "sitemap"))
        return Listing(urls(loc.text for loc in articles), urls(loc.text for loc in sitemaps))
    if text.startswith(("http://", "https://")):
        return Listing(urls(text.splitlines()), [])
    body = page.body.removeprefix(mark).lstrip() if encoding == "utf-8" else page.body
    # As a stream: given bytes, feedparser would first try them as the name of a file.
    feed = feedparser.parse(io.BytesIO(body), sanitize_html=False, resolve_relative_uris=False)
    if not feed.get("version"):
        raise NotFetched("not a feed or a sitemap (the site's robots.txt often names its sitemaps)")
    return Listing(urls(entry.get("link") for entry in feed.entries), [])
