"""Tells when Kafka no longer has the group's offset, and so has deleted posts that nobody checked.

aiokafka goes on from the oldest post, and says so only in a log line at info level.
"""

import logging
from collections.abc import Callable

from aiokafka.consumer import fetcher

log = logging.getLogger(__name__)


def watch_offset_resets(count: Callable[[], None]) -> None:
    def notice(record: logging.LogRecord) -> bool:
        match record.args:
            case (offset, (_, partition)) if "out of range" in record.msg:
                count()
                log.error(
                    "Kafka has deleted unchecked posts, or lost its log; going on from the oldest post: "
                    "raise the topic's retention, or add workers",
                    extra={"partition": partition, "offset": offset},
                )
        return logging.getLogger("aiokafka").isEnabledFor(record.levelno)

    fetcher.log.setLevel(logging.INFO)
    fetcher.log.addFilter(notice)
