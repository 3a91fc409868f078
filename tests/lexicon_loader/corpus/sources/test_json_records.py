import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from lexicon_loader.corpus.sources.json_records import json_texts
from shuddho import ShuddhoError
from tests.support.archives import STORY

RECORDS = [{"id": n, "author": "করিম", "Body": text, "score": -1.5e3, "top": None} for n, text in enumerate(STORY)]
LAYOUTS = {
    "lines": "".join(json.dumps(record, ensure_ascii=False) + "\n\n" for record in RECORDS),
    "escaped array": json.dumps(RECORDS),
    "indented array": json.dumps(RECORDS, indent=2),
    "indented records": "\n".join(json.dumps(record, indent=2) for record in RECORDS),
    "wrapped": json.dumps({"status": "ঠিক", "data": {"posts": RECORDS}}),
    "joined files": "\n\ufeff".join(map(json.dumps, RECORDS)),
    "bare strings": json.dumps(STORY),
}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_every_layout_gives_the_text_and_not_the_author(paragraphs, layout):
    assert sorted(paragraphs("a.json", LAYOUTS[layout])) == sorted(STORY)


@given(st.sampled_from(sorted(LAYOUTS)), st.integers(1, 90))
def test_pieces_may_end_anywhere(layout, size):
    text = LAYOUTS[layout]
    pieces = (text[start : start + size] for start in range(0, len(text), size))
    assert sorted(json_texts(pieces, "a.json", ())) == sorted(STORY)


def test_an_array_is_not_read_whole():
    pieces = iter(["[", *['{"text": "এক"},'] * 1000, "{}]"])
    assert next(json_texts(pieces, "a.json", ())) == "এক"
    assert len(list(pieces)) > 990


def test_json_is_known_without_its_suffix(paragraphs):
    assert paragraphs("export", LAYOUTS["lines"]) == paragraphs("export", LAYOUTS["escaped array"]) == STORY


def test_a_named_field_is_the_only_one_read(paragraphs):
    assert paragraphs("a.jsonl", LAYOUTS["lines"], fields=["author"]) == ["করিম"] * 3
    with pytest.raises(ShuddhoError, match="no record has the field khobor"):
        paragraphs("a.jsonl", LAYOUTS["lines"], fields=["khobor"])


def test_tags_entities_and_half_an_emoji_are_removed(paragraphs):
    record = r'{"text": "<p>এক&nbsp;<b>দুই</b></p><p>তিন\ud83d</p>"}'
    assert paragraphs("a.jsonl", record) == ["এক\xa0দুই", "তিন"]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ('{"text": "এক"}\n{"text": "দুই\n{"text": "তিন"}\n', "the record at line 2 is not JSON"),
        ('{"text": "এক"}\n\n{"text": ', "the record at line 3 is not JSON"),
        ('[{"text": "এক"},', "cut short"),
        ('{"a":' * 100_000, "nested too deeply"),
    ],
    ids=["open string", "cut record", "cut array", "deep"],
)
def test_broken_json_is_refused(paragraphs, text, cause):
    with pytest.raises(ShuddhoError, match=rf"a\.json: .*{cause}"):
        paragraphs("a.json", text)


@pytest.mark.parametrize("bare", [{"author": "করিম"}, {"text": None, "author": "করিম"}])
def test_a_record_with_no_text_does_not_give_its_author_instead(paragraphs, bare):
    records = [bare, {"text": STORY[0], "author": "করিম"}, bare]
    assert paragraphs("a.jsonl", [json.dumps(record) for record in records]) == STORY[:1]
