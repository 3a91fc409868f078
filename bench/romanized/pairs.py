"""Read the romanized sets, and pair each Latin word of a sentence with its Bangla word."""

import json
import re
import unicodedata
from pathlib import Path

from rapidfuzz.distance import Indel

from shuddho.romanized.lists import LETTER_NAMES, spellings
from shuddho.romanized.words import WORD, plain

BANGLA_WORD = re.compile("[\u0980-\u09e3]+")
_SOUNDS = "কখ:k গঘ:g ঙংঞণন:n চছশষস:s জঝয:j টঠতথৎ:t ডঢদধ:d পফ:p বভ:b ম:m রড়ঢ়ঋৃ:r ল:l অআাও:a ো:a ইঈিীএেঐৈ:i উঊুূ:u"
_BANGLA_SOUND = {letter: row[-1] for row in _SOUNDS.split() for letter in row[:-2]}
_LATIN_SOUND = str.maketrans("cq6zfvoex", "sksjpbais", "hwy")
MIN_LIKENESS = 0.4


def read_rows(folder: Path, name: str, split: str) -> list[dict]:
    with open(folder / f"roman_{name}.{split}.jsonl", encoding="utf-8") as lines:
        return [json.loads(line) for line in lines]


def bangla_words(text: str) -> list[str]:
    text = unicodedata.normalize("NFC", re.sub("[\u200c\u200d]", "", text))
    for letter in "ড়ঢ়য়":
        text = text.replace(unicodedata.normalize("NFD", letter), letter)
    return BANGLA_WORD.findall(text)


def paired(row: dict) -> list[tuple[str, str | None]]:
    """Each Latin word as typed, with its Bangla word, or None where the two texts do not match word for word."""
    typed, bangla = WORD.findall(row["roman"]), bangla_words(row["bangla"])
    latin = [plain(word) for word in typed]
    best = [[(0.0, ())] * (len(bangla) + 1) for _ in range(len(latin) + 1)]
    for i, word in enumerate(latin):
        for j, other in enumerate(bangla):
            likeness = _likeness(word, other)
            score, links = best[i][j]
            linked = [(score + likeness, (*links, (i, j)))] if likeness >= MIN_LIKENESS else []
            best[i + 1][j + 1] = max(best[i][j + 1], best[i + 1][j], *linked)
    links = dict(best[-1][-1][1]) | {-1: -1, len(latin): len(bangla)}
    return [
        (word, bangla[links[i]] if i in links and _is_one_to_one(links, i) else None) for i, word in enumerate(typed)
    ]


def _is_one_to_one(links: dict[int, int], i: int) -> bool:
    """A gap beside a link may mean that a word was joined or split."""
    return all(
        links.get(i + step) == links[i] + step or links.get(i + 2 * step) == links[i] + 2 * step for step in (-1, 1)
    )


def _likeness(latin: str, bangla: str) -> float:
    if any(bangla in spellings(name).get(latin, ()) for name in ("chat", "loans")):
        return 1.0
    if bangla == "".join(LETTER_NAMES.get(letter, "") for letter in latin):
        return 1.0
    sounds = "".join(_BANGLA_SOUND.get(letter, "") for letter in bangla)
    return Indel.normalized_similarity(latin.translate(_LATIN_SOUND), sounds)
