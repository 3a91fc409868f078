import pytest

from tests.support.archives import bare_builds, command  # noqa: F401
from tests.support.news_site import site  # noqa: F401
from tests.support.redis_server import RedisServer


@pytest.fixture
def server(tmp_path, monkeypatch):
    """The Redis that the command talks to."""
    with RedisServer(tmp_path / "redis") as server:
        monkeypatch.setenv("SHUDDHO_REDIS_URL", server.url)
        yield server
