"""Programs that some tests need and that pip does not bring."""

import os
import shutil
import sys
from pathlib import Path

import pytest


def find_tool(name, how):
    """The program's path. Without it the test is skipped, or fails where every tool is required."""
    path = shutil.which(name, path=os.pathsep.join([str(Path(sys.executable).parent), *os.get_exec_path()]))
    if path is None:
        reason = f"needs {name} on PATH: {how}"
        if os.environ.get("SHUDDHO_TEST_REQUIRE_SERVERS") == "1":
            pytest.fail(reason)
        pytest.skip(reason)
    return path
