"""The scratch DuckDB database in which a build counts. What does not fit its memory limit goes to disk."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import duckdb

from shuddho.errors import ShuddhoError

Database = duckdb.DuckDBPyConnection

# DuckDB's guide asks for 125 MB a thread at the very least, and more for joins.
_MEGABYTES_A_THREAD = 300
_LEAST_MEGABYTES = 1200
_LONGEST_ROW_BYTES = 1 << 23


@contextmanager
def open_database(folder: Path, threads: int) -> Iterator[Database]:
    settings: dict[str, Any] = {
        "threads": threads,
        "memory_limit": f"{max(_LEAST_MEGABYTES, _MEGABYTES_A_THREAD * threads)}MB",
        "preserve_insertion_order": False,
        "autoinstall_known_extensions": False,
    }
    try:
        with duckdb.connect(folder / "counts.duckdb", config=settings) as database:
            database.execute("SET enable_progress_bar = false")
            yield database
    except (duckdb.OutOfMemoryException, duckdb.IOException) as error:
        cause = str(error).partition("\n")[0]
        raise ShuddhoError(f"Counting ran out of memory or of disk space in {folder.parent}: {cause}") from error


def attach_spool(database: Database, folder: Path) -> None:
    """Show the spooled sentences as the view `spool`."""
    pattern = "".join(f"[{mark}]" if mark in "[*?" else mark for mark in folder.as_posix()) + "/*.tsv"
    columns = {"serial": "BIGINT", "rank": "UBIGINT", "informal": "BOOLEAN", "grams": "VARCHAR", "text": "VARCHAR"}
    database.execute(f"""
        CREATE VIEW spool AS FROM read_csv(
            '{pattern.replace("'", "''")}', columns = {columns}, delim = '\t', quote = '', escape = '', header = false,
            new_line = '\\n', auto_detect = false, hive_partitioning = false, max_line_size = {_LONGEST_ROW_BYTES})
    """)


def one_number(database: Database, query: str) -> int:
    return int(database.execute(query).fetchall()[0][0] or 0)
