"""How to reach Kafka: client options from the settings, and a plain reason when it cannot be reached."""

import asyncio
import ssl
from typing import Any

from aiokafka import errors
from aiokafka.conn import create_conn

from service.settings import KafkaSettings
from service.stream.header_names import tolerate_bad_header_names
from shuddho.errors import ShuddhoError

REQUEST_SECONDS = 10
# A partition's next fetch waits behind the broker's long poll for the idle ones, so that poll is kept short.
FETCH_WAIT_MS = 100


class KafkaUnreachable(ShuddhoError):
    """No broker answers. Unlike a refused login, this may pass by itself."""


def client_options(settings: KafkaSettings) -> dict[str, Any]:
    """Keyword arguments for any aiokafka client."""
    return {"bootstrap_servers": settings.kafka_brokers.split(","), **_connection_options(settings)}


def consumer_options(settings: KafkaSettings) -> dict[str, Any]:
    """Keyword arguments for a consumer that skips no record, and commits only when told to."""
    tolerate_bad_header_names()
    return client_options(settings) | {
        "enable_auto_commit": False,
        "auto_offset_reset": "earliest",
        "isolation_level": "read_committed",
        "fetch_max_wait_ms": FETCH_WAIT_MS,
    }


async def reach(settings: KafkaSettings) -> None:
    """Returns once a broker lets us in. aiokafka's own clients report every cause as "unable to bootstrap"."""
    options = _connection_options(settings)
    for broker in settings.kafka_brokers.split(","):
        host, _, port = broker.rpartition(":")
        try:
            (await create_conn(host.strip("[]"), int(port), **options)).close()
            return
        except ssl.SSLCertVerificationError as error:
            raise ShuddhoError(
                f"the certificate of Kafka at {broker} is not trusted ({error.verify_message}): "
                "check SHUDDHO_KAFKA_TLS_CA_FILE and the broker's name"
            ) from None
        except errors.BrokerResponseError as error:
            raise ShuddhoError(
                f"Kafka at {broker} refused the login ({type(error).__name__}): "
                "check SHUDDHO_KAFKA_SASL_MECHANISM, SHUDDHO_KAFKA_USERNAME and SHUDDHO_KAFKA_PASSWORD"
            ) from None
        except (OSError, errors.KafkaError, asyncio.IncompleteReadError):
            continue
    raise KafkaUnreachable(
        f"cannot reach Kafka at {settings.kafka_brokers}: start it, "
        "or check SHUDDHO_KAFKA_BROKERS and the TLS and SASL settings"
    )


def explain(error: BaseException) -> str:
    """A Kafka error in a few words. Its own text can be a whole request."""
    name = type(error).__name__
    if isinstance(error, errors.TopicAuthorizationFailedError | errors.GroupAuthorizationFailedError):
        return f"{name}; check this user's ACLs"
    if isinstance(error, errors.InvalidSessionTimeoutError):
        return f"{name}; set SHUDDHO_SESSION_SECONDS within the broker's limits"
    return name


def _connection_options(settings: KafkaSettings) -> dict[str, Any]:
    protocol = "SSL" if settings.kafka_tls else "PLAINTEXT"
    options: dict[str, Any] = {"client_id": "shuddho", "request_timeout_ms": REQUEST_SECONDS * 1000}
    if settings.kafka_tls:
        options["ssl_context"] = _tls_context(settings)
    if settings.kafka_username and settings.kafka_password:
        protocol = f"SASL_{protocol}"
        options["sasl_mechanism"] = settings.kafka_sasl_mechanism
        options["sasl_plain_username"] = settings.kafka_username.get_secret_value()
        options["sasl_plain_password"] = settings.kafka_password.get_secret_value()
    return options | {"security_protocol": protocol}


def _tls_context(settings: KafkaSettings) -> ssl.SSLContext:
    try:
        context = ssl.create_default_context(cafile=settings.kafka_tls_ca_file)
    except OSError:
        raise ShuddhoError("SHUDDHO_KAFKA_TLS_CA_FILE: not a readable PEM certificate") from None
    if settings.kafka_tls_cert_file:
        try:
            # With no password given, OpenSSL would prompt for that of an encrypted key.
            context.load_cert_chain(settings.kafka_tls_cert_file, settings.kafka_tls_key_file, password="")
        except OSError:
            raise ShuddhoError(
                "SHUDDHO_KAFKA_TLS_CERT_FILE and SHUDDHO_KAFKA_TLS_KEY_FILE must be a PEM certificate "
                "and its unencrypted key"
            ) from None
    return context
