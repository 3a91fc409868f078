"""`shuddho topics`."""

from typing import Annotated

import typer

from service.cli.kafka import with_kafka
from service.settings import KafkaSettings
from service.stream.topics import DEFAULT_PARTITIONS, create_topics

app = typer.Typer(no_args_is_help=True, help="Set up the Kafka topics.")


@app.command()
def create(
    partitions: Annotated[
        int, typer.Option(min=1, max=100_000, help="Of posts and of results: the most workers that can share them.")
    ] = DEFAULT_PARTITIONS,
    replication: Annotated[
        int | None, typer.Option(min=1, max=100, help="Copies of each record.", show_default="one a broker, up to 3")
    ] = None,
) -> None:
    """Create the topics of posts, results, dead letters and metrics. Those that exist are left as they are."""

    async def run(settings: KafkaSettings) -> None:
        topics = [settings.topic_posts, *settings.output_topics]
        created = await create_topics(settings, topics, partitions, replication)
        for topic in topics:
            print(topic, "created" if topic in created else "exists")

    with_kafka(run)
