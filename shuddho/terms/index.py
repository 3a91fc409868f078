"""A term list laid out for look-up, so that the cost of a word does not grow with the list."""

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
    """Entries by key. `starts` holds every way that a key begins, the whole included."""

    def __init__(self) -> None:
        super().__init__()
        self.starts: set[str] = set()
        self._roots: set[str] = set()

    def add(self, key: str, entry: Entry) -> None:
        self.setdefault(key, []).append(entry)
        self.starts.update([key[:cut] for cut in range(len(key) + 1)])
        self._roots.add(key.removesuffix("য়"))  # which is silent before a suffix: ন্যায়ের

    def has_root_of(self, key: str, after: str = "") -> bool:
        """Whether this begins with a whole key, and so may be a term with a suffix."""
        start = after
        for letter in key:
            if (start := start + letter) not in self.starts:
                return False
            if start in self._roots:
                return True
        return False


class TermIndex:
    """Flags and preferences are looked for everywhere. Allowed terms matter only where something else was found."""

    def __init__(self, terms: Iterable[Term]) -> None:
        self.by_sound = KeyTable()
        self.flags_by_latin = KeyTable()
        self.flags_by_rough_sound = KeyTable()
        self.has_flags = False
        self.replaced: set[str] = set()
        self.allowed: dict[str, Entry] = {}  # by its words, with a space between
        self.allowed_ends: dict[str, int] = {}  # each last word, with the most words that come before it
        self.allowed_by_sound: dict[str, tuple[str, ...]] = {}
        self.allowed_by_deletion: dict[str, tuple[str, ...]] = {}
        for term in terms:
            for entry in _entries(term):
                if entry.term.action is Action.ALLOW:
                    self._allow(entry)
                elif entry.term.action is Action.FLAG:
                    self._flag(entry)
                else:
                    self.by_sound.add(sound_key("".join(entry.words)), entry)
                    self.replaced.add(entry.words[-1])

    def _flag(self, entry: Entry) -> None:
        self.has_flags = True
        joined = "".join(entry.words)
        key = sound_key(joined)
        self.by_sound.add(key, entry)
        if joined.isascii():
            return
        for rough in {rough_key(heard) for heard in {key, key.replace("ো", "ু"), key.replace("ু", "ো")}}:
            if len(rough) >= SHORTEST_NEAR:
                self.flags_by_rough_sound.add(rough, entry)
        for latin in {latin_key(spelling) for spelling in bangla_spellings(joined)}:
            self.flags_by_latin.add(latin, entry)

    def _allow(self, entry: Entry) -> None:
        words = entry.words
        if self.allowed.setdefault(" ".join(words), entry) is not entry:
            return
        self.allowed_ends[words[-1]] = max(self.allowed_ends.get(words[-1], 0), len(words) - 1)
        if len(words) > 1 or words[0].isascii():
            return
        key = sound_key(words[0])
        self.allowed_by_sound[key] = (*self.allowed_by_sound.get(key, ()), words[0])
        for shorter in deletions(key) if len(key) >= SHORTEST_NEAR else ():
            self.allowed_by_deletion[shorter] = (*self.allowed_by_deletion.get(shorter, ()), key)


def deletions(key: str) -> list[str]:
    """Two words that are one slip apart share one of these."""
    return [key, *[key[:place] + key[place + 1 :] for place in range(len(key))]]


def _entries(term: Term) -> Iterator[Entry]:
    if not (words := words_of(term.text)):
        return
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
