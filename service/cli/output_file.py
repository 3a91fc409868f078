"""The file that a command's --out names."""

from pathlib import Path

from shuddho import ShuddhoError


def check_writable(path: Path) -> None:
    """Refuses a mistyped place before the long work, not after it."""
    try:
        if path.is_dir():
            raise ShuddhoError(f"{path} is a folder; --out takes a file")
        if not path.parent.is_dir():
            raise ShuddhoError(f"{path}: there is no folder {path.parent}")
    except OSError as error:
        raise _unwritable(path, error) from error


def save(path: Path, data: bytes) -> None:
    try:
        path.write_bytes(data)
    except OSError as error:
        raise _unwritable(path, error) from error


def _unwritable(path: Path, error: OSError) -> ShuddhoError:
    return ShuddhoError(f"{path}: cannot be written: {error.strerror}")
