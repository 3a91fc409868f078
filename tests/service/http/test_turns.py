import asyncio
import json
import time
from concurrent.futures import ThreadPoolExecutor
from itertools import pairwise

from service.http.backend import Backend
from service.http.turns import TURN_BYTES, Turns
from service.metrics import Metrics


def test_http_jobs_rest_as_long_as_they_work():
    def job():
        started = time.monotonic()
        time.sleep(0.02)
        return started, time.monotonic()

    async def crowd(turns):
        return await asyncio.gather(*(turns.do(job, size=TURN_BYTES + 1) for _ in range(5)))

    with ThreadPoolExecutor(1) as executor:
        spans = asyncio.run(crowd(Turns(Backend(lambda: None, executor, Metrics()))))
    # A busy machine can only lengthen a rest.
    assert all(following - end >= 0.9 * (end - start) for (start, end), (following, _) in pairwise(spans))


def test_the_stream_gets_the_thread_between_the_parts_of_every_request(checker):
    order = []

    class Recording(ThreadPoolExecutor):
        def submit(self, function, *arguments):
            order.append("stream" if function is time.sleep else "http")
            return super().submit(function, *arguments)

    async def crowd(executor):
        turns = Turns(Backend(lambda: checker, executor, Metrics()))
        posts = [json.dumps({"text": "আমি", "padding": "x" * TURN_BYTES}).encode()] * 4
        callers = asyncio.gather(*(turns.check(posts, source="http") for _ in range(5)))
        while not callers.done():
            await asyncio.get_running_loop().run_in_executor(executor, time.sleep, 0.002)
        return callers.result()

    with Recording(1) as executor:
        answers = asyncio.run(crowd(executor))
    assert [len(answer) for answer in answers] == [4] * 5
    assert order.count("http") == 20
    assert "http http http" not in " ".join(order)
