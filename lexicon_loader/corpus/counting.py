"""Count words and n-grams, and prune them so that a model's size is bounded whatever the size of its corpus."""

from collections import Counter
from dataclasses import dataclass

import numpy as np

from lexicon_loader.corpus.database import Database, one_number
from lexicon_loader.corpus.duplicates import runs_of
from shuddho.model.arrays import Ints
from shuddho.model.counts import NGramCounts
from shuddho.text import END, MARKERS, START, UNKNOWN

# These bound a worker's memory. Each table keeps everything that fits, and drops its rarest entries when it does not.
MOST_WORDS = 1_000_000
MOST_NGRAMS = {2: 4_000_000, 3: 3_500_000}
# In a corpus this large a word seen once is more often a slip or a name than a word worth knowing.
LARGE_CORPUS_WORDS = 200_000

_BY_REGISTER = "count(*) FILTER (NOT informal)::UINTEGER AS edited, count(*) FILTER (informal)::UINTEGER AS informal"


@dataclass(frozen=True)
class WordCounts:
    """`spectrum` says how many distinct words occur once, twice and so on, before any is pruned."""

    words: list[str]
    edited: Ints
    informal: Ints
    spectrum: dict[int, int]
    least_count: int


def count_words(database: Database, always_kept: set[str]) -> WordCounts:
    """Fill the table `vocabulary`. Rare words that are not `always_kept` count as `<unk>`."""
    database.execute(f"""
        CREATE TABLE words AS
        SELECT word, {_BY_REGISTER}
        FROM (SELECT informal, unnest(string_split(grams, ' ')) AS word
              FROM spool WHERE serial IN (SELECT serial FROM sentences))
        GROUP BY word
    """)
    spectrum = _spectrum(database, f"(FROM words WHERE word NOT IN {MARKERS})")
    is_large = sum(count * words for count, words in spectrum.items()) >= LARGE_CORPUS_WORDS
    least = _least_count(spectrum, MOST_WORDS, at_least=2 if is_large else 1)
    database.execute(
        f"""
        CREATE TABLE vocabulary AS
        WITH listed AS (SELECT unnest(string_split($listed, ' ')) AS word)
        SELECT word, hash(word) AS hash, (row_number() OVER (ORDER BY word) - 1)::INTEGER AS id,
               coalesce(edited, 0) AS edited, coalesce(informal, 0) AS informal
        FROM words FULL JOIN listed USING (word)
        WHERE edited + informal >= {least} OR listed.word IS NOT NULL
        """,
        {"listed": " ".join(always_kept.union(MARKERS))},
    )
    table = database.execute("SELECT word, edited, informal FROM vocabulary ORDER BY id").fetchnumpy()
    words = table["word"].tolist()
    columns = {register: np.array(table[register], np.uint32) for register in ("edited", "informal")}
    for register, counts in columns.items():
        counts[words.index(UNKNOWN)] += one_number(database, f"SELECT sum({register}) FROM words") - int(counts.sum())
        sentences = one_number(database, f"SELECT count(*) FROM sentences WHERE informal = {register == 'informal'}")
        counts[[words.index(START), words.index(END)]] = sentences
    return WordCounts(words, columns["edited"], columns["informal"], spectrum, least)


def count_ngrams(database: Database, order: int, at_least: int = 1) -> tuple[NGramCounts, int]:
    """The n-grams over `vocabulary`, and the least count that was kept."""
    unknown = one_number(database, f"SELECT id FROM vocabulary WHERE word = '{UNKNOWN}'")
    places = range(order)
    joins = (f"LEFT JOIN (SELECT hash, id FROM vocabulary) AS known{n} ON known{n}.hash = word{n}" for n in places)
    database.execute(f"""
        CREATE TABLE ngrams AS
        WITH padded AS (SELECT informal, [hash('{START}')] || words || [hash('{END}')] AS words FROM sentences)
        SELECT {", ".join(f"coalesce(known{n}.id, {unknown}) AS id{n}" for n in places)}, {_BY_REGISTER}
        FROM (SELECT informal, {runs_of(order, "words")} FROM padded)
        {" ".join(joins)}
        GROUP BY ALL HAVING count(*) >= {at_least}
    """)
    least = _least_count(_spectrum(database, "ngrams"), MOST_NGRAMS[order], at_least)
    table = database.execute(f"FROM ngrams WHERE edited + informal >= {least}").fetchnumpy()
    database.execute("DROP TABLE ngrams")
    ids = np.stack([np.asarray(table[f"id{n}"], np.int32) for n in places], axis=1)
    return NGramCounts(ids, np.asarray(table["edited"]), np.asarray(table["informal"])), least


def _spectrum(database: Database, table: str) -> Counter[int]:
    return Counter(dict(database.execute(f"SELECT edited + informal, count(*) FROM {table} GROUP BY 1").fetchall()))


def _least_count(spectrum: Counter[int], most: int, at_least: int) -> int:
    """The lowest cut that leaves no more than `most` entries."""
    kept = 0
    for count in sorted(spectrum, reverse=True):
        kept += spectrum[count]
        if kept > most:
            return max(count + 1, at_least)
    return at_least
