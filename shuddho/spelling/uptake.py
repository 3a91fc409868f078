"""Whether people who correct text would make a change too. What most of them let stand is reported, not applied."""

from collections.abc import Sequence

import numpy as np

from shuddho.model.arrays import Ints
from shuddho.spelling.evidence import in_steps

_TELLING_LETTERS = ("ী", "ূ", "ণ", "ণ্", "ষ", "শ", "ৎ", "্", "ঃ", "ড়", "য়", "ঙ")


def uptake_features(features: Ints, words: Sequence[str], corrections: Sequence[str]) -> Ints:
    """The ranking's `features` for each correction, and which letters it adds or drops."""
    pairs = list(zip(words, corrections, strict=True))
    changes = np.array(
        [[new.count(letters) - old.count(letters) for old, new in pairs] for letters in _TELLING_LETTERS]
    )
    return np.hstack([features, in_steps([*np.maximum(changes, 0), *np.maximum(-changes, 0)])])
