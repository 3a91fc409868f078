from pathlib import Path

import pytest

from lexicon_loader.store import keys
from shuddho.model.lists import DATA

EXAMPLE = DATA / "example-terms.csv"


@pytest.fixture
def terms(command, server):
    return lambda *arguments: command("terms", *arguments)


def test_terms_are_added_changed_listed_and_removed(terms):
    assert terms("add", "জুয়া", "বাজি ধরা", "--action", "flag", "--category", "gambling").out.startswith("Added 2,")
    terms("add", "ঈদ", "--action", "allow")
    assert "changed 1" in terms("add", "ঈদ", "--action", "prefer", "--replacement", "ইদ").out
    assert "removed 1. social has 2 terms" in terms("remove", "বাজি ধরা").out
    assert terms("list").out == "prefer  ঈদ → ইদ\nflag    জুয়া  [gambling]\n"
    assert terms("list", "--action", "flag").out == "flag    জুয়া  [gambling]\n"
    assert terms("list", "--profile", "newsroom").out == ""


def test_an_import_adds_unless_it_replaces(terms):
    terms("add", "লটারি", "--action", "flag")
    assert "Added 5, changed 0, removed 0" in terms("import", EXAMPLE).out
    assert "Added 0, changed 0, removed 1" in terms("import", "--replace", EXAMPLE).out


def test_an_export_is_the_same_list_in_another_profile(terms):
    terms("import", EXAMPLE)
    terms("add", "=SUM(A1)", "--action", "flag", "--category", "@x")
    terms("export", "out.csv")
    assert "'=SUM(A1),flag,,'@x" in Path("out.csv").read_text("utf-8")
    assert terms("export").out.encode() == Path("out.csv").read_bytes()
    terms("import", "out.csv", "--profile", "newsroom")
    assert terms("list", "--profile", "newsroom").out == terms("list").out


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["import", "bad.csv"], "bad.csv, line 3"),
        (["import", "--replace", "bad.csv"], "bad.csv, line 4"),
        (["import", "absent.csv"], "cannot be read"),
        (["import", EXAMPLE, "--profile", "socal"], "Unknown profile"),
        (["add", "ইদ", "--action", "prefer", "--replacement", "উৎসব"], "in turn"),
        (["add", "বই", "--action", "prefer"], "needs a replacement"),
        (["remove", "জুয়া", "বই"], "“বই” is not in the list"),
        (["export", "bad.csv", "--profile", "newsroom"], "no term list"),
    ],
)
def test_a_failure_names_its_cause_and_changes_nothing(terms, server, arguments, cause):
    terms("import", EXAMPLE)
    Path("bad.csv").write_text(bad := "term,action\nলটারি,flag\nবই,ban\n,flag\n", "utf-8")
    before = server.client.hgetall(keys.terms("social"))
    run = terms(*arguments)
    assert (run.status, run.out) == (2, "")
    assert cause in run.err
    assert (server.client.hgetall(keys.terms("social")), server.client.dbsize()) == (before, 1)
    assert Path("bad.csv").read_text("utf-8") == bad


def test_a_damaged_list_is_mended_as_its_message_says(terms, server):
    terms("import", EXAMPLE)
    server.client.hset(keys.terms("social"), "rows", "?")
    assert "import --replace" in terms("list").err
    terms("import", "--replace", EXAMPLE)
    assert len(terms("list").out.splitlines()) == 5
