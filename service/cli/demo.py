"""`shuddho demo`: the whole stream on this machine."""

from importlib.resources import files
from pathlib import Path
from typing import Annotated

import typer

INTERRUPTED = 130


def demo(
    file: Annotated[
        str | None,
        typer.Argument(help="Text with a post a line, or posts as JSON lines.", show_default="sample posts"),
    ] = None,
    serve: Annotated[bool, typer.Option("--serve", help="Then keep the worker's page open, until Ctrl-C.")] = False,
    port: Annotated[
        int | None, typer.Option(min=0, max=65535, help="The page's port.", show_default="SHUDDHO_HTTP_PORT, or 8080")
    ] = None,
    model: Annotated[
        Path | None, typer.Option(metavar="DIR", help="A model folder.", show_default="the starter")
    ] = None,
    profile: Annotated[
        str | None,
        typer.Option(metavar="NAME", help="For posts that name none.", show_default="SHUDDHO_PROFILE, or social"),
    ] = None,
) -> None:
    """Run the whole stream on this machine: an embedded Kafka and Redis, a worker, and some posts."""
    import asyncio

    from service.cli.post_file import read_posts
    from service.demo.run import Demo
    from shuddho.errors import ShuddhoError
    from shuddho.model import read_folder, starter_parts

    if port is not None and not serve:
        raise ShuddhoError("--port is the port of the page, so it needs --serve")
    batches = read_posts(str(files("service.demo") / "posts.jsonl") if file is None else file)
    settings = {} if serve else {"http_host": "127.0.0.1", "http_port": "0"}
    if port is not None:
        settings["http_port"] = str(port)
    if profile is not None:
        settings["profile"] = profile
    if not asyncio.run(Demo(read_folder(model) if model else starter_parts(), batches, settings, serve).run()):
        raise typer.Exit(INTERRUPTED)
