from shuddho.spelling import cache
from shuddho.spelling.cache import CacheStats, LookupCache


def encoded(words):
    return [word.encode() for word in words]


def test_a_word_is_computed_once():
    lookups = LookupCache(encoded, "v1", None)
    assert lookups.get(["ক", "খ"]) == encoded("কখ")
    assert lookups.get(["খ", "গ"]) == encoded("খগ")
    assert lookups.stats == CacheStats(local_hits=1, misses=3)


def test_words_that_nobody_asks_for_are_forgotten_and_busy_ones_kept(monkeypatch):
    monkeypatch.setattr(cache, "_WORDS_PER_GENERATION", 10)
    lookups = LookupCache(encoded, "v1", None)
    for number in range(50):
        lookups.get(["busy", str(number)])
    assert lookups.stats.misses == 51
    lookups.get(["0"])
    assert lookups.stats.misses == 52
