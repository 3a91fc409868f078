"""Candidates for words."""

from shuddho.model import Model
from shuddho.spelling.cache import LookupCache, SharedCache


class Speller:
    def __init__(self, model: Model, shared_cache: SharedCache | None = None) -> None:
        self.cache = LookupCache(lambda words: [b"" for _ in words], model.version, shared_cache)
