"""`shuddho worker`."""

import asyncio
import logging

import typer

from shuddho.errors import ShuddhoError


def worker() -> None:
    """Check the posts of a Kafka topic. Start more workers to scale. Settings are SHUDDHO_* variables."""
    from service.http.settings import HttpSettings
    from service.logs import configure_logs
    from service.settings import Settings, read_settings
    from service.stream.memory import share_one_heap
    from service.stream.worker import Worker

    settings, http = read_settings(Settings), read_settings(HttpSettings)
    configure_logs(settings.log_level, settings.log_format)
    share_one_heap()
    try:
        asyncio.run(Worker(settings, http).run())
    except ShuddhoError:
        raise
    except Exception:
        # Through the log, which leaves out the exception's message: that may quote a post.
        logging.getLogger(__name__).exception("the worker failed")
        raise typer.Exit(1) from None
