"""What each stream benchmark starts from: Apache Kafka and Redis on loopback, with a model published."""

import argparse
import contextlib
import signal
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

import psutil

from lexicon_loader.store import Connection, ModelStore, keys
from scripts.kafka.node import KafkaNode
from service.stream.topics import DEFAULT_PARTITIONS
from shuddho.model import read_folder, starter_parts
from tests.support.redis_server import RedisServer
from tests.support.workers import ROOT, Stream, WorkerProcess, wait_until

TRAFFIC = ROOT.parent / "shared/eval/traffic.dev.jsonl"
PATIENCE_SECONDS = 900
POLL_SECONDS = 0.2  # asking more often would take CPU time from the workers


@dataclass(frozen=True)
class Cost:
    posts: int
    seconds: float
    cpu_seconds: float

    @property
    def posts_a_second(self) -> float:
        return self.posts / self.seconds

    @property
    def cpu_ms_a_post(self) -> float:
        return 1000 * self.cpu_seconds / self.posts


@dataclass(frozen=True)
class Rig:
    kafka: KafkaNode
    redis: RedisServer
    folder: Path
    model: Path | None
    posts: list[bytes]

    @contextlib.contextmanager
    def stream(self, *, warm_cache: bool = False) -> Iterator[Stream]:
        """New topics, and workers with the default settings. A result's timestamp is when the broker took it."""
        if not warm_cache:
            for key in self.redis.client.keys(keys.cache("*")):
                self.redis.client.delete(key)
        with Stream(self.kafka.brokers, self.redis.url, self.folder) as stream:
            del stream.settings["session_seconds"], stream.settings["refresh_seconds"]
            stream.create_topics(DEFAULT_PARTITIONS, {stream.results: {"message.timestamp.type": "LogAppendTime"}})
            yield stream

    def check_jsonl(self, posts: Sequence[bytes]) -> tuple[list[bytes], Cost]:
        """The output of `shuddho check --jsonl`, and what it costs once the model is loaded."""
        warm_up, file = self.folder / "warm-up.jsonl", self.folder / "posts.jsonl"
        warm_up.write_text('{"text": "এর কারন কী? ami bhalo achi"}\n', "utf-8")
        file.write_bytes(b"\n".join(posts))
        model = ["--model", str(self.model)] if self.model else []
        # Standard input comes last, and stays open, so that the process is still there to be measured.
        command = [sys.executable, "-m", "service", "check", "--jsonl", *model, str(warm_up), str(file), "-"]
        with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, cwd=ROOT) as check:
            assert check.stdout and check.stdout.readline(), "shuddho check failed"
            began, cpu = time.monotonic(), cpu_seconds(check)
            lines = [check.stdout.readline().rstrip(b"\n") for _ in posts]
            return lines, Cost(len(posts), time.monotonic() - began, cpu_seconds(check) - cpu)


def options(description: str | None) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(description=description, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--model", type=Path, help="a model's folder (default: the starter model)")
    parser.add_argument("--posts", type=Path, default=TRAFFIC, help="posts as JSON lines")
    return parser


@contextlib.contextmanager
def rig_for(arguments: argparse.Namespace) -> Iterator[Rig]:
    signal.signal(signal.SIGTERM, signal.default_int_handler)  # so that the servers are stopped
    posts = arguments.posts.read_bytes().splitlines()
    model = arguments.model and arguments.model.resolve()
    with (
        tempfile.TemporaryDirectory(prefix="shuddho-bench-") as folder,
        KafkaNode(Path(folder, "kafka")) as kafka,
        RedisServer(Path(folder, "redis")) as redis,
    ):
        ModelStore(Connection(redis.url)).publish(read_folder(model) if model else starter_parts())
        yield Rig(kafka, redis, Path(folder), model, posts)


def spread(stream: Stream, posts: Sequence[bytes]) -> None:
    for partition in range(DEFAULT_PARTITIONS):
        stream.send(posts[partition::DEFAULT_PARTITIONS], partition=partition)


def work_through(stream: Stream, workers: Sequence[WorkerProcess], posts: Sequence[bytes]) -> Cost:
    """From the first post's sending until the broker has the last result."""
    total = stream.size(stream.results) + len(posts)
    began, cpu = time.monotonic(), sum(cpu_seconds(worker.process) for worker in workers)
    spread(stream, posts)
    wait_until(lambda: stream.size(stream.results) >= total, "each post has a result", PATIENCE_SECONDS, POLL_SECONDS)
    return Cost(len(posts), time.monotonic() - began, sum(cpu_seconds(worker.process) for worker in workers) - cpu)


def cpu_seconds(process: subprocess.Popen[bytes]) -> float:
    times = psutil.Process(process.pid).cpu_times()
    return times.user + times.system


def megabytes(worker: WorkerProcess) -> float:
    return psutil.Process(worker.process.pid).memory_info().rss / 1e6


def print_table(header: Sequence[str], *rows: Sequence[object]) -> None:
    for row in (header, ["---"] * len(header), *rows):
        print("| " + " | ".join(map(str, row)) + " |")
    print(flush=True)
