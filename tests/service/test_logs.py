import json
import subprocess
import sys

SCRIPT = """
import logging, sys
from service.logs import configure_logs
configure_logs("info", sys.argv[1])
logging.getLogger("aiokafka").error("a request with " + "private words")
try:
    raise ValueError("private words")
except ValueError:
    logging.getLogger("service.test").exception("it failed", extra={"topic": "a\\nb\\x1b[2J"})
"""


def logged(style):
    (line,) = subprocess.run([sys.executable, "-c", SCRIPT, style], capture_output=True, text=True).stderr.splitlines()
    assert "private words" not in line
    return line


def test_an_event_is_one_json_line_without_the_exceptions_message():
    event = json.loads(logged("auto"))
    assert event.items() >= {"level": "error", "message": "it failed", "error": "ValueError"}.items()
    assert event["topic"] == "a\nb\x1b[2J" and event["stack"]


def test_text_logs_spell_out_control_characters():
    assert "error it failed topic=a\\nb\\x1b[2J" in logged("text")
