"""The test of Hossain et al. (2021), remade: seeded mistakes in news sentences that the model has not seen.

python -m bench.grammar.injected --data EVALUATION_FOLDER --model MODEL

A sentence is mended if the suggestions at its mistakes can give back the original, and found if each mistake is marked.
"""

import argparse
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise, product
from pathlib import Path
from random import Random
from statistics import fmean

from bench.grammar.mistakes import GRAMMAR, N_GRAM, SPELLING, Maker, Mistake, draw, spoiled
from bench.grammar.sentences import texts_of, unseen_sentences
from shuddho import Checker
from shuddho.model import Model, load_model
from shuddho.report import Post
from shuddho.text import canonical, read

SEED = 2021
_PAPER_PROFILE = Path(__file__).with_name("hossain2021.toml")
_TRIES = 50


@dataclass(frozen=True)
class Case:
    right: str
    kinds: tuple[str, ...]
    mistakes: tuple[Mistake, ...]

    @property
    def typed(self) -> str:
        return spoiled(self.right, *self.mistakes)

    def spans(self) -> Iterator[tuple[int, int]]:
        """Where the mistakes lie in the typed text."""
        shift = 0
        for mistake in sorted(self.mistakes, key=lambda mistake: mistake.start):
            yield mistake.start + shift, mistake.start + shift + len(mistake.typed)
            shift += len(mistake.typed) - (mistake.end - mistake.start)


@dataclass(frozen=True)
class Mark:
    start: int
    end: int
    suggestions: tuple[str, ...]
    kind: str


Marker = Callable[[Sequence[str]], list[list[Mark]]]


def cases(sentences: Sequence[str], groups: Sequence[Sequence[Maker]], model: Model, rounds: int) -> Iterator[Case]:
    """Each sentence with one mistake from each group, of a kind drawn evenly from those that it has a place for."""
    random = Random(SEED)
    for text in list(sentences) * rounds:
        for _ in range(_TRIES):
            makers = [random.choice(group) for group in groups]
            made = [draw(maker, text, model, random) for maker in makers]
            if all(made) and all(a.end < b.start for a, b in pairwise(sorted(made, key=lambda m: m.start))):
                yield Case(text, tuple(maker.__name__ for maker in makers), tuple(made))
                break


def outcome(case: Case, marks: Sequence[Mark]) -> tuple[bool, bool]:
    """Whether every mistake was found, and whether the sentence can be mended."""
    at_mistakes = [[mark for mark in marks if mark.start <= end and start <= mark.end] for start, end in case.spans()]
    options = [
        [(), *((Mistake(mark.start, mark.end, text),) for text in mark.suggestions)]
        for mark in dict.fromkeys(mark for found in at_mistakes for mark in found)
    ]
    mended = (spoiled(case.typed, *(edit for edits in choice for edit in edits)) for choice in product(*options))
    return all(at_mistakes), case.right in map(canonical, mended)


def ours(checker: Checker) -> Marker:
    def mark(texts: Sequence[str]) -> list[list[Mark]]:
        reports = checker.check_many([Post(text) for text in texts])
        return [[Mark(i.start, i.end, i.suggestions or i.examples, i.kind) for i in r.issues] for r in reports]

    return mark


def papers(checker: Checker) -> Marker:
    """The paper takes every doubled word for an error, which none of our rules does."""

    def doubled(text: str) -> Iterator[Mark]:
        for first, second in pairwise(word for sentence in read(text).sentences for word in sentence.words):
            if first.form == second.form and text[first.end : second.start].isspace():
                yield Mark(first.start, second.end, (first.text,), "grammar")

    return lambda texts: [[*marks, *doubled(text)] for text, marks in zip(texts, ours(checker)(texts), strict=True)]


def shares(tested: Sequence[Case], marker: Marker) -> dict[str, str]:
    """Mended and found, in all and by kind."""
    outcomes = defaultdict(list)
    for case, marks in zip(tested, marker([case.typed for case in tested]), strict=True):
        for name in ("all", *case.kinds) if len(case.kinds) == 1 else ("all",):
            outcomes[name].append(outcome(case, marks))
    return {
        f"{name} | {len(rows)}": " | ".join(
            f"{100 * fmean(column):.1f}" for column in list(zip(*rows, strict=True))[::-1]
        )
        for name, rows in sorted(outcomes.items())
    }


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--data", type=Path, required=True)
    parser.add_argument("--model")
    parser.add_argument("--set", default="news.dev")
    parser.add_argument("--rounds", type=int, default=3)
    args = parser.parse_args()
    model = load_model(args.model)
    sentences = [text for text in unseen_sentences(texts_of(args.data, args.set)) if text.endswith(("।", "?"))]
    markers = ours(Checker(model, "newsroom")), papers(Checker(model, _PAPER_PROFILE))
    print("| Test | Kind | Sentences | Ours: mended | found | Paper: mended | found |\n" + "|---" * 7 + "|")
    tests = {"spelling": [SPELLING], "grammar": [GRAMMAR], "both": [SPELLING, GRAMMAR], "n-gram": [N_GRAM]}
    for test, groups in tests.items():
        tested = list(cases(sentences, groups, model, args.rounds))
        our_shares, paper_shares = (shares(tested, marker) for marker in markers)
        for row in our_shares:
            print(f"| {test} | {row} | {our_shares[row]} | {paper_shares[row]} |")
    for name, marker in zip(("Ours", "Paper"), markers, strict=True):
        marked = marker(sentences)
        errors, any_kind = (
            fmean(any(mark.kind != "style" for mark in marks) for marks in marked),
            fmean(map(bool, marked)),
        )
        print(f"{name}: {errors:.1%} of {len(sentences)} untouched sentences flagged, {any_kind:.1%} with style")


if __name__ == "__main__":
    main()
