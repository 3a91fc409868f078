import gzip
import logging
import socket
from urllib.parse import urlsplit

import pytest

from service.http import gate
from service.http.settings import read_http_settings
from shuddho.errors import ShuddhoError
from tests.support.http_server import http_server

POST = {"text": "আমি"}


def start_request(connection, length):
    """Sends the headers of a check, and none of its body."""
    connection.putrequest("POST", "/v1/check")
    connection.putheader("Content-Length", str(length))
    connection.endheaders()


def test_probes_say_what_is_wrong():
    troubles = {"why_unready": lambda: "no model in Redis", "why_unhealthy": lambda: "the consumer hangs"}
    with http_server(None, troubles) as server:
        answers = [server.get("/readyz"), server.get("/healthz"), server.check(POST)]
    assert [answer.status for answer in answers] == [503, 503, 503]
    assert [answers[0].text, answers[1].text] == ["no model in Redis\n", "the consumer hangs\n"]
    assert answers[2].json["error"] == {"code": "not-ready", "message": "no model in Redis"}


def test_a_key_guards_the_checks_and_not_the_probes(checker):
    with http_server(checker, api_key="sesame") as server:
        for wrong in ("", "Bearer", "Bearer sesam", "Bearer s\xe9same", "Basic sesame"):
            assert server.check(POST, {"Authorization": wrong}).refusal == (401, "unauthorized")
        assert server.get("/v1/profiles").status == 401
        assert server.languagetool(text="আমি").status == 401
        assert server.languagetool(text="আমি", apiKey="চাবি").status == 401

        assert server.check(POST, {"Authorization": "Bearer sesame"}).status == 200
        assert server.languagetool(text="আমি", apiKey="sesame").status == 200
        assert {server.get(path).status for path in ("/", "/healthz", "/readyz", "/metrics", "/v2/languages")} == {200}


def test_a_body_over_the_limit_is_refused_however_it_is_sent(checker):
    fits = b'{"text": ""}'.ljust(1000)
    with http_server(checker, max_body_bytes=1000) as server:
        assert server.check(fits).status == 200
        assert server.check(gzip.compress(fits), {"Content-Encoding": "gzip"}).status == 200
        assert server.check(gzip.compress(fits + b" "), {"Content-Encoding": "gzip"}).refusal == (413, "body-too-large")
        assert server.request("POST", "/v1/check", iter([fits, b" "])).refusal == (413, "body-too-large")
        with server.connect() as connection:
            start_request(connection, 1001)
            assert connection.getresponse().status == 413


def test_a_body_that_is_not_in_its_encoding_is_refused(server):
    assert server.check(b'{"text": ""}', {"Content-Encoding": "gzip"}).status == 400


def test_a_full_server_says_429_and_still_answers_probes(checker):
    with http_server(checker, max_in_flight=1) as server, server.connect() as first:
        start_request(first, 12)
        assert server.get("/healthz").status == 200
        busy = server.check(POST)
        assert (busy.refusal, busy.headers["Retry-After"]) == ((429, "too-many-requests"), "1")
        assert server.languagetool(text="আমি").status == 429

        first.send(b'{"text": ""}')
        assert first.getresponse().status == 200
        assert server.check(POST).status == 200


def test_a_caller_that_stops_sending_loses_its_place(checker, monkeypatch):
    monkeypatch.setattr(gate, "BODY_SECONDS", 0.2)
    with http_server(checker, max_in_flight=1) as server, server.connect() as silent:
        start_request(silent, 12)
        assert silent.getresponse().status == 408
        assert server.check(POST).status == 200


def test_wrong_routes_and_methods_say_what_is_right(server):
    assert server.get("/v1/chek").refusal == (404, "not-found")
    wrong = server.get("/v1/check")
    assert (wrong.refusal, wrong.headers["Allow"]) == ((405, "method-not-allowed"), "POST")


def test_only_named_origins_may_call_from_a_browser(checker, server):
    cms, other = {"Origin": "https://cms.example.org"}, {"Origin": "https://example.com"}
    assert "Access-Control-Allow-Origin" not in server.check(POST, cms).headers
    with http_server(checker, allow_origins="app://editor, https://cms.example.org") as opened:
        assert (
            "Authorization" in opened.request("OPTIONS", "/v1/check", None, cms).headers["Access-Control-Allow-Headers"]
        )
        assert opened.check(b"{", cms).headers["Access-Control-Allow-Origin"] == cms["Origin"]
        assert "Access-Control-Allow-Origin" not in opened.check(POST, other).headers


def test_a_callers_text_is_not_logged(server, caplog):
    caplog.set_level(logging.DEBUG)
    assert server.get("/v2/check?language=bn&text=private").status == 200
    assert server.get("/v2/check?language=bn&text=" + "private" * 2000).status == 400
    assert "private" not in caplog.text


def test_a_taken_port_is_one_clear_error(server, checker):
    taken = urlsplit(server.url).port
    with pytest.raises(ShuddhoError, match=r"already in use.*SHUDDHO_HTTP_PORT"), http_server(checker, port=taken):
        pass


def test_the_default_is_loopback_without_a_key():
    settings = read_http_settings()
    assert (socket.inet_aton(settings.host)[0], settings.api_key) == (127, None)


def test_the_key_can_come_from_a_file(monkeypatch, tmp_path):
    (tmp_path / "key").write_text("sesame\n")
    monkeypatch.setenv("SHUDDHO_HTTP_API_KEY_FILE", str(tmp_path / "key"))
    assert read_http_settings().api_key.get_secret_value() == "sesame"


@pytest.mark.parametrize(
    ("name", "value"),
    [("PORT", "70000"), ("API_KEY", "two words"), ("MAX_IN_FLIGHT", "0"), ("ALLOW_ORIGINS", "cms.example.com")],
)
def test_a_bad_setting_is_named_and_not_quoted(monkeypatch, name, value):
    monkeypatch.setenv(f"SHUDDHO_HTTP_{name}", value)
    with pytest.raises(ShuddhoError, match=f"^SHUDDHO_HTTP_{name}: ") as raised:
        read_http_settings()
    assert value not in str(raised.value)
