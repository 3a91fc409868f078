"""Puts the routes together and listens."""

import logging
import os
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager

from aiohttp import web
from aiohttp.typedefs import Handler, Middleware

from service.http.api import api_routes
from service.http.backend import Backend
from service.http.files import file_routes
from service.http.gate import Gate
from service.http.languagetool.routes import languagetool_routes
from service.http.probes import probe_routes
from service.http.refusal import Refusal
from service.http.settings import HttpSettings
from service.http.turns import Turns
from shuddho.errors import ShuddhoError

# How long a stop waits for requests in flight.
SHUTDOWN_SECONDS = 2

log = logging.getLogger(__name__)


@asynccontextmanager
async def serving(backend: Backend, settings: HttpSettings) -> AsyncIterator[str]:
    """Answers requests on the running loop until the block ends. Yields the URL."""
    gate, turns = Gate(settings), Turns(backend)
    app = web.Application(middlewares=[_cross_origin(settings), _answer_failures])
    app.add_routes(
        [*probe_routes(backend), *api_routes(gate, turns), *languagetool_routes(gate, turns), *file_routes()]
    )
    # aiohttp's own logs quote addresses and malformed requests, which can hold a caller's text or key.
    silent = logging.Logger(__name__, logging.CRITICAL)
    runner = web.AppRunner(app, access_log=None, logger=silent, shutdown_timeout=SHUTDOWN_SECONDS)
    await runner.setup()
    try:
        await _listen(runner, settings)
        host = f"[{settings.host}]" if ":" in settings.host else settings.host
        yield f"http://{host}:{runner.addresses[0][1]}"
    finally:
        await runner.cleanup()


async def _listen(runner: web.AppRunner, settings: HttpSettings) -> None:
    try:
        await web.TCPSite(runner, settings.host, settings.port).start()
    except (OSError, UnicodeError) as error:
        number = getattr(error, "errno", None) or 0
        cause = os.strerror(number) if number > 0 else "no such address on this machine"
        raise ShuddhoError(
            f"cannot listen on {settings.host}:{settings.port} ({cause}): set SHUDDHO_HTTP_PORT or SHUDDHO_HTTP_HOST"
        ) from None


@web.middleware
async def _answer_failures(request: web.Request, handler: Handler) -> web.StreamResponse:
    try:
        return await handler(request)
    except Refusal as raised:
        refusal = raised
    except web.HTTPNotFound:
        refusal = Refusal(404, "not-found", "there is no such route; /openapi.json lists them")
    except web.HTTPMethodNotAllowed as error:
        allowed = ", ".join(sorted(error.allowed_methods))
        refusal = Refusal(405, "method-not-allowed", f"this route takes {allowed}", {"Allow": allowed})
    except Exception:
        log.exception("a request failed")
        refusal = Refusal(500, "internal", "the request failed; the server's log says where")
    return refusal.as_text() if request.path.startswith("/v2/") else refusal.as_json()


def _cross_origin(settings: HttpSettings) -> Middleware:
    """Lets editors that run in a browser call the API from the origins that the operator names."""
    allowed = set(settings.allow_origins.split(",")) - {""}

    @web.middleware
    async def middleware(request: web.Request, handler: Handler) -> web.StreamResponse:
        origin = request.headers.get("Origin")
        if origin is None or not request.path.startswith(("/v1/", "/v2/")) or not allowed & {origin, "*"}:
            return await handler(request)
        if request.method == "OPTIONS":
            headers = {"Access-Control-Allow-Headers": "Authorization, Content-Type", "Access-Control-Max-Age": "600"}
            response: web.StreamResponse = web.Response(status=204, headers=headers)
        else:
            response = await handler(request)
        response.headers.update({"Access-Control-Allow-Origin": "*" if "*" in allowed else origin, "Vary": "Origin"})
        return response

    return middleware
