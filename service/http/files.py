"""The page, the OpenAPI description and the JSON Schemas, read from the package once."""

from pathlib import Path

from aiohttp import web

_HERE = Path(__file__).parent
_TYPES = {
    ".html": "text/html",
    ".css": "text/css",
    ".js": "text/javascript",
    ".svg": "image/svg+xml",
    ".json": "application/json",
}
_HEADERS = {
    "Cache-Control": "no-cache",
    # The browser itself then refuses outside requests, and any script that pasted text might carry.
    "Content-Security-Policy": "default-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
}


def file_routes() -> list[web.RouteDef]:
    page, spec = _HERE / "page", _HERE / "spec"
    return [
        _route("/", page / "index.html"),
        *(_route(f"/page/{file.name}", file) for file in page.iterdir() if file.suffix in (".css", ".js", ".svg")),
        *(_route(f"/{file.relative_to(spec).as_posix()}", file) for file in spec.rglob("*.json")),
    ]


def _route(path: str, file: Path) -> web.RouteDef:
    body = file.read_bytes()

    async def send(_: web.Request) -> web.Response:
        return web.Response(body=body, content_type=_TYPES[file.suffix], charset="utf-8", headers=_HEADERS)

    return web.get(path, send)
