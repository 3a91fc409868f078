"""Facts about the counted corpus that pruning would lose. They are kept in the model for its report."""

from dataclasses import asdict, dataclass

import orjson

from shuddho.errors import ModelError
from shuddho.model.arrays import Parts

_PART = "corpus.json"
_FORMAT = 1


@dataclass(frozen=True)
class CorpusSummary:
    """Nothing here may depend on files or on what cleaning dropped, since it is part of the model's id.

    `spectrum` has pairs of a count and the number of distinct words with that count. `least_counts` are the
    pruning cuts of words, bigrams and trigrams.
    """

    sentences: int
    spectrum: list[list[int]]
    least_counts: list[int]

    def to_parts(self) -> Parts:
        return {_PART: orjson.dumps({"format": _FORMAT, **asdict(self)})}

    @classmethod
    def from_parts(cls, parts: Parts) -> "CorpusSummary | None":
        """None for a model that was not built from a corpus, such as the starter."""
        if _PART not in parts:
            return None
        fields = orjson.loads(parts[_PART])
        if (found := fields.pop("format")) != _FORMAT:
            raise ModelError(f"The model's {_PART} has format {found}, and this Shuddho reads {_FORMAT}. Upgrade it.")
        return cls(**fields)
