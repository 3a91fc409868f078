import pytest

from lexicon_loader.store import Connection
from tests.support.redis_server import RedisServer


@pytest.fixture
def server(tmp_path):
    with RedisServer(tmp_path / "redis") as server:
        yield server


@pytest.fixture
def connection(server):
    connection = Connection(server.url)
    yield connection
    connection.close()
