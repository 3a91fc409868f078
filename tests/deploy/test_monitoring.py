"""The alerts and the dashboard, on a real Prometheus."""

import contextlib
import json
import math
import re
import subprocess
from pathlib import Path
from string import Template
from urllib.parse import urlencode, urlsplit

import yaml

from scripts.kafka.node import free_ports
from tests.support.helm import CHART
from tests.support.http_server import Client
from tests.support.load import Load
from tests.support.tools import find_tool
from tests.support.workers import ROOT, wait_until

ALERTS = CHART / "files/alerts.yaml"
ALERT_TESTS = Path(__file__).with_name("alerts.test.yaml")
RULES = yaml.safe_load(ALERTS.read_text())["groups"][0]["rules"]
DASHBOARD = json.loads((CHART / "files/dashboard.json").read_text())
HOW = "apt-get install prometheus"


def test_alerts_fire_when_they_should():
    subprocess.run([find_tool("promtool", HOW), "test", "rules", ALERT_TESTS], check=True)


def test_each_alert_has_a_firing_case_a_quiet_case_and_a_runbook_entry():
    cases = [case for test in yaml.safe_load(ALERT_TESTS.read_text())["tests"] for case in test["alert_rule_test"]]
    names = [rule["alert"] for rule in RULES]
    assert {(case["alertname"], "exp_alerts" in case) for case in cases} == {
        (name, fires) for name in names for fires in (True, False)
    }
    assert re.findall(r"^## (Shuddho\w+)$", (ROOT / "docs/runbook.md").read_text("utf-8"), re.M) == names
    assert [rule["annotations"]["runbook_url"] for rule in RULES] == [f"docs/runbook.md#{n.lower()}" for n in names]


@contextlib.contextmanager
def prometheus(target, folder):
    """The Compose stack's configuration, scraping one worker quickly. Yields a function that runs a query."""
    config = yaml.safe_load((ROOT / "docker/prometheus.yml").read_text())
    config["global"] = {"scrape_interval": "500ms", "evaluation_interval": "1s"}
    (job,) = config["scrape_configs"]
    del job["dns_sd_configs"]
    job["static_configs"] = [{"targets": [target]}]
    (folder / "prometheus.yml").write_text(yaml.dump(config))
    (folder / "alerts.yaml").write_text(ALERTS.read_text())
    address = f"127.0.0.1:{free_ports(1)[0]}"
    client = Client(f"http://{address}")

    def ready():
        assert process.poll() is None
        with contextlib.suppress(ConnectionError):
            return client.get("/-/ready").status == 200

    def query(expression):
        answer = client.get(f"/api/v1/query?{urlencode({'query': expression})}").json
        assert answer["status"] == "success", (expression, answer)
        return [(row["metric"], float(row["value"][1])) for row in answer["data"]["result"]]

    flags = ["--config.file=prometheus.yml", "--storage.tsdb.path=data", f"--web.listen-address={address}"]
    with subprocess.Popen([find_tool("prometheus", HOW), *flags], cwd=folder) as process:
        try:
            wait_until(ready, "Prometheus answers")
            yield query
        finally:
            process.kill()


def test_every_query_has_data_from_a_worker_under_load(stream, tmp_path):
    find_tool("prometheus", HOW)
    variables = {variable["name"]: variable.get("allValue") for variable in DASHBOARD["templating"]["list"]}
    variables |= {"__rate_interval": "1m", "__range": "1h"}
    worker = stream.start_worker().ready()
    with prometheus(urlsplit(worker.url).netloc, tmp_path) as query, Load(stream):
        wait_until(lambda: query("count_over_time(shuddho_dead_letters_total[1m]) > 4"), "some scrapes are in")
        wait_until(lambda: query('ALERTS{alertname="ShuddhoDeadLetters",alertstate="firing"}'), "the alert fires")

        for panel in DASHBOARD["panels"]:
            for target in panel.get("targets", ()):
                expression = Template(target["expr"]).substitute(variables)
                rows = wait_until(lambda e=expression: query(e), f"{panel['title']} has data", seconds=10)
                for labels, value in rows:
                    assert math.isfinite(value), panel["title"]
                    assert set(re.findall(r"\{\{(\w+)\}\}", target["legendFormat"])) <= labels.keys(), panel["title"]

        menus = [re.fullmatch(r"label_values\((.*), \w+\)", v["query"]) for v in DASHBOARD["templating"]["list"]]
        selectors = {Template(menu[1]).substitute(variables) for menu in menus if menu}
        selectors |= {selector for rule in RULES for selector in re.findall(r"\w+\{.*?\}", rule["expr"])}
        assert [selector for selector in selectors if not query(selector)] == []
        assert {labels["alertname"] for labels, _ in query('ALERTS{alertstate="firing"}')} == {"ShuddhoDeadLetters"}
