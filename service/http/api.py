"""/v1: a post or a list of posts in, the records of the stream out."""

import codecs
import json
import re

from aiohttp import web

from service.http.gate import Gate
from service.http.refusal import Refusal
from service.http.turns import Turns
from service.posts import MAX_DEPTH, BadPost, read_fields
from service.records import DeadLetter

MAX_POSTS = 1000

_LIST = re.compile(rb"[ \t\r\n]*\[")
_SPACE = re.compile(r"[ \t\r\n]*")
# It only finds where each post ends, so numbers of any length stay text.
_SCANNER = json.JSONDecoder(parse_int=str, parse_float=str)


def api_routes(gate: Gate, turns: Turns) -> list[web.RouteDef]:
    async def check(request: web.Request) -> web.Response:
        gate.require_key(request)
        with gate.place():
            body = (await gate.body(request)).removeprefix(codecs.BOM_UTF8)
            answer = await (check_list(body) if _LIST.match(body) else check_one(body))
        return web.Response(body=answer, content_type="application/json")

    async def check_one(body: bytes) -> bytes:
        try:
            await turns.parse(read_fields, body)
        except BadPost as bad:
            raise Refusal.of_post(bad.code, bad.message) from None
        (outcome,) = await turns.check([body], source="http")
        if isinstance(outcome, DeadLetter):
            raise Refusal.of_post(outcome.code, outcome.message)
        return outcome.value

    async def check_list(body: bytes) -> bytes:
        outcomes = await turns.check(await turns.parse(split_list, body), source="http")
        return b"[" + b",".join(outcome.value for outcome in outcomes) + b"]"

    async def profiles(request: web.Request) -> web.Response:
        gate.require_key(request)
        checker = turns.checker()
        return web.json_response({"default": checker.default_profile, "profiles": sorted(checker.profiles)})

    return [web.post("/v1/check", check), web.get("/v1/profiles", profiles)]


def split_list(body: bytes) -> list[bytes]:
    """The items of a JSON list, byte for byte, so that a bad one gets the dead letter that the stream would give it."""
    text = body.decode(errors="surrogateescape")
    posts: list[bytes] = []
    at = _past_space(text, text.index("[") + 1)
    while not text.startswith("]", at):
        if len(posts) == MAX_POSTS:
            raise Refusal(413, "too-many-posts", f"a list may hold {MAX_POSTS:,} posts at most")
        if posts:
            if not text.startswith(",", at):
                raise _not_json("Expecting ',' or ']'", at)
            at = _past_space(text, at + 1)
        end = _end_of_value(text, at)
        posts.append(text[at:end].encode(errors="surrogateescape"))
        at = _past_space(text, end)
    if _past_space(text, at + 1) < len(text):
        raise _not_json("Extra data", at + 1)
    return posts


def _end_of_value(text: str, start: int) -> int:
    try:
        return _SCANNER.raw_decode(text, start)[1]
    except json.JSONDecodeError as error:
        raise _not_json(error.msg, error.pos) from None
    except RecursionError:
        raise Refusal(400, "too-deep", f"a post is nested more than {MAX_DEPTH} levels deep") from None


def _past_space(text: str, at: int) -> int:
    space = _SPACE.match(text, at)
    return space.end() if space else at


def _not_json(cause: str, at: int) -> Refusal:
    return Refusal(400, "not-json", f"the body is not JSON: {cause} (character {at})")
