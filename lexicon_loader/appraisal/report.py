"""A model's report as one HTML page."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import astuple
from html import escape
from importlib.resources import files
from itertools import islice

from lexicon_loader.appraisal import statistics
from lexicon_loader.appraisal.plots import line_plot
from lexicon_loader.appraisal.statistics import HeldOut
from lexicon_loader.corpus.summary import CorpusSummary
from shuddho.model import Model

_LISTED_WORDS = 40
_LISTED_UNKNOWN_WORDS = 12


def report_page(model: Model, held_out: HeldOut | None) -> str:
    title = f"Shuddho model {model.version}"
    style = files(__package__).joinpath("report.css").read_text("utf-8")
    summary = CorpusSummary.from_parts(model.parts)
    counts = model.lexicon.count[statistics.by_frequency(model)].tolist()
    spectrum = summary.spectrum if summary else [*map(list, Counter(counts).items())]
    sections = [_size(model, spectrum, summary), _held_out(held_out), *(_corpus(model, spectrum) if counts else ())]
    return (
        '<!doctype html>\n<html lang="en"><head><meta charset="utf-8">'
        '<meta name="viewport" content="width=device-width, initial-scale=1">'
        f"<title>{title}</title><style>{style}</style></head>\n"
        f"<body><h1>{title}</h1><main>\n{''.join(sections)}</main></body></html>\n"
    )


def _size(model: Model, spectrum: list[list[int]], summary: CorpusSummary | None) -> str:
    totals = model.manifest.totals
    rows: list[tuple[str, int | str]] = [
        ("Words of edited text", totals["edited_words"]),
        ("Words of informal text", totals["informal_words"]),
        *([("Sentences", summary.sentences)] if summary else []),
        ("Distinct words in the corpus", sum(words for _, words in spectrum)),
        ("Distinct words seen once", sum(words for count, words in spectrum if count == 1)),
        ("Words in trusted lists", totals["trusted_words"]),
        ("Words in the lexicon", totals["lexicon"]),
        ("Bigrams", totals["bigrams"]),
        ("Trigrams", totals["trigrams"]),
        ("Size on disk", f"{sum(map(len, model.parts.values())) / 1e6:,.1f} MB"),
    ]
    note = "After cleaning, with duplicates counted once."
    if summary:
        note += " The least count kept is {} for words, {} for bigrams and {} for trigrams."
        note = note.format(*summary.least_counts)
    return _section("Size", note, _table((), rows))


def _held_out(held_out: HeldOut | None) -> str:
    title = "Coverage and perplexity"
    if held_out is None:
        return _section(title, "To measure these, give --held-out some text that the model was not built from.", "")
    rows = [
        ("Held-out words", f"{held_out.words:,}"),
        ("Words in the lexicon", f"{held_out.word_coverage:.1%}"),
        ("Bigrams seen", f"{held_out.bigram_coverage:.1%}"),
        ("Trigrams seen", f"{held_out.trigram_coverage:.1%}"),
        ("Perplexity, words alone", f"{held_out.unigram_perplexity:,.0f}"),
        ("Perplexity, trigrams", f"{held_out.trigram_perplexity:,.0f}"),
    ]
    unknown = ", ".join(f"{word}\u00a0({count:,})" for word, count in held_out.unknown_words[:_LISTED_UNKNOWN_WORDS])
    body = _table((), rows) + (
        f'<p><br>Commonest unknown words: <span lang="bn">{escape(unknown)}</span></p>' * bool(unknown)
    )
    return _section(title, "On held-out text. Perplexity leaves out unknown words; lower is better.", body)


def _corpus(model: Model, spectrum: list[list[int]]) -> Iterator[str]:
    lexicon, ids = model.lexicon, statistics.by_frequency(model)
    total = sum(count * words for count, words in spectrum)
    yield _section(
        "Zipf's law",
        "Natural text gives a nearly straight line. A shelf points to boilerplate.",
        line_plot({"words": statistics.zipf_curve(spectrum)}, "Rank", "Count", is_log=True),
    )
    yield _section(
        "Vocabulary growth",
        "Expected in a random sample. While the curve is steep, more text adds many words.",
        line_plot({"words": statistics.vocabulary_growth(spectrum)}, "Words read", "Distinct words"),
    )
    running, distinct = statistics.word_lengths(model)
    yield _section(
        "Word lengths",
        "Of the corpus's words in the lexicon, which has a shard for each length.",
        line_plot({"Running words": running, "Distinct words": distinct}, "Length in code points", "Percent"),
    )
    covered = (100 * lexicon.count[ids].cumsum() / total).tolist()
    step = max(1, len(covered) // 400)
    yield _section(
        "Text covered by the commonest words",
        "The share of the corpus that a lexicon of each size would know.",
        line_plot({"words": [(0, 0), *list(enumerate(covered, 1))[::step]]}, "Commonest words", "Percent of text"),
    )
    commonest = [(lexicon.words[word], int(lexicon.count[word])) for word in ids[:_LISTED_WORDS].tolist()]
    yield _section(
        "Commonest words",
        "A word from a menu or a byline here means that boilerplate got through.",
        _table(("Word", "Count", "Share"), [(word, count, f"{count / total:.2%}") for word, count in commonest]),
    )
    suspects = list(islice(statistics.suspected_misspellings(model), _LISTED_WORDS))
    yield _section(
        "Commonest suspected misspellings",
        "Words that the model would respell, seen alone." if suspects else "The model would respell no common word.",
        _table(("Word", "Count", "In edited text", "Suggestion", "Its count"), map(astuple, suspects)) * bool(suspects),
    )


def _section(title: str, note: str, body: str) -> str:
    return f"<section><h2>{escape(title, False)}</h2><p>{escape(note, False)}</p>{body}</section>\n"


def _table(header: Sequence[str], rows: Iterable[Sequence[int | str]]) -> str:
    def cells(tag: str, row: Sequence[int | str]) -> str:
        texts = (f"{cell:,}" if isinstance(cell, int) else escape(cell) for cell in row)
        return f"<tr>{''.join(f'<{tag}>{text}</{tag}>' for text in texts)}</tr>" if row else ""

    return f"<table>{cells('th', header)}{''.join(cells('td', row) for row in rows)}</table>"
