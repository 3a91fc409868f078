"""The OpenAPI description and the JSON Schemas, as served, against real answers."""

import json
from urllib.parse import urlencode

import pytest
from jsonschema import Draft202012Validator, ValidationError
from openapi_spec_validator import validate_url
from referencing import Registry, Resource
from referencing.jsonschema import DRAFT202012

from service.records import Record, check_records, dead_letter
from shuddho import Checker
from tests.support.http_server import http_server

POSTS = [
    {"text": ""},
    {"id": 7, "text": "😊 এর কারন কী ? আম এবং এবং জাম।", "source": "comments", "thread": [1]},
    {"text": "ami bhalo achi", "lang": "bn-Latn"},
    {"text": "সে জুয়া খেলতেছে।", "profile": "newsroom"},
]


@pytest.fixture(scope="module")
def checker(model, tmp_path_factory):
    terms = tmp_path_factory.mktemp("terms") / "terms.csv"
    terms.write_text("term,action,replacement,category\nজুয়া,flag,,gambling\n", "utf-8")
    return Checker(model, terms=terms)


def closed(schema):
    """The schema, refusing any field that it does not describe."""
    if not isinstance(schema, dict):
        return schema
    closing = {"additionalProperties": False} if "properties" in schema else {}
    return {key: closed(value) for key, value in schema.items()} | closing


def test_the_description_is_valid_openapi(server):
    validate_url(f"{server.url}/openapi.json")


def test_the_schemas_describe_every_field_of_real_records(server, checker):
    post = Draft202012Validator(server.get("/schemas/post.json").json)
    result = Draft202012Validator(closed(server.get("/schemas/result.json").json))
    letter = Draft202012Validator(closed(server.get("/schemas/dead-letter.json").json))
    for sent in POSTS:
        post.validate(sent)
    results = server.check(POSTS).json
    for record in results:
        result.validate(record)
    assert {field for record in results for field in record} == result.schema["properties"].keys()

    bad = [Record(None, "posts"), Record(b"{", "posts")]
    for outcome in [*check_records(checker, bad), dead_letter(bad[1], "result-too-large", "", keep_value=False)]:
        letter.validate(json.loads(outcome.value))
    with pytest.raises(ValidationError):
        post.validate({"text": 4})


def test_every_route_answers_as_described(checker):
    key = {"Authorization": "Bearer sesame"}
    requests = [
        ("post", "/v1/check", json.dumps(POSTS[1]), key, 200),
        ("post", "/v1/check", json.dumps([*POSTS, {}]), key, 200),
        ("post", "/v1/check", "{", key, 400),
        ("post", "/v1/check", "{}", {}, 401),
        ("post", "/v1/check", json.dumps([{}] * 1001), key, 413),
        ("get", "/v1/profiles", None, key, 200),
        ("post", "/v2/check", urlencode({"language": "bn", "text": POSTS[1]["text"]}), key, 200),
        ("post", "/v2/check", "", key, 400),
        *(("get", path, None, {}, 200) for path in ("/v2/languages", "/healthz", "/readyz", "/metrics")),
    ]
    with http_server(checker, api_key="sesame") as server:
        registry = Registry(retrieve=lambda path: Resource(server.get(path).json, DRAFT202012))
        for method, path, body, headers, status in requests:
            answer = server.request(method.upper(), path, body, headers)
            assert answer.status == status
            kind = answer.headers.get_content_type()
            steps = ("paths", path, method, "responses", str(status), "content", kind, "schema")
            pointer = "/".join(step.replace("/", "~1") for step in steps)
            described = Draft202012Validator({"$ref": f"/openapi.json#/{pointer}"}, registry=registry)
            described.validate(answer.json if kind == "application/json" else answer.text)
        assert server.get("/openapi.json").json["paths"].keys() == {request[1] for request in requests}
