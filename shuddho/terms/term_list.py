"""An operator's terms, named by a hash of their content."""

from collections.abc import Iterable, Iterator
from functools import cached_property
from hashlib import sha256

import orjson

from shuddho.terms.index import TermIndex
from shuddho.terms.matching import Matcher
from shuddho.terms.term import Action, Term, TermError, term_key

_VERSION_DIGITS = 12


class TermList:
    """Immutable. A term that comes twice takes its last row. Raises TermError if one replacement is replaced again."""

    def __init__(self, terms: Iterable[Term] = ()) -> None:
        # Ordered by the text as typed, so that a stored list keeps its version if canonical forms ever change.
        self._terms = dict(sorted({term.key: term for term in terms}.items(), key=lambda item: item[1].text))
        self.version = sha256(orjson.dumps([term.cells for term in self])).hexdigest()[:_VERSION_DIGITS]
        if faults := [fault for term in self if (fault := self._chain(term))]:
            raise TermError("\n".join(faults))

    def __iter__(self) -> Iterator[Term]:
        return iter(self._terms.values())

    def __len__(self) -> int:
        return len(self._terms)

    def get(self, text: str) -> Term | None:
        return self._terms.get(term_key(text))

    def adding(self, terms: Iterable[Term]) -> "TermList":
        return TermList([*self, *terms])

    def without(self, texts: Iterable[str]) -> "TermList":
        """Raises TermError if one of them is not in the list."""
        keys = {term_key(text): text for text in texts}
        if absent := [text for key, text in keys.items() if key not in self._terms]:
            raise TermError("\n".join(f"“{text}” is not in the list" for text in absent))
        return TermList(term for key, term in self._terms.items() if key not in keys)

    @cached_property
    def matcher(self) -> Matcher:
        return Matcher(TermIndex(self))

    def prepare(self) -> None:
        """Builds the index now, so that the first post does not wait for it."""
        _ = self.matcher

    def _chain(self, term: Term) -> str | None:
        onward = self.get(term.replacement) if term.replacement else None
        if onward is None or onward is term or onward.action is not Action.PREFER:
            return None
        return f"“{term.text}” is replaced by “{onward.text}”, which is replaced by “{onward.replacement}” in turn"
