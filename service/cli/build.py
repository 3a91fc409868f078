"""`shuddho model build`: an operator's archive to a model folder."""

import shlex
import signal
import sys
from collections import Counter
from pathlib import Path
from typing import Annotated, Any

import typer
from typer.core import TyperGroup

from lexicon_loader.build import Recipe, build_model, usable_cores
from lexicon_loader.corpus.cleaning import Dropped
from service.cli.progress import shown_progress
from service.cli.sources import Encoding, Fields, reading_of
from service.cli.terminal import counted, printable, write
from shuddho.model import Manifest

_PATH_OPTIONS = ("--corpus", "--informal", "--words", "--decisions")


class _SeveralPathsAnOption(TyperGroup):
    """Reads `--corpus a b` as `--corpus a --corpus b`, so that a shell's wildcard works."""

    def parse_args(self, ctx: Any, args: list[str]) -> list[str]:
        spread: list[str] = []
        for argument in args:
            if len(spread) > 1 and spread[-2] in _PATH_OPTIONS and not argument.startswith("-"):
                spread.append(spread[-2])
            spread.append(argument)
        return super().parse_args(ctx, spread)


build = typer.Typer(cls=_SeveralPathsAnOption, subcommand_metavar="")


@build.callback(invoke_without_command=True)
def build_from_archive(
    corpus: Annotated[list[Path], typer.Option(metavar="PATH...", help="Edited text, which decides what is right.")],
    out: Annotated[Path, typer.Option(metavar="DIR", help="A new or empty folder, or a model to replace.")],
    informal: Annotated[
        list[Path] | None,
        typer.Option(metavar="PATH...", help="Blogs and comments, which teach vocabulary, context and common errors."),
    ] = None,
    words: Annotated[
        list[Path] | None, typer.Option(metavar="PATH...", help="Trusted word lists or Hunspell dictionaries.")
    ] = None,
    decisions: Annotated[
        list[Path] | None, typer.Option(metavar="PATH...", help="Sheets from `shuddho model review`, filled in.")
    ] = None,
    fields: Fields = None,
    encoding: Encoding = None,
    examples: Annotated[
        bool, typer.Option("--examples", help="Keep a sample of edited sentences, to show beside grammar issues.")
    ] = False,
    jobs: Annotated[
        int | None, typer.Option(min=1, max=1024, metavar="N", help="Cores to use.", show_default="all")
    ] = None,
) -> None:
    """Build a model from your own text. Each PATH is a file or a folder."""
    reading = reading_of(fields, encoding)
    recipe = Recipe(corpus, informal or (), words or (), decisions or (), reading, examples, jobs or usable_cores())
    # Python would otherwise die on the spot, and leave gigabytes of scratch files.
    signal.signal(signal.SIGTERM, lambda number, frame: sys.exit(128 + number))
    with shown_progress() as progress:
        manifest, dropped = build_model(recipe, out, progress)
    write(_summary(manifest, dropped, printable(shlex.quote(str(out)))))


def _summary(manifest: Manifest, dropped: Counter[Dropped], out: str) -> str:
    totals = manifest.totals
    left_out = ", ".join(f"{counted(dropped[why], 'word')} {why.value}" for why in Dropped if dropped[why])
    return (
        f"Built model {manifest.version} in {out}.\n"
        f"Counted {counted(totals['edited_words'], 'word')} of edited text "
        f"and {totals['informal_words']:,} of informal text.\n"
        f"Dropped {left_out or 'nothing'}.\n"
        f"It holds {counted(totals['lexicon'], 'word')} ({totals['trusted_words']:,} from your lists), "
        f"{counted(totals['bigrams'], 'bigram')} and {counted(totals['trigrams'], 'trigram')}.\n"
        f"Try it with `shuddho check --model {out} FILE`; put it to work with `shuddho model publish {out}`.\n"
    )
