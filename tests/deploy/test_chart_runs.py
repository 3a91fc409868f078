"""The chart's commands and environment, run as they are rendered."""

import json
import subprocess

from scripts.kafka.node import PASSWORD, USER, free_ports
from tests.support.helm import as_process, pod_of, render
from tests.support.http_server import Client
from tests.support.kafka_server import kafka_certificates
from tests.support.redis_server import RedisServer
from tests.support.small_models import small_model
from tests.support.workers import WorkerProcess


def run_job(manifest, objects, root):
    command, environment = as_process(manifest, objects, root)
    subprocess.run(command, env=environment, check=True, timeout=300)


def test_the_job_and_a_worker_run_with_every_secret(kafka, stream, tmp_path):
    (port,) = free_ports(1)
    with RedisServer(tmp_path / "secure", password="p@ss/word", tls=True, client_certificates=True) as redis:
        tls = redis.certificates
        objects = {
            "kafka-login": {"user": USER, "password": PASSWORD},
            "kafka-tls": {"ca.crt": kafka_certificates().ca.read_text()},
            "redis-login": {"password": "p@ss/word"},
            "redis-tls": {
                "ca.crt": tls.ca.read_text(),
                "tls.crt": tls.cert.read_text(),
                "tls.key": tls.key.read_text(),
            },
            "api": {"api-key": "sesame"},
            "profiles": {"desk.toml": 'extends = "newsroom"\n'},
            "models": {f"small/{name}": part for name, part in small_model().items()},
        }
        topics = {"posts": stream.posts, "results": stream.results, "deadLetters": stream.dead_letters}
        manifests = render(
            {
                "kafka": {
                    "brokers": [kafka.addresses["SASL_SSL"]],
                    "group": stream.group,
                    "topics": topics | {"metrics": stream.metrics},
                    "sasl": {"mechanism": "SCRAM-SHA-512", "existingSecret": "kafka-login", "usernameKey": "user"},
                    "tls": {"enabled": True, "existingSecret": "kafka-tls"},
                },
                "redis": {
                    "url": redis.url,
                    "existingSecret": "redis-login",
                    "tls": {"existingSecret": "redis-tls", "certKey": "tls.crt", "keyKey": "tls.key"},
                },
                "model": {"path": "/models/small", "volume": {"persistentVolumeClaim": {"claimName": "models"}}},
                "profile": "desk",
                "profilesConfigMap": "profiles",
                "http": {"host": "127.0.0.1", "port": port, "apiKey": {"existingSecret": "api"}},
            }
        )
        run_job(manifests["Job"], objects, tmp_path / "job")
        worker = WorkerProcess(*as_process(manifests["Deployment"], objects, tmp_path / "pod"), tmp_path / "pod.log")
        stream.callback(worker.kill)

        (container,) = pod_of(manifests["Deployment"])["containers"]
        for probe in ("startupProbe", "livenessProbe", "readinessProbe"):
            worker.answers(container[probe]["httpGet"]["path"], 200)
        caller = Client(f"http://127.0.0.1:{container['ports'][0]['containerPort']}")
        post, key = {"id": 1, "text": "আম এবং এবং জাম।"}, {"Authorization": "Bearer sesame"}
        assert caller.check(post).status == 401
        assert caller.get("/v1/profiles", key).json["default"] == "desk"
        over_http = caller.check(post, key).text

        stream.send([post, b"{"])
        stream.wait_until_committed()
        assert worker.terminate() == 0
    (result,) = stream.read_all(stream.results)
    assert "grammar.repeated-word" in [issue["rule"] for issue in json.loads(result.value())["issues"]]
    assert result.value().decode() == over_http
    assert stream.size(stream.dead_letters) == 1


def test_the_job_gives_an_empty_redis_the_starter_and_never_replaces_a_model_with_it(
    redis_server, models, model, tmp_path
):
    job = render({"redis": {"url": redis_server.url}})["Job"]
    own = models.current()
    run_job(job, {}, tmp_path)
    assert models.current() == own
    redis_server.flush()
    run_job(job, {}, tmp_path)
    assert models.current() == model.version != own
