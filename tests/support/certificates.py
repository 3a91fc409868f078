"""A throwaway certificate authority, and a certificate from it for loopback servers and their clients."""

import shutil
import subprocess
from dataclasses import dataclass
from pathlib import Path

import pytest


@dataclass(frozen=True)
class Certificates:
    ca: Path
    cert: Path
    key: Path


def make_certificates(folder):
    if not shutil.which("openssl"):
        pytest.skip("TLS tests need the openssl command")
    folder.mkdir(parents=True, exist_ok=True)

    def request(name, *arguments):
        command = ["openssl", "req", "-x509", "-newkey", "ec", "-pkeyopt", "ec_paramgen_curve:prime256v1", "-nodes"]
        command += ["-days", "2", "-subj", f"/CN={name}", "-keyout", f"{name}.key", "-out", f"{name}.pem", *arguments]
        subprocess.run(command, cwd=folder, check=True, capture_output=True)

    request("ca", "-addext", "keyUsage=critical,keyCertSign")
    request(
        "localhost",
        *("-CA", "ca.pem", "-CAkey", "ca.key"),
        *("-addext", "subjectAltName=DNS:localhost,IP:127.0.0.1"),
        *("-addext", "basicConstraints=critical,CA:FALSE"),
    )
    return Certificates(folder / "ca.pem", folder / "localhost.pem", folder / "localhost.key")
