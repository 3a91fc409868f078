"""A term list laid out for look-up, so that the cost of a word does not grow with the list."""

from bisect import bisect_right
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import product

from shuddho.model.verbs import Person, Tense, inflect, readings
from shuddho.terms.keys import rough_key, sound_key, words_of
from shuddho.terms.latin import bangla_spellings, latin_key
from shuddho.terms.term import Action, Term

# In letters of a key. A shorter word is one slip away from too many others.
SHORTEST_NEAR = 4


@dataclass(frozen=True, slots=True)
class Entry:
    """One way that a term is written, word by word."""

    term: Term
    words: tuple[str, ...]


class KeyTable(dict[str, list[Entry]]):
    """Entries by key. Call `seal` once they are all in."""

    def add(self, key: str, entry: Entry) -> None:
        self.setdefault(key, []).append(entry)

    def seal(self) -> None:
        self._sorted = sorted(self)

    def continues(self, start: str) -> bool:
        """Whether a longer key begins so."""
        place = bisect_right(self._sorted, start)
        return place < len(self._sorted) and self._sorted[place].startswith(start)


class TermIndex:
    def __init__(self, terms: Iterable[Term]) -> None:
        self.by_sound = KeyTable()
        self.flags_by_rough_sound = KeyTable()
        self.flags_by_latin = KeyTable()
        self.allowed_by_half: dict[str, list[str]] = {}
        actions = set()
        for term in terms:
            for entry in _entries(term):
                self._add(entry)
                actions.add(entry.term.action)
        self.has_allowed = Action.ALLOW in actions
        self.has_preferences = Action.PREFER in actions
        self.has_flags = Action.FLAG in actions
        self.by_sound.seal()
        self.flags_by_latin.seal()

    def _add(self, entry: Entry) -> None:
        joined = "".join(entry.words)
        key = sound_key(joined)
        self.by_sound.add(key, entry)
        if entry.term.action is Action.FLAG and not joined.isascii():
            self.flags_by_rough_sound.add(rough_key(key), entry)
            for latin in {latin_key(spelling) for spelling in bangla_spellings(joined)}:
                self.flags_by_latin.add(latin, entry)
        elif entry.term.action is Action.ALLOW and len(entry.words) == 1 and len(key) >= SHORTEST_NEAR:
            for half in halves(key, len(key)):
                self.allowed_by_half.setdefault(half, []).append(key)


def halves(key: str, length: int) -> tuple[str, str]:
    """One slip leaves the start or the end of a word of that length as it was (Chaudhuri 2001)."""
    kept = (length - 1) // 2
    return f"{key[:kept]}-{length}", f"{length}-{key[kept + 1 - length :]}"


def _entries(term: Term) -> Iterator[Entry]:
    words = words_of(term.text)
    yield Entry(term, words)
    if term.action is Action.PREFER and (replacement := words_of(term.replacement)) not in ((), words):
        yield Entry(Term(term.replacement, Action.ALLOW), replacement)
    # Alone, a verbal noun in -আ is too often a plain noun as well: খোঁড়া is "lame" and "to dig".
    if term.action is Action.FLAG and (len(words) > 1 or words[-1].endswith("নো")):
        yield from (Entry(term, (*words[:-1], form)) for form in _conjugated(words[-1]))


def _conjugated(verbal_noun: str) -> list[str]:
    roots = sorted({reading.root for reading in readings(verbal_noun) if reading.tense is Tense.NOUN})
    forms = (
        form for root, tense, person in product(roots, Tense, (None, *Person)) for form in inflect(root, tense, person)
    )
    return [form for form in dict.fromkeys(forms) if form != verbal_noun]
