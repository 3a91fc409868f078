import traceback
from urllib.parse import quote

import pytest

from lexicon_loader.store import Connection, ModelStore, StoreError
from tests.support.redis_server import RedisServer
from tests.support.small_models import small_model

PASSWORD = "opensesame/#?@ 1"


def with_login(url, password, user=""):
    return url.replace("://", f"://{user}:{quote(password, safe='')}@")


def refusal(url, **options):
    """The message of the error, which is one line and, traceback and all, shows no password."""
    with pytest.raises(StoreError) as raised:
        ModelStore(Connection(url, **options)).publish(small_model())
    assert "sesame" not in "".join(traceback.format_exception(raised.value))
    assert "\n" not in str(raised.value)
    return str(raised.value)


def round_trip(url, **options):
    store = ModelStore(Connection(url, **options))
    store.publish(small_model())
    return store.load().parts == small_model()


@pytest.fixture(scope="module")
def secured(tmp_path_factory):
    with RedisServer(tmp_path_factory.mktemp("redis"), password=PASSWORD, tls=True) as server:
        server.trusting_url = f"{server.url}?ssl_ca_certs={server.ca_file}"
        yield server


def test_password_and_tls(secured):
    assert round_trip(secured.url, password=PASSWORD, ca_file=secured.ca_file)
    assert round_trip(with_login(secured.trusting_url, PASSWORD))


def test_a_tls_file_is_never_silently_ignored(secured):
    assert "rediss://" in refusal(secured.url.replace("rediss", "redis"), ca_file=secured.ca_file)
    assert "no-such.pem for Redis does not exist" in refusal(secured.url, ca_file="no-such.pem")


def test_a_user_limited_to_our_keys_and_the_documented_commands(secured):
    rules = "on >sesame ~shuddho:* +@read +@write +@transaction +@connection +eval +time -@dangerous"
    secured.client.execute_command("ACL", "SETUSER", "worker", *rules.split())
    assert round_trip(with_login(secured.trusting_url, "sesame", "worker"))


def test_a_user_who_may_not_write(secured):
    secured.client.execute_command("ACL", "SETUSER", "reader", "on", ">sesame", "~*", "+@read")
    assert "refused a command" in refusal(with_login(secured.trusting_url, "sesame", "reader"))


def test_a_wrong_or_missing_password(secured):
    assert "refused the user name or password" in refusal(with_login(secured.trusting_url, "closesesame"))
    assert "needs a password" in refusal(secured.trusting_url)


def test_an_unknown_authority(secured):
    assert "not trusted" in refusal(with_login(secured.url, PASSWORD))


def test_plain_text_to_a_tls_port(secured):
    assert "rediss://" in refusal(with_login(secured.url.replace("rediss", "redis"), PASSWORD))


def test_client_certificates(tmp_path):
    with RedisServer(tmp_path, tls=True, client_certificates=True) as server:
        files = server.certificates
        assert "cannot be reached" in refusal(server.url, ca_file=files.ca)
        assert round_trip(server.url, ca_file=files.ca, cert_file=files.cert, key_file=files.key)


def test_a_server_that_is_down_or_frozen(server):
    server.freeze()
    assert "did not answer in time" in refusal(f"{server.url}?socket_timeout=0.05")
    server.stop()
    assert f"Redis at 127.0.0.1:{server.port} cannot be reached" in refusal(with_login(server.url, PASSWORD))


def test_the_connection_outlives_a_restart(server, connection):
    store = ModelStore(connection)
    store.publish(small_model())
    server.stop()
    server.start()
    assert store.current() is None


@pytest.mark.parametrize(
    "url",
    [
        "localhost:6379",
        "http://:sesame@localhost",
        "redis://",
        "redis://:open/sesame@localhost",
        "redis://user:sesame#1@localhost",
        "redis://sesame:12?3@localhost",
        "redis://:open@sesame/1@localhost",
        "redis://:open@sesame?1@localhost",
        "redis://:[sesame]@localhost:x",
        "redis://localhost/first",
        "redis://localhost?pasword=sesame",
        "redis://localhost?ssl_ca_certs=ca.pem",
    ],
)
def test_a_bad_url_is_refused_before_connecting_and_not_quoted(url):
    with pytest.raises(StoreError, match="The Redis URL") as raised:
        Connection(url)
    assert "sesame" not in "".join(traceback.format_exception(raised.value))
