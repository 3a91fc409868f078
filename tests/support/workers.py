"""Real worker processes on topics of their own, fed and read by librdkafka, a client that shares no code with them."""

import contextlib
import json
import os
import signal
import subprocess
import sys
import time
import urllib.error
import urllib.request
import uuid
from itertools import chain
from pathlib import Path

from confluent_kafka import Consumer, KafkaException, Producer, TopicPartition
from confluent_kafka.admin import AdminClient, NewTopic
from prometheus_client.parser import text_string_to_metric_families

ROOT = Path(__file__).parents[2]
DEADLINE_SECONDS = 120
QUIET = {"log_level": 0, "reconnect.backoff.max.ms": 500}
_DIRECT = urllib.request.build_opener(urllib.request.ProxyHandler({}))


def wait_until(condition, what, seconds=DEADLINE_SECONDS, every=0.05):
    deadline = time.monotonic() + seconds
    while not (found := condition()):
        assert time.monotonic() < deadline, f"timed out waiting until {what}"
        time.sleep(every)
    return found


class WorkerProcess:
    def __init__(self, command, environment, log_file):
        self._log_file = log_file
        if signal.getsignal(signal.SIGINT) is signal.SIG_IGN:  # as in a shell's background job; a child inherits that
            signal.signal(signal.SIGINT, lambda *_: None)
        with log_file.open("wb") as output:
            self.process = subprocess.Popen(command, env=environment, cwd=ROOT, stdout=output, stderr=output)

    @property
    def log(self):
        return self._log_file.read_text()

    def events(self, message):
        lines = [json.loads(line) for line in self.log.split("\n")[:-1] if line.startswith("{")]
        return [line for line in lines if message in line["message"]]

    def wait_until(self, condition, what):
        def while_running():
            ended = self.process.poll() is not None
            found = condition()
            assert found or not ended, f"the worker ended before {what}"
            return found

        try:
            return wait_until(while_running, what)
        except AssertionError:
            print(self.log)
            raise

    def logs(self, message):
        return self.wait_until(lambda: self.events(message), f"it logs {message!r}")[-1]

    @property
    def url(self):
        return self.logs("listening")["url"]

    @property
    def partitions(self):
        assignments = self.events("partitions assigned")
        return assignments[-1]["partitions"] if assignments else []

    def get(self, path):
        try:
            with _DIRECT.open(self.url + path, timeout=DEADLINE_SECONDS) as response:
                return response.status, response.read().decode()
        except urllib.error.HTTPError as error:
            return error.code, error.read().decode()

    def answers(self, path, status, saying=""):
        self.wait_until(
            lambda: (got := self.get(path))[0] == status and saying in got[1], f"{path} is {status} {saying}"
        )
        return self

    def ready(self):
        return self.answers("/readyz", 200)

    def metric(self, name, **labels):
        return metric_sum(self.get("/metrics")[1], name, **labels)

    def terminate(self):
        self.process.send_signal(signal.SIGTERM)
        return self.exit_code()

    def exit_code(self):
        return self.process.wait(DEADLINE_SECONDS)

    def kill(self):
        self.process.kill()
        self.process.wait()


def metric_sum(exposition, name, **labels):
    samples = (sample for family in text_string_to_metric_families(exposition) for sample in family.samples)
    return sum(s.value for s in samples if s.name == name and labels.items() <= s.labels.items())


class Stream(contextlib.ExitStack):
    """`with Stream(brokers, redis_url, folder) as stream:` kills its workers at the end."""

    def __init__(self, brokers, redis_url, folder):
        super().__init__()
        self.group = f"test-{uuid.uuid4().hex[:8]}"
        self.posts, self.results, self.dead_letters, self.metrics = (
            f"{self.group}.{name}" for name in ("posts", "results", "dead-letters", "metrics")
        )
        self.settings = {
            "kafka_brokers": brokers,
            "redis_url": redis_url,
            "group": self.group,
            "topic_posts": self.posts,
            "topic_results": self.results,
            "topic_dead_letters": self.dead_letters,
            "topic_metrics": self.metrics,
            "http_port": 0,
            "session_seconds": 6,
            "refresh_seconds": 0.2,
        }
        self.client_options = {"bootstrap.servers": brokers, **QUIET}
        self.admin = AdminClient(self.client_options)
        self.producer = self.new_producer()
        self._folder = Path(folder)
        self._readers = {}
        self.processes = []

    def new_producer(self, **options):
        defaults = {"enable.idempotence": True, "message.max.bytes": 10**7, "batch.size": 500_000}
        return Producer(self.client_options | defaults | options)

    def create_topics(self, partitions=4, configs=None, replicas=1):
        """`configs` maps a topic to its Kafka configuration."""
        topics = (self.posts, self.results, self.dead_letters, self.metrics)
        if self.admin.list_topics(timeout=DEADLINE_SECONDS).cluster_id.startswith("mockCluster"):
            for topic in topics:
                self.producer.list_topics(topic, timeout=DEADLINE_SECONDS)
            return
        wanted = [NewTopic(topic, partitions, replicas, config=(configs or {}).get(topic, {})) for topic in topics]
        for created in self.admin.create_topics(wanted).values():
            created.result()
        # A partition that refuses its first batch and takes the second makes librdkafka drop the first in silence.
        for topic in topics:
            self.size(topic)

    def environment(self, **settings):
        inherited = {name: value for name, value in os.environ.items() if not name.startswith("SHUDDHO_")}
        inherited.pop("PYTHONDONTWRITEBYTECODE", None)  # compiling the libraries would triple each command's start
        return inherited | {f"SHUDDHO_{name.upper()}": str(value) for name, value in (self.settings | settings).items()}

    def start_worker(self, fault=None, **settings):
        """Settings are named as in service/settings.py. `fault` names one of tests/support/faulty_command.py."""
        return self.start("worker", fault=fault, **settings)

    def start_workers(self, count, **settings):
        """Returns when they have shared out the partitions."""
        workers = [self.start_worker(**settings) for _ in range(count)]
        self.wait_until_shared(workers)
        return workers

    def wait_until_shared(self, workers):
        def shared():
            owned = [worker.ready().partitions for worker in workers]
            return all(owned) and sorted(chain(*owned)) == sorted(self._partitions(self.posts))

        wait_until(shared, "each worker has partitions of its own")

    def start(self, *arguments, fault=None, **settings):
        log_file = self._folder / f"worker-{uuid.uuid4().hex[:8]}.log"
        worker = WorkerProcess(_command(arguments, fault), self.environment(**settings), log_file)
        self.callback(worker.kill)
        self.processes.append(worker)
        return worker

    def run(self, *arguments, stdin=b"", fault=None, **settings):
        """Runs a `shuddho` command with this stream's settings."""
        command = _command(arguments, fault)
        environment = self.environment(**settings)
        return subprocess.run(command, env=environment, cwd=ROOT, input=stdin, capture_output=True, timeout=300)

    def send(self, posts, producer=None, **record):
        """Each post is a dict, or a value's bytes. `record` may give key, headers and partition."""
        producer = self.producer if producer is None else producer
        errors = []
        for post in posts:
            value = json.dumps(post, ensure_ascii=False).encode() if isinstance(post, dict) else post
            producer.produce(self.posts, value, on_delivery=lambda error, _: error and errors.append(error), **record)
        assert (producer.flush(DEADLINE_SECONDS), errors) == (0, [])

    def read(self, topic, at_least=0):
        """Every record of a topic so far, in order within each partition."""
        if topic not in self._readers:
            consumer = self._consumer("reader")
            consumer.assign([TopicPartition(topic, number, 0) for number in self._partitions(topic)])
            self._readers[topic] = consumer, []
        consumer, records = self._readers[topic]

        def enough():
            self._no_worker_failed()
            while fetched := consumer.consume(10_000, 0):
                records.extend(record for record in fetched if not record.error())
            return len(records) >= at_least

        wait_until(enough, f"{topic} has {at_least} records")
        return list(records)

    def read_all(self, topic):
        """Like `read`, but waits for all that the broker holds now."""
        return self.read(topic, self.size(topic))

    def size(self, topic):
        """The sum of a topic's end offsets."""
        partitions = [TopicPartition(topic, number) for number in self._partitions(topic)]

        def ends():
            self._observer.list_topics(topic, 5)  # or it would go on asking a leader that has died
            return [self._observer.get_watermark_offsets(partition, 5)[1] for partition in partitions]

        return sum(_patiently(ends))

    def leaders(self, topic):
        return {partition.leader for partition in self._partitions(topic).values()}

    def committed(self):
        partitions = [TopicPartition(self.posts, number) for number in self._partitions(self.posts)]
        return sum(max(0, found.offset) for found in _patiently(lambda: self._observer.committed(partitions, 5)))

    def wait_until_committed(self):
        def committed():
            self._no_worker_failed()
            return self.committed() == self.size(self.posts)

        wait_until(committed, "every post is committed")

    def _no_worker_failed(self):
        for worker in self.processes:
            assert worker.process.poll() != 1 or "SHUDDHO_DRAIN_SECONDS" in worker.log, worker.log

    @property
    def _observer(self):
        if None not in self._readers:
            self._readers[None] = self._consumer(self.group)
        return self._readers[None]

    def _consumer(self, group):
        options = {"group.id": group, "enable.auto.commit": False, "fetch.wait.max.ms": 50}
        consumer = Consumer(self.client_options | options)
        self.callback(consumer.close)
        return consumer

    def _partitions(self, topic):
        return _patiently(lambda: self.admin.list_topics(topic, timeout=5).topics[topic].partitions)


def _command(arguments, fault):
    program = ["tests.support.faulty_command", fault] if fault else ["service"]
    return [sys.executable, "-m", *program, *map(str, arguments)]


def _patiently(ask):
    def answer():
        with contextlib.suppress(KafkaException):
            return ask()

    return wait_until(answer, "Kafka answers")
