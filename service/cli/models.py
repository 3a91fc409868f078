"""`shuddho model publish`, `list`, `use`, `info` and `prune`: the models in Redis."""

from pathlib import Path
from typing import Annotated

import typer

from lexicon_loader.store import ModelStore
from service.cli.terminal import printable, write
from service.settings import RedisSettings, read_settings
from shuddho.model import load_model, read_folder, starter_parts


def publish(
    folder: Annotated[
        Path | None, typer.Argument(metavar="[DIR]", help="A model folder.", show_default="the starter model")
    ] = None,
    if_empty: Annotated[bool, typer.Option("--if-empty", help="Do nothing if Redis has a current model.")] = False,
) -> None:
    """Put a model in Redis and make it current. Running workers swap to it."""
    store = _store()
    before = store.current()
    if if_empty and before:
        write(f"Model {printable(before)} stays current.\n")
        return
    _announce(store.publish(read_folder(folder) if folder else starter_parts()), before)


def list_models() -> None:
    """List the models in Redis, the most recently used first. * marks the current one."""
    models = _store().versions()
    if not models:
        typer.echo("Redis holds no model: run `shuddho model publish`.", err=True)
    for model in models:
        size = "unreadable" if model.size is None else f"{model.size / 1e6:.1f} MB"
        mark = "*" if model.current else " "
        write(
            f"{mark} {printable(model.version)}  {size:>10}  made current {model.made_current:%Y-%m-%d %H:%M:%S} UTC\n"
        )


def use(version: Annotated[str, typer.Argument(help="A version that `shuddho model list` shows.")]) -> None:
    """Make a model in Redis current, after verifying it. This is how to roll back."""
    store = _store()
    before = store.current()
    _announce(store.use(version), before)


def info(
    model: Annotated[
        str | None,
        typer.Argument(
            metavar="[VERSION|DIR]", help="A version in Redis, or a folder.", show_default="the current model"
        ),
    ] = None,
) -> None:
    """Verify a model and show what it holds."""
    is_folder = model is not None and (Path(model).exists() or not model.isalnum())
    loaded = load_model(model) if is_folder else _store().load(model)
    rows = {
        "version": loaded.version,
        "size": f"{sum(map(len, loaded.parts.values())) / 1e6:.1f} MB in {len(loaded.parts)} parts, all verified",
        **{name.replace("_", " "): f"{total:,}" for name, total in loaded.manifest.totals.items()},
    }
    width = max(map(len, rows))
    write("".join(printable(f"{name:<{width}}  {value}") + "\n" for name, value in rows.items()))


def prune(
    keep: Annotated[int, typer.Option(min=0, help="How many earlier models to keep for a rollback.")] = 1,
) -> None:
    """Remove old models from Redis. The current one always stays."""
    store = _store()
    removed = store.prune(keep)
    write("".join(f"Removed model {printable(version)}.\n" for version in removed) or "Nothing to remove.\n")
    if kept := [printable(model.version) for model in store.versions() if not model.current]:
        write(f"Kept {', '.join(kept)} for a rollback; --keep 0 leaves only the current model.\n")


def _store() -> ModelStore:
    return ModelStore(read_settings(RedisSettings).redis_connection())


def _announce(version: str, before: str | None) -> None:
    undo = f" To go back: shuddho model use {printable(before)}" if before and before != version else ""
    write(f"Model {version} is current.{undo}\n")
