"""A model in memory, opened from its parts."""

import os

from shuddho.errors import ModelError
from shuddho.model.arrays import Parts
from shuddho.model.folder import read_folder
from shuddho.model.letters import Letters
from shuddho.model.lexicon import Lexicon
from shuddho.model.manifest import verified_manifest
from shuddho.model.ngrams import NGrams
from shuddho.model.sounds import SoundIndex
from shuddho.model.starter import starter_parts
from shuddho.model.zones import ErrorZones


class Model:
    """Immutable. Raises `ModelError` unless every part is there and whole."""

    def __init__(self, parts: Parts) -> None:
        self.manifest = verified_manifest(parts)
        self.version = self.manifest.version
        self.parts = parts
        checked = {name: parts[name] for name in self.manifest.checksums}
        try:
            self.lexicon = Lexicon(checked)
            self.ngrams = NGrams(checked, self.lexicon)
            self.sounds = SoundIndex(checked, len(self.lexicon))
            self.zones = ErrorZones(checked, self.lexicon.words)
            self.letters = Letters(checked)
        except (AttributeError, LookupError, OverflowError, TypeError, ValueError) as error:
            raise ModelError(f"Model {self.version} is malformed ({error!r:.100}). Build it again.") from error


def load_model(path: str | os.PathLike[str] | None = None) -> Model:
    """The model in a folder, or the starter."""
    return Model(starter_parts() if path is None else read_folder(path))
