"""`shuddho replay`."""

from typing import Annotated

import typer

from service.cli.kafka import with_kafka
from service.cli.terminal import complain, counted
from service.records import ERROR_CODES
from service.settings import KafkaSettings
from service.stream.replay import Replay, Replayed
from shuddho.errors import ShuddhoError


def replay(
    code: Annotated[
        list[str] | None, typer.Option(metavar="CODE", help="Only letters with this error code. Repeats.")
    ] = None,
    again: Annotated[bool, typer.Option("--again", help="Also letters that an earlier run replayed.")] = False,
    dry_run: Annotated[bool, typer.Option("--dry-run", help="Count the letters, and send nothing.")] = False,
) -> None:
    """Send the posts of dead letters to the workers again, each once. Exits 1 if some could not be sent."""
    if unknown := set(code or ()).difference(ERROR_CODES):
        raise ShuddhoError(f"unknown error code {min(unknown)!r}; the codes are {', '.join(ERROR_CODES)}")

    async def run(settings: KafkaSettings) -> Replayed:
        async with Replay(settings, again=again, dry_run=dry_run) as letters:
            return await letters.run(code or ERROR_CODES)

    replayed = with_kafka(run)
    print("Would replay" if dry_run else "Replayed", counted(replayed.by_code.total(), "dead letter"))
    for name, count in replayed.by_code.most_common():
        print(f"{count:>8,}  {name}")
    for why in replayed.left:
        complain(why)
    raise typer.Exit(1 if replayed.left else 0)
