"""`shuddho corpus crawl`: gather articles to build a model from."""

import math
import shlex
from pathlib import Path
from typing import Annotated

import typer

from service.cli.terminal import complain, counted, printable, write
from shuddho import ShuddhoError

INCOMPLETE, FAILED = 1, 2

app = typer.Typer(no_args_is_help=True, help="Gather text to build a model from.")


@app.command()
def crawl(
    sources: Annotated[list[str], typer.Argument(metavar="URL...", help="RSS or Atom feeds, or sitemaps.")],
    out: Annotated[Path, typer.Option(metavar="DIR", help="Where the articles go. Name it again to resume.")],
    sites: Annotated[
        list[str] | None,
        typer.Option("--site", metavar="HOST", help="Another site that the listed articles may be on. May repeat."),
    ] = None,
    delay: Annotated[
        float, typer.Option(min=0, max=3600, metavar="SECONDS", help="The least pause between requests to a site.")
    ] = 1.0,
    max_pages: Annotated[int, typer.Option(min=1, metavar="N", help="Articles to ask for in this run.")] = 10_000,
    max_page_bytes: Annotated[int, typer.Option(min=1, metavar="N", help="Larger pages are skipped.")] = 5_000_000,
) -> None:
    """Save the articles that feeds or sitemaps list. Obeys robots.txt, and stays on the named sites."""
    try:
        from lexicon_loader.crawl import crawler, fetcher
    except ModuleNotFoundError as error:
        raise ShuddhoError(
            f'Crawling needs {error.name}: install Shuddho with its crawl extra, as in pip install ".[crawl]"'
        ) from error
    if math.isnan(delay):
        raise ShuddhoError("--delay takes a number of seconds")

    def show(url: str, outcome: str) -> None:
        typer.echo(printable(f"{url}  {outcome}"), err=True)

    tally = crawler.crawl(sources, sites or (), out, crawler.Limits(delay, max_pages, max_page_bytes), show)
    saved, folder = tally.outcomes.pop(crawler.SAVED, 0), printable(shlex.quote(str(out)))
    lines = [f"Saved {counted(saved, 'article')} in {folder}."]
    lines += [f"{number:>7,}  {printable(outcome)}" for outcome, number in tally.outcomes.most_common()]
    if fetcher.OFF_SITE in tally.outcomes:
        lines.append("To fetch from another site too, name it with --site.")
    if tally.reached_limit:
        lines.append(f"Stopped at --max-pages {max_pages}; run the same command again to go on.")
    elif saved:
        lines.append(f"Build with `shuddho model build --corpus {folder} --out MODEL`.")
    write("".join(f"{line}\n" for line in lines))
    for problem in tally.problems:
        complain(problem)
    if tally.problems:
        raise typer.Exit(INCOMPLETE if saved or tally.outcomes else FAILED)
