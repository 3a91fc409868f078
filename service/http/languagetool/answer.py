"""A report in the shape of LanguageTool's answer. Its offsets are in UTF-16 units."""

import re
from importlib.metadata import version
from typing import Any, NamedTuple

import orjson

from service.http.languagetool.annotated import utf16_length
from service.http.languagetool.query import LANGUAGES, Query
from shuddho import Issue, Report

CONTEXT_CHARS = 40  # on each side, as in LanguageTool
SENTENCE_CHARS = 300  # on each side, or a text with no full stop would come back whole with every match

_SOFTWARE = {"name": "Shuddho", "version": version("shuddho"), "buildDate": "", "apiVersion": 1, "premium": False}
_SENTENCE_END = re.compile(r"[।॥?!\n]")


class Category(NamedTuple):
    id: str
    name: str
    issue_type: str  # plug-ins choose the underline's colour by it


_CATEGORIES = {
    "spelling": Category("TYPOS", "বানান", "misspelling"),
    "grammar": Category("GRAMMAR", "ব্যাকরণ", "grammar"),
    "punctuation": Category("PUNCTUATION", "যতিচিহ্ন", "typographical"),
    "style": Category("STYLE", "রীতি", "style"),
    "term": Category("TERMS", "শব্দতালিকা", "terminology"),
}


def answer(query: Query, report: Report) -> bytes:
    language = {"name": LANGUAGES[query.language], "code": query.language}
    matches = (_match(query, issue) for issue in report.issues)
    return orjson.dumps(
        {
            "software": _SOFTWARE,
            "warnings": {"incompleteResults": False},
            "language": language | {"detectedLanguage": language | {"confidence": 1.0}},
            "matches": [match for match in matches if match is not None],
        }
    )


def _match(query: Query, issue: Issue) -> dict[str, Any] | None:
    category = _CATEGORIES[issue.kind]
    offset = query.document.offset_in_document(*issue.utf16)
    if offset is None or not query.wants(issue.rule, category.id):
        return None
    text, start, end = query.document.text, issue.start, issue.end
    length = utf16_length(issue.text)
    before = text[max(0, start - CONTEXT_CHARS) : start]
    context = before + text[start : end + CONTEXT_CHARS]
    return {
        "message": issue.message,
        "shortMessage": category.name,
        "replacements": [{"value": suggestion} for suggestion in issue.suggestions],
        "offset": offset,
        "length": length,
        "context": {"text": re.sub(r"[\r\n\t]", " ", context), "offset": utf16_length(before), "length": length},
        "sentence": _sentence(text, start, end),
        "type": {"typeName": "UnknownWord" if issue.kind == "spelling" else "Other"},
        "rule": {
            "id": issue.rule,
            "description": issue.message_en,
            "issueType": category.issue_type,
            "category": {"id": category.id, "name": category.name},
        },
        "ignoreForIncompleteSentence": False,
        "contextForSureMatch": 0,
    }


def _sentence(text: str, start: int, end: int) -> str:
    before = _SENTENCE_END.split(text[max(0, start - SENTENCE_CHARS) : start])[-1]
    stop = _SENTENCE_END.search(text, max(start, end - 1), end + SENTENCE_CHARS)
    return (before + text[start : stop.end() if stop else end + SENTENCE_CHARS]).strip()
