"""The real HTTP side on a thread of the test's process, and a plain client for it."""

import asyncio
import json
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, contextmanager
from dataclasses import dataclass
from http.client import HTTPConnection, HTTPMessage
from threading import Thread
from urllib.parse import urlencode, urlsplit

from service.http.backend import Backend
from service.http.server import serving
from service.http.settings import HttpSettings
from service.metrics import Metrics


@dataclass(frozen=True)
class Answer:
    status: int
    headers: HTTPMessage
    text: str

    @property
    def json(self):
        return json.loads(self.text)

    @property
    def refusal(self):
        return self.status, self.json["error"]["code"]


@dataclass(frozen=True)
class Client:
    url: str
    backend: Backend | None = None

    def connect(self):
        return closing(HTTPConnection(urlsplit(self.url).netloc, timeout=60))

    def request(self, method, path, body=None, headers=None):
        with self.connect() as connection:
            connection.request(method, path, body, headers or {})
            response = connection.getresponse()
            return Answer(response.status, response.headers, response.read().decode())

    def get(self, path, headers=None):
        return self.request("GET", path, headers=headers)

    def check(self, posts, headers=None):
        body = posts if isinstance(posts, bytes) else json.dumps(posts, ensure_ascii=False).encode()
        return self.request("POST", "/v1/check", body, headers)

    def languagetool(self, **form):
        return self.request("POST", "/v2/check", urlencode({"language": "bn"} | form))


@contextmanager
def http_server(checker, backend_fields=None, **settings):
    loop = asyncio.new_event_loop()
    thread = Thread(target=loop.run_forever)
    thread.start()
    try:
        with ThreadPoolExecutor(1) as executor:
            backend = Backend(lambda: checker, executor, Metrics(), **(backend_fields or {}))
            server = serving(backend, HttpSettings(**{"host": "127.0.0.1", "port": 0} | settings))
            url = asyncio.run_coroutine_threadsafe(server.__aenter__(), loop).result()
            try:
                yield Client(url, backend)
            finally:
                asyncio.run_coroutine_threadsafe(server.__aexit__(None, None, None), loop).result()
    finally:
        loop.call_soon_threadsafe(loop.stop)
        thread.join()
        loop.close()
