"""The image and the Compose stack, as far as they can be run without a container engine."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path
from string import Template

import pytest
import yaml
from dockerfile_parse import DockerfileParser

from scripts.kafka.node import free_ports
from service.settings import Settings
from tests.support.tools import find_tool
from tests.support.workers import ROOT, WorkerProcess

DOCKERFILE = ROOT / "docker/Dockerfile"
COMPOSE_FILE = ROOT / "docker/compose.yaml"


@pytest.fixture(scope="module")
def services():
    return yaml.safe_load(COMPOSE_FILE.read_text())["services"]


def mounted_files(service):
    """Each file of the repository that it mounts, by its path in the container."""
    mounts = (volume.split(":") for volume in service.get("volumes", ()))
    return {Path(target): COMPOSE_FILE.parent / source for source, target, *_ in mounts if source.startswith(".")}


def test_the_dockerfile_passes_hadolint():
    subprocess.run([find_tool("hadolint", 'pip install ".[test]"'), DOCKERFILE], check=True)


def test_compose_accepts_the_stack():
    compose = find_tool("docker-compose", "apt-get install docker-compose")
    subprocess.run([compose, "--file", COMPOSE_FILE, "config", "--quiet"], check=True)


def test_the_stack_opens_only_loopback_and_mounts_files_that_exist(services):
    assert {port.split(":")[0] for service in services.values() for port in service.get("ports", ())} == {"127.0.0.1"}
    assert {file.is_file() for service in services.values() for file in mounted_files(service).values()} == {True}


def test_workers_get_the_address_that_kafka_advertises_and_time_to_drain(services):
    worker, advertised = services["worker"], services["kafka"]["environment"]["KAFKA_ADVERTISED_LISTENERS"]
    assert f"INSIDE://{worker['environment']['SHUDDHO_KAFKA_BROKERS']}" in advertised.split(",")
    assert int(worker["stop_grace_period"].removesuffix("s")) > Settings.model_fields["drain_seconds"].default


def test_prometheus_takes_its_configuration_as_mounted(services, tmp_path):
    for target, file in mounted_files(services["prometheus"]).items():
        shutil.copy(file, tmp_path / target.relative_to("/etc/prometheus"))
    promtool = find_tool("promtool", "apt-get install prometheus")
    subprocess.run([promtool, "check", "config", tmp_path / "prometheus.yml"], check=True)


def build_image(root):
    """Carries out the Dockerfile with `root` in the place of /. Returns its environment, entry point and command."""
    own = {name: value for name, value in os.environ.items() if not name.startswith(("SHUDDHO_", "PYTHONPATH"))}
    own["PATH"] = os.pathsep.join([str(Path(sys.base_prefix, "bin")), os.defpath])
    folder, start = root, {}
    with DOCKERFILE.open("rb") as file:
        steps = DockerfileParser(fileobj=file).structure
    for step in steps:
        value = step["value"].replace("/opt/", f"{root}/opt/")
        match step["instruction"]:
            case "FROM":
                environment = dict(own)
                shutil.rmtree(root / "src", ignore_errors=True)
            case "ENV":
                environment |= dict(pair.split("=") for pair in Template(value).substitute(environment).split())
            case "WORKDIR":
                folder = root / value.lstrip("/")
                folder.mkdir(parents=True)
            case "COPY" if not value.startswith("--from="):
                *patterns, target = value.split()
                for pattern in patterns:
                    for source in ROOT.glob(pattern) if "*" in pattern else [ROOT / pattern]:
                        (shutil.copytree if source.is_dir() else shutil.copy)(source, folder / target)
            case "RUN":
                subprocess.run(value, shell=True, cwd=folder, env=environment, check=True)
            case "ENTRYPOINT" | "CMD":
                start[step["instruction"]] = json.loads(value)
    return environment, start["ENTRYPOINT"], start["CMD"]


@pytest.mark.skipif(
    os.environ.get("SHUDDHO_TEST_REQUIRE_SERVERS") != "1",
    reason="downloads every dependency again: set SHUDDHO_TEST_REQUIRE_SERVERS=1",
)
def test_the_images_steps_give_a_loader_and_a_worker_that_run(services, bare_stream, redis_server, tmp_path):
    stream, root = bare_stream, tmp_path / "image"
    environment, entry_point, default_command = build_image(root)
    installed = {path: path.lstat() for path in root.rglob("*")}
    assert [path for path, status in installed.items() if not status.st_mode & 0o004] == [], "unreadable by its user"

    here = {name: value for name, value in stream.environment().items() if name.startswith("SHUDDHO_")}
    here |= {"SHUDDHO_HTTP_HOST": "127.0.0.1", "SHUDDHO_HTTP_PORT": str(free_ports(1)[0])}
    assert services["worker"]["environment"].keys() <= here.keys()
    environment |= here | {"HOME": str(root)}
    redis_server.flush()
    subprocess.run([*entry_point, *services["loader"]["command"]], env=environment, cwd=root, check=True)
    command = [*entry_point, *(services["worker"].get("command") or default_command)]
    worker = WorkerProcess(["sh", "-c", 'cd && exec "$@"', "sh", *command], environment, tmp_path / "worker.log")
    stream.callback(worker.kill)
    worker.ready()
    subprocess.run(services["worker"]["healthcheck"]["test"][1:], env=environment, cwd=root, check=True)
    assert [worker.get(path)[0] for path in ("/", "/page/page.js", "/schemas/result.json")] == [200] * 3

    stream.send([{"text": "এর কারন কী?"}])
    assert json.loads(stream.read(stream.results, 1)[0].value())["corrected"] == "এর কারণ কী?"
    assert worker.terminate() == 0
    assert set(root.rglob("*")) == installed.keys(), "it wrote where a container cannot"
