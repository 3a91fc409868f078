import ast
import re
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
FORBIDDEN = {
    "shuddho": {"lexicon_loader", "service", "faust", "aiokafka", "redis", "aiohttp", "asyncio", "duckdb"},
    "lexicon_loader": {"service", "faust", "aiokafka", "aiohttp"},
    "service": set(),
}


def imported_packages(file):
    for node in ast.walk(ast.parse(file.read_text("utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name.partition(".")[0] for alias in node.names)
        elif isinstance(node, ast.ImportFrom) and not node.level:
            yield node.module.partition(".")[0]


@pytest.mark.parametrize("package", FORBIDDEN)
def test_imports_run_one_way(package):
    found = {(file, name) for file in (ROOT / package).rglob("*.py") for name in imported_packages(file)}
    assert found
    assert [(file, name) for file, name in found if name in FORBIDDEN[package] | {"tests", "bench"}] == []


def test_source_writes_bangla_in_canonical_form():
    """A word typed with a separate nukta would never equal a token's form."""
    decomposed = re.compile("[\u09a1\u09a2\u09af]\u09bc|\u09c7[\u09be\u09d7]")
    files = [file for package in FORBIDDEN for file in (ROOT / package).rglob("*.py")]
    assert [file for file in files if decomposed.search(file.read_text("utf-8"))] == []


def test_every_link_between_documents_leads_somewhere():
    pages = [*ROOT.glob("*.md"), *ROOT.glob("docs/*.md")]
    links = [
        (page, link) for page in pages for link in re.findall(r"\]\((?!http|#)([^)#\s]+)", page.read_text("utf-8"))
    ]
    assert links
    assert [(page.name, link) for page, link in links if not (page.parent / link).exists()] == []
