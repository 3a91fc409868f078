import asyncio
import gc
import weakref

from service.metrics import Metrics
from service.records import Record
from service.settings import Settings
from service.stream.checking import Checking
from service.stream.health import Health
from service.stream.refresh import Refresher
from tests.support.load import TEXTS
from tests.support.small_models import small_model


def test_a_replaced_model_is_freed_at_once(redis_server, models):
    settings, metrics = Settings(redis_url=redis_server.url), Metrics()
    checking = Checking(settings, metrics)
    refresher = Refresher(settings, checking, metrics, Health(60))

    async def swap():
        await refresher.load()
        await checking.check([Record(f'{{"text": "{text}"}}'.encode(), "posts") for text in TEXTS])
        old = weakref.ref(checking.checker.model)
        version = models.publish(small_model("সে গান গায়।"))
        await refresher.follow()
        assert (checking.checker.model.version, old()) == (version, None)

    try:
        asyncio.run(swap())
    finally:
        refresher.close()
        gc.unfreeze()
