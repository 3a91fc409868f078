import json

from prometheus_client.parser import text_string_to_metric_families

from service.metrics import Metrics
from service.records import Record, check_records


def posts_by_source(checker, sources, **options):
    metrics = Metrics(**options)
    posts = [json.dumps({"text": "", "source": source}).encode() for source in sources]
    metrics.count(check_records(checker, [Record(post, "posts") for post in posts]))
    families = {family.name: family for family in text_string_to_metric_families(metrics.snapshot().decode())}
    return {sample.labels["source"]: sample.value for sample in families["shuddho_posts"].samples}


def test_sources_past_the_cap_are_counted_together(checker):
    assert posts_by_source(checker, ["a", "b", "c", "d", "a"], max_sources=2) == {"a": 2, "b": 1, "other": 2}


def test_a_source_stays_text_in_the_exposition(checker):
    sources = ['"} 9 \\', "খবর", "a\nb", "x" * 65, None, 7]
    assert posts_by_source(checker, sources) == {'"} 9 \\': 1, "খবর": 1, "other": 2, "unknown": 2}


def test_every_metric_is_in_the_manual(pytestconfig):
    manual = (pytestconfig.rootpath / "docs/metrics.md").read_text("utf-8")
    names = [family.name for family in Metrics().registry.collect() if family.name.startswith("shuddho")]
    assert names and [name for name in names if f"`{name}" not in manual] == []
