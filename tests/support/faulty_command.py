"""`python -m tests.support.faulty_command FAULT ARGUMENT...` is the real `shuddho` command with one part broken."""

import asyncio
import logging
import os
import signal
import sys
import threading
import time
from pathlib import Path

from aiokafka.consumer.fetcher import Fetcher

from lexicon_loader.store import ModelStore, models
from service.cli.main import main
from service.stream.delivery import Delivery
from shuddho import Checker

POISON = "বিষফোঁড়া"


def _on_poison(action):
    check_many = Checker.check_many

    def poisoned(self, posts):
        for post in posts:
            if POISON in post.text:
                action(post.text)
        return check_many(self, posts)

    Checker.check_many = poisoned


def check_raises():
    def fail(text):
        raise ValueError(text)

    _on_poison(fail)


def check_hangs():
    def hang(_):
        logging.warning("check hangs")
        threading.Event().wait()

    _on_poison(hang)


def fetch_hangs():
    """The consumer goes on polling and sending heartbeats, and never gets a record."""

    async def never(*_):
        await asyncio.Event().wait()

    Fetcher._proc_fetch_request = never


def commits_before_delivery():
    """What `await topic.send(...)` does in Faust: it only queues."""
    deliver, queued = Delivery.deliver, []

    async def queue(self, outcomes):
        queued.append(asyncio.create_task(deliver(self, outcomes)))

    Delivery.deliver = queue


def publish_dies():
    fields = models._fields

    def half(parts):
        whole = list(fields(parts))
        yield from whole[: len(whole) // 2]
        os.kill(os.getpid(), signal.SIGKILL)

    models._fields = half


def load_pauses():
    """While the file SHUDDHO_GATE exists, a load stops between reading a model's index and its parts."""
    read_part, gate = ModelStore._read_part, Path(os.environ["SHUDDHO_GATE"])

    def paused(*arguments):
        if gate.exists():
            logging.warning("load paused")
        while gate.exists():
            time.sleep(0.05)
        return read_part(*arguments)

    ModelStore._read_part = paused


if __name__ == "__main__":
    globals()[sys.argv.pop(1)]()
    main()
