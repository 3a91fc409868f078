"""Sends the posts of dead letters to the workers again."""

import base64
from collections import Counter
from collections.abc import Collection
from contextlib import AsyncExitStack
from dataclasses import dataclass, field
from typing import Any

import orjson
from aiokafka import AIOKafkaConsumer, ConsumerRecord, TopicPartition
from aiokafka.errors import MessageSizeTooLargeError

from service.records import SCHEMA
from service.settings import KafkaSettings
from service.stream.cluster import explain
from service.stream.delivery import post_headers
from service.stream.reader import partitions_of, read_until, reading, record_type
from service.stream.writer import Outgoing, Writer
from shuddho.errors import ShuddhoError

BATCH_POSTS = 200


@dataclass
class Replayed:
    by_code: Counter[str] = field(default_factory=Counter)
    left: list[str] = field(default_factory=list)  # why, for each letter that could not be replayed


class Replay(AsyncExitStack):
    """Progress is kept for each code, as the offsets of a group, so a run for one code does not pass over others."""

    def __init__(self, settings: KafkaSettings, *, again: bool = False, dry_run: bool = False) -> None:
        super().__init__()
        self._settings = settings
        self._again = again
        self._dry_run = dry_run
        self._groups: dict[str, AIOKafkaConsumer] = {}
        self._starts: dict[tuple[str, int], int] = {}
        self._posts: list[tuple[str, Outgoing]] = []
        self._reached: dict[str, dict[TopicPartition, int]] = {}
        self._replayed = Replayed()

    async def run(self, codes: Collection[str]) -> Replayed:
        """Replays the letters that are there now, and not those that it causes."""
        self._partitions = await partitions_of(self._settings, [self._settings.topic_dead_letters])
        self._writer = await self.enter_async_context(Writer(self._settings))
        self._originals = await self.enter_async_context(reading(self._settings))
        letters = await self.enter_async_context(reading(self._settings))
        letters.assign(self._partitions)
        async for record in read_until(letters, await letters.end_offsets(self._partitions)):
            if record_type(record) == "dead-letter":
                await self._take(record, codes)
            if len(self._posts) >= BATCH_POSTS:
                await self._send()
        await self._send()
        return self._replayed

    async def _take(self, record: ConsumerRecord, codes: Collection[str]) -> None:
        place = f"{record.topic}-{record.partition}-{record.offset}"
        try:
            letter = orjson.loads(record.value)
            if letter["schema"] != SCHEMA:
                raise ShuddhoError(f"dead letter {place} is of another schema than {SCHEMA}: upgrade Shuddho")
            code = letter["error"]["code"]
            if code not in codes or record.offset < await self._start(code, record.partition):
                return
            self._reached.setdefault(code, {})[TopicPartition(record.topic, record.partition)] = record.offset + 1
            post = await self._post(record, letter)
        except (ValueError, LookupError, TypeError):
            self._replayed.left.append(f"{place} is not a dead letter")
            return
        if post is None:
            self._replayed.left.append(f"the post of {place} is no longer in its topic")
        else:
            self._posts.append((code, post))

    async def _post(self, record: ConsumerRecord, letter: dict[str, Any]) -> Outgoing | None:
        """For the partition that the post came from, since its producer may place keys in its own way."""
        topic, origin = self._settings.topic_posts, letter["origin"]
        if "value_base64" in letter:
            value = None if letter["value_base64"] is None else base64.b64decode(letter["value_base64"], validate=True)
            return Outgoing(
                topic, value, record.key, post_headers(record.headers), int(origin["partition"]), by_key=False
            )
        tp, offset = TopicPartition(origin["topic"], origin["partition"]), origin["offset"]
        if tp not in await partitions_of(self._settings, [tp.topic, record.topic]):
            return None
        self._originals.assign([tp])
        starts, ends = await self._originals.beginning_offsets([tp]), await self._originals.end_offsets([tp])
        if not starts[tp] <= offset < ends[tp]:
            return None
        self._originals.seek(tp, offset)
        found = [original async for original in read_until(self._originals, {tp: offset + 1})]
        if not found:
            return None
        return Outgoing(topic, found[0].value, found[0].key, found[0].headers, tp.partition, by_key=False)

    async def _start(self, code: str, partition: int) -> int:
        if code not in self._groups:
            group = await self.enter_async_context(reading(self._settings, f"{self._settings.group}.replay.{code}"))
            group.assign(self._partitions)
            group.pause(*self._partitions)
            self._groups[code] = group
            for tp in self._partitions:
                self._starts[code, tp.partition] = 0 if self._again else await group.committed(tp) or 0
        return self._starts[code, partition]

    async def _send(self) -> None:
        posts, self._posts = self._posts, []
        failures = {} if self._dry_run else await self._writer.write([post for _, post in posts])
        for error in failures.values():
            if not isinstance(error, MessageSizeTooLargeError):
                raise ShuddhoError(f"Kafka did not confirm a replayed post ({explain(error)}): run this again")
            self._replayed.left.append(f"a post is larger than {self._settings.topic_posts} now accepts")
        self._replayed.by_code.update(code for index, (code, _) in enumerate(posts) if index not in failures)
        while self._reached and not self._dry_run:
            code, offsets = self._reached.popitem()
            await self._groups[code].commit(offsets)
