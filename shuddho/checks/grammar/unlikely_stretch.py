"""An improbable stretch of a sentence that one small edit makes far more probable.

Unseen is not wrong. A small network weighs whether the pairs as typed were to be expected, and how common the mended
ones are. `bench/grammar/fit.py` fits it.
"""

from collections.abc import Iterator
from functools import cache
from pathlib import Path

import numpy as np
import orjson

from shuddho.checks.batch import Batch, Check
from shuddho.checks.finding import Rule
from shuddho.checks.grammar.edit_evidence import evidence
from shuddho.checks.grammar.edits import Change, Edits, promising_edits
from shuddho.checks.grammar.whole_sentence import with_examples
from shuddho.checks.places import Found, report, token
from shuddho.spelling.network import Network, probabilities

WORD_FORM = Rule(
    "grammar.word-form",
    message="এখানে শব্দটির অন্য রূপ বেশি মানায়",
    message_en="Another form of the word is far more likely here",
    catches=("তিনি বন্ধু সঙ্গে দেখা করতে চান।", "তিনি বন্ধুর সঙ্গে দেখা করতে চান।"),
    leaves="তিনি বন্ধুর সঙ্গে দেখা করতে চান।",
)
WORD_ORDER = Rule(
    "grammar.word-order",
    message="শব্দ দুটির ক্রম সম্ভবত উল্টে গেছে",
    message_en="The two words seem to be in the wrong order",
    catches=("বিষয়টি তদন্ত হচ্ছে করা বলে জানা গেছে।", "বিষয়টি তদন্ত করা হচ্ছে বলে জানা গেছে।"),
    leaves="বিষয়টি তদন্ত করা হচ্ছে বলে জানা গেছে।",
)
STRAY_WORD = Rule(
    "grammar.stray-word",
    message="শব্দটি সম্ভবত বাড়তি",
    message_en="The word seems to be left over",
    catches=("সভায় এ সিদ্ধান্ত নেওয়া থেকে হয়েছে।", "সভায় এ সিদ্ধান্ত নেওয়া হয়েছে।"),
    leaves="সভায় এ সিদ্ধান্ত নেওয়া হয়েছে।",
)

WEIGHTS_FILE = Path(__file__).parents[2] / "data" / "grammar" / "edit-weights.json"

_RULES: dict[int, Rule] = {Change.FORM: WORD_FORM, Change.SWAP: WORD_ORDER, Change.DROP: STRAY_WORD}
_MOST_CONFIDENT = 0.75  # so that a rule that knows the fault by name takes its place
_LEAST_OFFERED = 0.05


@cache
def _network() -> Network:
    return Network(orjson.loads(WEIGHTS_FILE.read_bytes()))


def unlikely_stretches(batch: Batch) -> Iterator[Found]:
    edits = promising_edits(batch)
    if not len(edits.places):
        return
    stretches = edits.stretches
    chances = probabilities(_network().log_odds(evidence(batch, edits)), stretches)
    rivals: dict[int, list[int]] = {}
    for row in sorted(np.flatnonzero(chances >= _LEAST_OFFERED).tolist(), key=lambda row: -chances.item(row)):
        if batch.profile.enables(_RULES[edits.changes.item(row)]):
            rivals.setdefault(stretches.item(row), []).append(row)
    for rows in rivals.values():
        yield _finding(batch, edits, rows, min(chances.item(rows[0]), _MOST_CONFIDENT))


def _finding(batch: Batch, edits: Edits, rows: list[int], confidence: float) -> Found:
    """The best edit of a stretch, with the others that replace the same words."""
    first, last, _ = _mended(batch, edits, rows[0])
    suggestions = [text for *span, text in (_mended(batch, edits, row) for row in rows) if span == [first, last]]
    rule = _RULES[edits.changes.item(rows[0])]
    owner, finding = report(batch, rule, first, last, *suggestions, confidence=confidence, may_apply=False)
    _, sentence = batch.sentences[int(batch.sentence_starts.searchsorted(first)) - 1]
    return owner, with_examples(batch, finding, sentence)


def _mended(batch: Batch, edits: Edits, row: int) -> tuple[int, int, str]:
    """The first and the last place that an edit replaces, and with what."""
    change, place = edits.changes.item(row), edits.places.item(row)
    if change == Change.FORM:
        return place, place, batch.model.lexicon.words[edits.words.item(row)]
    if change == Change.SWAP:
        return place, place + 1, f"{token(batch, place + 1).text} {token(batch, place).text}"
    return place - 1, place, token(batch, place - 1).text  # The word before comes along, so that a space goes too.


CHECK = Check((WORD_FORM, WORD_ORDER, STRAY_WORD), unlikely_stretches)
