"""Counts to a model's parts. The same counts give the same bytes, in whatever order they come."""

from collections import Counter
from collections.abc import Collection
from dataclasses import replace

import numpy as np

from shuddho.errors import ModelError
from shuddho.model import cleaning
from shuddho.model.arrays import Ints, Parts
from shuddho.model.counts import Counts, NGramCounts
from shuddho.model.letters import pack_letters
from shuddho.model.lexicon import LONGEST_WORD, UNKNOWN_ID, Mark, blended_share, pack_lexicon, shard_order
from shuddho.model.manifest import MANIFEST, Manifest
from shuddho.model.metaphone import double_metaphone, loose_sounds
from shuddho.model.ngrams import ID_BITS, pack_ngrams
from shuddho.model.sounds import pack_sounds
from shuddho.model.vocabulary import general_frequencies, listed_words
from shuddho.model.zones import pack_zones
from shuddho.text import MARKERS


def compile_model(counts: Counts, extra_parts: Parts | None = None, *, base_vocabulary: bool = True) -> Parts:
    """Without `base_vocabulary` the model knows only its corpus, and compiles in a moment if that is small."""
    general = general_frequencies() if base_vocabulary else Counter()
    listed = listed_words() if base_vocabulary else {}
    everything = set(counts.words).union(general, counts.accepted, counts.rejected, *listed.values()) - set(MARKERS)
    words = [*MARKERS, *sorted((word for word in everything if 0 < len(word) <= LONGEST_WORD), key=shard_order)]
    if len(words) >= 1 << ID_BITS:
        raise ModelError(f"The corpus has {len(words):,} distinct words, and a model holds under {1 << ID_BITS:,}.")
    ids = {word: place for place, word in enumerate(words)}
    new_ids = np.array([ids.get(word, -1) for word in counts.words], np.int32)

    columns = {name: _column(getattr(counts, name), new_ids, len(words)) for name in ("edited", "informal", "trusted")}
    columns["trusted"][: len(MARKERS)] = 0
    columns["general"] = np.array([general.get(word, 0) for word in words])
    total = columns["edited"] + columns["informal"]
    share = blended_share(total, columns["general"])
    sounds = loose_sounds(words)
    first, second = double_metaphone(words)
    columns["marks"] = cleaning.marks_from_roots(words, _marks(ids, listed, counts), columns["trusted"])
    columns["rival"] = cleaning.rivals(sounds, share)
    clean = np.flatnonzero(cleaning.suggestible(columns, share))
    columns["marks"][clean] |= Mark.SUGGESTIBLE

    bigrams, trigrams = _renumbered(counts.bigrams, new_ids), _renumbered(counts.trigrams, new_ids)
    parts = {
        **pack_lexicon(words, {"first": first, "second": second, "sound": sounds}, columns),
        **pack_sounds(clean[np.argsort(-share[clean], kind="stable")], first, second, sounds),
        **pack_letters([words[word] for word in clean.tolist()]),
        **pack_zones(words, clean),
        **pack_ngrams(total, bigrams, trigrams),
        **(extra_parts or {}),
    }
    totals = {
        "edited_words": int(columns["edited"][UNKNOWN_ID:].sum()),
        "informal_words": int(columns["informal"][UNKNOWN_ID:].sum()),
        "trusted_words": int(np.count_nonzero(columns["trusted"])),
        "lexicon": len(words) - len(MARKERS),
        "bigrams": len(bigrams.ids),
        "trigrams": len(trigrams.ids),
    }
    return {MANIFEST: Manifest.of(parts, totals).to_bytes(), **parts}


def _column(values: Ints, new_ids: Ints, size: int) -> Ints:
    return np.bincount(np.where(new_ids < 0, UNKNOWN_ID, new_ids), values, size).astype(np.int64)


def _marks(ids: dict[str, int], listed: dict[Mark, Collection[str]], counts: Counts) -> Ints:
    def places(words: Collection[str]) -> list[int]:
        return [ids[word] for word in words if word in ids]

    marks = np.zeros(len(ids), np.int64)
    for mark, words in listed.items():
        marks[places(words)] |= mark
    marks[places(counts.accepted)] = Mark.ACCEPTED | Mark.STANDARD
    marks[places(counts.rejected)] = Mark.REJECTED | Mark.MISSPELT
    return marks


def _renumbered(ngrams: NGramCounts, new_ids: Ints) -> NGramCounts:
    ids = new_ids[ngrams.ids]
    kept = (ids >= 0).all(axis=1)
    return replace(ngrams, ids=ids[kept], edited=ngrams.edited[kept], informal=ngrams.informal[kept])
