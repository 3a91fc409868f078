"""Our ranker, the papers' and the peers on the same data, as one Markdown table.

python3 tasks.py bench spelling.compare --data EVAL --model DIR [CONTENDER...]
"""

import argparse
import json
import os
import subprocess
import sys
import tempfile
from pathlib import Path

from shuddho.spelling.papers import PAPERS

PEERS = ("symspell", "hunspell")
COLUMNS = {
    "misspellings": ("top1", "top5", "right_kept"),
    "typos": ("top1", "top5", "right_kept"),
    "comments": ("top1",),
    "realword": ("top1",),
    "essays": ("top1",),
    "news": ("flags_per_1000",),
    "wire": ("flags_per_1000",),
}


def figures(name: str, data: Path, model: str) -> dict[str, dict[str, float]]:
    """Spelling alone: grammar is switched off, since no other contender has any."""
    with tempfile.TemporaryDirectory() as profiles:
        if name in PEERS:
            command = [str(data / "peer.py"), name]
        else:
            command = ["-m", "service", "check", "--jsonl", "--model", model]
            for profile in ("social", "newsroom"):
                settings = f'extends = "{profile}"\nranker = "{name}"\n[rules]\ngrammar = false\n'
                Path(profiles, f"{profile}.toml").write_text(settings)
        score = [sys.executable, str(data / "score.py"), "--only", ",".join(COLUMNS), "--", sys.executable, *command]
        return json.loads(subprocess.check_output(score, env=os.environ | {"SHUDDHO_PROFILES_DIR": profiles}))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--data", type=Path, required=True)
    parser.add_argument("--model", required=True)
    parser.add_argument("contenders", nargs="*", default=["shuddho", *PAPERS, *PEERS])
    args = parser.parse_args()
    print("| |", " | ".join(f"{task} {' / '.join(names)}" for task, names in COLUMNS.items()), "|")
    print("|---" * (len(COLUMNS) + 1) + "|")
    for name in args.contenders:
        found = figures(name, args.data, args.model)
        cells = (" / ".join(f"{found[task][figure]:.1f}" for figure in names) for task, names in COLUMNS.items())
        print(f"| {name} |", " | ".join(cells), "|", flush=True)


if __name__ == "__main__":
    main()
