import json

import pytest
from language_tool_python import LanguageTool

TWO_FAULTS = "এর কারন কী? আম এবং এবং জাম কিনেছি।"
MENDED = "এর কারণ কী? আম এবং জাম কিনেছি।"


@pytest.fixture
def tool(server):
    with LanguageTool("bn-BD", remote_server=server.url) as client:
        yield client


def marked(document, match):
    """What an editor would underline."""
    return document.encode("utf-16-le")[2 * match["offset"] :][: 2 * match["length"]].decode("utf-16-le")


def check_parts(server, *parts):
    """The underlined stretches of a document of (kind, content, interpretAs) parts."""
    annotation = [{kind: content, **({"interpretAs": rest[0]} if rest else {})} for kind, content, *rest in parts]
    matches = server.languagetool(data=json.dumps({"annotation": annotation})).json["matches"]
    return [marked("".join(part[1] for part in parts), match) for match in matches]


@pytest.mark.parametrize("before", ["", "😊 ", "👩‍👩‍👧 😊\n"])
def test_the_real_client_corrects_text(tool, before):
    assert tool.correct(before + TWO_FAULTS) == before + MENDED


def test_the_real_client_finds_nothing_in_right_text(tool):
    assert tool.check(MENDED) == []


def test_the_real_client_can_disable_rules_and_categories(tool):
    spelling, grammar = tool.check(TWO_FAULTS)
    assert (spelling.rule_issue_type, spelling.sentence) == ("misspelling", "এর কারন কী?")

    tool.disabled_rules = {grammar.rule_id}
    assert [match.rule_id for match in tool.check(TWO_FAULTS)] == [spelling.rule_id]
    tool.disable_spellchecking()
    assert tool.check(TWO_FAULTS) == []


def test_the_real_client_can_enable_one_rule_only(tool):
    tool.enabled_rules, tool.enabled_rules_only = {"grammar.repeated-word"}, True
    assert [match.rule_id for match in tool.check(TWO_FAULTS)] == ["grammar.repeated-word"]


def test_picky_reports_what_the_newsroom_profile_does(tool, checker):
    text = "আমি বাসায় যাইতেছি, সে কাজ করতেছে।"
    usual = tool.check(text)
    tool.picky = True
    picky = [match.rule_id for match in tool.check(text)]
    assert picky == [issue.rule for issue in checker.check(text, profile="newsroom").issues]
    assert len(picky) > len(usual)


def test_offsets_count_utf16_units_in_the_text_and_the_context(server):
    text = "😊 " * 30 + "\nএর কারন কী?"
    (match,) = server.languagetool(text=text).json["matches"]
    assert marked(text, match) == marked(match["context"]["text"], match["context"]) == "কারন"


@pytest.mark.parametrize(("asked", "code"), [("bn", "bn"), ("bn-IN", "bn-IN"), ("bn_bd", "bn-BD"), ("auto", "bn")])
def test_each_language_is_taken(server, asked, code):
    assert server.languagetool(text="", language=asked).json["language"]["code"] == code


def test_markup_is_not_checked_and_counts_in_offsets(server):
    parts = [("markup", '<p title="😊 কারন">'), ("text", "😊 এর কা"), ("text", "রন কী?"), ("markup", "</p>", "\n\n")]
    assert check_parts(server, *parts, *parts) == ["কারন", "কারন"]


def test_a_match_never_takes_in_markup(server):
    assert check_parts(server, ("text", "এর কা"), ("markup", "<b>"), ("text", "রন কী?")) == []
    assert check_parts(server, ("text", "এর "), ("markup", "{{word}}", "কারন"), ("text", " কী?")) == []


def test_data_may_be_plain_text(server):
    assert len(server.languagetool(data=json.dumps({"text": TWO_FAULTS})).json["matches"]) == 2


@pytest.mark.parametrize(
    ("form", "cause"),
    [
        ({}, "'text' or 'data'"),
        ({"text": "", "data": "{}"}, "'text' or 'data'"),
        ({"text": "", "language": "en-US"}, "bn-BD"),
        ({"text": b"\xff"}, "not UTF-8"),
        ({"text": "", "enabledOnly": "true"}, "enabledRules"),
        ({"data": "{"}, "not JSON"),
        ({"data": "[" * 5000}, "nested"),
        ({"data": '{"text": "\\ud800"}'}, "surrogate"),
        ({"data": '{"annotation": 3}'}, "a list"),
        ({"data": '{"annotation": [{"text": "a", "markup": "b"}]}'}, "each annotation"),
        ({"data": '{"annotation": [{"markup": "b", "interpretAs": 1}]}'}, "each annotation"),
        ({f"p{number}": "" for number in range(200)}, "parameters"),
    ],
)
def test_a_bad_request_is_refused_in_plain_text(server, form, cause):
    answer = server.languagetool(**form)
    assert answer.status == 400
    assert answer.text.startswith("Error: ")
    assert cause in answer.text
