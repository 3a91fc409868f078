import base64
import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from service.http.api import MAX_POSTS, split_list
from service.http.refusal import Refusal
from service.records import Record, check_records
from tests.support.http_server import http_server

BAD_POSTS = {
    "not-utf8": b'{"text": "\xff"}',
    "not-object": b'"text"',
    "too-deep": b'{"text": "", "a": ' + b"[" * 200 + b"]" * 200 + b"}",
    "lone-surrogate": b'{"text": "\\ud800"}',
    "not-json": b'{"text": "", "a": NaN}',
    "text-missing": b"{}",
    "text-not-string": b'{"text": 4}',
    "unknown-profile": b'{"text": "", "profile": "poetry"}',
}
json_values = st.recursive(
    st.none() | st.integers() | st.text(),
    lambda inner: st.lists(inner) | st.dictionaries(st.text(), inner),
    max_leaves=6,
)


def test_a_post_is_corrected(server):
    result = server.check({"id": "42", "text": "এর কারন কী?", "thread": 7}).json
    assert (result["id"], result["corrected"], result["meta"]) == ("42", "এর কারণ কী?", {"thread": 7})


def test_a_list_gives_the_bytes_that_the_stream_gives(server, checker):
    good = [json.dumps({"text": f"এর কারন কী? {number}"}).encode() for number in range(400)]
    posts = [*good, *BAD_POSTS.values(), b'{"id": 123456789012345678901234567890, "text": ""}']
    expected = check_records(checker, [Record(post, "http", offset=index) for index, post in enumerate(posts)])

    answer = server.check(b"\xef\xbb\xbf [ " + b" ,\n".join(posts) + b" ] ")

    assert answer.text.encode() == b"[" + b",".join(outcome.value for outcome in expected) + b"]"
    letters = {item["error"]["code"]: base64.b64decode(item["value_base64"]) for item in answer.json if "error" in item}
    assert letters == BAD_POSTS


def test_an_empty_list_gives_an_empty_list(server):
    assert server.check([]).json == []


@pytest.mark.parametrize(
    ("code", "body"), [*BAD_POSTS.items(), ("not-json", b""), ("too-deep", b"[" * 100_000)], ids=len
)
def test_a_bad_body_is_refused_with_its_cause(server, code, body):
    assert server.check(body).refusal == (400, code)


@pytest.mark.parametrize("body", [b"[", b"[{}", b"[{},]", b"[,{}]", b"[{} {}]", b"[{}] x"])
def test_a_broken_list_is_refused(server, body):
    assert server.check(body).refusal == (400, "not-json")


@given(st.lists(json_values, max_size=4), st.sampled_from([None, 2]))
def test_any_list_is_split_into_its_items(items, indent):
    body = json.dumps(items, indent=indent, ensure_ascii=False).encode()
    assert [json.loads(item) for item in split_list(body)] == items


@given(st.text('[]{},:"1 \\', max_size=8))
def test_a_list_is_refused_exactly_when_it_is_not_json(rest):
    try:
        expected = len(json.loads("[" + rest))
    except ValueError:
        with pytest.raises(Refusal):
            split_list(b"[" + rest.encode())
    else:
        assert len(split_list(b"[" + rest.encode())) == expected


def test_the_longest_list_is_taken_and_a_longer_one_is_not(server):
    assert len(server.check([{"text": ""}] * MAX_POSTS).json) == MAX_POSTS
    assert server.check([{"text": ""}] * (MAX_POSTS + 1)).refusal == (413, "too-many-posts")


def test_the_limit_on_text_is_the_hosts(checker):
    with http_server(checker, {"max_text_chars": 3}) as server:
        assert server.check({"text": "আমি"}).status == 200
        assert server.check({"text": "আমরা"}).refusal == (413, "text-too-long")


def test_results_are_counted_and_bad_posts_are_not(checker):
    with http_server(checker) as server:
        server.check([{"text": "এর কারন কী?"}, {"text": "", "source": "cms"}, {}])
        metrics = server.get("/metrics").text
    assert 'shuddho_posts_total{source="http",verdict="corrected"} 1.0' in metrics
    assert 'shuddho_posts_total{source="cms",verdict="pass"} 1.0' in metrics
    assert "shuddho_dead_letters_total{" not in metrics


def test_profiles_are_listed(server):
    listed = server.get("/v1/profiles").json
    assert listed["default"] == "social"
    assert "newsroom" in listed["profiles"]
