"""The fitted weights: the error model's costs and two networks. `bench/spelling/fit.py` writes the file."""

from dataclasses import dataclass
from functools import cache
from hashlib import sha256
from pathlib import Path

import orjson

from shuddho.spelling.channel import Channel
from shuddho.spelling.network import Network

_PACKAGE = Path(__file__).parents[1]
WEIGHTS_FILE = _PACKAGE / "data" / "spelling-weights.json"
_ENTRY_INPUTS = ("data/spelling-weights.json", "data/lists/*.txt", "spelling/*.py", "model/*.py")


@dataclass(frozen=True)
class Weights:
    channel: Channel
    ranking: Network
    uptake: Network


@cache
def fitted_weights() -> Weights:
    fields = orjson.loads(WEIGHTS_FILE.read_bytes())
    return Weights(Channel(fields["channel"]), Network(fields["ranking"]), Network(fields["uptake"]))


@cache
def entry_fingerprint() -> str:
    """Changes with all but the model that goes into a cache entry, so that two releases never share entries."""
    digest = sha256()
    for pattern in _ENTRY_INPUTS:
        for file in sorted(_PACKAGE.glob(pattern)):
            digest.update(file.read_bytes())
    return digest.hexdigest()[:8]
