"""The project's tasks. They need only Python, and install the locked packages in .venv on first use.

python3 tasks.py test [PYTEST_ARGUMENT...]
python3 tasks.py lint
python3 tasks.py bench NAME [ARGUMENT...]    runs bench/NAME, such as `speed` or `spelling.compare`
python3 tasks.py lock                        writes the lock files again from pyproject.toml; needs uv
"""

import os
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent
VENV = ROOT / ".venv"
PYTHON = str(VENV / ("Scripts" if os.name == "nt" else "bin") / "python")
LOCK, DEVELOPMENT_LOCK = "requirements.lock", "requirements-dev.lock"


def run(*command: str) -> None:
    if status := subprocess.run(command, cwd=ROOT, check=False).returncode:
        sys.exit(status)


def install() -> None:
    wanted, stamp = (ROOT / DEVELOPMENT_LOCK).read_bytes() + (ROOT / "pyproject.toml").read_bytes(), VENV / "installed"
    if not stamp.exists() or stamp.read_bytes() != wanted:
        venv.create(VENV, with_pip=True)
        pip = (PYTHON, "-m", "pip", "install", "--quiet", "--disable-pip-version-check", "--no-deps")
        run(*pip, "--requirement", DEVELOPMENT_LOCK)
        run(*pip, "--editable", ".")
        stamp.write_bytes(wanted)


def test(*arguments: str) -> None:
    install()
    run(PYTHON, "-m", "pytest", *arguments)


def lint() -> None:
    install()
    run(PYTHON, "-m", "ruff", "check", ".")
    run(PYTHON, "-m", "ruff", "format", "--check", ".")
    run(PYTHON, "-m", "mypy")


def bench(name: str, *arguments: str) -> None:
    install()
    run(PYTHON, "-m", f"bench.{name}", *arguments)


def lock() -> None:
    command = ("uv", "pip", "compile", "pyproject.toml", "--quiet", "--universal", "--python-version=3.11")
    plain = ("--no-annotate", "--custom-compile-command=python3 tasks.py lock")
    run(*command, *plain, "--output-file", LOCK)
    run(*command, *plain, "--all-extras", "--constraint", LOCK, "--output-file", DEVELOPMENT_LOCK)


if __name__ == "__main__":
    tasks = {task.__name__: task for task in (test, lint, bench, lock)}
    if len(sys.argv) < 2 or sys.argv[1] not in tasks or sys.argv[1:] == ["bench"]:
        sys.exit(__doc__)
    tasks[sys.argv[1]](*sys.argv[2:])
