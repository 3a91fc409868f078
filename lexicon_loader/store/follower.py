"""Keeps a worker's term lists in step with Redis, without ever losing one to a fault."""

import logging
from collections.abc import Iterable

from lexicon_loader.store.connection import StoreError
from lexicon_loader.store.terms import TermStore
from shuddho.terms import TermError, TermList

_log = logging.getLogger(__name__)


class TermFollower:
    """For one thread at a time. `lists` is replaced, never changed, so other threads may hold it."""

    def __init__(self, store: TermStore, profiles: Iterable[str]) -> None:
        self.lists: dict[str, TermList] = {}
        self._store = store
        self._profiles = list(profiles)
        self._started = False
        self._complaints: dict[str, str] = {}

    def poll(self) -> bool:
        """Whether `lists` changed. One round trip if nothing did.

        Raises StoreError, leaving `lists` as it was, if Redis fails or if the first poll finds a damaged list.
        """
        changed = {}
        for profile, version in zip(self._profiles, self._store.versions(self._profiles), strict=True):
            held = self.lists.get(profile)
            if version is None:
                if held is not None:
                    self._restore(profile, held)
            elif (held is None or held.version != version) and (terms := self._read(profile)) is not None:
                changed[profile] = terms
        self._started = True
        if changed:
            self.lists = self.lists | changed
        for profile, terms in changed.items():
            _log.info("Using term list %s of %s, with %d terms", terms.version, profile, len(terms))
        return bool(changed)

    def _read(self, profile: str) -> TermList | None:
        try:
            terms = self._store.read(profile)
        except TermError as error:
            # A worker that started without its list would pass what the others flag.
            if not self._started:
                raise StoreError(str(error)) from None
            self._complain(profile, f"Keeping the terms in use. {error}")
            return None
        self._complaints.pop(profile, None)
        if terms is not None:
            terms.prepare()
        return terms

    def _restore(self, profile: str, held: TermList) -> None:
        """Puts back what a flush took, or the next worker would start with no list and the next edit from nothing."""
        try:
            if self._store.restore(profile, held):
                _log.warning("Redis had lost the term list of %s: wrote back version %s", profile, held.version)
        except StoreError as error:
            self._complain(profile, f"Redis has lost the term list of {profile}; keeping the terms in use. {error}")
        else:
            self._complaints.pop(profile, None)

    def _complain(self, profile: str, complaint: str) -> None:
        if self._complaints.get(profile) != complaint:
            _log.warning("%s", complaint)
        self._complaints[profile] = complaint
