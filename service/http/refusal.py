"""A request that is turned down, and the answer that says why."""

import orjson
from aiohttp import web

from service.records import CHECK_FAILED, SCHEMA

RETRY_AFTER_SECONDS = 1
_STATUS_BY_CODE = {"text-too-long": 413, CHECK_FAILED: 500}
_HEADERS_BY_STATUS = {
    401: {"WWW-Authenticate": "Bearer"},
    429: {"Retry-After": str(RETRY_AFTER_SECONDS)},
    503: {"Retry-After": str(RETRY_AFTER_SECONDS)},
}


class Refusal(Exception):
    def __init__(self, status: int, code: str, message: str, headers: dict[str, str] | None = None) -> None:
        super().__init__(message)
        self.status = status
        self.code = code
        self.message = message
        self._headers = headers or _HEADERS_BY_STATUS.get(status, {})

    @classmethod
    def of_post(cls, code: str, message: str) -> "Refusal":
        """For a post that would get a dead letter on the stream."""
        return cls(_STATUS_BY_CODE.get(code, 400), code, message)

    def as_json(self) -> web.Response:
        """In the shape of a dead letter, so that callers need one way to read errors."""
        body = orjson.dumps({"schema": SCHEMA, "error": {"code": self.code, "message": self.message}})
        return web.Response(status=self.status, body=body, content_type="application/json", headers=self._headers)

    def as_text(self) -> web.Response:
        """As LanguageTool answers; its plug-ins show the body as it is."""
        return web.Response(status=self.status, text=f"Error: {self.message}\n", headers=self._headers)
