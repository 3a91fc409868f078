"""TLS, SASL and passwords, on the real servers."""

import pytest

from lexicon_loader.store import Connection, ModelStore
from scripts.kafka.node import PASSWORD, USER
from tests.support.kafka_server import kafka_certificates
from tests.support.redis_server import RedisServer
from tests.support.small_models import small_model

REDIS_PASSWORD = "p@ss/word:#secret"


def secure(kafka, protocol, mechanism=None):
    tls, settings = kafka_certificates(), {"kafka_brokers": kafka.addresses[protocol]}
    if protocol.endswith("SSL"):
        settings |= {"kafka_tls": "true", "kafka_tls_ca_file": tls.ca}
    if protocol == "SSL":
        settings |= {"kafka_tls_cert_file": tls.cert, "kafka_tls_key_file": tls.key}
    if mechanism:
        settings |= {"kafka_sasl_mechanism": mechanism, "kafka_username": USER, "kafka_password": PASSWORD}
    return settings


def test_a_worker_runs_on_tls_with_secrets_from_files_and_never_logs_them(kafka, stream, tmp_path):
    (tmp_path / "kafka-password").write_text(PASSWORD + "\n")
    (tmp_path / "redis-password").write_text(REDIS_PASSWORD + "\n")
    with RedisServer(tmp_path / "secure", password=REDIS_PASSWORD, tls=True) as redis:
        query = f"?ssl_ca_certs={redis.ca_file}"
        ModelStore(Connection(redis.url.replace("//", "//:p%40ss%2Fword%3A%23secret@") + query)).publish(small_model())
        worker = stream.start_worker(
            **secure(kafka, "SASL_SSL", "SCRAM-SHA-512") | {"kafka_password": ""},
            kafka_password_file=tmp_path / "kafka-password",
            redis_url=redis.url + query,
            redis_password_file=tmp_path / "redis-password",
            log_level="debug",
        )
        stream.send([{"text": "private words"}])
        stream.wait_until_committed()
        assert worker.terminate() == 0
    assert stream.size(stream.results) == 1
    for secret in (PASSWORD, "secret@", REDIS_PASSWORD, "private words"):
        assert secret not in worker.log


@pytest.mark.parametrize(
    ("protocol", "mechanism"), [("SSL", None), ("SASL_SSL", "PLAIN"), ("SASL_PLAINTEXT", "SCRAM-SHA-256")]
)
def test_each_way_to_log_in_works(kafka, stream, protocol, mechanism):
    assert stream.run("send", "-", stdin=b"hello", **secure(kafka, protocol, mechanism)).returncode == 0
    assert stream.size(stream.posts) == 1


@pytest.mark.parametrize(
    ("command", "change", "advice"),
    [
        ("worker", {"kafka_password": "wrong-secret"}, "refused the login"),
        ("tail", {"kafka_password": "wrong-secret", "kafka_sasl_mechanism": "PLAIN"}, "refused the login"),
        ("tail", {"kafka_tls_ca_file": ""}, "is not trusted"),
        ("tail", {"kafka_tls_ca_file": __file__}, "not a readable PEM certificate"),
        ("tail", {"kafka_tls_ca_file": "", "kafka_tls": "false"}, "TLS and SASL settings"),
    ],
)
def test_a_wrong_login_is_one_line(kafka, stream, command, change, advice):
    done = stream.run(command, **secure(kafka, "SASL_SSL", "SCRAM-SHA-256") | change)
    assert done.returncode == 2
    assert advice in done.stderr.decode().splitlines()[-1]
    assert b"Traceback" not in done.stderr and b"wrong-secret" not in done.stderr
