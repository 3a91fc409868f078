"""`shuddho model compare`: what a new model would correct differently, before it is published."""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import Annotated

import typer

from lexicon_loader.appraisal.comparison import Change, Comparison, Difference, compare_checkers
from lexicon_loader.corpus.sources.files import find_files, total_bytes
from lexicon_loader.corpus.sources.passages import read_posts
from lexicon_loader.store import ModelStore
from service.cli.profile_options import ProfileName, ProfilesDir
from service.cli.progress import shown_progress
from service.cli.sources import Encoding, Fields, reading_of
from service.cli.terminal import counted, printable, write_styled
from service.settings import RedisSettings, read_settings
from shuddho import Checker, ShuddhoError
from shuddho.model import Model, load_model

_VERSION = re.compile("[0-9a-f]{12}")
_MODEL_HELP = "A model folder, `starter`, or from Redis `current` or a version."


def compare(
    old: Annotated[str, typer.Argument(metavar="OLD", help=_MODEL_HELP)],
    new: Annotated[str, typer.Argument(metavar="NEW", help=_MODEL_HELP)],
    sample: Annotated[
        list[Path], typer.Argument(metavar="FILE...", help="Real traffic: a post on each line, or JSON lines, or CSV.")
    ],
    profile: ProfileName = "social",
    profiles_dir: ProfilesDir = None,
    top: Annotated[int, typer.Option(min=0, metavar="N", help="Differences to show of each kind; 0 for all.")] = 20,
    fields: Fields = None,
    encoding: Encoding = None,
) -> None:
    """Show what a new model would correct differently, before it is published."""
    reading, files = reading_of(fields, encoding), find_files(sample)
    before, after = (Checker(_model_named(name), profile, profiles_dir=profiles_dir) for name in (old, new))
    with shown_progress() as progress:
        progress.begin("Checking with both models", total_bytes(files))
        comparison = compare_checkers(before, after, read_posts(files, reading, progress.advance))
    if not comparison.posts:
        raise ShuddhoError(f"No text to compare on in {', '.join(map(str, sample))}")
    heading = (
        f"Model {before.model.version} → {after.model.version}, profile {printable(after.default_profile)}, "
        f"on {counted(comparison.posts, 'post')} with {counted(comparison.words, 'Bangla word')}."
    )
    write_styled("".join(f"{line}\n" for line in (heading, *_lines(comparison, top))))


def _model_named(name: str) -> Model:
    """A folder with that name comes first."""
    if not Path(name).is_dir():
        if name == "starter":
            return load_model()
        if name == "current" or _VERSION.fullmatch(name):
            store = ModelStore(read_settings(RedisSettings).redis_connection())
            return store.load(None if name == "current" else name)
    return load_model(name)


def _lines(comparison: Comparison, top: int) -> Iterator[str]:
    moved = [f"{posts:,} {was} → {now}" for (was, now), posts in comparison.verdicts.most_common() if was != now]
    if not (comparison.differences or moved):
        yield "No differences."
        return
    yield f"The corrected text differs in {counted(comparison.posts_corrected_differently, 'post')}."
    yield f"Verdicts that change: {', '.join(moved) or 'none'}."
    for change in Change:
        found = [(each, times) for each, times in comparison.differences.most_common() if each.change is change]
        if found:
            yield "\n" + typer.style(f"{change.value}: {sum(times for _, times in found):,}", bold=True)
        for difference, times in found[: top or None]:
            left, right = comparison.contexts[difference]
            context = typer.style(printable(f"{left}⟦{difference.text}⟧{right}"), dim=True)
            yield f"{times:>7,}  {printable(_described(difference))}    {context}"
        if 0 < top < len(found):
            yield f"{'':7}  and {len(found) - top:,} more; --top 0 shows all"


def _described(difference: Difference) -> str:
    text, old, new = map(_quoted, (difference.text, difference.old, difference.new))
    if difference.change in (Change.NO_LONGER_CORRECTED, Change.NO_LONGER_FLAGGED):
        described = f"{text} → {old}" if old else text
        return described + (" (still flagged)" if new else "")
    return (f"{text} → {new}" if new else text) + (f" (was {old})" if old and old != new else "")


def _quoted(text: str | None) -> str:
    """Spaces, marks and deletions would be hard to see bare."""
    return "" if text is None else text if text[:1].isalnum() and text == text.strip() else f"“{text}”"
