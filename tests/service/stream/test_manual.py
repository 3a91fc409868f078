import re
from pathlib import Path


def test_each_fault_test_is_a_row_of_the_manual_and_each_row_has_its_test(pytestconfig):
    named = re.findall(r"`(test_\w+)`", (pytestconfig.rootpath / "docs/operations.md").read_text("utf-8"))
    sources = "".join(path.read_text("utf-8") for path in Path(__file__).parent.glob("test_*_faults.py"))
    assert sorted(named) == sorted(re.findall(r"^def (test_\w+)", sources, re.MULTILINE))
