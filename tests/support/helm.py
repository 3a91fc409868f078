"""The chart through real Helm, and its containers as plain processes."""

import json
import os
import subprocess
import sys
from pathlib import Path

import yaml

from tests.support.tools import find_tool
from tests.support.workers import ROOT

CHART = ROOT / "deploy/helm/shuddho"


def helm(*arguments, values):
    command = [find_tool("helm", "PATH=$(scripts/deploy-tools):$PATH"), *map(str, arguments), "--values", "-"]
    return subprocess.run(command, input=json.dumps(values), capture_output=True, encoding="utf-8")


def render(values, release="news"):
    """The manifests, by kind."""
    done = helm("template", release, CHART, "--namespace", "desk", values=values)
    assert done.returncode == 0, done.stderr
    return {manifest["kind"]: manifest for manifest in yaml.safe_load_all(done.stdout) if manifest}


def pod_of(manifest):
    return manifest["spec"]["template"]["spec"]


def as_process(manifest, objects, root):
    """The command and environment that a kubelet would give, with the volumes under `root`.

    `objects` holds the data of each Secret, ConfigMap and claim, by name.
    """
    pod = pod_of(manifest)
    (container,) = pod["containers"]
    volumes = {volume["name"]: volume for volume in pod["volumes"]}
    for mount in container["volumeMounts"]:
        ((kind, source),) = (item for item in volumes[mount["name"]].items() if item[0] != "name")
        name = {"secret": "secretName", "configMap": "name", "persistentVolumeClaim": "claimName"}.get(kind)
        for key, data in objects[source[name]].items() if name else ():
            file = Path(f"{root}{mount['mountPath']}", key)
            file.parent.mkdir(parents=True, exist_ok=True)
            file.write_bytes(data.encode() if isinstance(data, str) else data)

    def rooted(word):
        return f"{root}{word}" if word.startswith("/") else word

    environment = {name: value for name, value in os.environ.items() if not name.startswith("SHUDDHO_")}
    environment["SHUDDHO_CACHE_DIR"] = os.environ["SHUDDHO_CACHE_DIR"]  # as in the image, the starter is built
    for variable in container["env"]:
        secret = variable.get("valueFrom", {}).get("secretKeyRef")
        environment[variable["name"]] = objects[secret["name"]][secret["key"]] if secret else rooted(variable["value"])
    program, *arguments = container["command"]
    return [Path(sys.executable).with_name(program), *map(rooted, arguments)], environment
