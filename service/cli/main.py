"""The `shuddho` command. A subcommand's module is imported only when it is asked for, so `check` never loads Faust."""

import sys
from collections.abc import Mapping
from importlib import import_module
from importlib.metadata import version
from typing import Annotated, Any, ClassVar

import typer
from typer.core import TyperGroup

from shuddho.errors import ShuddhoError

EXIT_ERROR = 2


class _LazyGroup(TyperGroup):
    """`lazy` maps a subcommand to `module.name` in this package: a function, or a Typer for a group."""

    lazy: ClassVar[Mapping[str, str]]

    def list_commands(self, ctx: Any) -> list[str]:
        return list(self.lazy)

    def get_command(self, ctx: Any, cmd_name: str) -> Any:
        if cmd_name not in self.lazy:
            return None
        module, _, name = self.lazy[cmd_name].partition(".")
        target = getattr(import_module(f"service.cli.{module}"), name)
        holder = typer.Typer(add_completion=False)
        if isinstance(target, typer.Typer):
            holder.add_typer(target, name=cmd_name)
        else:
            holder.command(cmd_name)(target)
        return typer.main.get_group(holder).commands[cmd_name]


class _Commands(_LazyGroup):
    lazy: ClassVar = {
        "demo": "demo.demo",
        "check": "check.check",
        "serve": "serve.serve",
        "worker": "worker.worker",
        "model": "main.model",
        "terms": "terms.app",
        "topics": "topics.app",
        "send": "send.send",
        "tail": "tail.tail",
        "replay": "replay.replay",
        "corpus": "corpus.app",
    }


class _ModelCommands(_LazyGroup):
    lazy: ClassVar = {
        "build": "build.build",
        "review": "review.review",
        "report": "report.report",
        "compare": "compare.compare",
        "publish": "models.publish",
        "list": "models.list_models",
        "use": "models.use",
        "info": "models.info",
        "prune": "models.prune",
    }


app = typer.Typer(cls=_Commands, no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False)
model = typer.Typer(cls=_ModelCommands, no_args_is_help=True, help="Build models, and manage those in Redis.")


def _show_version(asked: bool) -> None:
    if asked:
        print(f"shuddho {version('shuddho')}")
        raise typer.Exit


@app.callback()
def shuddho(
    _: Annotated[
        bool, typer.Option("--version", callback=_show_version, is_eager=True, help="Show the version.")
    ] = False,
) -> None:
    """Bangla spelling and grammar, for a file or a Kafka stream."""


def main() -> None:
    try:
        app(prog_name="shuddho")
    except ShuddhoError as error:
        print(f"shuddho: {error}", file=sys.stderr)
        sys.exit(EXIT_ERROR)
