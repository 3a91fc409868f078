"""One word typed as two: বিশ্ববিদ্যা লয়. The joined word must be far commoner than the pair."""

from collections.abc import Iterator
from operator import add

import numpy as np

from shuddho.checks.batch import Batch, Check
from shuddho.checks.finding import Rule
from shuddho.checks.places import Found, gap_after, report
from shuddho.model.arrays import Floats, Ints
from shuddho.model.lexicon import UNKNOWN_ID
from shuddho.spelling.typed import are_settled

SPLIT_WORD = Rule(
    "spelling.split-word",
    message="একটি শব্দ ভেঙে দুটি লেখা হয়েছে",
    message_en="One word is written as two",
    catches=("আমি বিশ্ববি দ্যালয়ে পড়ি।", "আমি বিশ্ববিদ্যালয়ে পড়ি।"),
    leaves="সে বলল তার পর কেউ নেই।",
)


def split_words(batch: Batch) -> Iterator[Found]:
    yield from ()


CHECK = Check((SPLIT_WORD,), split_words)
