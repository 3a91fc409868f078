"""What the chart renders."""

import json
import re
import subprocess
import tomllib

import kubernetes_validate
import pytest
import yaml

from service.http.settings import HttpSettings
from service.settings import Settings
from tests.support.helm import CHART, helm, pod_of, render
from tests.support.tools import find_tool
from tests.support.workers import ROOT

EVERYTHING = {
    "image": {"repository": "registry.example.org/shuddho", "tag": "7", "pullSecrets": ["registry"]},
    "kafka": {
        "brokers": ["a:9093", "b:9093"],
        "sasl": {"mechanism": "SCRAM-SHA-512", "existingSecret": "login"},
        "tls": {"enabled": True, "existingSecret": "kafka-tls", "certKey": "tls.crt", "keyKey": "tls.key"},
    },
    "redis": {
        "url": "rediss://user@redis:6379/0",
        "existingSecret": "redis",
        "tls": {"existingSecret": "redis-tls", "certKey": "tls.crt", "keyKey": "tls.key"},
    },
    "model": {"path": "/models/full", "volume": {"persistentVolumeClaim": {"claimName": "models"}}},
    "profilesConfigMap": "profiles",
    "settings": {"SHUDDHO_HTTP_MAX_BODY_BYTES": 10_000_000, "SHUDDHO_LOG_LEVEL": "debug"},
    "extraEnv": [{"name": "TZ", "value": "Asia/Dhaka"}],
    "http": {"apiKey": {"existingSecret": "api"}},
    "drainSeconds": 60,
    "autoscaling": {"mode": "keda", "keda": {"lagPerWorker": 2_000_000}},
    "serviceMonitor": {"enabled": True, "labels": {"release": "prometheus"}},
    "alerts": {
        "enabled": True,
        "runbookUrl": "https://wiki.example.org/runbook",
        "disabled": ["ShuddhoDeadLetters"],
        "overrides": {"ShuddhoLagHigh": {"for": "30m", "labels": {"team": "desk"}}},
    },
    "dashboard": {"enabled": True, "annotations": {"grafana_folder": "News"}},
    "serviceAccountName": "news",
    "podLabels": {"team": "desk"},
    "podAnnotations": {"owner": "desk"},
    "priorityClassName": "high",
    "nodeSelector": {"pool": "stream"},
    "tolerations": [{"key": "stream", "operator": "Exists"}],
    "topologySpreadConstraints": [{"maxSkew": 1, "topologyKey": "zone", "whenUnsatisfiable": "DoNotSchedule"}],
}
VALUE_SETS = {
    "default": {},
    "everything": EVERYTHING,
    "hpa": {"autoscaling": {"mode": "hpa"}, "disruptionBudget": {"maxUnavailable": "25%"}},
    "keda-without-login": {"autoscaling": {"mode": "keda"}},
    "least": {"replicas": 1, "model": {"publish": False}, "disruptionBudget": {"enabled": False}},
}
CUSTOM_KINDS = {"ScaledObject", "TriggerAuthentication", "ServiceMonitor", "PrometheusRule"}


@pytest.fixture(scope="module")
def everything():
    return render(EVERYTHING)


def variables(manifest):
    return {variable["name"]: variable.get("value") for variable in pod_of(manifest)["containers"][0]["env"]}


@pytest.mark.parametrize("name", VALUE_SETS)
def test_it_lints_and_fits_the_schemas_of_old_and_new_kubernetes(name):
    lint = helm("lint", "--strict", CHART, values=VALUE_SETS[name])
    assert lint.returncode == 0, lint.stdout
    for kind, manifest in render(VALUE_SETS[name], release="n" * 53).items():
        assert len(manifest["metadata"]["name"]) <= 63
        for version in () if kind in CUSTOM_KINDS else ("1.27", "1.36"):
            kubernetes_validate.validate(manifest, version, strict=True)


def test_options_add_and_remove_resources(everything):
    least, scaled = render(VALUE_SETS["least"]), render(VALUE_SETS["hpa"])
    assert least.keys() == {"Deployment", "Service"}
    assert scaled.keys() - least.keys() == {"Job", "PodDisruptionBudget", "HorizontalPodAutoscaler"}
    assert everything.keys() - least.keys() == {"Job", "PodDisruptionBudget", "ConfigMap", *CUSTOM_KINDS}
    # An upgrade would otherwise undo the autoscaler's work.
    assert [found["Deployment"]["spec"].get("replicas") for found in (least, scaled, everything)] == [1, None, None]


@pytest.mark.parametrize("kind", ["Deployment", "Job"])
def test_pods_are_confined_and_set_only_real_settings(everything, kind):
    pod = pod_of(everything[kind])
    assert pod["securityContext"]["runAsNonRoot"]
    assert pod["containers"][0]["securityContext"]["readOnlyRootFilesystem"]
    assert not pod["enableServiceLinks"]
    known = {f"SHUDDHO_{name}" for name in Settings.model_fields} | {
        f"SHUDDHO_HTTP_{name}" for name in HttpSettings.model_fields
    }
    assert variables(everything[kind]).keys() - set(map(str.upper, known)) == {"TZ"}


def test_the_grace_period_covers_the_pause_and_the_drain(everything):
    pod = pod_of(everything["Deployment"])
    _, pause = pod["containers"][0]["lifecycle"]["preStop"]["exec"]["command"]
    assert variables(everything["Deployment"])["SHUDDHO_DRAIN_SECONDS"] == "60"
    assert pod["terminationGracePeriodSeconds"] > int(pause) + 60


def test_selectors_find_the_workers_and_not_the_job(everything):
    worker, job = (everything[kind]["spec"]["template"]["metadata"]["labels"].items() for kind in ("Deployment", "Job"))
    budget, monitor = (
        everything[kind]["spec"]["selector"]["matchLabels"] for kind in ("PodDisruptionBudget", "ServiceMonitor")
    )
    for selector in (everything["Service"]["spec"]["selector"], budget):
        assert (selector.items() <= worker, selector.items() <= job) == (True, False)
    assert monitor.items() <= everything["Service"]["metadata"]["labels"].items()


def test_keda_watches_the_workers_group_with_their_login(everything):
    (trigger,) = everything["ScaledObject"]["spec"]["triggers"]
    worker, login = variables(everything["Deployment"]), everything["TriggerAuthentication"]
    watched = [trigger["metadata"][field] for field in ("bootstrapServers", "consumerGroup", "topic", "sasl", "tls")]
    own = [worker[f"SHUDDHO_{name}"] for name in ("KAFKA_BROKERS", "GROUP", "TOPIC_POSTS")]
    assert watched == [*own, "scram_sha512", "enable"]
    assert trigger["authenticationRef"]["name"] == login["metadata"]["name"]
    assert {
        secret["parameter"]: f"{secret['name']}/{secret['key']}" for secret in login["spec"]["secretTargetRef"]
    } == {
        "username": "login/username",
        "password": "login/password",
        "ca": "kafka-tls/ca.crt",
        "cert": "kafka-tls/tls.crt",
        "key": "kafka-tls/tls.key",
    }


def test_large_numbers_keep_their_digits(everything):
    assert variables(everything["Deployment"])["SHUDDHO_HTTP_MAX_BODY_BYTES"] == "10000000"
    assert everything["ScaledObject"]["spec"]["triggers"][0]["metadata"]["lagThreshold"] == "2000000"


def test_alerts_watch_only_this_release_and_take_overrides(everything):
    spec = everything["PrometheusRule"]["spec"]
    promtool = [find_tool("promtool", "apt-get install prometheus"), "check", "rules", "/dev/stdin"]
    subprocess.run(promtool, input=yaml.dump(spec).encode(), check=True)
    rules = {rule["alert"]: rule for rule in spec["groups"][0]["rules"]}
    selectors = {selector for rule in rules.values() for selector in re.findall(r"\{.*?\}", rule["expr"])}
    assert selectors == {f'{{job="{everything["Service"]["metadata"]["name"]}",namespace="desk"}}'}
    assert "ShuddhoDeadLetters" not in rules
    lag = rules["ShuddhoLagHigh"]
    assert (lag["for"], lag["labels"]["team"], lag["labels"]["severity"]) == ("30m", "desk", "warning")
    assert lag["annotations"]["runbook_url"] == "https://wiki.example.org/runbook#shuddholaghigh"


def test_the_dashboard_arrives_whole(everything):
    shipped = json.loads(everything["ConfigMap"]["data"]["shuddho.json"])
    assert shipped == json.loads((CHART / "files/dashboard.json").read_text())


@pytest.mark.parametrize(
    ("values", "cause"),
    [
        ({"replica": 3}, "replica"),
        ({"kafka": {"brokers": ["kafka"]}}, "brokers"),
        ({"autoscaling": {"mode": "on"}}, "mode"),
        ({"autoscaling": {"minReplicas": 20}}, "above autoscaling.maxReplicas"),
        ({"kafka": {"sasl": {"mechanism": "PLAIN"}}}, "needs kafka.sasl.existingSecret"),
        ({"kafka": {"sasl": {"existingSecret": "login"}}}, "needs kafka.sasl.mechanism"),
        ({"kafka": {"tls": {"existingSecret": "tls"}}}, "needs kafka.tls.enabled"),
        ({"kafka": {"tls": {"certKey": "tls.crt"}}}, "certKey and keyKey together"),
        ({"kafka": {"topics": {"results": "shuddho.posts"}}}, "their own output"),
        ({"redis": {"tls": {"existingSecret": "tls"}}}, "rediss://"),
        ({"redis": {"url": "redis://:sesame@redis"}}, "put it in a Secret"),
        ({"model": {"volume": {"emptyDir": {}}}}, "needs model.path"),
        ({"settings": {"SHUDDHO_GROUP": "other"}}, "a value of its own"),
        ({"alerts": {"enabled": True, "disabled": ["Lag"]}}, "no alert Lag"),
    ],
)
def test_a_mistake_in_the_values_is_named(values, cause):
    done = helm("template", CHART, values=values)
    assert done.returncode != 0
    assert cause in done.stderr
    assert "sesame" not in done.stderr


def test_the_chart_has_the_packages_version():
    chart = yaml.safe_load((CHART / "Chart.yaml").read_text())
    assert chart["appVersion"] == tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]["version"]
