"""`shuddho model report`: a model and its corpus on one HTML page."""

from pathlib import Path
from typing import Annotated

import typer

from lexicon_loader.appraisal.report import report_page
from lexicon_loader.appraisal.statistics import measure_held_out
from lexicon_loader.corpus.sources.files import find_files, total_bytes
from lexicon_loader.corpus.sources.passages import read_paragraphs
from service.cli.output_file import check_writable, save
from service.cli.progress import shown_progress
from service.cli.sources import Encoding, Fields, reading_of
from service.cli.terminal import printable, write
from shuddho import ShuddhoError
from shuddho.model import load_model


def report(
    folder: Annotated[
        Path | None, typer.Argument(metavar="[DIR]", help="A model folder.", show_default="the starter model")
    ] = None,
    held_out: Annotated[
        list[Path] | None,
        typer.Option(metavar="PATH", help="Text that it was not built from, for coverage and perplexity. May repeat."),
    ] = None,
    out: Annotated[Path, typer.Option(metavar="FILE", help="The page to write.")] = Path("report.html"),
    fields: Fields = None,
    encoding: Encoding = None,
) -> None:
    """Write a report on a model and its corpus, as one HTML page with plots."""
    check_writable(out)
    reading, files, model = reading_of(fields, encoding), find_files(held_out or ()), load_model(folder)
    if out.resolve() in map(Path.resolve, files):
        raise ShuddhoError(f"{out} is among the held-out files; name another --out")
    measured = None
    with shown_progress() as progress:
        if held_out:
            progress.begin("Measuring on held-out text", total_bytes(files))
            measured = measure_held_out(model, read_paragraphs(files, reading, progress.advance))
            if measured is None:
                raise ShuddhoError(f"No Bangla sentences in {', '.join(map(str, held_out))}")
        progress.begin("Drawing the report")
        page = report_page(model, measured)
    save(out, page.encode())
    write(f"Wrote the report on model {model.version} to {printable(str(out))}.\n")
