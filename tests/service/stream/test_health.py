import pytest

from service.stream.health import Health


class Clock:
    now = 0.0

    def __call__(self):
        return self.now


@pytest.fixture
def clock():
    return Clock()


@pytest.fixture
def health(clock):
    return Health(60, clock)


def test_a_worker_that_waits_for_its_model_is_alive_and_not_ready(health, clock):
    health.report("model", "Redis has no model")
    clock.now = 1000
    assert (health.why_unhealthy(), health.why_unready()) == (None, "Redis has no model")


def test_a_backlog_is_healthy_for_as_long_as_batches_are_confirmed(health, clock):
    for clock.now in range(0, 1000, 50):
        assert health.why_unhealthy() is None
        health.progressed()
        health.saw_lag(1_000_000)


def test_polling_does_not_excuse_posts_that_wait(health, clock):
    for clock.now in (0, 61):
        health.polled()
        health.saw_lag(1)
    assert "no progress for 61 s" in health.why_unhealthy()
    health.saw_lag(0)
    assert health.why_unhealthy() is None


def test_a_consumer_that_stops_polling_is_unhealthy(health, clock):
    health.polled()
    clock.now = 61
    assert "no progress" in health.why_unhealthy()
