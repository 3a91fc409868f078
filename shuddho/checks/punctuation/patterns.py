"""Rules that are patterns over the typed text, held to what the tokenizer took for Bangla prose."""

import re
from bisect import bisect_right
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from operator import attrgetter

from shuddho.checks.batch import Batch, Check
from shuddho.checks.finding import Finding, Rule
from shuddho.checks.places import Found
from shuddho.text import Document, Kind, Token
from shuddho.text.kinds import BANGLA_LETTER

LETTER = f"[{BANGLA_LETTER}]"
_START = attrgetter("start")


@dataclass(frozen=True)
class Pattern:
    """The whole match is the fault. `mend` is a template such as r"\\1", or a function of the match.

    A pattern should begin with a literal or a class and look behind only after it: that lets the search skip ahead.
    """

    rule: Rule
    fault: str
    mend: str | Callable[[re.Match[str]], str]
    confidence: float
    within: tuple[Kind, ...] = (Kind.PUNCTUATION,)  # the kinds of token that the fault may lie in


def check_of(*patterns: Pattern) -> Check:
    compiled = [(pattern, re.compile(pattern.fault)) for pattern in patterns]

    def find(batch: Batch) -> Iterator[Found]:
        # One search of all the texts costs far less than one of each. No pattern matches across a line end.
        texts = [document.text for document in batch.documents]
        joined, starts = "\n".join(texts), [0]
        for text in texts:
            starts.append(starts[-1] + len(text) + 1)
        for pattern, fault in compiled:
            if not batch.profile.enables(pattern.rule):
                continue
            for match in fault.finditer(joined):
                owner = bisect_right(starts, match.start()) - 1
                start, end = match.start() - starts[owner], match.end() - starts[owner]
                if _is_in_prose(batch.documents[owner], start, end, pattern.within):
                    mended = _expanded(pattern.mend, match) if isinstance(pattern.mend, str) else pattern.mend(match)
                    yield owner, Finding(pattern.rule, start, end, (mended,), pattern.confidence)

    return Check(tuple(dict.fromkeys(pattern.rule for pattern in patterns)), find)


def _expanded(template: str, match: re.Match[str]) -> str:
    return match.expand(template) if "\\" in template else template  # expand parses its template on every call


def _is_in_prose(document: Document, start: int, end: int, within: tuple[Kind, ...]) -> bool:
    sentences = document.sentences
    number = max(bisect_right(sentences, start, key=_START) - 1, 0)
    if not sentences or not sentences[number].words:
        return False
    first, last, before, after = (_token_at(document, at) for at in (start, end - 1, start - 1, end))
    inside = all(token is None or token.kind in within for token in (first, last))
    return inside and all(token is None or token.kind is not Kind.PROTECTED for token in (before, after))


def _token_at(document: Document, position: int) -> Token | None:
    number = bisect_right(document.sentences, position, key=_START) - 1
    if number < 0:
        return None
    tokens = document.sentences[number].tokens
    token = tokens[bisect_right(tokens, position, key=_START) - 1]
    return token if position < token.end else None
