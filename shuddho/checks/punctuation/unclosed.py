"""A quotation mark or a bracket without its partner."""

import re
from collections.abc import Iterator

from shuddho.checks.batch import each_document
from shuddho.checks.finding import Finding, Rule
from shuddho.model import Model
from shuddho.text import Document, Kind, Token

UNCLOSED = Rule(
    "punctuation.unclosed",
    message="উদ্ধৃতিচিহ্ন বা বন্ধনীর জোড়া মেলেনি",
    message_en="The quotation mark or bracket has no partner",
    catches=("তিনি বলেন, “কাজ চলছে।", "তিনি বলেন, “কাজ চলছে।"),
    leaves="ক) তিনি বলেন, ‘দু’জন (ভাই) আসবে।’",
)

# Writers mix straight and curly quotes, so a pair is known by its family.
_FAMILIES = {
    "(": "(",
    ")": "(",
    "[": "[",
    "]": "[",
    "{": "{",
    "}": "{",
    "“": '"',
    "”": '"',
    '"': '"',
    "‘": "'",
    "’": "'",
    "'": "'",
}
_OPENERS = frozenset("([{“‘")
_WORTH_A_LOOK = re.compile(r'[()\[\]{}“”"‘]')
_LIST_LABEL = re.compile(r"(?:^|[\s,;:।])\S{1,3}\Z")  # ১) and ক)
_CONFIDENCE = 0.6


def unclosed(document: Document, model: Model) -> Iterator[Finding]:
    text = document.text
    if not _WORTH_A_LOOK.search(text):
        return
    waiting: dict[str, list[Token]] = {family: [] for family in _FAMILIES.values()}
    strays = []
    for token in (token for sentence in document.sentences for token in sentence.tokens if token.text in _FAMILIES):
        if token.kind is not Kind.PUNCTUATION:
            continue
        family = _FAMILIES[token.text]
        opened = waiting[family]
        if _opens(text, token, is_awaited=bool(opened)):
            if opened and family in "'\"" and text[token.start - 1] in "\r\n>":
                opened.pop()  # A long quotation opens each paragraph and closes only the last.
            opened.append(token)
        elif opened:
            opened.pop()
        elif family != "'" and not _is_label_or_unit(text, token):
            strays.append(token)
    in_bangla = {token.start for sentence in document.sentences if sentence.words for token in sentence.tokens}
    for token in (*strays, *(token for opened in waiting.values() for token in opened)):
        if token.start in in_bangla and token.text != "'" and not _is_apostrophe(text, token):
            yield UNCLOSED.at(token.start, token.end, confidence=_CONFIDENCE)


def _opens(text: str, token: Token, *, is_awaited: bool) -> bool:
    if token.text in "([{":
        return True
    if token.text in ")]}":
        return False
    before, after = text[token.start - 1 : token.start], text[token.end : token.end + 1]
    if before.strip(" \t\r\n([>,:—–-") == "" and after.strip() and after not in ",।)":
        return token.text in _OPENERS or not is_awaited or before in "\r\n"
    return token.text in _OPENERS and not is_awaited


def _is_label_or_unit(text: str, token: Token) -> bool:
    if token.text == ")":
        return _LIST_LABEL.search(text[max(token.start - 5, 0) : token.start]) is not None
    return text[token.start - 1 : token.start].isdigit()  # inches


def _is_apostrophe(text: str, token: Token) -> bool:
    """’৭১, and দু‘জন typed with the wrong curl."""
    before, after = text[token.start - 1 : token.start], text[token.end : token.end + 1]
    return token.text in "‘’" and (after.isdigit() or "ঀ" <= before <= "ৣ")


CHECK = each_document(unclosed, UNCLOSED)
