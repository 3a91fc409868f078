"""The verb comes first and its clause trails after it: খাবার খেলাম আমরা মাংস দিয়ে."""

from collections.abc import Iterator

from shuddho.checks import tables
from shuddho.checks.batch import Batch, Check
from shuddho.checks.finding import Rule
from shuddho.checks.places import Found, report, runs_on, token
from shuddho.checks.subjects import SUBJECTS
from shuddho.checks.verb_use import is_only_finite, persons, verb_readings
from shuddho.model.verbs import Person, Tense

VERB_POSITION = Rule(
    "grammar.verb-position",
    message="বাক্যে ক্রিয়া সাধারণত শেষে বসে",
    message_en="The verb usually comes last",
    catches=("খাবার খেলাম আমরা মাংস দিয়ে।", "আমরা মাংস দিয়ে খাবার খেলাম।"),
    leaves="গতকাল এ কথা বলেন তিনি।",
)

_POSTPOSITIONS = tables.words("clauses", "postpositions")
_OTHER_CLAUSE = tables.words("clauses", "starts a clause") | tables.words("clauses", "question words")
_SAYING = frozenset(("বল", "জান", "জানা", "ভাব", "দেখ", "শুন", "চা", "বুঝ"))  # What follows these may be what was said.
_WORDS = range(4, 13)
_LONGEST_PREDICATE = 3
_CONFIDENCE = 0.45


def early_verbs(batch: Batch) -> Iterator[Found]:
    grams = batch.grams
    for start, (_, sentence) in zip(batch.sentence_starts.tolist(), batch.sentences, strict=True):
        first, last = start + 1, start + len(sentence.grams)
        if len(sentence.grams) not in _WORDS or not _cannot_close(grams[last]):
            continue
        verbs = [place for place in range(first, last) if is_only_finite(grams[place])]
        if len(verbs) != 1 or verbs[0] - first >= _LONGEST_PREDICATE or not _OTHER_CLAUSE.isdisjoint(sentence.grams):
            continue
        subject = verbs[0] + (2 if grams[verbs[0] + 1] == "না" else 1)
        is_inverted = subject < last and _is_subject_of(grams[subject], grams[verbs[0]])
        if is_inverted and SUBJECTS.keys().isdisjoint(grams[first:subject]):
            order = [*range(subject, last + 1), *range(first, subject)]
            if all(runs_on(batch, place) for place in range(first, last)):
                mended = " ".join(token(batch, place).text for place in order)
                yield report(batch, VERB_POSITION, first, last, mended, confidence=_CONFIDENCE)


def _cannot_close(form: str) -> bool:
    return form in _POSTPOSITIONS or (
        form.endswith("তে") and any(reading.tense is Tense.INFINITIVE for reading in verb_readings(form))
    )


def _is_subject_of(noun: str, verb: str) -> bool:
    wanted = SUBJECTS.get(noun) or ((Person.THIRD, Person.HONORIFIC) if noun.endswith("রা", 2) else ())
    return not persons(verb).isdisjoint(wanted) and _SAYING.isdisjoint(r.root for r in verb_readings(verb))


CHECK = Check((VERB_POSITION,), early_verbs)
