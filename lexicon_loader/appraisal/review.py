"""The review sheet: words too rare to trust and too common to drop, for an editor to accept or reject."""

import csv
import io
import re
from collections import Counter
from collections.abc import Collection, Iterable
from dataclasses import astuple, dataclass, fields

import numpy as np
from rapidfuzz.distance import OSA

from lexicon_loader.corpus.cleaning import clean_sentences
from shuddho.model import Model
from shuddho.model.arrays import Ints
from shuddho.model.lexicon import VOUCHED, Mark
from shuddho.text import MARKERS, canonical

# Hossain 2021, Algorithm 1, for a corpus of 100M words.
LEAST_DOUBTFUL, MOST_DOUBTFUL = 10, 50

_SETTLED = VOUCHED | Mark.CHAT | Mark.OLDER | Mark.MISSPELT | Mark.ROOTED
_WORDS_AT_ONCE = 5000
_LONGEST_EXAMPLE_WORDS = 25
_LETTERS = re.compile("[\u0980-\u09e3\u200c\u200d]+")
_FORMULA_STARTS = ("=", "+", "-", "@")


@dataclass(frozen=True)
class Row:
    word: str
    decision: str
    count: int
    edited_count: int
    neighbour: str
    neighbour_count: int | None
    example: str


def review_rows(model: Model, paragraphs: Iterable[str], least: int, most: int) -> list[Row]:
    """Words in the band that no list or editor has settled. The likeliest misspellings come first."""
    lexicon = model.lexicon
    is_open = (lexicon.trusted == 0) & ((lexicon.marks & _SETTLED) == 0)
    is_open[: len(MARKERS)] = False
    doubtful = np.flatnonzero(is_open & (lexicon.count >= least) & (lexicon.count <= most))
    nearest: dict[int, tuple[int, float, int]] = {}
    for start in range(0, len(doubtful), _WORDS_AT_ONCE):
        nearest |= _nearest_neighbours(model, doubtful[start : start + _WORDS_AT_ONCE])
    examples = _examples(paragraphs, [lexicon.words[word] for word in doubtful])

    def row(word: int) -> Row:
        text, count, edited = lexicon.words[word], int(lexicon.count[word]), int(lexicon.edited[word])
        other = nearest[word][-1] if word in nearest else None
        neighbour, its_count = ("", None) if other is None else (lexicon.words[other], int(lexicon.count[other]))
        return Row(text, "", count, edited, neighbour, its_count, examples.get(text, ""))

    return [row(word) for word in sorted(doubtful.tolist(), key=lambda word: nearest.get(word, (np.inf,)))]


def _nearest_neighbours(model: Model, words: Ints) -> dict[int, tuple[int, float, int]]:
    """For each word, the better-attested word that is fewest edits away: its distance, its rarity and its id.

    Edits are counted on the spelling and again on the sound, so that কারন is nearer to কারণ than to কারও.
    """
    lexicon = model.lexicon
    sounds = lexicon.sounds_of(np.arange(len(lexicon)))
    places, others = model.sounds.by_near_sound.find([sounds[word].decode() for word in words], near=True)
    is_vouched = (lexicon.trusted[others] > 0) | ((lexicon.marks[others] & VOUCHED) > 0)
    is_better = is_vouched | (lexicon.count[others] > lexicon.count[words[places]])
    nearest: dict[int, tuple[int, float, int]] = {}
    for word, other in set(zip(words[places[is_better]].tolist(), others[is_better].tolist(), strict=True)):
        distance = OSA.distance(lexicon.words[word], lexicon.words[other]) + OSA.distance(sounds[word], sounds[other])
        candidate = (distance, -float(lexicon.share[other]), other)
        nearest[word] = min(candidate, nearest.get(word, candidate))
    return nearest


def _examples(paragraphs: Iterable[str], words: Collection[str]) -> dict[str, str]:
    """The first sentence with each word. Reading stops when every word has one."""
    wanted, examples = set(words), {}
    for paragraph in paragraphs:
        if not wanted:
            break
        if wanted.isdisjoint(_LETTERS.findall(canonical(paragraph))):
            continue
        for sentence in clean_sentences(paragraph, Counter()):
            for word in wanted.intersection(sentence.grams):
                examples[word] = _around(word, sentence.text)
                wanted.remove(word)
    return examples


def _around(word: str, sentence: str) -> str:
    pieces = sentence.split()
    place = next((n for n, piece in enumerate(pieces) if word in _LETTERS.findall(canonical(piece))), 0)
    start = max(0, min(place - _LONGEST_EXAMPLE_WORDS // 2, len(pieces) - _LONGEST_EXAMPLE_WORDS))
    end = start + _LONGEST_EXAMPLE_WORDS
    return "…" * (start > 0) + " ".join(pieces[start:end]) + "…" * (end < len(pieces))


def review_sheet(rows: Iterable[Row]) -> bytes:
    """CSV with a byte-order mark, without which Excel garbles Bangla. No cell can run as a formula."""
    sheet = io.StringIO()
    writer = csv.writer(sheet)
    writer.writerow(column.name for column in fields(Row))
    for row in rows:
        writer.writerow(f"'{cell}" if str(cell).startswith(_FORMULA_STARTS) else cell for cell in astuple(row))
    return sheet.getvalue().encode("utf-8-sig")
