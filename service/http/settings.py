"""The SHUDDHO_HTTP_* settings. docs/http.md describes them."""

import re
from typing import Annotated

from pydantic import AfterValidator, Field, SecretStr, field_validator
from pydantic_settings import BaseSettings, SettingsConfigDict

from service.settings import read_settings


def _origins(value: str) -> str:
    origins = [origin.strip() for origin in value.split(",")]
    if value and not all(re.fullmatch(r"\*|[a-z][a-z0-9+.-]*://[^/\s]+", origin) for origin in origins):
        raise ValueError("must be * or origins with commas between, such as https://cms.example.org")
    return ",".join(origins)


class HttpSettings(BaseSettings):
    model_config = SettingsConfigDict(env_prefix="SHUDDHO_HTTP_", env_ignore_empty=True, frozen=True)

    host: str = "127.0.0.1"
    port: int = Field(8080, ge=0, le=65535)
    api_key: SecretStr | None = None
    allow_origins: Annotated[str, AfterValidator(_origins)] = ""
    # Room for the longest post, in which a form-encoded Bangla letter takes nine bytes.
    max_body_bytes: int = Field(2 * 1024 * 1024, ge=1)
    max_in_flight: int = Field(32, ge=1)

    @field_validator("api_key")
    @classmethod
    def _fits_a_header(cls, key: SecretStr | None) -> SecretStr | None:
        if key is not None and not re.fullmatch(r"[!-~]+", key.get_secret_value()):
            raise ValueError("must be printable ASCII without spaces")
        return key


def read_http_settings() -> HttpSettings:
    return read_settings(HttpSettings)
