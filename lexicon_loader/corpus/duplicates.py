"""Drop exact and near duplicates, so that a syndicated story counts once.

A sentence is a near duplicate when most of its words lie in runs of five that better-ranked sentences hold too.
That also catches a lead cut from its article, and a template with a name changed.
"""

from collections import Counter

from lexicon_loader.corpus.cleaning import Dropped
from lexicon_loader.corpus.database import Database, one_number

SHINGLE_WORDS = 5
# Chosen by reading what is dropped from news leads: below it, stock phrases alone condemn a new sentence.
COPIED_SHARE = 0.75


def drop_duplicates(database: Database) -> Counter[Dropped]:
    """Fill the table `sentences` from `spool`, with words as hashes. Returns the number of words dropped."""
    database.execute("""
        CREATE TABLE sentences AS
        SELECT serial, rank, informal, list_transform(string_split(grams, ' '), lambda word: hash(word)) AS words
        FROM spool WHERE serial IN (SELECT min(serial) FROM spool GROUP BY rank)
    """)
    spooled = one_number(database, "SELECT sum(strlen(grams) - strlen(replace(grams, ' ', '')) + 1) FROM spool")
    distinct = one_number(database, "SELECT sum(len(words)) FROM sentences")
    database.execute(f"""
        CREATE VIEW shingles AS
        SELECT rank, size, place, hash({", ".join(f"word{n}" for n in range(SHINGLE_WORDS))}) AS shingle
        FROM (SELECT rank, len(words) AS size, unnest(range(len(words) - {SHINGLE_WORDS - 1})) AS place,
                     {runs_of(SHINGLE_WORDS, "words")}
              FROM sentences WHERE len(words) >= {SHINGLE_WORDS});

        CREATE TABLE shared AS
        SELECT shingle, min(rank) AS owner FROM shingles GROUP BY shingle HAVING count(*) > 1;

        DELETE FROM sentences WHERE rank IN (
            SELECT rank
            FROM (SELECT rank, size,
                         least({SHINGLE_WORDS}, lead(place) OVER (PARTITION BY rank ORDER BY place) - place) AS copied
                  FROM shingles JOIN shared USING (shingle) WHERE owner < rank)
            GROUP BY rank, size HAVING sum(copied) >= {COPIED_SHARE} * size);

        DROP TABLE shared
    """)
    kept = one_number(database, "SELECT sum(len(words)) FROM sentences")
    return Counter({Dropped.DUPLICATE: spooled - distinct, Dropped.NEAR_DUPLICATE: distinct - kept})


def runs_of(length: int, words: str) -> str:
    """SQL for the columns word0, word1 and so on, with a row for each run of `length` in the list `words`."""
    return ", ".join(f"unnest({words}[{n + 1}:{n - length}]) AS word{n}" for n in range(length))
