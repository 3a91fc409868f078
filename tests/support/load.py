"""A steady flow of posts, and the audit that every fault must pass."""

import json
import threading
from collections import defaultdict

from tests.support.workers import DEADLINE_SECONDS, wait_until

KEYS = 23
BAD_EVERY = 29
POSTS_A_SECOND = 200
TEXTS = ("এর কারন কী?", "আমি বই পড়ি ।", "নদীর ধারে একটি ছোট গ্রম আছে।", "ok 👍", "")


def numbered_post(number):
    if number % BAD_EVERY == 0:
        return {"id": number, "text": None}
    return {"id": number, "text": f"{TEXTS[number % len(TEXTS)]} {number}"}


class Load:
    """Sends numbered posts from a thread for as long as its `with` block lasts."""

    def __init__(self, stream):
        self.stream = stream
        self.sent = 0
        self._producer = stream.new_producer()
        self._errors = []
        self._stop = threading.Event()
        self._thread = threading.Thread(target=self._send)

    def __enter__(self):
        self._thread.start()
        return self

    def __exit__(self, failure, *_):
        self._stop.set()
        self._thread.join()
        if not failure:
            assert (self._producer.flush(DEADLINE_SECONDS), self._errors) == (0, [])

    def burst(self, count):
        """Before the block: a backlog, so that workers are busy when the fault comes."""
        for _ in range(count):
            value = json.dumps(numbered_post(self.sent), ensure_ascii=False).encode()
            self._producer.produce(self.stream.posts, value, str(self.sent % KEYS), on_delivery=self._delivered)
            self.sent += 1
        self._producer.poll(0)

    def catches_up(self):
        """Waits for the result of a post that has not been sent yet, and returns it."""
        after = self.sent

        def newer():
            latest = (json.loads(record.value()) for record in self.stream.read(self.stream.results)[-200:])
            return next((result for result in latest if result["id"] > after), None)

        return wait_until(newer, "new posts get results")

    def audit(self):
        """Once all is committed: nothing lost, duplicates identical, each key in order. Returns the duplicates."""
        assert self.stream.size(self.stream.posts) == self.sent, "the sender, and not a worker, lost or repeated posts"
        self.stream.wait_until_committed()
        results, letters = (self.stream.read_all(topic) for topic in (self.stream.results, self.stream.dead_letters))
        return audit(self.sent, results, letters)

    def _send(self):
        while not self._stop.wait(0.05):
            self.burst(POSTS_A_SECOND // 20)

    def _delivered(self, error, _):
        if error:
            self._errors.append(error)


def audit(sent, results, dead_letters):
    first = {}
    for records, bad in ((results, False), (dead_letters, True)):
        order = defaultdict(list)
        for record in records:
            number = json.loads(record.value())["id"]
            assert (number % BAD_EVERY == 0) == bad, f"post {number} is in the wrong topic"
            assert record.key() == b"%d" % (number % KEYS), f"post {number} has another key"
            if number not in first:
                order[record.key()].append(number)
            assert first.setdefault(number, record.value()) == record.value(), f"duplicates of post {number} differ"
        for key, numbers in order.items():
            assert numbers == sorted(numbers), f"key {key} is out of order"
    lost = set(range(sent)) - set(first)
    assert not lost, f"{len(lost)} posts were lost"
    return len(results) + len(dead_letters) - sent
