"""`shuddho send`."""

import functools
from collections.abc import Iterator
from typing import Annotated

import typer
from aiokafka.errors import MessageSizeTooLargeError

from service.cli.kafka import with_kafka
from service.cli.post_file import file_name, read_posts
from service.cli.terminal import complain, counted
from service.settings import KafkaSettings
from service.stream.cluster import explain
from service.stream.topics import create_topics
from service.stream.writer import Outgoing, Writer
from shuddho.errors import ShuddhoError

LINES_A_PARTITION = 50  # so that a short file stays in order, and a long one is spread over the workers


def send(
    file: Annotated[str, typer.Argument(help="Posts as JSON lines, or text with a post a line; - for standard input.")],
    text: Annotated[bool, typer.Option("--text", help="Read it as text, even if it begins with {.")] = False,
    profile: Annotated[str | None, typer.Option(metavar="NAME", help="The profile of posts made from text.")] = None,
    source: Annotated[str | None, typer.Option(metavar="NAME", help="The source of posts made from text.")] = None,
) -> None:
    """Send a file's lines to the topic of posts. Blank lines are skipped."""
    fields = {field: value for field, value in (("profile", profile), ("source", source)) if value}
    batches = read_posts(file, as_text=text, fields=fields)
    raise typer.Exit(with_kafka(functools.partial(_send, batches, file_name(file))))


async def _send(batches: Iterator[list[bytes]], name: str, settings: KafkaSettings) -> int:
    topic = settings.topic_posts
    await create_topics(settings, [topic])
    lines = sent = too_large = 0
    try:
        async with Writer(settings) as writer:
            for batch in batches:
                posts = [(line, value) for line, value in enumerate(batch, lines + 1) if value.strip()]
                lines += len(batch)
                failures = await writer.write([Outgoing(topic, v, lane=n // LINES_A_PARTITION) for n, v in posts])
                sent += len(posts) - len(failures)
                for index, error in sorted(failures.items()):
                    if not isinstance(error, MessageSizeTooLargeError):
                        raise ShuddhoError(f"Kafka did not confirm line {posts[index][0]} of {name} ({explain(error)})")
                    complain(f"{name}: line {posts[index][0]} is larger than {topic} accepts")
                    too_large += 1
    finally:
        print(f"Sent {counted(sent, 'post')} to {topic}")
    return 2 if too_large else 0
