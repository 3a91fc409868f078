"""`shuddho serve`: the HTTP side alone, on a local model."""

from pathlib import Path
from typing import Annotated

import typer


def serve(
    model: Annotated[Path | None, typer.Option(metavar="DIR", help="A model folder. Default: the starter.")] = None,
    profile: Annotated[
        str | None, typer.Option(metavar="NAME", help="For posts that name none. Default: SHUDDHO_PROFILE, or social.")
    ] = None,
    terms: Annotated[Path | None, typer.Option(metavar="FILE", help="A term list, as CSV.")] = None,
    host: Annotated[str | None, typer.Option(help="Default: SHUDDHO_HTTP_HOST, or 127.0.0.1.")] = None,
    port: Annotated[int | None, typer.Option(min=0, max=65535, help="Default: SHUDDHO_HTTP_PORT, or 8080.")] = None,
) -> None:
    """Serve the page, the check API and LanguageTool's protocol, without Kafka or Redis."""
    import asyncio

    from service.http.alone import serve_alone
    from service.http.settings import read_http_settings
    from service.logs import configure_logs
    from service.settings import Settings, read_settings
    from shuddho import Checker

    settings = read_settings(Settings)
    http = read_http_settings()
    http = http.model_copy(update={"host": host or http.host, "port": http.port if port is None else port})
    configure_logs(settings.log_level, settings.log_format)
    checker = Checker(model, profile or settings.profile, terms=terms, profiles_dir=settings.profiles_dir)

    def announce(url: str) -> None:
        typer.echo(f"Serving model {checker.model.version} at {url}/ (Ctrl-C stops it)")

    asyncio.run(serve_alone(checker, settings, http, announce))
