"""Settings, read from SHUDDHO_* environment variables and checked at start. docs/settings.md describes them."""

import os
import re
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Literal, Self, TypeVar
from urllib.parse import urlsplit

from pydantic import AfterValidator, DirectoryPath, Field, FilePath, SecretStr, ValidationError, model_validator
from pydantic_settings import BaseSettings, SettingsConfigDict

from shuddho.errors import ShuddhoError

if TYPE_CHECKING:
    from lexicon_loader.store import Connection

S = TypeVar("S", bound=BaseSettings)

_BROKER = re.compile(r"(?:[A-Za-z0-9_.-]+|\[[0-9A-Fa-f:.]+\]):([0-9]{1,5})")


def _brokers(value: str) -> str:
    brokers = [broker.strip() for broker in value.split(",")]
    for broker in brokers:
        match = _BROKER.fullmatch(broker)
        if not match or not 0 < int(match[1]) < 65536:
            raise ValueError("must be host:port, or several with commas between, such as localhost:9092")
    return ",".join(brokers)


def _kafka_name(value: str) -> str:
    if not re.fullmatch(r"[A-Za-z0-9._-]{1,200}", value) or value in (".", ".."):
        raise ValueError("must be 1 to 200 ASCII letters, digits, dots, dashes or underscores")
    return value


def _redis_url(value: SecretStr) -> SecretStr:
    try:
        url = urlsplit(value.get_secret_value())
        valid = (
            url.path if url.scheme == "unix" else url.scheme in ("redis", "rediss") and url.hostname and url.port != 0
        )
    except ValueError:  # its message may quote a password
        valid = False
    if not valid:
        raise ValueError("must be a redis://, rediss:// or unix:// URL, such as redis://localhost:6379/0")
    return value


KafkaName = Annotated[str, AfterValidator(_kafka_name)]
Seconds = Annotated[float, Field(gt=0, le=86_400)]


class RedisSettings(BaseSettings):
    model_config = SettingsConfigDict(env_prefix="SHUDDHO_", env_ignore_empty=True, frozen=True)

    redis_url: Annotated[SecretStr, AfterValidator(_redis_url)] = SecretStr("redis://localhost:6379/0")
    redis_password: SecretStr | None = None
    redis_ca_file: FilePath | None = None
    redis_cert_file: FilePath | None = None
    redis_key_file: FilePath | None = None
    redis_cache_seconds: int = Field(86_400, ge=0)

    def redis_connection(self) -> "Connection":
        from lexicon_loader.store import Connection  # here, so that commands without Redis do not import it

        password = self.redis_password.get_secret_value() if self.redis_password else None
        tls_files = (self.redis_ca_file, self.redis_cert_file, self.redis_key_file)
        return Connection(self.redis_url.get_secret_value(), password, *tls_files)


class CheckSettings(BaseSettings):
    model_config = SettingsConfigDict(env_prefix="SHUDDHO_", env_ignore_empty=True, frozen=True)

    profile: str = "social"
    profiles_dir: DirectoryPath | None = None
    max_text_chars: int = Field(100_000, ge=1)


class KafkaSettings(BaseSettings):
    model_config = SettingsConfigDict(env_prefix="SHUDDHO_", env_ignore_empty=True, frozen=True)

    kafka_brokers: Annotated[str, AfterValidator(_brokers)] = "localhost:9092"
    kafka_tls: bool = False
    kafka_tls_ca_file: FilePath | None = None
    kafka_tls_cert_file: FilePath | None = None
    kafka_tls_key_file: FilePath | None = None
    kafka_sasl_mechanism: Literal["PLAIN", "SCRAM-SHA-256", "SCRAM-SHA-512"] | None = None
    kafka_username: SecretStr | None = None
    kafka_password: SecretStr | None = None
    kafka_compression: Literal["none", "gzip", "snappy", "lz4", "zstd"] = "none"

    group: KafkaName = "shuddho"
    topic_posts: KafkaName = "shuddho.posts"
    topic_results: KafkaName = "shuddho.results"
    topic_dead_letters: KafkaName = "shuddho.dead-letters"
    topic_metrics: KafkaName = "shuddho.metrics"

    @property
    def output_topics(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys((self.topic_results, self.topic_dead_letters, self.topic_metrics)))

    @model_validator(mode="after")
    def _agree(self) -> Self:
        if self.topic_posts in self.output_topics:
            raise ValueError("SHUDDHO_TOPIC_POSTS is also an output topic, so workers would read their own output")
        login = (self.kafka_sasl_mechanism, self.kafka_username, self.kafka_password)
        if any(login) and not all(login):
            raise ValueError(
                "set SHUDDHO_KAFKA_SASL_MECHANISM, SHUDDHO_KAFKA_USERNAME and SHUDDHO_KAFKA_PASSWORD together"
            )
        if not self.kafka_tls and (self.kafka_tls_ca_file or self.kafka_tls_cert_file):
            raise ValueError("a Kafka certificate is set, so set SHUDDHO_KAFKA_TLS=true too")
        if self.kafka_tls_key_file and not self.kafka_tls_cert_file:
            raise ValueError("SHUDDHO_KAFKA_TLS_KEY_FILE needs SHUDDHO_KAFKA_TLS_CERT_FILE")
        return self


class Settings(KafkaSettings, RedisSettings, CheckSettings):
    """All that a worker reads, its HTTP side apart."""

    max_failed_share: float = Field(0.5, gt=0, le=1)
    max_sources: int = Field(50, ge=0)
    batch_posts: int = Field(200, ge=1, le=100_000)
    metrics_seconds: Seconds = 15
    refresh_seconds: Seconds = 2
    session_seconds: Seconds = 10
    stall_seconds: Seconds = 60
    drain_seconds: Seconds = 25
    log_level: Literal["debug", "info", "warning", "error"] = "info"
    log_format: Literal["auto", "json", "text"] = "auto"


def read_settings(kind: type[S]) -> S:
    """Raises ShuddhoError with one line that names the variable, and never its value."""
    prefix = kind.model_config.get("env_prefix", "")
    secrets = {
        name: secret
        for name, field in kind.model_fields.items()
        if field.annotation in (SecretStr, SecretStr | None) and (secret := _from_file(f"{prefix}{name}".upper()))
    }
    try:
        return kind(**secrets)  # type: ignore[arg-type]
    except ValidationError as error:
        first = error.errors()[0]
        cause = first["msg"].removeprefix("Value error, ").removeprefix("Input ")
        variable = f"{prefix}{first['loc'][0]}: ".upper() if first["loc"] else ""
        raise ShuddhoError(variable + cause) from None


def _from_file(variable: str) -> str | None:
    path = os.environ.get(f"{variable}_FILE")
    if not path:
        return None
    if os.environ.get(variable):
        raise ShuddhoError(f"set {variable} or {variable}_FILE, not both")
    try:
        secret = Path(path).read_text("utf-8-sig").rstrip("\r\n")
    except OSError as error:
        raise ShuddhoError(f"{variable}_FILE: cannot read {path}: {error.strerror}") from None
    except UnicodeDecodeError:
        raise ShuddhoError(f"{variable}_FILE: {path} is not UTF-8 text") from None
    if not secret:
        raise ShuddhoError(f"{variable}_FILE: {path} is empty")
    return secret
