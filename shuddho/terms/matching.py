"""Finds a list's terms in a text. What a word alone can tell is worked out once and remembered."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple, TypeVar
from weakref import WeakKeyDictionary

from shuddho.model import Model
from shuddho.terms.index import TermIndex
from shuddho.terms.innocence import is_english, is_ordinary
from shuddho.terms.keys import PIECE, cleaned, is_syllable, sound_key
from shuddho.terms.latin import latin_key, latin_spellings
from shuddho.terms.near import near_terms
from shuddho.terms.reading import Likeness, Reading, allowed_endings, readings
from shuddho.terms.term import MAX_CELL_LENGTH, Action, Term
from shuddho.text import canonical
from shuddho.text.unicode import VOWEL_SIGNS

REMEMBERED_WORDS = 100_000
LONGEST_REMEMBERED = 40
# An English word this long that spells a term is that loan, as casino is ক্যাসিনো. A shorter one is a coincidence.
SHORTEST_LOAN = 6
_MOST_REPEATED_PIECES = 4
_FRAGMENTS_AROUND = 3
# A piece that begins with one of these changes how the letter before it sounds.
_LEANING = VOWEL_SIGNS + "্য়ঁ\u09bc"

# What may stand between the words of a phrase; inside a word, to disguise it; and between scattered letters.
_BETWEEN_WORDS = re.compile(r"[^\S\r\n]*+(?:-|\r?\n)?[^\S\r\n]*+")
_INSIDE_A_WORD = re.compile(r"[^\s।॥৷?!,;:\"“”()/-]{1,3}")
_BETWEEN_LETTERS = re.compile(r"[^।॥৷\r\n]{0,5}|[।৷]")

T = TypeVar("T")


@dataclass(frozen=True, slots=True)
class Match:
    term: Term
    start: int
    end: int
    suffix: str
    exact: bool
    words: int


class Word(NamedTuple):
    form: str
    key: str
    readings: Sequence[Reading]
    may_continue: bool
    ends_allowed: Sequence[tuple[str, str]]
    is_plain: bool  # whether its key stays the same beside any other word
    initial: str  # of its key, if it is plain


class Memory:
    """What has been worked out about words under one model. It is emptied when full, so it stays bounded."""

    def __init__(self) -> None:
        self.words: dict[str, Word] = {}
        self.near: dict[str, tuple[str, ...]] = {}


class Matcher:
    def __init__(self, index: TermIndex) -> None:
        self.index = index
        self._memories: WeakKeyDictionary[Model, Memory] = WeakKeyDictionary()

    def scan(self, text: str, model: Model) -> "Scan":
        known = self._memory(model).words
        words = [known.get(piece) or self._learn(piece, known, model) for piece in PIECE.findall(text)]
        return Scan(text, words, self.index, model)

    def near_terms(self, word: str, model: Model) -> tuple[str, ...]:
        known = self._memory(model).near
        return known[word] if word in known else _remember(known, word, near_terms(word, self.index))

    def _memory(self, model: Model) -> Memory:
        return self._memories.get(model) or self._memories.setdefault(model, Memory())

    def _learn(self, piece: str, known: dict[str, Word], model: Model) -> Word:
        form = cleaned(piece)
        index = self.index
        allowed = (index.allowed and allowed_endings(form, index, model)) or ()
        if not index.by_sound:
            return _remember(known, piece, Word(form, "", (), False, allowed, True, ""))
        key = sound_key(form)
        found = readings((form,), key, index, model) or ()
        plain = not (form.isascii() or form[0] in _LEANING or form.endswith("্"))
        word = Word(form, key, found, _may_continue(form, key, index), allowed, plain, key[:1] if plain else "")
        return _remember(known, piece, word)


def _remember(known: dict[str, T], word: str, value: T) -> T:
    if len(known) >= REMEMBERED_WORDS:
        known.clear()
    if len(word) <= LONGEST_REMEMBERED:
        known[word] = value
    return value


def _may_continue(form: str, key: str, index: TermIndex) -> bool:
    # The last letter's sound may depend on the next: য় is silent before a vowel, and k may be the start of kh.
    starts = index.by_sound.starts
    if key.removesuffix("য়") in starts or (form.endswith("্") and key[:-1] in starts):
        return True
    table = index.flags_by_latin
    if not table or not form.isascii() or form.isdigit():
        return False
    spellings = latin_spellings(form) | latin_spellings(form + "h") | latin_spellings(form + "a")
    return not table.starts.isdisjoint(map(latin_key, spellings))


@dataclass
class Scan:
    """One text, as words."""

    text: str
    words: list[Word]
    index: TermIndex
    model: Model

    @cached_property
    def spans(self) -> list[tuple[int, int]]:
        return [piece.span() for piece in PIECE.finditer(self.text)]

    def matches(self) -> list[Match]:
        """Flags and preferences, in order of their start. They may overlap."""
        found: list[Match] = []
        words, final, starts = self.words, len(self.words) - 1, self.index.by_sound.starts
        for first, (_, key, own_readings, may_continue, _, is_plain, _) in enumerate(words):
            if own_readings:
                found += self._confirmed(own_readings, first, first)
            if may_continue and first < final:
                initial = words[first + 1].initial
                if (key + initial in starts or key.endswith(initial) or not is_plain) and self._may_run(first):
                    found += self._runs(first)
        return found

    @cached_property
    def allowed(self) -> list[Match]:
        """The allowed terms. They may overlap."""
        found: list[Match] = []
        for last, word in enumerate(self.words):
            for stem, suffix in word.ends_allowed:
                for first in range(max(0, last - self.index.allowed_ends[stem]), last + 1):
                    text = " ".join([*(earlier.form for earlier in self.words[first:last]), stem])
                    if entry := self.index.allowed.get(text):
                        found += self._confirmed([Reading(entry, suffix, Likeness.EXACT)], first, last)
        return found

    def _may_run(self, first: int) -> bool:
        """Rules out most runs cheaply, since the key of plain words is their keys end to end."""
        words, table = self.words, self.index.by_sound
        key = words[first].key
        for last in range(first + 1, min(len(words), first + MAX_CELL_LENGTH)):
            if not (words[last].is_plain and words[first].is_plain):
                return True
            rest = words[last].key.removeprefix(key[-1:])
            if table.has_root_of(rest, after=key):
                return True
            if (key := key + rest) not in table.starts:
                return False
        return False

    def _runs(self, first: int) -> Iterator[Match]:
        pieces, length, repeated = [self.words[first].form], 0, 0
        for last in range(first + 1, min(len(self.words), first + MAX_CELL_LENGTH)):
            pieces.append(self.words[last].form)
            joined = canonical("".join(pieces))
            key = sound_key(joined)
            if found := readings(pieces, key, self.index, self.model):
                alone = [reading.entry for reading in self.words[last].readings]  # "a abal" is only abal
                yield from self._confirmed([reading for reading in found if reading.entry not in alone], first, last)
            length, repeated = len(key), repeated + 1 if len(key) == length else 0
            if repeated > _MOST_REPEATED_PIECES or not (found or _may_continue(joined, key, self.index)):
                return

    def _confirmed(self, found: Sequence[Reading], first: int, last: int) -> Iterator[Match]:
        for reading in found:
            exact = reading.likeness is Likeness.EXACT
            if last > first and not self._belong_together(reading, first, last):
                continue
            if reading.likeness is Likeness.LATIN and self._is_english(reading, first, last):
                continue
            if reading.entry.term.action is Action.FLAG and self._inside_a_scattered_word(first, last):
                continue
            if span := self._with_own_marks(reading, self.spans[first][0], self.spans[last][1]):
                yield Match(reading.entry.term, *span, reading.suffix, exact, last - first + 1)

    def _with_own_marks(self, reading: Reading, start: int, end: int) -> tuple[int, int] | None:
        """The dot of ডা. is part of what is allowed or replaced. A flag is found without its marks too."""
        if reading.entry.term.action is Action.FLAG:
            return start, end
        before, *_, after = PIECE.split(reading.entry.term.text)
        if self.text.endswith(before, 0, start) and self.text.startswith(after, end) and not (after and reading.suffix):
            return start - len(before), end + len(after)
        return None

    def _gap(self, before: int) -> str:
        return self.text[self.spans[before][1] : self.spans[before + 1][0]]

    def _belong_together(self, reading: Reading, first: int, last: int) -> bool:
        gaps = [self._gap(place) for place in range(first, last)]
        term = reading.entry.term
        if len(gaps) < len(reading.entry.words):
            own_gaps = PIECE.split(term.text)
            if all(_BETWEEN_WORDS.fullmatch(gap) or gap in own_gaps for gap in gaps):
                return True
        if term.action is not Action.FLAG or not all(map(_BETWEEN_LETTERS.fullmatch, gaps)):
            return False
        if all(map(_INSIDE_A_WORD.fullmatch, gaps)):
            return True
        return not all(is_ordinary(word.form, self.model) for word in self.words[first : last + 1])

    def _is_english(self, reading: Reading, first: int, last: int) -> bool:
        """An English word counts as Bangla only among Latin words that are not English: ami mod khai."""
        forms = [word.form for word in self.words[first : last + 1]]
        if not is_english(joined := "".join(forms)) or (len(joined) >= SHORTEST_LOAN and reading.suffix in ("", "s")):
            return False
        beside = [word.form for word in (*self.words[max(0, first - 1) : first], *self.words[last + 1 : last + 2])]
        latin = [form for form in beside if form.isascii() and form.isalpha()]
        return all(map(is_english, latin)) or is_english(joined, common=True)

    def _inside_a_scattered_word(self, first: int, last: int) -> bool:
        """ম.দ.ন is the name মদন, and no more holds মদ than it does without its dots."""
        if last == first:
            return False
        gap, start, end = self._gap(first), first, last
        while start > max(0, first - _FRAGMENTS_AROUND) and self._is_fragment(start - 1, start - 1, gap):
            start -= 1
        while end < min(len(self.words) - 1, last + _FRAGMENTS_AROUND) and self._is_fragment(end + 1, end, gap):
            end += 1
        whole = canonical("".join(word.form for word in self.words[start : end + 1]))
        return (
            (start, end) != (first, last)
            and is_ordinary(whole, self.model)
            and not readings((whole,), sound_key(whole), self.index, self.model)
        )

    def _is_fragment(self, place: int, gap_after: int, gap: str) -> bool:
        return is_syllable(self.words[place].form) and self._gap(gap_after) == gap
