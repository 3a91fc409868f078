"""The manifest: a model's format, its checksums, and the name that they give it."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from hashlib import sha256

import orjson

from shuddho.errors import ModelError
from shuddho.model.arrays import Parts

FORMAT = 1
MANIFEST = "manifest.json"
_VERSION_DIGITS = 12
# Names become paths and Redis keys, so none may climb out of its folder.
_PART_NAME = re.compile(r"[a-z0-9][a-z0-9_.-]{0,63}(/[a-z0-9][a-z0-9_.-]{0,63})?")


@dataclass(frozen=True)
class Manifest:
    checksums: Mapping[str, str]
    totals: Mapping[str, int]

    @classmethod
    def of(cls, parts: Parts, totals: Mapping[str, int]) -> "Manifest":
        return cls({name: sha256(data).hexdigest() for name, data in parts.items()}, totals)

    @classmethod
    def parse(cls, data: bytes) -> "Manifest":
        try:
            fields = orjson.loads(data)
            if fields["format"] != FORMAT:
                raise ModelError(
                    f"The model has format {fields['format']!r:.20}, and this release reads {FORMAT}. Upgrade Shuddho."
                )
            manifest = cls(fields["checksums"], fields["totals"])
            sound = (
                all(_PART_NAME.fullmatch(name) for name in manifest.checksums)
                and all(isinstance(total, int) and total >= 0 for total in manifest.totals.values())
                and all(isinstance(checksum, str) for checksum in manifest.checksums.values())
                and manifest.version == fields["version"]
            )
        except (orjson.JSONDecodeError, KeyError, TypeError, AttributeError):
            sound = False
        if not sound:
            raise ModelError(f"The model's {MANIFEST} is damaged. Copy or build the model again.")
        return manifest

    @property
    def version(self) -> str:
        content = orjson.dumps([FORMAT, self.checksums, self.totals], option=orjson.OPT_SORT_KEYS)
        return sha256(content).hexdigest()[:_VERSION_DIGITS]

    def to_bytes(self) -> bytes:
        fields = {"format": FORMAT, "version": self.version, "totals": self.totals, "checksums": self.checksums}
        return orjson.dumps(fields, option=orjson.OPT_SORT_KEYS | orjson.OPT_INDENT_2)


def verified_manifest(parts: Parts) -> Manifest:
    """The manifest, once every part that it names is there and whole."""
    if MANIFEST not in parts:
        raise ModelError(f"The model has no {MANIFEST}. Copy or build the model again.")
    manifest = Manifest.parse(parts[MANIFEST])
    for name, checksum in manifest.checksums.items():
        if name not in parts or sha256(parts[name]).hexdigest() != checksum:
            fault = "fails its checksum" if name in parts else "is missing"
            raise ModelError(f"Part {name} of model {manifest.version} {fault}. Copy, publish or build it again.")
    return manifest
