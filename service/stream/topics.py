"""Creates the topics that are missing."""

from collections.abc import Sequence

from aiokafka import AIOKafkaClient, errors
from aiokafka.protocol.admin import CreateTopicsRequest
from aiokafka.protocol.metadata import MetadataRequest

from service.settings import KafkaSettings
from service.stream.cluster import REQUEST_SECONDS, client_options
from shuddho.errors import ShuddhoError

DEFAULT_PARTITIONS = 12  # shares evenly among 1, 2, 3, 4, 6 or 12 workers
MAX_DEFAULT_REPLICATION = 3


async def create_topics(
    settings: KafkaSettings,
    topics: Sequence[str],
    partitions: int = DEFAULT_PARTITIONS,
    replication: int | None = None,
) -> list[str]:
    """Returns those that it created. A topic that exists is left as it is."""
    client = AIOKafkaClient(**client_options(settings))
    try:
        await client.bootstrap()
        # Asking for every topic, since asking by name would make some brokers create it with one partition.
        cluster = await client.send(client.get_random_node(), MetadataRequest(None))
        missing = [topic for topic in topics if topic not in {name for _, name, *_ in cluster.topics}]
        if not missing:
            return []
        replication = replication or min(MAX_DEFAULT_REPLICATION, len(cluster.brokers))
        quiet = {settings.topic_dead_letters, settings.topic_metrics} - {settings.topic_results}
        wanted: list[object] = [(topic, 1 if topic in quiet else partitions, replication, [], []) for topic in missing]
        request = CreateTopicsRequest(wanted, REQUEST_SECONDS * 1000, False)
        known = client.cluster.broker_metadata(cluster.controller_id)
        try:
            response = await client.send(cluster.controller_id if known else client.get_random_node(), request)
        except errors.IncompatibleBrokerVersion:  # the embedded broker, which makes a topic when asked about it
            await client.set_topics(missing)
            return missing
    finally:
        await client.close()

    for topic, code, reason in response.topic_errors:
        if code not in (errors.NoError.errno, errors.TopicAlreadyExistsError.errno):
            raise ShuddhoError(
                f"topic {topic} is missing and Kafka would not create it ({reason or errors.for_code(code).__name__}): "
                "run `shuddho topics create` as a user who may, or check this user's ACLs"
            )
    return [topic for topic, code, _ in response.topic_errors if code == errors.NoError.errno]
