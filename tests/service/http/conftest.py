import pytest

from tests.support.http_server import http_server


@pytest.fixture(scope="module")
def server(checker):
    with http_server(checker) as client:
        yield client
