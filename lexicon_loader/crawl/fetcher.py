"""Polite HTTP: named sites only, within robots.txt, one request at a time, and with limits on time and size."""

import time
import urllib.request
import zlib
from collections.abc import Collection
from dataclasses import dataclass
from email.message import Message
from http.client import HTTPException, HTTPResponse, IncompleteRead
from importlib.metadata import version
from urllib.parse import urljoin

from protego import Protego

from lexicon_loader.crawl.sites import Site, normal_url, site_of

ROBOT_NAME = "shuddho"
OFF_SITE = "outside the named sites"

_REDIRECTS = {301, 302, 303, 307, 308}
_MOST_REDIRECTS = 5
_ASKS_FOR_REST = {429, 503}
_MOST_FAILURES_IN_A_ROW = 5
_LONGEST_DELAY_SECONDS = 600
_RESPONSE_SECONDS = 60
_ROBOTS_BYTES = 2_000_000


class NotFetched(Exception):
    """The message is the reason, in a few words. Unless `is_final`, a later run should try again."""

    def __init__(self, reason: str, *, is_final: bool = False, status: int | None = None) -> None:
        super().__init__(reason)
        self.is_final, self.status = is_final, status


@dataclass(frozen=True)
class Page:
    url: str
    headers: Message
    body: bytes


class Fetcher:
    def __init__(self, sites: Collection[Site], delay_seconds: float) -> None:
        self._sites, self._least_delay = sites, delay_seconds
        self._delays: dict[Site, float] = {}
        self._last_request: dict[Site, float] = {}
        self._failures: dict[Site, int] = {}
        self._robots: dict[str, Protego | str] = {}
        self.resting: dict[Site, str] = {}
        # No redirect handler, so that every hop is checked; no handler for file: or ftp:.
        self._opener = urllib.request.OpenerDirector()
        for handler in (urllib.request.ProxyHandler, urllib.request.HTTPHandler, urllib.request.HTTPSHandler):
            self._opener.add_handler(handler())
        self._opener.addheaders = [("User-Agent", f"{ROBOT_NAME}/{version('shuddho')}"), ("Accept-Encoding", "gzip")]

    def check_allowed(self, url: str) -> None:
        """Raises `NotFetched` if the address must not be asked for."""
        self._check_site(url)
        robots_url = urljoin(url, "/robots.txt")
        if robots_url not in self._robots:
            self._robots[robots_url] = self._read_robots(robots_url)
        rules = self._robots[robots_url]
        if isinstance(rules, str):
            raise NotFetched(rules)
        if not rules.can_fetch(url, ROBOT_NAME):
            raise NotFetched("forbidden by robots.txt")
        self._check_site(url)

    def fetch(self, url: str, most_bytes: int) -> Page:
        """Follows redirects. Raises `NotFetched`."""
        return self._follow(url, most_bytes, obey_robots=True)

    def _check_site(self, url: str) -> None:
        if site_of(url) not in self._sites:
            raise NotFetched(OFF_SITE)
        if site_of(url) in self.resting:
            raise NotFetched(self.resting[site_of(url)])

    def _read_robots(self, url: str) -> Protego | str:
        """The rules, or why nothing may be fetched. A site with no robots.txt allows everything (RFC 9309)."""
        try:
            body = self._follow(url, _ROBOTS_BYTES, obey_robots=False).body
        except NotFetched as refusal:
            is_absent = refusal.status is not None and refusal.is_final
            return Protego.parse("") if is_absent else f"robots.txt cannot be read ({refusal})"
        rules = Protego.parse(body.decode("utf-8-sig", "replace"))
        rate, site = rules.request_rate(ROBOT_NAME), site_of(url)
        asked = max(rules.crawl_delay(ROBOT_NAME) or 0, rate.seconds / max(rate.requests, 1) if rate else 0)
        if asked > _LONGEST_DELAY_SECONDS:
            return f"robots.txt asks for {asked:g} s between requests"
        self._delays[site] = max(asked, self._delays.get(site, 0))
        return rules

    def _follow(self, url: str, most_bytes: int, *, obey_robots: bool) -> Page:
        for _ in range(_MOST_REDIRECTS + 1):
            (self.check_allowed if obey_robots else self._check_site)(url)
            status, page = self._request(url, most_bytes)
            if status == 200:
                return page
            if status not in _REDIRECTS:
                is_final = 400 <= status < 500 and status not in (401, 403, 408, 429)
                raise NotFetched(f"HTTP {status}", is_final=is_final, status=status)
            # Servers send Bangla addresses as raw UTF-8, which http.client reads as Latin-1.
            location = page.headers.get("Location", "").encode("latin-1", "replace").decode("utf-8", "replace")
            if (target := normal_url(location, url)) is None:
                raise NotFetched(OFF_SITE)
            url = target
        raise NotFetched("too many redirects", is_final=True)

    def _request(self, url: str, most_bytes: int) -> tuple[int, Page]:
        site = site_of(url)
        if site in self._last_request:
            delay = max(self._least_delay, self._delays.get(site, 0))
            time.sleep(max(0, self._last_request[site] + delay - time.monotonic()))
        try:
            with self._opener.open(url, timeout=_RESPONSE_SECONDS) as response:
                body = _read_body(response, most_bytes) if response.status == 200 else b""
        except (OSError, HTTPException, zlib.error) as error:
            self._note_failure(site)
            cause = getattr(error, "reason", error)
            raise NotFetched(f"no answer: {getattr(cause, 'strerror', None) or type(cause).__name__}") from error
        finally:
            self._last_request[site] = time.monotonic()
        if response.status in _ASKS_FOR_REST:
            self.resting[site] = f"the site asked for a rest (HTTP {response.status})"
        elif response.status >= 500 or response.status in (401, 403):
            self._note_failure(site)
        else:
            self._failures[site] = 0
        return response.status, Page(url, response.headers, body)

    def _note_failure(self, site: Site) -> None:
        self._failures[site] = self._failures.get(site, 0) + 1
        if self._failures[site] >= _MOST_FAILURES_IN_A_ROW:
            self.resting[site] = f"the site failed {_MOST_FAILURES_IN_A_ROW} requests in a row"


def _read_body(response: HTTPResponse, most_bytes: int) -> bytes:
    deadline, body = time.monotonic() + _RESPONSE_SECONDS, bytearray()
    while len(body) <= most_bytes and (chunk := response.read1(1 << 16)):
        body += chunk
        if time.monotonic() > deadline:
            raise TimeoutError
    if len(body) <= most_bytes and response.length:
        raise IncompleteRead(b"")
    for _ in range(2):  # a sitemap.xml.gz may be packed again for the wire
        if len(body) <= most_bytes and body.startswith(b"\x1f\x8b"):
            unpacker = zlib.decompressobj(wbits=31)
            body = bytearray(unpacker.decompress(body, most_bytes + 1))
            if len(body) <= most_bytes and not unpacker.eof:
                raise IncompleteRead(b"")
    if len(body) > most_bytes:
        raise NotFetched("over the size limit", is_final=True)
    return bytes(body)
