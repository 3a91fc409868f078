"""`shuddho model review`: the words that an editor should rule on."""

import shlex
from pathlib import Path
from typing import Annotated

import typer

from lexicon_loader.appraisal.review import LEAST_DOUBTFUL, MOST_DOUBTFUL, review_rows, review_sheet
from lexicon_loader.corpus.sources.files import find_files, total_bytes
from lexicon_loader.corpus.sources.passages import read_paragraphs
from service.cli.output_file import check_writable, save
from service.cli.progress import shown_progress
from service.cli.sources import Encoding, Fields, reading_of
from service.cli.terminal import counted, printable, write
from shuddho import ShuddhoError
from shuddho.model import load_model


def review(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="A model folder.")],
    texts: Annotated[
        list[Path], typer.Argument(metavar="TEXT...", help="The text that it was built from, for the examples.")
    ],
    out: Annotated[Path, typer.Option(metavar="FILE", help="The sheet to write, as CSV.")] = Path("review.csv"),
    min_count: Annotated[int, typer.Option(min=1, metavar="N", help="The band's lowest count.")] = LEAST_DOUBTFUL,
    max_count: Annotated[int, typer.Option(min=1, metavar="N", help="The band's highest count.")] = MOST_DOUBTFUL,
    fields: Fields = None,
    encoding: Encoding = None,
) -> None:
    """Export the words of doubtful frequency, for an editor to accept or reject."""
    if min_count > max_count:
        raise ShuddhoError(f"--min-count {min_count} is above --max-count {max_count}")
    check_writable(out)
    if out.is_file():
        raise ShuddhoError(f"{out} exists, and may hold an editor's decisions; name another --out")
    reading, files, model = reading_of(fields, encoding), find_files(texts), load_model(folder)
    with shown_progress() as progress:
        progress.begin("Finding neighbours and examples", total_bytes(files))
        rows = review_rows(model, read_paragraphs(files, reading, progress.advance), min_count, max_count)
        if missing := sum(not row.example for row in rows):
            progress.warn(f"no example of {counted(missing, 'word')}; name all the text that the model was built from")
    save(out, review_sheet(rows))
    name = printable(shlex.quote(str(out)))
    advice = (
        f"Write accept or reject under `decision`, then build again with --decisions {name}."
        if rows
        else "The usual band suits a large corpus; for a small one, try --min-count 2."
    )
    write(f"Wrote {counted(len(rows), 'word')} seen {min_count:,} to {max_count:,} times to {name}.\n{advice}\n")
