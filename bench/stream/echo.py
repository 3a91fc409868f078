"""The floor for latency: aiokafka alone, copying each post to the results topic. It reads a worker's settings."""

import asyncio

from aiokafka import AIOKafkaConsumer, AIOKafkaProducer

from service.settings import KafkaSettings, read_settings


async def echo(settings: KafkaSettings) -> None:
    brokers = settings.kafka_brokers
    async with (
        AIOKafkaProducer(bootstrap_servers=brokers, acks="all") as producer,
        AIOKafkaConsumer(
            settings.topic_posts, bootstrap_servers=brokers, group_id=settings.group, auto_offset_reset="earliest"
        ) as consumer,
    ):
        async for post in consumer:
            await producer.send(settings.topic_results, post.value, post.key, headers=list(post.headers))


if __name__ == "__main__":
    asyncio.run(echo(read_settings(KafkaSettings)))
