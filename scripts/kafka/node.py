"""Runs one Apache Kafka node (KRaft) on loopback, for tests and benchmarks. Needs Java 17 and Maven.

python scripts/kafka/node.py --port 9092    run until Ctrl-C, with data in a temporary folder
python scripts/kafka/node.py --fetch        only download the jars
"""

import argparse
import contextlib
import hashlib
import os
import shutil
import signal
import socket
import subprocess
import tempfile
import time
from pathlib import Path
from typing import Self

POM = Path(__file__).with_name("pom.xml")
START_SECONDS = 180
USER, PASSWORD = "shuddho", "loopback-only-password"
# A small, quickly started JVM leaves the cores to the workers under test.
JAVA = ("java", "-Xmx768m", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-XX:-UsePerfData")
DIE_WITH_PARENT = ("setpriv", "--pdeathsig", "KILL") if shutil.which("setpriv") else ()


def missing_tools() -> list[str]:
    needed = ["java"] if _jar_folder().is_dir() else ["java", "mvn"]
    return [tool for tool in needed if not shutil.which(tool)]


def fetch_jars() -> Path:
    """Downloads what pom.xml names into the user's cache folder, once."""
    folder = _jar_folder()
    if not folder.is_dir():
        folder.parent.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(dir=folder.parent) as partial:
            jars = Path(partial, "jars")
            _run("mvn", "-q", "-B", "-f", str(POM), "dependency:copy-dependencies", f"-DoutputDirectory={jars}")
            if not folder.is_dir():
                jars.rename(folder)
    return folder


def free_ports(count: int) -> list[int]:
    with contextlib.ExitStack() as stack:
        return [stack.enter_context(socket.create_server(("127.0.0.1", 0))).getsockname()[1] for _ in range(count)]


class KafkaNode:
    """With `tls` (PEM files of a CA, a certificate and its key) it also listens for SSL and SASL clients.

    With `joins` it is a second broker in the cluster of that node.
    """

    def __init__(
        self,
        folder: Path,
        port: int | None = None,
        tls: tuple[Path, Path, Path] | None = None,
        joins: "KafkaNode | None" = None,
    ) -> None:
        self.folder = folder
        self._tls = tls
        self._joins = joins
        protocols = ["PLAINTEXT", "CONTROLLER", *(["SSL", "SASL_SSL", "SASL_PLAINTEXT"] if tls else [])]
        ports = dict(zip(protocols, free_ports(len(protocols)), strict=True))
        ports["PLAINTEXT"] = port or ports["PLAINTEXT"]
        self.addresses = {protocol: f"127.0.0.1:{port}" for protocol, port in ports.items()}
        self._java = (*JAVA, "-cp", f"{fetch_jars()}/*")
        self._properties = folder / "server.properties"
        self._process: subprocess.Popen[bytes] | None = None

    @property
    def brokers(self) -> str:
        return self.addresses["PLAINTEXT"]

    def __enter__(self) -> Self:
        self.folder.mkdir(parents=True, exist_ok=True)
        self._configure()
        users = [f"--add-scram=SCRAM-SHA-{bits}=[name={USER},password={PASSWORD}]" for bits in (256, 512)]
        cluster = ("--cluster-id", "c2h1ZGRoby10ZXN0LW5vZA", "--config", str(self._properties))
        _run(*self._java, "kafka.tools.StorageTool", "format", *cluster, *users)
        self.start()
        return self

    def __exit__(self, *_: object) -> None:
        self.kill()

    def start(self) -> None:
        """Starts on `addresses`, with the same data each time."""
        self._configure()
        log = self.folder / "kafka.log"
        with log.open("wb") as output:
            command = [*DIE_WITH_PARENT, *self._java, "kafka.Kafka", str(self._properties)]
            self._process = subprocess.Popen(command, stdout=output, stderr=subprocess.STDOUT)
        deadline = time.monotonic() + START_SECONDS
        while b"Kafka Server started" not in log.read_bytes():
            if self._process.poll() is not None or time.monotonic() > deadline:
                self.kill()
                raise RuntimeError(f"Kafka did not start:\n{log.read_text()[-4000:]}")
            time.sleep(0.1)

    def kill(self) -> None:
        if self._process:
            self._process.kill()
            self._process.wait()
            self._process = None

    def freeze(self) -> None:
        """Connections are still accepted, and nothing is answered."""
        assert self._process
        self._process.send_signal(signal.SIGSTOP)

    def thaw(self) -> None:
        assert self._process
        self._process.send_signal(signal.SIGCONT)

    def _configure(self) -> None:
        self._properties.write_text("".join(f"{name}={value}\n" for name, value in self._configuration().items()))

    def _configuration(self) -> dict[str, object]:
        configuration: dict[str, object] = {
            "process.roles": "broker,controller",
            "node.id": 1,
            "log.dirs": self.folder / "data",
            "listeners": ",".join(f"{protocol}://{address}" for protocol, address in self.addresses.items()),
            "listener.security.protocol.map": ",".join(
                f"{name}:{'PLAINTEXT' if name == 'CONTROLLER' else name}" for name in self.addresses
            ),
            "controller.listener.names": "CONTROLLER",
            "controller.quorum.voters": f"1@{self.addresses['CONTROLLER']}",
            "offsets.topic.replication.factor": 1,
            "offsets.topic.num.partitions": 1,
            "transaction.state.log.replication.factor": 1,
            "transaction.state.log.min.isr": 1,
            "transaction.state.log.num.partitions": 1,
            "auto.create.topics.enable": "false",
            "log.cleaner.dedupe.buffer.size": 2**21,
            # Access is open until a test adds a rule, to make a topic refuse writes.
            "authorizer.class.name": "org.apache.kafka.metadata.authorizer.StandardAuthorizer",
            "allow.everyone.if.no.acl.found": "true",
            # Short waits, so that groups form and a killed node comes back quickly.
            "group.initial.rebalance.delay.ms": 0,
            "group.min.session.timeout.ms": 1000,
            "broker.heartbeat.interval.ms": 500,
            "broker.session.timeout.ms": 4000,
        }
        if self._joins:
            configuration |= {
                "process.roles": "broker",
                "node.id": 2,
                "listeners": f"PLAINTEXT://{self.brokers}",
                "controller.quorum.voters": f"1@{self._joins.addresses['CONTROLLER']}",
            }
        if self._tls:
            ca, certificate, key = self._tls
            keystore = self.folder / "keystore.pem"
            keystore.write_text(key.read_text() + certificate.read_text())
            configuration |= {
                "ssl.keystore.type": "PEM",
                "ssl.keystore.location": keystore,
                "ssl.truststore.type": "PEM",
                "ssl.truststore.location": ca,
                "listener.name.ssl.ssl.client.auth": "required",
                "sasl.enabled.mechanisms": "PLAIN,SCRAM-SHA-256,SCRAM-SHA-512",
            }
            plain = f'org.apache.kafka.common.security.plain.PlainLoginModule required user_{USER}="{PASSWORD}";'
            scram = "org.apache.kafka.common.security.scram.ScramLoginModule required;"
            for listener in ("sasl_ssl", "sasl_plaintext"):
                for mechanism, login in (("plain", plain), ("scram-sha-256", scram), ("scram-sha-512", scram)):
                    configuration[f"listener.name.{listener}.{mechanism}.sasl.jaas.config"] = login
        return configuration


def _jar_folder() -> Path:
    cache = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache")
    return cache / "shuddho-test-kafka" / hashlib.sha256(POM.read_bytes()).hexdigest()[:12]


def _run(*command: str) -> None:
    done = subprocess.run(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True)
    if done.returncode:
        raise RuntimeError(f"{command[0]} failed:\n{done.stdout[-4000:]}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--port", type=int, default=9092)
    parser.add_argument("--fetch", action="store_true")
    arguments = parser.parse_args()
    if missing := missing_tools():
        parser.exit(2, f"install {' and '.join(missing)} first\n")
    if arguments.fetch:
        print(fetch_jars())
        return
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    with (
        contextlib.suppress(KeyboardInterrupt),
        tempfile.TemporaryDirectory() as folder,
        KafkaNode(Path(folder), arguments.port) as node,
    ):
        print(f"SHUDDHO_KAFKA_BROKERS={node.brokers}", flush=True)
        signal.pause()


if __name__ == "__main__":
    main()
