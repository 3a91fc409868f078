"""From feeds and sitemaps to saved articles. Links inside articles are never followed."""

import re
from collections import Counter, deque
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from lexicon_loader.corpus.cleaning import clean_sentences
from lexicon_loader.corpus.sources.pages import article_text, decode_page
from lexicon_loader.crawl.archive import Archive, open_archive
from lexicon_loader.crawl.fetcher import Fetcher, NotFetched, Page
from lexicon_loader.crawl.listings import read_listing
from lexicon_loader.crawl.sites import named_urls, site_of
from shuddho.errors import ShuddhoError

SAVED, DONE_BEFORE = "saved", "done in an earlier run"

_LISTING_BYTES = 52_428_800  # the sitemap protocol's limit
_MOST_LISTINGS = 50_000  # and its limit for an index; a server may make up sitemaps without end
_ROBOTS_TAG = re.compile(rb"""<meta\b(?=[^<>]*name=["']?robots)[^<>]*>""", re.IGNORECASE)
_OPT_OUT = re.compile(r"\b(?:noindex|none|noai)\b", re.IGNORECASE)


@dataclass(frozen=True)
class Limits:
    delay_seconds: float
    most_pages: int
    most_page_bytes: int


@dataclass
class Tally:
    """How many addresses met each outcome, and what kept the crawl from seeing all that it was pointed at."""

    outcomes: Counter[str] = field(default_factory=Counter)
    problems: list[str] = field(default_factory=list)
    reached_limit: bool = False


def crawl(
    sources: Sequence[str], more_sites: Sequence[str], out: Path, limits: Limits, on_page: Callable[[str, str], None]
) -> Tally:
    """`on_page` hears each address that was asked for, and its outcome."""
    urls = named_urls(sources)
    others = named_urls(site if "://" in site else f"https://{site}" for site in more_sites)
    fetcher = Fetcher({site_of(url) for url in urls + others}, limits.delay_seconds)
    tally, asked = Tally(), 0
    with open_archive(out) as archive:
        for url in _untried_first(_article_urls(urls, fetcher, tally), archive):
            if url in archive.done:
                tally.outcomes[DONE_BEFORE] += 1
                continue
            try:
                fetcher.check_allowed(url)
            except NotFetched as refusal:
                tally.outcomes[str(refusal)] += 1
                continue
            if asked == limits.most_pages:
                tally.reached_limit = True
                break
            asked += 1
            outcome = _save(url, fetcher, archive, limits)
            tally.outcomes[outcome] += 1
            on_page(url, outcome)
    tally.problems += [f"{host}: {reason}; run again later" for (host, _), reason in fetcher.resting.items()]
    return tally


def _article_urls(sources: list[str], fetcher: Fetcher, tally: Tally) -> Iterator[str]:
    """Lazily, so that a crawl which stops at its limit has not read every sitemap."""
    waiting = deque(dict.fromkeys(sources))
    seen, listings = set(sources), 0
    while waiting and listings < _MOST_LISTINGS:
        source, listings = waiting.popleft(), listings + 1
        if site_of(source) in fetcher.resting:
            continue
        try:
            listing = read_listing(fetcher.fetch(source, _LISTING_BYTES))
        except NotFetched as refusal:
            if source in sources:
                tally.problems.append(f"{source}: {refusal}")
            else:
                tally.outcomes[f"sitemaps: {refusal}"] += 1
            continue
        waiting += (url for url in dict.fromkeys(listing.sitemaps) if url not in seen)
        yield from (url for url in dict.fromkeys(listing.articles) if url not in seen)
        seen.update(listing.sitemaps, listing.articles)


def _untried_first(urls: Iterator[str], archive: Archive) -> Iterator[str]:
    """Otherwise pages that always fail would use up the limit of every run."""
    failed_before = []
    for url in urls:
        if url in archive.to_retry:
            failed_before.append(url)
        else:
            yield url
    yield from failed_before


def _save(url: str, fetcher: Fetcher, archive: Archive, limits: Limits) -> str:
    try:
        archive.add(url, _bangla_article(fetcher.fetch(url, limits.most_page_bytes)))
    except NotFetched as refusal:
        archive.skip(url, str(refusal), retry=not refusal.is_final)
        return str(refusal)
    return SAVED


def _bangla_article(page: Page) -> str:
    if "Content-Type" in page.headers and "html" not in page.headers.get_content_type():
        raise NotFetched("not HTML", is_final=True)
    wishes = [*page.headers.get_all("X-Robots-Tag", []), *(t.decode("latin-1") for t in _ROBOTS_TAG.findall(page.body))]
    if any(_OPT_OUT.search(re.sub(r"[\w-]+-preview:\s*none", "", wish)) for wish in wishes):
        raise NotFetched("marked noindex", is_final=True)
    try:
        text = article_text(decode_page(page.body, page.url, page.headers.get_content_charset()))
    except ShuddhoError as error:
        raise NotFetched("in an unknown encoding", is_final=True) from error
    if not any(True for paragraph in text.splitlines() for _ in clean_sentences(paragraph, Counter())):
        raise NotFetched("with no Bangla article", is_final=True)
    return text
