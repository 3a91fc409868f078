"""What the corpus says for and against each edit, as the features that the fitted network reads."""

import numpy as np

from shuddho.checks.batch import Batch
from shuddho.checks.grammar.edits import Change, Edits
from shuddho.checks.grammar.word_forms import Shape, shapes
from shuddho.model.arrays import Ints
from shuddho.spelling.evidence import STEPS

_SCALE = 0.25  # brings logarithms of counts near to 1


def evidence(batch: Batch, edits: Edits) -> Ints:
    """A row for each edit, in whole `STEPS`."""
    ids, lexicon, places = batch.ids, batch.model.lexicon, edits.places
    is_swap, is_drop = edits.changes == Change.SWAP, edits.changes == Change.DROP
    ends = places + is_swap
    before, first, last, after = ids[places - 1], ids[places], ids[ends], ids[ends + 1]
    new_first, new_last = edits.words, np.where(is_swap, first, np.where(is_drop, before, edits.words))

    # The pairs at the left edge, at the right edge and inside: as typed, then as mended.
    lefts = np.concatenate([before, last, first, before, new_last, new_first])
    rights = np.concatenate([first, after, last, new_first, after, new_last])
    seen, seen_edited = batch.model.ngrams.bigram_and_edited_counts(lefts, rights)
    pairs = np.log1p([seen, seen_edited, lexicon.count[lefts] * lexicon.share[rights]]).reshape(3, 6, -1)
    pairs[:, 2::3] *= is_swap

    words = np.stack([before, first, last, after, new_first])
    logarithms = np.vstack(
        [
            edits.gains,
            pairs.reshape(18, -1),
            batch.log_probabilities[np.stack([places - 1, places, ends + 1, ends + 2])] / 2,
            lexicon.log_share[words] / 2 + 5,
            np.log((lexicon.edited[words] + 1) / (lexicon.count[words] + 1)) * 2,
        ]
    )
    word_shapes = shapes(lexicon, words.ravel()).reshape(len(words), 1, -1) == np.arange(len(Shape))[:, None]
    switches = np.vstack([edits.changes == np.arange(len(Change))[:, None], *word_shapes])
    steps: Ints = np.clip(np.rint(np.vstack([logarithms * _SCALE, switches]) * STEPS), -127, 127).astype(np.int8).T
    return steps
