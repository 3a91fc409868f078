"""Beam search for the Bangla spellings of a Latin word, steered towards words of the lexicon."""

import re
from collections.abc import Callable
from math import inf

from shuddho.romanized.letters import END, LetterModel

# Chosen on held-out training words: doubling either gains under half a point and doubles the time.
BEAM_WIDTH = 20
BEAM_MARGIN = 9.0

_SIGN = "[া-ৌ্]"
_ILL_FORMED = re.compile(f"^$|^[ঁ-ঃৎ]|(?<![ক-হড়ঢ়য়]){_SIGN}(?<![অএ]্)|্(?![ক-হ])")


def search(
    word: str, model: LetterModel, rarity: Callable[[str], float], width: int = BEAM_WIDTH, margin: float = BEAM_MARGIN
) -> dict[str, float]:
    """Spellings of `word`, each with its cost in `model`.

    `rarity` prices a beginning of a Bangla word, and never falls as the beginning grows. It only steers the search.
    """
    letters, outputs, costs, first_child = model.letters, model.outputs, model.costs, model.first_child
    find, following, backoffs, shorter = letters.find, model.following, model.backoffs, model.shorter
    beam = [(0.0, 0.0, model.start, "")]
    for letter in word + END:
        reached: dict[str, tuple[float, float, int, str]] = {}
        limit = inf
        for rank, cost, state, text in beam:
            ahead = rank - cost
            while cost + ahead < limit:
                end = first_child[state + 1]
                node = find(letter, first_child[state], end)
                while 0 <= node < end and letters[node] == letter and (total := cost + costs[node]) + ahead < limit:
                    longer = text + outputs[node]
                    rival = reached.get(longer)
                    if rival is None or total < rival[1]:
                        new_rank = total + rarity(longer)
                        if new_rank < limit:
                            reached[longer] = (new_rank, total, following[node], longer)
                            if new_rank + margin < limit:
                                limit = new_rank + margin
                    node += 1
                if not state:
                    break
                cost += backoffs[state]
                state = shorter[state]
        if reached:  # otherwise the model has never seen this letter, and it is passed over
            beam = sorted(entry for entry in reached.values() if entry[0] < limit)[: width * (1 + (letter == END))]
    return {text: cost for _, cost, _, text in beam if not _ILL_FORMED.search(text)}
