"""Keeps a worker on the model and term lists that Redis names. Whatever fails, it keeps what it has."""

import asyncio
import logging
import time
from functools import partial

from lexicon_loader.store import ModelStore, RedisCache, StoreError, TermFollower, TermStore
from service.metrics import Metrics
from service.settings import Settings
from service.stream.checking import Checking
from service.stream.health import Health
from service.stream.memory import settle_memory
from shuddho import Checker, ShuddhoError
from shuddho.policy.profile import load_profiles

RELOAD_POLLS = 15  # how long a version that would not load is left alone, since each try reads all of it
_WARM_UP = "এর কারন কী? ami bhalo achi"  # makes the checker build what it builds on first use

log = logging.getLogger(__name__)


class Refresher:
    def __init__(self, settings: Settings, checking: Checking, metrics: Metrics, health: Health) -> None:
        """Raises ShuddhoError for a bad URL or profile. It does not connect yet."""
        self._settings = settings
        self._checking = checking
        self._metrics = metrics
        self._health = health
        self._redis = settings.redis_connection()
        self._models = ModelStore(self._redis)
        self._cache = RedisCache(self._redis, ttl=ttl) if (ttl := settings.redis_cache_seconds) else None
        profiles, _ = load_profiles(settings.profile, settings.profiles_dir)
        self._terms = TermFollower(TermStore(self._redis), profiles)
        self._refused: tuple[str, float, str] | None = None  # a version, when to try it again, and why
        self._problem: str | None = None

    async def load(self) -> None:
        """Returns once there is a checker. Until then the worker is not ready, and says why."""
        while problem := await self._refresh():
            self._health.report("model", problem)
            await asyncio.sleep(self._settings.refresh_seconds)
        self._health.report("model", None)

    async def follow(self) -> None:
        """One poll of a running worker."""
        problem = await self._refresh()
        if problem and problem != self._problem:
            log.warning("keeping the model in use: %s", problem)
        elif self._problem and not problem:
            log.info("recovered", extra={"part": "model"})
        self._problem = problem

    def close(self) -> None:
        if self._cache:
            self._cache.close()
        self._redis.close()

    async def _refresh(self) -> str | None:
        checking = self._checking
        try:
            if await asyncio.to_thread(self._terms.poll) and checking.checker:
                await checking.between_batches(partial(checking.checker.use_terms, self._terms.lists))
            version = await asyncio.to_thread(self._models.current)
            if version is None:
                raise ShuddhoError(f"Redis at {self._redis.address} has no model: run `shuddho model publish`")
            if checking.checker is None or checking.checker.model.version != version:
                checking.use(await asyncio.to_thread(self._new_checker, version))
                await checking.between_batches(settle_memory)
                log.info("model loaded", extra={"version": version})
        except ShuddhoError as error:
            self._metrics.refresh_failures.inc()
            return str(error)
        return None

    def _new_checker(self, version: str) -> Checker:
        if self._refused and self._refused[0] == version and time.monotonic() < self._refused[1]:
            raise ShuddhoError(self._refused[2])
        settings = self._settings
        try:
            model = self._models.load(version)
            checker = Checker(model, settings.profile, profiles_dir=settings.profiles_dir, shared_cache=self._cache)
            checker.use_terms(self._terms.lists)
            checker.check(_WARM_UP)
        except StoreError:
            raise
        except Exception as error:
            why = str(error) if isinstance(error, ShuddhoError) else f"model {version} raised {type(error).__name__}"
            self._refused = (version, time.monotonic() + RELOAD_POLLS * settings.refresh_seconds, why)
            raise ShuddhoError(why) from None
        return checker
