"""`shuddho tail`."""

import contextlib
from enum import StrEnum
from typing import Annotated

import orjson
import typer
from aiokafka import ConsumerRecord

from service.cli.kafka import with_kafka
from service.cli.terminal import printable, printable_lines, write, write_styled
from service.settings import KafkaSettings
from service.stream.reader import partitions_of, read_until, reading, record_type
from shuddho.errors import ShuddhoError

_COLOURS = {"pass": "green", "corrected": "cyan", "review": "yellow"}


class Output(StrEnum):
    RESULTS = "results"
    DEAD_LETTERS = "dead-letters"
    METRICS = "metrics"


def tail(
    output: Annotated[
        Output | None, typer.Argument(help="What to show.", show_default="results and dead letters")
    ] = None,
    last: Annotated[int, typer.Option("--last", "-n", min=0, help="Begin with this many earlier records.")] = 10,
    everything: Annotated[bool, typer.Option("--all", help="Begin with the oldest record.")] = False,
    follow: Annotated[bool, typer.Option(help="Wait for new records, until Ctrl-C.")] = True,
    jsonl: Annotated[bool, typer.Option("--jsonl", help="Print the records as they are, one a line.")] = False,
) -> None:
    """Show what the workers write. It moves no group's offsets."""
    if jsonl and output is Output.METRICS:
        raise ShuddhoError("metrics are Prometheus text, so --jsonl does not apply")

    async def run(settings: KafkaSettings) -> None:
        topics = {
            Output.RESULTS: {"result": settings.topic_results},
            Output.DEAD_LETTERS: {"dead-letter": settings.topic_dead_letters},
            Output.METRICS: {"metrics": settings.topic_metrics},
            None: {"result": settings.topic_results, "dead-letter": settings.topic_dead_letters},
        }[output]

        def show(record: ConsumerRecord) -> None:
            if record_type(record) in topics and record.value:
                if jsonl:
                    write(record.value + b"\n")
                else:
                    write_styled(_describe(record) + "\n")

        partitions = await partitions_of(settings, topics.values())
        async with reading(settings) as consumer:
            consumer.assign(partitions)
            starts, ends = await consumer.beginning_offsets(partitions), await consumer.end_offsets(partitions)
            for tp in partitions:
                consumer.seek(tp, starts[tp] if everything else max(starts[tp], ends[tp] - last))
            recent = []
            async for record in read_until(consumer, ends):
                if everything:
                    show(record)
                elif record_type(record) in topics:
                    recent.append(record)
            for record in sorted(recent, key=lambda record: record.timestamp)[-last:]:
                show(record)
            while follow:
                show(await consumer.getone())

    with contextlib.suppress(KeyboardInterrupt):
        with_kafka(run)


def _describe(record: ConsumerRecord) -> str:
    raw = record.value.decode(errors="replace")
    if record_type(record) == "metrics":
        return printable_lines(f"# worker {(record.key or b'').decode(errors='replace')}\n{raw}")
    try:
        fields = orjson.loads(raw)
        name = printable(str(fields["id"]))
        if "error" in fields:
            error = printable(f"{fields['error']['code']}: {fields['error']['message']}")
            return f"{typer.style('dead', fg='red')}       {name}  {error}"
        verdict = typer.style(f"{printable(fields['verdict']):9}", fg=_COLOURS.get(fields["verdict"]))
        lines = [f"{verdict}  {name}  {printable(fields['corrected'])}"]
        for issue in fields["issues"]:
            change = " → ".join(f"“{text}”" for text in [issue["text"], *issue["suggestions"][:1]])
            lines.append(printable(f"{'':11}{change}  {issue['rule']}{'' if issue['applied'] else ', not applied'}"))
    except (ValueError, LookupError, TypeError):  # someone else's record
        return printable(raw)
    return "\n".join(lines)
