from tests.support.stream_fixtures import bare_stream, kafka, models, redis_server, stream  # noqa: F401
