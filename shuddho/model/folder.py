"""A model's parts as files in a folder."""

import os
import shutil
import uuid
from pathlib import Path

from shuddho.errors import ModelError
from shuddho.model.arrays import Parts
from shuddho.model.manifest import MANIFEST, Manifest


def read_folder(path: str | os.PathLike[str]) -> Parts:
    folder = Path(path)
    try:
        if not (folder / MANIFEST).is_file():
            raise ModelError(f"No model in {folder}: it has no {MANIFEST}. Make one with `shuddho model build`.")
        manifest = (folder / MANIFEST).read_bytes()
        return {MANIFEST: manifest} | {
            name: (folder / name).read_bytes() for name in Manifest.parse(manifest).checksums
        }
    except OSError as error:
        raise ModelError(f"Cannot read {error.filename}: {error.strerror}. Copy or build the model again.") from error


def check_destination(path: str | os.PathLike[str]) -> None:
    """Refuse a place where writing a model would destroy anything but an earlier model."""
    folder = Path(path)
    if not folder.exists():
        return
    if not folder.is_dir():
        raise ModelError(f"{folder} is a file. Name a new or empty folder for the model.")
    found = {file.relative_to(folder).as_posix() for file in folder.rglob("*") if not file.is_dir()}
    if MANIFEST in found:
        found -= {MANIFEST, *Manifest.parse((folder / MANIFEST).read_bytes()).checksums}
    if found:
        raise ModelError(f"{folder} holds {min(found)}, which is no part of a model. Name a new or empty folder.")


def write_folder(parts: Parts, path: str | os.PathLike[str]) -> None:
    """Write beside the destination, then rename, so that no half-written model is ever seen there."""
    folder = Path(path).resolve()
    staging = folder.with_name(f".{folder.name}.{uuid.uuid4().hex}")
    try:
        check_destination(folder)
        for name, data in parts.items():
            file = staging / "new" / name
            file.parent.mkdir(parents=True, exist_ok=True)
            file.write_bytes(data)
        if folder.exists():
            folder.rename(staging / "old")
        (staging / "new").rename(folder)
    except OSError as error:
        raise ModelError(f"Cannot write the model to {folder}: {error.strerror}.") from error
    finally:
        shutil.rmtree(staging, ignore_errors=True)
