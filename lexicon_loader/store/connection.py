"""The way to one Redis server. Its failures become one line that says what to do and holds no secret."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit

import redis
from redis.backoff import NoBackoff
from redis.connection import parse_url
from redis.retry import Retry

from shuddho.errors import ShuddhoError

# Seconds that Redis may stay silent. No request or reply is larger than a few megabytes.
TIMEOUT = 5.0

_BAD_URL = (
    "The Redis URL is not valid: write redis://[user:password@]host:port/db, or rediss://… for TLS, "
    "and percent-encode any of / ? # @ [ ] in the password"
)


class StoreError(ShuddhoError):
    """Redis cannot be reached, refuses a command, or holds something that we cannot read."""


class Connection:
    """Connects on first use and again after a failure. Threads may share it."""

    def __init__(
        self,
        url: str,
        password: str | None = None,
        ca_file: str | Path | None = None,
        cert_file: str | Path | None = None,
        key_file: str | Path | None = None,
    ) -> None:
        options = _parse(url)
        options |= _tls_options(url, ssl_ca_certs=ca_file, ssl_certfile=cert_file, ssl_keyfile=key_file)
        if password:
            options["password"] = password
        defaults: dict[str, Any] = {
            "socket_timeout": TIMEOUT,
            "socket_connect_timeout": TIMEOUT,
            # Callers decide when to try again: a hidden retry would stall a worker or repeat a write.
            "retry": Retry(NoBackoff(), 0),
            "protocol": 2,
        }
        options = defaults | options
        options["decode_responses"] = False
        try:
            self._pool = redis.ConnectionPool(**options)
            self._pool.connection_class(**self._pool.connection_kwargs)
        except (TypeError, ValueError, redis.RedisError):
            raise StoreError("The Redis URL has an option after ? that the redis package does not accept") from None
        self._client = redis.Redis(connection_pool=self._pool)
        self._password: str | None = options.get("password")
        self.address: str = options.get("path") or f"{options.get('host', 'localhost')}:{options.get('port', 6379)}"

    @contextmanager
    def client(self) -> Iterator[Any]:
        """Lends the redis client. Raises StoreError for whatever goes wrong between here and the server."""
        try:
            yield self._client
        except (redis.RedisError, OSError) as error:
            # Not chained: the original may quote the command, with its password or a user's words.
            raise StoreError(f"Redis at {self.address} {self._explain(error)}") from None

    def close(self) -> None:
        self._pool.disconnect()

    def _explain(self, error: Exception) -> str:
        detail = str(error).replace(self._password, "***") if self._password else str(error)
        detail = " ".join(detail.rpartition("caused error: ")[2].split())[:200].rstrip(".")
        if isinstance(error, redis.AuthenticationError):
            if self._password:
                return "refused the user name or password: check SHUDDHO_REDIS_URL and SHUDDHO_REDIS_PASSWORD"
            return "needs a password: set SHUDDHO_REDIS_PASSWORD, or put it in SHUDDHO_REDIS_URL"
        if isinstance(error, redis.OutOfMemoryError) or "maxmemory" in detail:
            return "is full: run `shuddho model prune`, or raise its maxmemory"
        if isinstance(error, redis.ReadOnlyError):
            return "is a read-only replica: point SHUDDHO_REDIS_URL at the primary"
        if isinstance(error, redis.BusyLoadingError):
            return "is still loading its data: try again shortly"
        if isinstance(error, redis.TimeoutError):
            return "did not answer in time: check its load, and that the URL has rediss:// only if it speaks TLS"
        if "CERTIFICATE_VERIFY_FAILED" in detail:
            return f"has a certificate that is not trusted ({detail}): check SHUDDHO_REDIS_CA_FILE and the host name"
        if isinstance(error, redis.ResponseError):
            return f"refused a command: {detail}"
        return f"cannot be reached ({detail}): start it, or check SHUDDHO_REDIS_URL (rediss:// for TLS)"


def _parse(url: str) -> dict[str, Any]:
    try:
        pieces = urlsplit(url)
        options: dict[str, Any] = parse_url(url)  # type: ignore[no-untyped-call]
    except ValueError:
        raise StoreError(_BAD_URL) from None
    # A raw / ? or # cuts the URL inside the password, whose first half would then be shown as the host.
    cut_in_password = "@" in pieces.path + pieces.query + pieces.fragment
    # The redis package would silently take database 0.
    bad_database = pieces.path.strip("/") and "db" not in options
    if pieces.fragment or (pieces.scheme != "unix" and (cut_in_password or bad_database or not pieces.hostname)):
        raise StoreError(_BAD_URL)
    return options


def _tls_options(url: str, **files: str | Path | None) -> dict[str, str]:
    given = {option: str(path) for option, path in files.items() if path}
    if given and not url.lower().startswith("rediss://"):
        raise StoreError("A TLS file is set for Redis, but its URL is not encrypted: start the URL with rediss://")
    for path in given.values():
        if not Path(path).is_file():
            raise StoreError(f"The TLS file {path} for Redis does not exist")
    return given
