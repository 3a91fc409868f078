"""`shuddho send`."""

import functools
from collections.abc import Iterable, Iterator
from itertools import chain, islice
from typing import Annotated

import orjson
import typer
from aiokafka.errors import MessageSizeTooLargeError

from service.cli.json_lines import BATCH_POSTS, line_batches
from service.cli.kafka import with_kafka
from service.cli.terminal import complain, counted, printable
from service.settings import KafkaSettings
from service.stream.cluster import explain
from service.stream.topics import create_topics
from service.stream.writer import Outgoing, Writer
from shuddho.errors import ShuddhoError
from shuddho.text.files import decode_stream, detect_encoding

LINES_A_PARTITION = 50  # so that a short file stays in order, and a long one is spread over the workers
READ_BYTES = 1 << 20


def send(
    file: Annotated[str, typer.Argument(help="Posts as JSON lines, or text with a post a line; - for standard input.")],
    text: Annotated[bool, typer.Option("--text", help="Read it as text, even if it begins with {.")] = False,
    profile: Annotated[str | None, typer.Option(metavar="NAME", help="The profile of posts made from text.")] = None,
    source: Annotated[str | None, typer.Option(metavar="NAME", help="The source of posts made from text.")] = None,
) -> None:
    """Send a file's lines to the topic of posts. Blank lines are skipped."""
    name = "stdin" if file == "-" else printable(file)
    chunks = _chunks(file, name)
    head = next(chunks, b"")
    encoding, mark = detect_encoding(head)
    fields = {field: value for field, value in (("profile", profile), ("source", source)) if value}
    if text or not head[len(mark) :].decode(encoding, "replace").lstrip().startswith("{"):
        batches = _text_posts(decode_stream(chain([head], chunks), name), fields)
    elif fields:
        raise ShuddhoError(f"{name} holds JSON posts, which name their own profile and source")
    else:
        batches = line_batches(chain([head], chunks))
    raise typer.Exit(with_kafka(functools.partial(_send, batches, name)))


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


def _text_posts(pieces: Iterable[str], fields: dict[str, str]) -> Iterator[list[bytes]]:
    lines = (line.removesuffix("\r") for line in _lines(pieces))
    while batch := list(islice(lines, BATCH_POSTS)):
        yield [orjson.dumps({"text": line, **fields}) if line.strip() else b"" for line in batch]


def _lines(pieces: Iterable[str]) -> Iterator[str]:
    rest = ""
    for piece in pieces:
        *lines, rest = (rest + piece).split("\n")
        yield from lines
    yield rest


def _chunks(file: str, name: str) -> Iterator[bytes]:
    try:
        with open(0 if file == "-" else file, "rb", buffering=0, closefd=file != "-") as stream:
            while chunk := stream.read(READ_BYTES):
                yield chunk
    except OSError as error:
        raise ShuddhoError(f"{name}: cannot be read: {error.strerror}") from None
