"""Standard output for commands that print users' text."""

import os
import re
import sys

import typer

from shuddho.errors import ShuddhoError

# What a shell reports for a process that SIGPIPE ended.
CLOSED_PIPE = 141

# Controls can move the cursor or retitle a window, and direction marks can reorder a line.
_UNSAFE = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069\ud800-\udfff]")
_STYLE = re.compile("\x1b\\[[0-9;]*m")


def printable(text: str) -> str:
    """`text` on one line, with each character that a terminal would obey spelled out."""
    return _UNSAFE.sub(lambda found: ascii(found[0])[1:-1], text)


def printable_lines(text: str) -> str:
    """Like `printable`, but line ends and tabs stay."""
    return "\n".join("\t".join(map(printable, line.split("\t"))) for line in re.split(r"\r\n|\r|\n", text))


def write_styled(styled: str) -> None:
    """Writes text from `typer.style`, in colour only where that is wanted."""
    write(styled if _wants_colour() else _STYLE.sub("", styled))


def _wants_colour() -> bool:
    if os.environ.get("NO_COLOR"):
        return False
    return bool(os.environ.get("FORCE_COLOR")) or (sys.stdout.isatty() and os.environ.get("TERM") != "dumb")


def write(output: str | bytes) -> None:
    """Writes at once, and text as UTF-8 whatever the locale. Ends the command quietly if the reader has gone."""
    try:
        sys.stdout.buffer.write(output.encode() if isinstance(output, str) else output)
        sys.stdout.buffer.flush()
    except OSError as error:
        # Python flushes again as it exits, and would print the same error as a traceback.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        if isinstance(error, BrokenPipeError):
            raise typer.Exit(CLOSED_PIPE) from None
        raise ShuddhoError(f"cannot write the output: {error.strerror}") from None


def complain(message: str) -> None:
    typer.echo(f"shuddho: {printable(message)}", err=True)


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"
