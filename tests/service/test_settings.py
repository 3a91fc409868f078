import os

import pytest

from service.settings import Settings, read_settings
from shuddho import ShuddhoError


@pytest.fixture
def read(monkeypatch):
    for name in os.environ:
        if name.startswith("SHUDDHO_"):
            monkeypatch.delenv(name)

    def with_variables(**variables):
        for name, value in variables.items():
            monkeypatch.setenv(f"SHUDDHO_{name}", str(value))
        return read_settings(Settings)

    return with_variables


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("KAFKA_BROKERS", "kafka://hunter2:9092"),
        ("KAFKA_BROKERS", "a:1,b:70000"),
        ("KAFKA_COMPRESSION", "rar"),
        ("KAFKA_PASSWORD", "hunter2"),
        ("KAFKA_PASSWORD_FILE", "no-such-file"),
        ("KAFKA_TLS_CA_FILE", "no-such-file"),
        ("REDIS_URL", "http://:hunter2@localhost"),
        ("REDIS_URL", "redis://:hunter2/@localhost"),
        ("TOPIC_POSTS", "shuddho.results"),
        ("TOPIC_RESULTS", "two words"),
        ("BATCH_POSTS", "0"),
        ("STALL_SECONDS", "nan"),
    ],
)
def test_a_bad_setting_is_named_in_one_line_without_its_value(read, name, value):
    with pytest.raises(ShuddhoError, match=f"SHUDDHO_{name}") as raised:
        read(**{name: value})
    assert "\n" not in str(raised.value) and "hunter2" not in str(raised.value)


def test_an_empty_variable_means_the_default(read):
    assert read(GROUP="", KAFKA_TLS="").group == "shuddho"


def test_brokers_may_have_spaces_between(read):
    assert read(KAFKA_BROKERS="a:1, [::1]:2").kafka_brokers == "a:1,[::1]:2"


def test_a_secret_file_loses_only_its_mark_and_line_end(read, tmp_path):
    (tmp_path / "secret").write_bytes(b"\xef\xbb\xbf hunter2 \r\n")
    settings = read(REDIS_PASSWORD_FILE=tmp_path / "secret")
    assert settings.redis_password.get_secret_value() == " hunter2 "
    assert "hunter2" not in repr(settings)
    with pytest.raises(ShuddhoError, match="not both"):
        read(REDIS_PASSWORD="other")


def test_every_setting_is_in_the_manual(pytestconfig):
    manual = (pytestconfig.rootpath / "docs/settings.md").read_text("utf-8")
    assert [name for name in Settings.model_fields if f"`SHUDDHO_{name.upper()}`" not in manual] == []
