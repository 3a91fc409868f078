"""The `train` files as examples: a text, and what each of its words should become."""

import json
from collections.abc import Iterator
from dataclasses import dataclass, field
from difflib import SequenceMatcher
from pathlib import Path

from rapidfuzz.distance import Levenshtein

from shuddho.checks.spelling.exempt import is_same_word
from shuddho.model import lists
from shuddho.model.metaphone import loose_sounds
from shuddho.model.morphology import splits
from shuddho.model.verbs import regional_forms, verb_forms
from shuddho.spelling.sources import listed_correction
from shuddho.text import Token, canonical, read

Pair = tuple[str, str]  # meant, typed

_RIGHT_WORD_WEIGHT = 2.0  # people look up more right words than wrong ones


@dataclass(frozen=True)
class Label:
    """`right` is empty for a word that should stay. `vague` marks an error whose correction is not given."""

    right: tuple[str, ...] = ()
    weight: float = 1.0
    vague: bool = False


KEEP, IGNORE = Label(), Label(weight=0)


@dataclass(frozen=True)
class Example:
    """`labels` go by a word's offset; the other words should stay."""

    source: str
    text: str
    profile: str
    labels: dict[int, Label] = field(default_factory=dict)

    def pairs(self) -> Iterator[Pair]:
        for word in words_of(self.text) if self.labels else ():
            right = self.labels.get(word.start, KEEP).right
            if right and " " not in right[0]:
                yield right[0], word.form


def words_of(text: str) -> list[Token]:
    return [word for sentence in read(text).sentences for word in sentence.words]


def rows_of(data: Path, task: str) -> list[dict]:
    return [json.loads(line) for line in (data / f"{task}.train.jsonl").read_text("utf-8").split("\n") if line]


def lone_words(data: Path, task: str) -> Iterator[Example]:
    """Each wrong word and its right form, as someone would look them up."""
    for row in rows_of(data, task):
        wrong, right = row["wrong"], tuple(map(canonical, row["right"]))
        if (
            len(words_of(wrong)) == 1
            and canonical(wrong) not in right
            and not _is_other_form(canonical(wrong), right[0])
        ):
            yield Example(task, wrong, "newsroom", {words_of(wrong)[0].start: Label(right)})
        yield Example(task, right[0], "newsroom", {0: Label(weight=_RIGHT_WORD_WEIGHT)})


def _is_other_form(typed: str, meant: str) -> bool:
    """Some typists wrote another form of the word, or another word. No speller can tell that from a lone word."""
    if is_same_word(typed, meant):
        return True
    is_real = typed in verb_forms() or any(w in lists.word_set("words") for w in (typed, *dict(splits(typed))))
    return is_real and len(set(loose_sounds([typed, meant]))) > 1


def comments(data: Path) -> list[Example]:
    rows = rows_of(data, "comments")
    return [Example("comments", row["text"], "social", _aligned(row["text"], row["corrected"])) for row in rows]


def _aligned(text: str, corrected: str) -> dict[int, Label]:
    old, new = words_of(text), [word.form for word in words_of(corrected)]
    labels = {}
    for op, i, j, k, m in SequenceMatcher(None, [word.form for word in old], new, autojunk=False).get_opcodes():
        if op == "replace" and j - i == m - k:
            labels |= {
                word.start: _respelling(word.form, right) for word, right in zip(old[i:j], new[k:m], strict=True)
            }
        elif op == "replace" and j - i == 1 and old[i].form == "".join(new[k:m]):
            labels[old[i].start] = Label((" ".join(new[k:m]),))
        elif op != "equal":
            labels |= {word.start: IGNORE for word in old[i:j]}
    return labels


def _respelling(typed: str, right: str) -> Label:
    """References also turn dialect into the standard and one word into another. Neither is a matter of spelling."""
    if (
        is_same_word(typed, right)
        or typed in regional_forms()
        or typed in lists.word_set("chat")
        or listed_correction(right)
    ):
        return IGNORE
    return Label((right,)) if Levenshtein.normalized_similarity(typed, right) >= 0.4 else IGNORE


def marked_sentences(data: Path) -> Iterator[Example]:
    """Bhashabhrom marks style and grammar too, so a mark on a word only makes it a vague error."""
    for row in rows_of(data, "spans"):
        labels = {
            word.start: Label(vague=True) if (start, end) == (word.start, word.end) else IGNORE
            for word in words_of(row["text"])
            for start, end in row["spans"]
            if start < word.end and word.start < end
        }
        yield Example("spans", row["text"], "newsroom", labels)


def prose(data: Path) -> list[Example]:
    """Wikipedia's sentences: mostly right, and full of foreign names."""
    return [Example("prose", row["bangla"], "social") for row in rows_of(data, "roman_prose")]
