"""Which terms a word, or a few pieces side by side, can be read as."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from enum import Enum

from shuddho.model import Model
from shuddho.model.morphology import splits
from shuddho.terms.index import SHORTEST_NEAR, Entry, TermIndex
from shuddho.terms.innocence import inflects, is_ordinary, is_respelling, share, sounds_like_another_word
from shuddho.terms.keys import rough_key, sound_key, unstretched
from shuddho.terms.latin import Fit, bangla_spellings, fit, latin_key, latin_spellings, latin_stems
from shuddho.terms.term import Action
from shuddho.text import canonical

_ENGLISH_PLURALS = ("es", "s")
_SHORTEST_ENGLISH_ROOT = 3


class Likeness(Enum):
    EXACT = "exact"  # the term's own words, the last perhaps with a suffix
    DISGUISED = "disguised"
    LATIN = "latin"


@dataclass(frozen=True, slots=True)
class Reading:
    entry: Entry
    suffix: str
    likeness: Likeness


def readings(pieces: Sequence[str], key: str, index: TermIndex, model: Model) -> list[Reading]:
    """Flags and preferences. Only a flag is looked for under disguises.

    `pieces` are cleaned, and `key` is the sound key of them all.
    """
    typed = pieces[0] if len(pieces) == 1 else canonical("".join(pieces))
    word = unstretched(typed)
    if not (
        word != typed
        or word.isascii()
        or index.by_sound.has_root_of(key)
        or (_is_unheard_of(pieces, word, model) and index.flags_by_rough_sound.has_root_of(rough_key(key)))
    ):
        return []
    found = list(_by_sound(pieces, typed, index, model))
    if word != typed:
        found += _by_sound([*pieces[:-1], unstretched(pieces[-1])], word, index, model, stretched=True)
    if not found and index.flags_by_latin and word.isascii():
        found += _in_latin_letters(word, index, model)
    return found


def allowed_endings(word: str, index: TermIndex, model: Model) -> list[tuple[str, str]]:
    """Each way to read the word as the last word of an allowed term, with a suffix."""
    return [
        (stem, suffix)
        for stem, suffix in _stems(word)
        if stem in index.allowed_ends and (not suffix or _really_inflected(stem, word, model))
    ]


def _is_unheard_of(pieces: Sequence[str], word: str, model: Model) -> bool:
    return len(pieces) == 1 and len(word) >= SHORTEST_NEAR and not share(word, model)


def _stems(word: str) -> list[tuple[str, str]]:
    if not word.isascii():
        return [(word, ""), *splits(word)]
    plurals = [(word.removesuffix(end), end) for end in _ENGLISH_PLURALS if word.endswith(end)]
    return [(word, ""), *((root, end) for root, end in plurals if len(root) >= _SHORTEST_ENGLISH_ROOT)]


def _by_sound(
    pieces: Sequence[str], word: str, index: TermIndex, model: Model, *, stretched: bool = False
) -> Iterator[Reading]:
    unheard_of = _is_unheard_of(pieces, word, model)
    for stem, suffix in _stems(word):
        key = sound_key(stem)
        entries = index.by_sound.get(key)
        if entries is None and unheard_of:
            entries = index.flags_by_rough_sound.get(rough_key(key))
            if entries and (share(stem, model) or any(is_ordinary(root, model) for root, _ in splits(word))):
                continue
        if entries is None or len(suffix) > len(pieces[-1]):
            continue
        words = (*pieces[:-1], pieces[-1].removesuffix(suffix))
        if suffix and not _really_inflected(words[-1], pieces[-1], model):
            continue
        for entry in entries:
            if words == entry.words and not stretched:
                yield Reading(entry, suffix, Likeness.EXACT)
            elif entry.term.action is Action.FLAG and not _merely_alike(words, stem, word, entry, model):
                yield Reading(entry, suffix, Likeness.DISGUISED)


def _really_inflected(root: str, word: str, model: Model) -> bool:
    return not root or word.isascii() or inflects(root, word, model)


def _merely_alike(words: Sequence[str], stem: str, whole: str, entry: Entry, model: Model) -> bool:
    """Whether the letters differ from the term's where they spell an ordinary word."""
    term = "".join(entry.words)
    if stem == term or (len(words) == 1 and is_respelling(stem, term, model)):
        return False
    if len(stem) < 2 or is_ordinary(whole, model) or is_ordinary(stem, model):
        return True
    # In so short a word a conjunct is no slip: ক্ষুন্ন is not খুন.
    if len(term) < SHORTEST_NEAR and "\u09cd" in stem[:-1] and "\u09cd" not in term:
        return True
    return len(words) == len(entry.words) and any(
        one != other and is_ordinary(one, model) and not is_respelling(one, other, model)
        for one, other in zip(words, entry.words, strict=True)
    )


def _in_latin_letters(word: str, index: TermIndex, model: Model) -> Iterator[Reading]:
    for stem, suffix in latin_stems(word):
        for typed in sorted(latin_spellings(stem)):
            key = latin_key(typed)
            # Two consonants fit too much: modde is মধ্যে, and mayad is no মদ.
            brief = len(key) <= 2
            if brief and stem[-1] == stem[-2] and suffix:
                continue
            for entry in index.flags_by_latin.get(key, ()):
                term = "".join(entry.words)
                closeness = max(fit(typed, known) for known in bangla_spellings(term) if latin_key(known) == key)
                if closeness >= (Fit.CLOSE if brief else Fit.LOOSE) and not any(
                    sounds_like_another_word(spelling, closeness, term, model)
                    for spelling in {typed, *latin_spellings(word)}
                ):
                    yield Reading(entry, suffix, Likeness.LATIN)
