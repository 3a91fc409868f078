"""Which addresses a crawl may ask for."""

from collections.abc import Iterable
from urllib.parse import quote, urljoin, urlsplit, urlunsplit

from shuddho.errors import ShuddhoError

_USUAL_PORTS = {"http": 80, "https": 443}
_LEFT_AS_IS = "%/:=&?~+!$,;'@()*[]"

Site = tuple[str, int | None]


def normal_url(link: str, base: str = "") -> str | None:
    """The link as it goes on the wire, less its fragment and tracking fields. None unless it is plain HTTP(S)."""
    try:
        parts = urlsplit(urljoin(base, link.strip()))
        if parts.scheme not in _USUAL_PORTS or not parts.hostname or "@" in parts.netloc:
            return None
        host = f"[{parts.hostname}]" if ":" in parts.hostname else parts.hostname.encode("idna").decode()
        if parts.port not in (None, _USUAL_PORTS[parts.scheme]):
            host += f":{parts.port}"
        query = "&".join(field for field in parts.query.split("&") if not field.startswith(("utm_", "fbclid=")))
        return urlunsplit((parts.scheme, host, quote(parts.path or "/", _LEFT_AS_IS), quote(query, _LEFT_AS_IS), ""))
    except ValueError:
        return None


def site_of(url: str) -> Site:
    """A site is a host and port. It is the same with or without `www.`, and over HTTP or HTTPS."""
    parts = urlsplit(url)
    return (parts.hostname or "").removeprefix("www."), parts.port


def named_urls(links: Iterable[str]) -> list[str]:
    urls = []
    for link in links:
        if (url := normal_url(link)) is None:
            shown = link.rpartition("@")[2]  # never a password
            raise ShuddhoError(f"{shown!r} is not a plain web address; write it as https://example.org/feed.xml")
        urls.append(url)
    return urls
