"""Time, peak memory and scratch space of `shuddho model build`, against the size of the corpus.

python -m bench.corpus.scale                  # a tenth of the corpus, and the whole
python -m bench.corpus.scale --sizes large    # two and a half times the corpus: about 100M words

Exits 1 if a build takes over 4 GB, the whole takes over 10 minutes, or a word costs a quarter more time than it did
at the size before.
"""

import argparse
import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from dataclasses import dataclass
from itertools import pairwise
from pathlib import Path

import psutil

from bench.corpus.samples import CORPUS, REGISTERS, write_sample
from shuddho.model.manifest import MANIFEST, Manifest

# Each size as copies of the corpus: every how many lines are taken, and how far their consonants are shifted.
SIZES = {"tenth": [(10, 0)], "whole": [(1, 0)], "large": [(1, 0), (1, 1), (3, 2), (4, 3)]}
MOST_BYTES = 4e9
MOST_SECONDS_FOR_THE_WHOLE = 600
MOST_GROWTH = 1.25
SAMPLE_SECONDS = 0.1
# Not the system's temporary folder, which is often held in memory.
SCRATCH = Path(__file__).parents[2] / ".cache"


@dataclass(frozen=True)
class Build:
    words: int
    seconds: float
    memory_bytes: int
    scratch_bytes: int
    model_bytes: int


def measure(corpus: Path, copies: list[tuple[int, int]], scratch: Path) -> Build:
    out = scratch / "build" / "model"
    out.parent.mkdir()
    command = [sys.executable, "-m", "service", "model", "build", "--words", corpus / "words", "--out", out]
    for every, shift in copies:
        folder = corpus
        if (every, shift) != (1, 0):
            write_sample(corpus, folder := scratch / f"{every}-{shift}", every, shift)
        edited, informal = (folder / register for register in REGISTERS)
        command += ["--corpus", edited, "--informal", informal]
    started, memory, disk = time.monotonic(), 0, 0
    with psutil.Popen(command, stdout=sys.stderr) as build:
        while build.poll() is None:
            memory, disk = max(memory, resident_bytes(build)), max(disk, folder_bytes(out.parent))
            time.sleep(SAMPLE_SECONDS)
    seconds = time.monotonic() - started
    if build.returncode:
        raise subprocess.CalledProcessError(build.returncode, command)
    totals = Manifest.parse((out / MANIFEST).read_bytes()).totals
    return Build(totals["edited_words"] + totals["informal_words"], seconds, memory, disk, folder_bytes(out))


def resident_bytes(process: psutil.Process) -> int:
    """Of the process and all its children."""
    with suppress(psutil.NoSuchProcess):
        return sum(each.memory_info().rss for each in (process, *process.children(recursive=True)))
    return 0


def folder_bytes(folder: Path) -> int:
    with suppress(FileNotFoundError):
        return sum(file.stat().st_size for file in folder.rglob("*"))
    return 0


def missed_targets(builds: dict[str, Build]) -> list[str]:
    missed = [f"{size}: over {MOST_BYTES / 1e9:g} GB" for size in builds if builds[size].memory_bytes > MOST_BYTES]
    if "whole" in builds and builds["whole"].seconds > MOST_SECONDS_FOR_THE_WHOLE:
        missed.append(f"whole: over {MOST_SECONDS_FOR_THE_WHOLE} s")
    for (_, smaller), (size, larger) in pairwise(builds.items()):
        if (growth := (larger.seconds / larger.words) / (smaller.seconds / smaller.words)) > MOST_GROWTH:
            missed.append(f"{size}: a word takes {growth:.2f} times as long as at the size before")
    return missed


def main() -> int:
    parser = argparse.ArgumentParser(usage=__doc__)
    parser.add_argument("--corpus", type=Path, default=CORPUS)
    parser.add_argument("--sizes", nargs="+", choices=SIZES, default=["tenth", "whole"])
    options = parser.parse_args()
    SCRATCH.mkdir(exist_ok=True)
    print("| Corpus | Words counted | Seconds | Seconds a million words | Peak memory, GB | Scratch, GB | Model, MB |")
    print("|---|---|---|---|---|---|---|", flush=True)
    builds = {}
    for size in (size for size in SIZES if size in options.sizes):
        with tempfile.TemporaryDirectory(dir=SCRATCH) as scratch:
            build = builds[size] = measure(options.corpus, SIZES[size], Path(scratch))
        print(
            f"| {size} | {build.words / 1e6:.1f}M | {build.seconds:.0f} | {1e6 * build.seconds / build.words:.1f} "
            f"| {build.memory_bytes / 1e9:.1f} | {build.scratch_bytes / 1e9:.1f} | {build.model_bytes / 1e6:.0f} |",
            flush=True,
        )
    for target in (missed := missed_targets(builds)):
        print(f"MISSED {target}")
    return int(bool(missed))


if __name__ == "__main__":
    sys.exit(main())
