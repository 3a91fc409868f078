"""The broker of the tests: one for the whole run, started on first use."""

import atexit
import contextlib
import functools
import os
import tempfile
from pathlib import Path

import pytest

from scripts.kafka.node import KafkaNode, missing_tools
from tests.support.certificates import make_certificates

_running = contextlib.ExitStack()
atexit.register(_running.close)


def apache_kafka():
    """The KafkaNode. Skips the test without Java, or fails it where real servers are required."""
    if missing := missing_tools():
        reason = f"needs Apache Kafka, and so {' and '.join(missing)}"
        if os.environ.get("SHUDDHO_TEST_REQUIRE_SERVERS") == "1":
            pytest.fail(reason)
        pytest.skip(reason)
    return _node()


def any_brokers():
    """The address of Apache Kafka where it can run, else of the embedded broker."""
    if missing_tools() and os.environ.get("SHUDDHO_TEST_REQUIRE_SERVERS") != "1":
        return embedded_brokers()
    return apache_kafka().brokers


@functools.cache
def embedded_brokers():
    from service.demo.servers import embedded_kafka

    return _running.enter_context(embedded_kafka())


@functools.cache
def kafka_certificates():
    return make_certificates(_folder() / "tls")


@functools.cache
def _folder():
    return Path(_running.enter_context(tempfile.TemporaryDirectory(prefix="shuddho-kafka-")))


@functools.cache
def _node():
    tls = kafka_certificates()
    return _running.enter_context(KafkaNode(_folder(), tls=(tls.ca, tls.cert, tls.key)))
