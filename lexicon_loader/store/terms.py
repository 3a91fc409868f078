"""Term lists in Redis: one hash for each profile, always written whole."""

import random
import time
from collections.abc import Callable, Sequence

import orjson

from lexicon_loader.store import keys
from lexicon_loader.store.connection import Connection, StoreError
from shuddho.terms import Term, TermError, TermList

EDIT_ATTEMPTS = 50

# KEYS: list. ARGV: the version that must be there ("" for none, "*" for any), format, version, rows.
_WRITE = """
if ARGV[1] ~= '*' and (redis.call('HGET', KEYS[1], 'version') or '') ~= ARGV[1] then return 0 end
redis.call('HSET', KEYS[1], 'format', ARGV[2], 'version', ARGV[3], 'rows', ARGV[4])
return 1
"""


class TermStore:
    """Every method blocks, and raises StoreError if Redis fails or TermError if a stored list cannot be read.

    A list that was emptied is stored as an empty list, so a missing one was never made or has been lost.
    """

    def __init__(self, connection: Connection) -> None:
        self._connection = connection

    def versions(self, profiles: Sequence[str]) -> list[str | None]:
        """The version of each profile's list, in one round trip."""
        with self._connection.client() as redis:
            pipeline = redis.pipeline(transaction=False)
            for profile in profiles:
                pipeline.hget(keys.terms(profile), "version")
            return [version.decode(errors="replace") if version else None for version in pipeline.execute()]

    def read(self, profile: str) -> TermList | None:
        with self._connection.client() as redis:
            stored = redis.hgetall(keys.terms(profile))
        return _decode(profile, stored) if stored else None

    def replace(self, profile: str, terms: TermList) -> None:
        self._write(profile, terms, expected="*")

    def restore(self, profile: str, terms: TermList) -> bool:
        """Stores the list only if the profile has none."""
        return self._write(profile, terms, expected="")

    def edit(self, profile: str, change: Callable[[TermList], TermList]) -> tuple[TermList, TermList]:
        """Stores `change(list)`, trying again if someone else wrote meanwhile. Returns the lists before and after."""
        for _ in range(EDIT_ATTEMPTS):
            stored = self.read(profile)
            before = TermList() if stored is None else stored
            after = change(before)
            if self._write(profile, after, expected="" if stored is None else stored.version):
                return before, after
            time.sleep(random.uniform(0, 0.05))
        raise StoreError(f"The term list of {profile} keeps changing, so nothing was changed: try again")

    def _write(self, profile: str, terms: TermList, expected: str) -> bool:
        rows = orjson.dumps([term.cells for term in terms])
        with self._connection.client() as redis:
            return bool(redis.eval(_WRITE, 1, keys.terms(profile), expected, keys.FORMAT, terms.version, rows))


def _decode(profile: str, stored: dict[bytes, bytes]) -> TermList:
    stored_format = stored.get(b"format", b"")
    if stored_format.isdigit() and stored_format != b"%d" % keys.FORMAT:
        raise TermError(
            f"The term list of {profile} is stored in format {stored_format.decode()}, "
            f"and this release reads format {keys.FORMAT}: upgrade Shuddho"
        )
    try:
        terms = TermList(Term.parse(*row) for row in orjson.loads(stored[b"rows"]))
        if stored_format.isdigit() and terms.version.encode() == stored[b"version"]:
            return terms
    except (KeyError, TypeError, ValueError, TermError):
        pass
    raise TermError(f"The term list of {profile} in Redis is damaged: run `shuddho terms import --replace` to mend it")
