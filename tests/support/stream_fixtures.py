"""Fixtures for tests of workers. A conftest.py or a test module imports those that it needs."""

import pytest

from lexicon_loader.store import Connection, ModelStore
from tests.support.kafka_server import any_brokers, apache_kafka
from tests.support.redis_server import RedisServer
from tests.support.small_models import small_model
from tests.support.workers import Stream


@pytest.fixture
def redis_server(tmp_path):
    with RedisServer(tmp_path / "redis") as server:
        yield server


@pytest.fixture
def models(redis_server):
    """The store, with a small model published."""
    connection = Connection(redis_server.url)
    store = ModelStore(connection)
    store.publish(small_model())
    yield store
    connection.close()


@pytest.fixture
def kafka():
    """For tests that the embedded broker cannot serve."""
    return apache_kafka()


@pytest.fixture
def bare_stream(redis_server, models, tmp_path):
    """A stream whose topics do not exist yet."""
    with Stream(any_brokers(), redis_server.url, tmp_path) as stream:
        yield stream
        for process in stream.processes:
            print(process.log)  # pytest shows it if the test failed


@pytest.fixture
def stream(bare_stream):
    bare_stream.create_topics()
    return bare_stream
