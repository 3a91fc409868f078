"""The routes for Kubernetes and Prometheus. They need no key, and never wait for the checker."""

from aiohttp import web
from prometheus_client import CONTENT_TYPE_PLAIN_0_0_4, generate_latest

from service.http.backend import Backend


def probe_routes(backend: Backend) -> list[web.RouteDef]:
    async def healthz(_: web.Request) -> web.Response:
        return _verdict(backend.why_unhealthy())

    async def readyz(_: web.Request) -> web.Response:
        return _verdict(backend.why_unready())

    async def metrics(_: web.Request) -> web.Response:
        body = generate_latest(backend.metrics.registry)
        return web.Response(body=body, headers={"Content-Type": CONTENT_TYPE_PLAIN_0_0_4})

    return [web.get("/healthz", healthz), web.get("/readyz", readyz), web.get("/metrics", metrics)]


def _verdict(trouble: str | None) -> web.Response:
    return web.Response(text="ok\n") if trouble is None else web.Response(status=503, text=f"{trouble}\n")
