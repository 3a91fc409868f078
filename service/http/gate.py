"""Who may ask for a check, how much, and how many at once."""

import asyncio
import hmac
from collections.abc import Iterator
from contextlib import contextmanager

from aiohttp import web
from aiohttp.http import HttpProcessingError

from service.http.refusal import Refusal
from service.http.settings import HttpSettings

# A caller that stops sending must give back its place among the requests in flight.
BODY_SECONDS = 30


class Gate:
    def __init__(self, settings: HttpSettings) -> None:
        self._settings = settings
        self._in_flight = 0

    def require_key(self, request: web.Request, form_key: str | None = None) -> None:
        if self._settings.api_key is None:
            return
        scheme, _, token = request.headers.get("Authorization", "").partition(" ")
        given = token.strip() if scheme.lower() == "bearer" else form_key or ""
        if not (given.isascii() and hmac.compare_digest(given, self._settings.api_key.get_secret_value())):
            raise Refusal(401, "unauthorized", "send the API key as 'Authorization: Bearer KEY', or as apiKey to /v2")

    @contextmanager
    def place(self) -> Iterator[None]:
        """Holds one of the places for requests in flight."""
        if self._in_flight >= self._settings.max_in_flight:
            raise Refusal(429, "too-many-requests", f"{self._in_flight} requests are in flight; try again shortly")
        self._in_flight += 1
        try:
            yield
        finally:
            self._in_flight -= 1

    async def body(self, request: web.Request) -> bytes:
        limit = self._settings.max_body_bytes
        too_large = Refusal(413, "body-too-large", f"the body is over the limit of {limit:,} bytes")
        if (request.content_length or 0) > limit:
            raise too_large
        body = bytearray()
        try:
            async with asyncio.timeout(BODY_SECONDS):
                # Counted as it comes, since a chunked or compressed body does not state its size.
                async for chunk in request.content.iter_any():
                    body += chunk
                    if len(body) > limit:
                        raise too_large
        except TimeoutError:
            raise Refusal(408, "body-too-slow", f"the body did not arrive within {BODY_SECONDS} s") from None
        except (web.RequestPayloadError, HttpProcessingError, ConnectionError):
            raise Refusal(400, "body-unreadable", "the body is cut short, or not in its Content-Encoding") from None
        return bytes(body)
