"""Fuzz one of our readers with atheris: python -m scripts.fuzz records|text|terms|model [libFuzzer's options]

Needs `pip install atheris`. The first input that breaks a promise is printed and saved as crash-*.
"""

import sys
import tempfile
from contextlib import suppress
from pathlib import Path

import atheris
import orjson

with atheris.instrument_imports(include=["shuddho", "service"]):
    from service.cli.json_lines import line_batches
    from service.records import CHECK_FAILED, Record, Result, check_records
    from shuddho import Checker, Post, ShuddhoError
    from shuddho.checks.registry import RULES
    from shuddho.model import MANIFEST, Manifest, Model
    from shuddho.model.lists import DATA
    from shuddho.terms.spreadsheet import export_terms, parse_terms
    from shuddho.text.files import decode

from tests.support.invariants import assert_valid
from tests.support.small_models import small_model

TERMS = DATA / "example-terms.csv"
PROFILES = ("social", "newsroom")
SAMPLE = "আমি বই পরি। নদির ধারে একটি ছোট গ্রম আছে। ঈদের দিনে জু.য়া নয়, ami boi pori"
# The upper half of a byte stands for the Bangla block, so that one mutation is one letter.
BANGLA = {byte: 0x900 + byte for byte in range(0x80, 0x100)} | dict(enumerate("।\u200c\u200d“”😀\ud800"))
AS_BYTES = {ord(letter) if isinstance(letter, str) else letter: byte for byte, letter in BANGLA.items()}
PART_NAMES = sorted(small_model())


def records(data: bytes) -> None:
    with suppress(ShuddhoError):
        lines = [line for batch in line_batches([data[:7], data[7:]]) for line in batch]
        outcomes = check_records(SMALL, [Record(line, "fuzz") for line in (data, *lines)])
        assert len(outcomes) == len(lines) + 1
        for outcome in outcomes:
            assert isinstance(outcome, Result) or outcome.code != CHECK_FAILED
            assert b"\n" not in outcome.value


def text(data: bytes) -> None:
    with suppress(ShuddhoError):
        decode(data, "fuzz").encode()
    typed = data.decode("latin-1").translate(BANGLA)
    for report in STARTER.check_many([Post(typed, profile) for profile in PROFILES]):
        assert_valid(typed, report)


def terms(data: bytes) -> None:
    typed = data.decode("latin-1").translate(BANGLA)
    try:
        listed = parse_terms(typed, "fuzz")
    except ShuddhoError:
        return
    assert list(parse_terms(export_terms(listed).decode("utf-8-sig"), "export")) == list(listed)
    SMALL.use_terms({"social": listed})
    assert_valid(typed, SMALL.check(typed))


def model(data: bytes) -> None:
    """Splices the input into one part and renews the checksums, which would otherwise refuse every mutation."""
    fuzzed, parts = atheris.FuzzedDataProvider(data), dict(small_model())
    name = fuzzed.PickValueInList(PART_NAMES)
    start = fuzzed.ConsumeIntInRange(0, len(parts[name]))
    same_length, cut = fuzzed.ConsumeBool(), fuzzed.ConsumeIntInRange(0, 255)
    splice = fuzzed.ConsumeBytes(len(data))
    parts[name] = parts[name][:start] + splice + parts[name][start + (len(splice) if same_length else cut) :]
    if name != MANIFEST:
        totals = Manifest.parse(parts.pop(MANIFEST)).totals
        parts[MANIFEST] = Manifest.of(parts, totals).to_bytes()
    try:
        opened = Model(parts)
    except ShuddhoError:
        return
    assert Checker(opened).check(SAMPLE).text == SAMPLE


def seeds(target: str) -> list[bytes]:
    if target == "records":
        post = orjson.dumps({"id": 1.5, "text": SAMPLE, "profile": "social", "lang": "bn", "more": [{"a": None}]})
        return [post, post.decode().encode("utf-16"), b'{"text": "\\ud83d\\ude00", "id": 12345678901234567890}']
    texts = {"text": [rule.catches[0] for rule in RULES.values()], "terms": [TERMS.read_text("utf-8")]}
    return [typed.translate(AS_BYTES).encode("latin-1", "replace") for typed in texts.get(target, [])]


TARGETS = {target.__name__: target for target in (records, text, terms, model)}
SMALL, STARTER = Checker(Model(small_model())), Checker(terms=TERMS)

if __name__ == "__main__":
    if len(sys.argv) < 2 or sys.argv[1] not in TARGETS:
        sys.exit(__doc__)
    with tempfile.TemporaryDirectory(prefix="shuddho-fuzz-") as corpus:
        for number, seed in enumerate(seeds(sys.argv[1])):
            Path(corpus, str(number)).write_bytes(seed)
        atheris.Setup([sys.argv[0], corpus, "-max_len=400", *sys.argv[2:]], TARGETS[sys.argv[1]])
        atheris.Fuzz()
