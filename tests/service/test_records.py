import base64
import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from service.records import ERROR_CODES, DeadLetter, Record, Result, check_records, smaller


def answer(checker, value, **options):
    (outcome,) = check_records(checker, [Record(value, "posts", 3, 7)], **options)
    return json.loads(outcome.value)


@pytest.mark.parametrize(
    ("value", "code"),
    [
        (None, "tombstone"),
        (b'{"text": "\xff"}', "not-utf8"),
        ('{"text": ""}'.encode("utf-16"), "not-utf8"),
        (b"", "not-json"),
        (b'{"text": ""} {}', "not-json"),
        (b'{"text": "", "n": NaN}', "not-json"),
        (b'"text"', "not-object"),
        (b"1e999", "not-object"),
        (b'{"text": "", "a": ' + b"[" * 150 + b"]" * 150 + b"}", "too-deep"),
        (b'{"text": "\\ud83d"}', "lone-surrogate"),
        (b'{"text": "", "\\udc00": 1}', "lone-surrogate"),
        (b'{"Text": ""}', "text-missing"),
        (b'{"text": null}', "text-not-string"),
        (b'{"text": 12345678901234567890}', "text-not-string"),
        (b'{"text": "", "profile": "../social"}', "unknown-profile"),
        (b'{"text": "", "profile": []}', "unknown-profile"),
    ],
)
def test_a_bad_post_names_its_cause_and_keeps_its_bytes(checker, value, code):
    letter = answer(checker, value)
    assert (letter["error"]["code"], letter["id"]) == (code, "posts-3-7")
    assert letter["origin"] == {"topic": "posts", "partition": 3, "offset": 7}
    assert letter["value_base64"] == (None if value is None else base64.b64encode(value).decode())


@pytest.mark.parametrize("value", [b'{"text": ""}', b'\xef\xbb\xbf{"text": "ok \\ud83d\\ude00", "profile": null}\r'])
def test_empty_and_foreign_text_pass(checker, value):
    assert answer(checker, value)["verdict"] == "pass"


def test_the_limit_on_text_counts_characters(checker):
    post = json.dumps({"text": "আমি"}).encode()
    assert answer(checker, post, max_text_chars=3)["text"] == "আমি"
    assert answer(checker, post, max_text_chars=2)["error"]["code"] == "text-too-long"


def test_other_fields_come_back_digit_for_digit(checker):
    post = b'{"id": 123456789012345678901234, "text": "", "source": "desk", "verdict": [0.1000000000000000055, 1e999]}'
    (outcome,) = check_records(checker, [Record(post, "posts")])
    assert b'"id":123456789012345678901234,' in outcome.value
    assert b'"source":"desk","meta":{"verdict":[0.1000000000000000055,1e999]}' in outcome.value


@pytest.mark.parametrize("own", [0, "", False])
def test_an_empty_id_is_still_the_posts_own(checker, own):
    assert answer(checker, json.dumps({"id": own, "text": ""}).encode())["id"] == own


def test_outcomes_keep_the_order_of_their_posts(checker):
    outcomes = check_records(checker, [Record(value, "posts") for value in (b'{"text": ""}', b"?", b'{"text": "a"}')])
    assert [type(outcome) for outcome in outcomes] == [Result, DeadLetter, Result]


def test_what_is_too_large_shrinks_to_a_pointer_at_the_post(checker):
    post = json.dumps({"id": "i" * 1000, "text": "a" * 1000}).encode()
    (outcome,) = check_records(checker, [Record(post, "posts", 3, 7, key=b"k" * 1000)])
    steps = []
    while outcome := smaller(outcome):
        steps.append(outcome)
    assert ["value_base64" in json.loads(step.value) for step in steps] == [True, False, False]
    assert (json.loads(steps[-1].value)["id"], steps[-1].record.key) == ("posts-3-7", None)
    assert len(steps[-1].value) < 300


JSON = st.recursive(
    st.none() | st.booleans() | st.integers() | st.floats(allow_nan=False, allow_infinity=False) | st.text(),
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(st.text(max_size=3), inner, max_size=3),
    max_leaves=8,
)


@given(other=JSON, escaped=st.booleans())
def test_any_other_field_comes_back_as_it_was(checker, other, escaped):
    post = json.dumps({"text": "", "other": other}, ensure_ascii=escaped).encode()
    assert json.dumps(answer(checker, post)["meta"]) == json.dumps({"other": other})


@given(place=st.integers(0, 60), cut=st.integers(0, 4), noise=st.binary(max_size=4))
def test_a_damaged_post_is_read_as_python_reads_it_or_keeps_its_bytes(checker, place, cut, noise):
    whole = '{"id": 12, "text": "আমি \\u09ac", "n": [1.5, {"a": null}]}'.encode()
    post = whole[:place] + noise + whole[place + cut :]
    outcome = answer(checker, post)
    if "error" in outcome:
        assert outcome["error"]["code"] in set(ERROR_CODES) - {"check-failed"}
        assert base64.b64decode(outcome["value_base64"]) == post
    else:
        assert outcome["text"] == json.loads(post)["text"]
