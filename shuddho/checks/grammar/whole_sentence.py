"""Algorithm 3 of Hossain 2021: a sentence whose n-gram probability is low is wrong as a whole.

The paper's threshold is a probability of 0, which its Laplace smoothing never gives. Here the threshold is on the mean
of ln P over the sentence's grams, so that a long sentence is not wrong for its length alone.
"""

import math
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from shuddho.checks.batch import Batch, Check
from shuddho.checks.finding import Finding, Rule
from shuddho.checks.places import Found
from shuddho.model.arrays import Floats
from shuddho.model.examples import Examples
from shuddho.model.lexicon import START_ID
from shuddho.text import Sentence

IMPROBABLE_SENTENCE = Rule(
    "grammar.improbable-sentence",
    message="বাক্যটির গঠন অস্বাভাবিক",
    message_en="The sentence as a whole is improbable",
    catches=("জাল ভোরে ফেলেন নদীতে জেলেরা।", "জাল ভোরে ফেলেন নদীতে জেলেরা।"),
    leaves="আমরা মাংস দিয়ে খাবার খেলাম।",
)

_LONGEST_FOR_BIGRAMS = 3
_OVER_UNSEEN = 2  # By default, a gram must on average be this many times as probable as one after an unseen context.
_CONFIDENCE = 0.25  # low, so that any finding that points at words takes its place


def laplace_scores(batch: Batch) -> Floats:
    """Each sentence's mean ln P with one added to every count: by bigrams up to three words, else by trigrams."""
    ids, ngrams, lexicon = batch.ids, batch.model.ngrams, batch.model.lexicon
    pairs = np.append(0, ngrams.bigram_counts(ids[:-1], ids[1:]))
    by_bigram = np.log((pairs + 1) / (np.roll(lexicon.count[ids], 1) + len(lexicon)))
    triples = np.append([0, 0], ngrams.trigram_counts(ids[:-2], ids[1:-1], ids[2:]))
    by_trigram = np.log((triples + 1) / (np.roll(pairs, 1) + len(lexicon)))
    by_trigram = np.where(np.roll(ids, 1) == START_ID, by_bigram, by_trigram)
    lengths = np.array([len(sentence.grams) for _, sentence in batch.sentences])
    # On a grid of powers of two, sums are exact, and so the same however posts are batched.
    short, long = (
        np.add.reduceat(np.round(values * 1024) / 1024 * (ids != START_ID), batch.sentence_starts)
        for values in (by_bigram, by_trigram)
    )
    scores: Floats = np.where(lengths <= _LONGEST_FOR_BIGRAMS, short, long) / (lengths + 1)
    return scores


def improbable_sentences(batch: Batch) -> Iterator[Found]:
    if not batch.profile.whole_sentences or not batch.sentences:
        return
    threshold = batch.profile.sentence_threshold
    if threshold is None:
        threshold = math.log(_OVER_UNSEEN / len(batch.model.lexicon))
    for (owner, sentence), score in zip(batch.sentences, laplace_scores(batch).tolist(), strict=True):
        if score < threshold and sentence.words:
            finding = IMPROBABLE_SENTENCE.at(sentence.start, sentence.end, confidence=_CONFIDENCE)
            yield owner, with_examples(batch, finding, sentence)


def with_examples(batch: Batch, finding: Finding, sentence: Sentence) -> Finding:
    """The finding with the two corpus sentences most like this one, if the profile asks and the model has them."""
    if not batch.profile.examples:
        return finding
    return replace(finding, examples=tuple(Examples(batch.model.parts).similar(" ".join(sentence.grams))))


CHECK = Check((IMPROBABLE_SENTENCE,), improbable_sentences)
