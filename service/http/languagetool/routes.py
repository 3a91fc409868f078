"""/v2/check and /v2/languages."""

from functools import partial

import orjson
from aiohttp import web

from service.http.gate import Gate
from service.http.languagetool.answer import answer
from service.http.languagetool.query import LANGUAGES, Query, read_form
from service.http.refusal import Refusal
from service.http.turns import Turns
from service.records import DeadLetter

PICKY_PROFILE = "newsroom"


def languagetool_routes(gate: Gate, turns: Turns) -> list[web.RouteDef]:
    async def check(request: web.Request) -> web.Response:
        def read_query(encoded: bytes) -> Query:
            form = read_form(encoded)
            gate.require_key(request, form.get("apiKey"))
            return Query.from_form(form)

        with gate.place():
            # LanguageTool takes its parameters from the address as well as the body.
            in_address = request.rel_url.raw_query_string.encode(errors="surrogateescape")
            query = await turns.parse(read_query, in_address + b"&" + await gate.body(request))
            post = orjson.dumps({"text": query.document.text, "profile": PICKY_PROFILE if query.picky else None})
            (outcome,) = await turns.check([post], source="languagetool", disabled_rules=query.disabled_rules)
            if isinstance(outcome, DeadLetter):
                raise Refusal.of_post(outcome.code, outcome.message)
            body = await turns.do(partial(answer, query, outcome.report), size=len(outcome.value))
        return web.Response(body=body, content_type="application/json")

    async def languages(_: web.Request) -> web.Response:
        return web.json_response([{"name": name, "code": "bn", "longCode": code} for code, name in LANGUAGES.items()])

    return [web.post("/v2/check", check), web.get("/v2/check", check), web.get("/v2/languages", languages)]
