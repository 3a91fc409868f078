"""The starter model: built on first use from wordfreq, our lists and our sample text, then kept in the user's cache."""

import os
from contextlib import suppress
from hashlib import sha256
from importlib.metadata import version
from pathlib import Path

from platformdirs import user_cache_path

from shuddho.errors import ModelError
from shuddho.model.arrays import Parts
from shuddho.model.compile import compile_model
from shuddho.model.counts import count_sample
from shuddho.model.folder import read_folder, write_folder
from shuddho.model.lists import DATA
from shuddho.model.manifest import verified_manifest

_PACKAGE = Path(__file__).parents[1]
_INPUTS = ("data/lists/*.txt", "data/sample.txt", "data/grammar/verb*", "model/*.py", "text/*.py")


def starter_parts() -> Parts:
    folder = _cache_folder() / f"starter-{_inputs_digest()}"
    with suppress(ModelError):  # not built yet, or damaged
        parts = read_folder(folder)
        verified_manifest(parts)
        return parts
    lines = (DATA / "sample.txt").read_text("utf-8").splitlines()
    parts = compile_model(count_sample(line for line in lines if not line.startswith("#")))
    with suppress(ModelError):  # a read-only home only costs a build at each start
        write_folder(parts, folder)
    return parts


def _cache_folder() -> Path:
    return Path(os.environ.get("SHUDDHO_CACHE_DIR") or user_cache_path("shuddho"))


def _inputs_digest() -> str:
    """Changes with anything that goes into the starter, so that an upgrade never meets a stale one."""
    digest = sha256(version("wordfreq").encode())
    for pattern in _INPUTS:
        for file in sorted(_PACKAGE.glob(pattern)):
            digest.update(file.read_bytes())
    return digest.hexdigest()[:12]
