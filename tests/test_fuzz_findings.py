"""What scripts/fuzz.py has found."""

import orjson
import pytest

from shuddho.errors import ModelError
from shuddho.model import MANIFEST, Manifest, Model
from tests.support.small_models import small_model


def test_a_shard_with_fewer_sounds_than_words_is_refused_on_opening_not_on_checking():
    parts = {name: data for name, data in small_model().items() if name != MANIFEST}
    parts["lexicon/00"] = orjson.dumps(orjson.loads(parts["lexicon/00"]) | {"sound": "<s>"})
    with pytest.raises(ModelError, match="malformed"):
        Model(parts | {MANIFEST: Manifest.of(parts, {}).to_bytes()})
