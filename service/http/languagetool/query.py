"""The parameters of /v2/check."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Self
from urllib.parse import parse_qsl

from service.http.languagetool.annotated import AnnotatedText
from service.http.refusal import Refusal

LANGUAGES = {"bn": "Bangla", "bn-BD": "Bangla (Bangladesh)", "bn-IN": "Bangla (India)"}
MAX_PARAMETERS = 100

_CODES = {code.lower(): code for code in LANGUAGES} | {"auto": "bn"}


def read_form(encoded: bytes) -> dict[str, str]:
    try:
        return dict(parse_qsl(encoded.decode(), keep_blank_values=True, errors="strict", max_num_fields=MAX_PARAMETERS))
    except UnicodeDecodeError:
        raise Refusal(400, "not-utf8", "the parameters are not UTF-8") from None
    except ValueError:
        raise Refusal(400, "bad-form", f"there are more than {MAX_PARAMETERS} parameters") from None


@dataclass(frozen=True)
class Query:
    document: AnnotatedText
    language: str
    picky: bool
    disabled_rules: frozenset[str]
    disabled_categories: frozenset[str]
    enabled_rules: frozenset[str]
    enabled_categories: frozenset[str]
    enabled_only: bool

    @classmethod
    def from_form(cls, form: Mapping[str, str]) -> Self:
        if ("text" in form) == ("data" in form):
            raise Refusal(400, "text-missing", "send either 'text' or 'data', form-encoded")
        language = _CODES.get(form.get("language", "").lower().replace("_", "-"))
        if language is None:
            raise Refusal(400, "unknown-language", f"'language' must be one of: {', '.join(LANGUAGES)}, auto")

        def names(parameter: str) -> frozenset[str]:
            return frozenset(filter(None, map(str.strip, form.get(parameter, "").split(","))))

        query = cls(
            document=AnnotatedText.plain(form["text"]) if "text" in form else AnnotatedText.from_data(form["data"]),
            language=language,
            picky=form.get("level") == "picky",
            disabled_rules=names("disabledRules"),
            disabled_categories=names("disabledCategories"),
            enabled_rules=names("enabledRules"),
            enabled_categories=names("enabledCategories"),
            enabled_only=form.get("enabledOnly", "").lower() in ("true", "yes"),
        )
        if query.enabled_only and not (query.enabled_rules or query.enabled_categories):
            raise Refusal(400, "bad-form", "'enabledOnly' needs 'enabledRules' or 'enabledCategories'")
        return query

    def wants(self, rule: str, category: str) -> bool:
        if rule in self.enabled_rules:
            return True
        return category in self.enabled_categories if self.enabled_only else category not in self.disabled_categories
