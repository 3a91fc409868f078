"""Read back the review sheets in which an editor accepted or rejected words."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path

from lexicon_loader.corpus.sources.files import open_streams
from lexicon_loader.corpus.sources.lines import read_pieces, split_lines
from lexicon_loader.corpus.sources.tables import read_table
from shuddho.errors import ShuddhoError
from shuddho.text import read

_IS_ACCEPTED = {
    **dict.fromkeys(("accept", "accepted", "yes", "y", "গ্রহণ", "হ্যাঁ"), True),
    **dict.fromkeys(("reject", "rejected", "no", "n", "বাতিল", "না"), False),
}


@dataclass(frozen=True)
class Decisions:
    accepted: frozenset[str] = frozenset()
    rejected: frozenset[str] = frozenset()


def read_decisions(files: Iterable[Path], encoding: str | None = None) -> Decisions:
    """Rows with no decision are passed over. A word that is both accepted and rejected is an error."""
    decided: dict[str, tuple[bool, str]] = {}
    for path in files:
        for place, word, is_accepted in _decided_rows(path, encoding):
            earlier, earlier_place = decided.setdefault(word, (is_accepted, place))
            if earlier != is_accepted:
                raise ShuddhoError(f"{place}: {word} has the opposite decision in {earlier_place}; keep one")
    accepted = frozenset(word for word, (is_accepted, _) in decided.items() if is_accepted)
    return Decisions(accepted, frozenset(decided) - accepted)


def _decided_rows(path: Path, encoding: str | None) -> Iterator[tuple[str, str, bool]]:
    for stream in open_streams(path):
        header, rows = read_table(split_lines(read_pieces(stream, encoding)), stream.name, {"decision"})
        if "word" not in header:
            raise ShuddhoError(f"{stream.name}: needs the columns word and decision, as `shuddho model review` writes")
        for line, row in rows:
            cells = dict(zip(header, row, strict=False))
            place, decision, text = f"{stream.name}: line {line}", cells.get("decision", ""), cells.get("word", "")
            if not (decision := decision.strip().lower()):
                continue
            if decision not in _IS_ACCEPTED:
                raise ShuddhoError(f"{place}: the decision is {decision[:40]!r}; write accept or reject, or nothing")
            sentences = read(text).sentences
            if len(sentences) != 1 or len(sentences[0].grams) != 1 or not sentences[0].words:
                raise ShuddhoError(f"{place}: {text[:40]!r} is not one Bangla word; was the sheet saved as UTF-8?")
            yield place, sentences[0].words[0].form, _IS_ACCEPTED[decision]
