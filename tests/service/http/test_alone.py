"""`shuddho serve`, as a user runs it."""

import re
import subprocess
import sys

from tests.support.http_server import Client


def test_it_serves_a_term_list_without_kafka_or_redis_until_it_is_stopped(model, tmp_path):
    (tmp_path / "terms.csv").write_text("term,action,replacement\nঈদ,prefer,ইদ\n", "utf-8")
    options = ["--port", "0", "--profile", "newsroom", "--terms", tmp_path / "terms.csv"]
    with subprocess.Popen([sys.executable, "-m", "service", "serve", *options], stdout=subprocess.PIPE) as process:
        try:
            server = Client(re.search(r"at (http://127\.0\.0\.1:\d+)/", process.stdout.readline().decode())[1])
            assert server.get("/readyz").status == 200
            result = server.check({"text": "আজ ঈদ।"}).json
            assert (result["verdict"], [issue["suggestions"] for issue in result["issues"]]) == ("review", [["ইদ"]])
            assert f'shuddho_model_info{{version="{model.version}"}} 1.0' in server.get("/metrics").text
        finally:
            process.terminate()
    assert process.returncode == 0
