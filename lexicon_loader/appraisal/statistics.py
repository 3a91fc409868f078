"""The figures in a model's report."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import islice
from math import exp

import numpy as np

from lexicon_loader.corpus.cleaning import clean_sentences
from shuddho import Checker, Issue, Post
from shuddho.model import Model
from shuddho.model.arrays import Ints
from shuddho.model.lexicon import END_ID, START_ID, VOUCHED
from shuddho.text import END, MARKERS, START, canonical

Points = list[tuple[float, float]]

_POINTS_ON_A_CURVE = 60
_SENTENCES_AT_ONCE = 5000
_WORDS_AT_ONCE = 1000
_SCREENED_WORDS = 30_000
_LEAST_CONFIDENCE = 0.5


@dataclass(frozen=True)
class HeldOut:
    """Coverages are shares of running text. Perplexities are per known word and sentence end."""

    words: int
    word_coverage: float
    bigram_coverage: float
    trigram_coverage: float
    unigram_perplexity: float
    trigram_perplexity: float
    unknown_words: list[tuple[str, int]]


@dataclass(frozen=True)
class Suspect:
    word: str
    count: int
    edited_count: int
    suggestion: str
    suggestion_count: int


def by_frequency(model: Model) -> Ints:
    """The ids of the words that occur in the corpus, commonest first."""
    counts = model.lexicon.count
    ids = np.flatnonzero(counts[len(MARKERS) :]) + len(MARKERS)
    return ids[np.argsort(-counts[ids], kind="stable")]


def zipf_curve(spectrum: list[list[int]]) -> Points:
    """Count against rank, from pairs of a count and how many words have it."""
    counts, words = np.array(sorted(spectrum, reverse=True)).T
    last_ranks = words.cumsum()
    ranks = np.unique(np.geomspace(1, last_ranks[-1], _POINTS_ON_A_CURVE).round())
    return list(zip(ranks.tolist(), counts[last_ranks.searchsorted(ranks)].tolist(), strict=True))


def vocabulary_growth(spectrum: list[list[int]]) -> Points:
    """The distinct words expected in a random sample of each size (binomial interpolation)."""
    counts, words = np.array(spectrum).T
    shares = np.linspace(0, 1, _POINTS_ON_A_CURVE)
    return [(float(share * (counts @ words)), float((1 - (1 - share) ** counts) @ words)) for share in shares]


def word_lengths(model: Model) -> tuple[Points, Points]:
    """The percentage of each length in code points, among running words and among distinct ones."""
    ids = by_frequency(model)
    lengths = np.array([len(model.lexicon.words[word]) for word in ids.tolist()])
    running, distinct = np.bincount(lengths, model.lexicon.count[ids]), np.bincount(lengths)
    first, second = (list(enumerate((100 * tally / tally.sum()).tolist()))[1:] for tally in (running, distinct))
    return [*first], [*second]


def measure_held_out(model: Model, paragraphs: Iterable[str]) -> HeldOut | None:
    """None if the text has no Bangla. Unknown words are left out of perplexity, or a small lexicon would win."""
    sentences = (sentence for paragraph in paragraphs for sentence in clean_sentences(paragraph, Counter()))
    sums: Counter[str] = Counter()
    unknown: Counter[str] = Counter()
    unigram_log = trigram_log = 0.0
    while batch := list(islice(sentences, _SENTENCES_AT_ONCE)):
        grams = [END, *(gram for sentence in batch for gram in (START, *sentence.grams, END))]
        unknown.update(gram for gram in grams if gram not in model.lexicon)
        ids = model.lexicon.ids_of(grams)
        first, second, third = ids[:-2], ids[1:-1], ids[2:]
        is_known = third >= len(MARKERS)
        is_scored = is_known | (third == END_ID)
        has_two_before = is_known & (second != START_ID)
        sums["known"] += int(is_known.sum())
        sums["scored"] += int(is_scored.sum())
        sums["first in a sentence"] += sum(sentence.grams[0] not in MARKERS for sentence in batch)
        sums["bigrams"] += int(np.count_nonzero(model.ngrams.bigram_counts(second, third)[is_known]))
        sums["trigrams"] += int(np.count_nonzero(model.ngrams.trigram_counts(first, second, third)[has_two_before]))
        unigram_log += float(model.lexicon.log_share[third[is_scored]].sum())
        trigram_log += float(model.ngrams.log_probability(first, second, third)[is_scored].sum())
    if not (words := sums["known"] + unknown.total()):
        return None
    return HeldOut(
        words=words,
        word_coverage=sums["known"] / words,
        bigram_coverage=sums["bigrams"] / words,
        trigram_coverage=sums["trigrams"] / max(1, words - sums["first in a sentence"]),
        unigram_perplexity=exp(-unigram_log / sums["scored"]),
        trigram_perplexity=exp(-trigram_log / sums["scored"]),
        unknown_words=unknown.most_common(),
    )


def suspected_misspellings(model: Model) -> Iterator[Suspect]:
    """The corpus's common words that the model itself would respell, commonest first. Checked as they are asked for."""
    lexicon, ids, checker = model.lexicon, by_frequency(model), Checker(model, "newsroom")
    ids = ids[(lexicon.marks[ids] & VOUCHED) == 0][:_SCREENED_WORDS]
    for start in range(0, len(ids), _WORDS_AT_ONCE):
        batch = ids[start : start + _WORDS_AT_ONCE].tolist()
        for word, report in zip(batch, checker.check_many([Post(lexicon.words[word]) for word in batch]), strict=True):
            if issue := next(filter(_is_respelling, report.issues), None):
                right = report.text[: issue.start] + issue.suggestions[0] + report.text[issue.end :]
                known = lexicon.ids.get(canonical(right))
                counts = int(lexicon.count[word]), int(lexicon.edited[word])
                yield Suspect(report.text, *counts, right, 0 if known is None else int(lexicon.count[known]))


def _is_respelling(issue: Issue) -> bool:
    return issue.kind == "spelling" and bool(issue.suggestions) and issue.confidence >= _LEAST_CONFIDENCE
