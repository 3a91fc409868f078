"""A small news site on loopback, which remembers what it was asked for."""

import time
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from threading import Thread
from urllib.parse import unquote

import pytest

from tests.support.archives import STORY


def article(text=STORY[0], head=""):
    return f'<html><head>{head}</head><body><nav><a href="/other">প্রথম পাতা</a></nav><p>{text}</p></body></html>'


def sitemap(links, root="urlset", entry="url"):
    entries = "".join(f"<{entry}><loc>{link}</loc></{entry}>" for link in links)
    return f'<?xml version="1.0"?><{root} xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">{entries}</{root}>'


class NewsSite:
    def __init__(self):
        self.answers, self.asked, self.times, self.agents = {}, [], [], set()
        site = self

        class Handler(BaseHTTPRequestHandler):
            def do_GET(self):
                site.asked.append(unquote(self.path))
                site.times.append(time.monotonic())
                site.agents.add(self.headers["User-Agent"])
                status, headers, body = site.answers.get(unquote(self.path), (404, {}, b""))
                self.send_response(status)
                for name, value in ({"Content-Type": "text/html", "Content-Length": len(body)} | headers).items():
                    if value is not None:
                        self.send_header(name, value)
                self.end_headers()
                self.wfile.write(body)

            def log_message(self, *arguments):
                pass

        self._server = ThreadingHTTPServer(("127.0.0.1", 0), Handler)
        self.url = f"http://127.0.0.1:{self._server.server_port}"
        Thread(target=self._server.serve_forever, args=[0.01]).start()

    def serve(self, path, body="", status=200, headers=None):
        """Returns the page's address."""
        self.answers[path] = status, headers or {}, body if isinstance(body, bytes) else body.encode()
        return self.url + path

    def publish(self, *paths):
        """An article at each path that has no answer yet, and the address of a sitemap of them all."""
        for path in set(paths) - set(self.answers):
            self.serve(path, article())
        return self.serve("/sitemap.xml", sitemap(self.url + path for path in paths))

    @property
    def pages_asked(self):
        return [path for path in self.asked if path not in ("/robots.txt", "/sitemap.xml")]

    def close(self):
        self._server.shutdown()
        self._server.server_close()


def _running(monkeypatch):
    monkeypatch.setenv("no_proxy", "*")
    running = NewsSite()
    yield running
    running.close()


@pytest.fixture
def site(monkeypatch):
    yield from _running(monkeypatch)


@pytest.fixture
def other_site(monkeypatch):
    yield from _running(monkeypatch)
