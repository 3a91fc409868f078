"""`shuddho demo`, as a user runs it."""

import contextlib
import json
import os
import re
import signal
import socket
import subprocess
import sys

import psutil
import pytest

from service.demo.client import ROUND_BYTES, rounds
from service.demo.display import describe_outcome
from service.records import Record, check_records
from tests.support.http_server import Client
from tests.support.workers import metric_sum, wait_until

REPEATED = "আম এবং এবং জাম কিনেছি।"


class Demo:
    def __init__(self, process):
        self.process = process

    def read_until(self, pattern):
        for line in self.process.stdout:
            if found := re.search(pattern, line):
                return found
        raise AssertionError(f"it never printed {pattern}: {self.process.stderr.read()}")

    def finish(self):
        output, errors = self.process.communicate(timeout=300)
        return self.process.returncode, output, errors

    def family(self):
        """Its processes, found by their group, which orphans keep."""
        found = []
        for process in psutil.process_iter():
            with contextlib.suppress(ProcessLookupError, psutil.NoSuchProcess):
                if os.getpgid(process.pid) == self.process.pid and process.status() != psutil.STATUS_ZOMBIE:
                    found.append(process)
        return found


@pytest.fixture
def demo(tmp_path, model):
    """Starts one in an empty folder. The test fails if it leaves a process or a temporary file behind."""
    started = []
    scratch = tmp_path / "scratch"
    scratch.mkdir()

    def start(*arguments, **environment):
        process = subprocess.Popen(
            [sys.executable, "-P", "-m", "service", "demo", *map(str, arguments)],
            cwd=tmp_path,
            env=os.environ | {"TMPDIR": str(scratch)} | environment,
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE,
            encoding="utf-8",
            process_group=0,
        )
        started.append(Demo(process))
        return started[-1]

    yield start
    left = [process for run in started for process in run.family()]
    for process in left:
        process.kill()
    assert (left, list(scratch.iterdir())) == ([], [])


def test_the_samples_are_corrected_whatever_the_users_settings_and_folder_hold(demo, tmp_path):
    (tmp_path / "service.py").write_text("raise SystemExit('the wrong service')")
    with socket.create_server(("127.0.0.1", 0)) as users_own:
        port = str(users_own.getsockname()[1])
        code, output, errors = demo(
            SHUDDHO_KAFKA_BROKERS=f"127.0.0.1:{port}",
            SHUDDHO_REDIS_URL=f"redis://127.0.0.1:{port}",
            SHUDDHO_HTTP_PORT=port,
            SHUDDHO_KAFKA_TLS="true",
            SHUDDHO_TOPIC_POSTS="live",
        ).finish()
        users_own.setblocking(False)
        with pytest.raises(BlockingIOError):
            users_own.accept()
    assert (code, errors) == (0, "")
    assert "এর কারণ কী?" in output
    assert "dead letter text-missing" in output
    assert re.search(r"posts +10 \(", output)


def test_a_long_file_comes_back_in_order_and_names_what_the_broker_cannot_hold(demo, tmp_path):
    posts = [json.dumps({"text": f"{REPEATED} {number}", "padding": "x" * 300}) for number in range(1, 1501)]
    large_result, large_post = (json.dumps({"text": text}) for text in ("আম , " * 20_000, "x" * 3_000_000))
    (tmp_path / "posts.jsonl").write_text("\n".join([*posts, large_result, large_post, json.dumps({"text": "শেষ"})]))
    code, output, _ = demo("posts.jsonl").finish()
    assert code == 0
    assert re.findall(r"^ *(\d+)  corrected .* (\d+)$", output, re.M) == [(str(n), str(n)) for n in range(1, 1501)]
    assert re.findall(r"^(150[123])  (too large|pass)", output, re.M) == [
        ("1501", "too large"),
        ("1502", "too large"),
        ("1503", "pass"),
    ]
    assert re.search(r"posts +1,502 ", output)


def test_serve_keeps_the_page_and_the_traffic_going_until_it_is_stopped(demo, tmp_path):
    (tmp_path / "notepad.txt").write_text(f"\r\n{REPEATED}\r\n", "utf-16", newline="")
    run = demo("notepad.txt", "--serve", "--port", 0, "--profile", "newsroom")
    run.read_until(rf"^ +2  review +{REPEATED}$")
    page = Client(run.read_until(r"The page is at (\S+)/ ")[1])
    assert "<textarea" in page.get("/").text
    wait_until(lambda: metric_sum(page.get("/metrics").text, "shuddho_posts_total") > 3, "the posts go round again")
    listening = [c.laddr.ip for p in run.family() for c in p.net_connections() if c.status == psutil.CONN_LISTEN]
    assert listening == ["127.0.0.1"] * 3

    run.process.terminate()
    assert run.finish() == (0, "", "")


def test_ctrl_c_at_the_start_is_quiet(demo):
    run = demo()
    run.read_until("starting a worker")
    os.killpg(run.process.pid, signal.SIGINT)
    code, _, errors = run.finish()
    assert (code, errors) == (130, "")


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [(["missing.txt"], "missing.txt: cannot be read"), (["--profile", "poetry"], "poetry"), (["--port", 0], "--serve")],
)
def test_a_mistake_is_one_line(demo, arguments, cause):
    code, _, errors = demo(*arguments).finish()
    assert (code, errors.count("\n")) == (2, 1)
    assert cause in errors


def test_rounds_keep_line_numbers_and_let_a_large_post_through():
    large = b"x" * (ROUND_BYTES + 1)
    assert list(rounds([[b"a", b" ", large], [b""], [b"b"]])) == [[(1, b"a")], [(3, large)], [(5, b"b")]]


def test_a_posts_control_characters_never_reach_the_terminal(checker):
    (outcome,) = check_records(checker, [Record(json.dumps({"text": f"\x1b]0;title\x07{REPEATED}"}).encode(), "posts")])
    shown = describe_outcome(1, outcome.value)
    assert "\x1b]" not in shown
    assert r"\x1b]0;title\x07" in shown
