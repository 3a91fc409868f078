"""What the demo prints: each post with its corrections, and then the metrics."""

import json
from collections import Counter
from collections.abc import Sequence
from typing import Any

import typer
from prometheus_client.samples import Sample

from service.cli.terminal import printable

_COLOURS = {"pass": "green", "corrected": "cyan", "review": "yellow", "dead letter": "red", "too large": "red"}
_INDENT = " " * 18


def describe_outcome(line: int, value: bytes | None) -> str:
    if value is None:
        return _paragraph(line, "too large", ["for the demo's broker; `shuddho check` can take it"])
    outcome = json.loads(value, parse_int=str)  # a post's own numbers may be longer than Python will convert
    if "error" in outcome:
        verdict, rows = "dead letter", [printable(f"{outcome['error']['code']}: {outcome['error']['message']}")]
    else:
        verdict, rows = outcome["verdict"], [printable(outcome["text"])]
        if outcome["corrected"] != outcome["text"]:
            rows.append(typer.style(printable(outcome["corrected"]), bold=True))
        if "transliteration" in outcome:
            rows.append(f"in Bangla script: {printable(outcome['transliteration'])}")
        rows += map(_describe_issue, outcome["issues"])
    return _paragraph(line, verdict, rows)


def _paragraph(line: int, verdict: str, rows: list[str]) -> str:
    return f"{line:>4}  {typer.style(f'{verdict:<12}', fg=_COLOURS[verdict])}" + f"\n{_INDENT}".join(rows) + "\n"


def _describe_issue(issue: dict[str, Any]) -> str:
    texts = [issue["text"], *issue["suggestions"][:1]]
    change = " → ".join(f"“{printable(text)}”" if text else "nothing" for text in texts)
    return f"  {change}  " + typer.style(issue["rule"] + ("" if issue["applied"] else ", not applied"), dim=True)


def describe_metrics(samples: Sequence[Sample]) -> str:
    def total(name: str) -> int:
        return round(sum(sample.value for sample in samples if sample.name == f"shuddho_{name}_total"))

    def split(name: str, label: str) -> str:
        counts: Counter[str] = Counter()
        for sample in samples:
            if sample.name == f"shuddho_{name}_total":
                counts[sample.labels[label]] += round(sample.value)
        parts = ", ".join(f"{count:,} {value}" for value, count in counts.most_common())
        return f"{total(name):,}" + (f" ({parts})" if parts else "")

    rows = {
        "posts": split("posts", "verdict"),
        "dead letters": split("dead_letters", "code"),
        "words": f"{total('words'):,}",
        "issues": split("issues", "kind"),
        "issues per 1,000 words": f"{1000 * total('issues') / (total('words') or 1):.0f}",
        "corrections applied": f"{total('corrections'):,}",
    }
    heading = typer.style("Metrics, from the topic shuddho.metrics", bold=True)
    return f"\n{heading}\n" + "".join(f"  {name:<24}{value}\n" for name, value in rows.items())
