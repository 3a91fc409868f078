"""Quality against corpus size: a row for each built model, on the `dev` part of the evaluation sets.

python -m bench.corpus.quality starter MODEL...
"""

import argparse
import json
import subprocess
import sys
from pathlib import Path

from lexicon_loader.appraisal.statistics import measure_held_out
from lexicon_loader.corpus.sources.passages import Reading, read_paragraphs
from shuddho.model import load_model

EVALUATION = Path(__file__).parents[3] / "shared" / "eval"
# Each column's set, and the scorer's name for the figure.
COLUMNS = {
    "Misspellings, top 1": ("misspellings", "top1"),
    "Typos, top 1": ("typos", "top1"),
    "Real words, top 1": ("realword", "top1"),
    "Comments, fixed": ("comments", "auto_fixed"),
    "Comments, agreed": ("comments", "auto_agreed"),
    "News, flags per 1,000": ("news", "flags_per_1000"),
}


def row(name: str, data: Path) -> list[str]:
    folder = None if name == "starter" else name
    model = load_model(folder)
    words = model.manifest.totals["edited_words"] + model.manifest.totals["informal_words"]
    news = measure_held_out(model, read_paragraphs([data / "news.dev.jsonl"], Reading(), lambda size: None))
    check = [sys.executable, "-m", "service", "check", "--jsonl", *(["--model", folder] if folder else [])]
    sets = ",".join(dict.fromkeys(task for task, _ in COLUMNS.values()))
    score = [sys.executable, EVALUATION / "score.py", "--data", data, "--only", sets, "--", *check]
    figures = json.loads(subprocess.run(score, stdout=subprocess.PIPE, check=True).stdout)
    return [
        f"{words / 1e6:.1f}M" if folder else "Starter",
        *(str(figures[task][figure]) for task, figure in COLUMNS.values()),
        f"{news.trigram_coverage:.0%}",
        f"{news.trigram_perplexity:,.0f}",
    ]


def main() -> None:
    parser = argparse.ArgumentParser(usage=__doc__)
    parser.add_argument("models", nargs="+")
    parser.add_argument("--data", type=Path, default=EVALUATION, help="another folder of the same sets")
    options = parser.parse_args()
    header = ["Words", *COLUMNS, "News, trigrams seen", "News, perplexity"]
    print(f"| {' | '.join(header)} |\n{'|---' * len(header)}|", flush=True)
    for name in options.models:
        print(f"| {' | '.join(row(name, options.data))} |", flush=True)


if __name__ == "__main__":
    main()
