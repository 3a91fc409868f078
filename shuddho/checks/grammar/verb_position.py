"""The verb comes first and its clause trails after it: খাবার খেলাম আমরা মাংস দিয়ে."""

from collections.abc import Iterator

from shuddho.checks import tables
from shuddho.checks.batch import Batch, Check
from shuddho.checks.finding import Rule
from shuddho.checks.grammar.edits import knows_enough
from shuddho.checks.grammar.whole_sentence import with_examples
from shuddho.checks.places import Found, report, runs_on, token
from shuddho.checks.subjects import SUBJECTS
from shuddho.checks.verb_use import is_finite, is_only_finite, persons, verb_readings
from shuddho.model.verbs import Person, Tense, verb_forms

VERB_POSITION = Rule(
    "grammar.verb-position",
    message="বাক্যে ক্রিয়া সাধারণত শেষে বসে",
    message_en="The verb usually comes last",
    catches=("খাবার খেলাম আমরা মাংস দিয়ে।", "আমরা মাংস দিয়ে খাবার খেলাম।"),
    leaves="গতকাল এ কথা বলেন তিনি।",
)
EARLY_VERB = Rule(
    "style.early-verb",
    message="ক্রিয়া শেষে বসালে বাক্যটি বেশি স্বাভাবিক শোনায়",
    message_en="The sentence reads more naturally with its verb last",
    catches=("করা হয়েছে বিষয়টি নিয়ে তদন্ত।", "বিষয়টি নিয়ে তদন্ত করা হয়েছে।"),
    leaves="শুরু হয়েছে বইমেলার নতুন আসর",
)

_POSTPOSITIONS = tables.words("clauses", "postpositions")
_OTHER_CLAUSE = (
    tables.words("clauses", "starts a clause") | tables.words("clauses", "question words") | {"যে", "যদি", "কি"}
)
_SAYING = frozenset(("বল", "জান", "জানা", "ভাব", "দেখ", "শুন", "চা", "বুঝ"))  # What follows these may be what was said.
_WORDS = range(4, 40)
_LONGEST_PREDICATE = 3
_LEAST_GAIN = 5.0  # in ln P. Set on the train sets: news also inverts sentences on purpose.
_CONFIDENCE = 0.45


def early_verbs(batch: Batch) -> Iterator[Found]:
    grams, verbs = batch.grams, verb_forms()
    for start, (_, sentence) in zip(batch.sentence_starts.tolist(), batch.sentences, strict=True):
        first, last = start + 1, start + len(sentence.grams)
        if len(sentence.grams) not in _WORDS or sentence.tokens[-1].text != "।":
            continue  # Headlines put the verb first on purpose.
        ends = [
            at + 1 for at in range(first, first + _LONGEST_PREDICATE) if grams[at] in verbs and is_finite(grams[at])
        ]
        if not ends or is_only_finite(grams[last]) or grams[last] in ("না", "নেই", "নয়"):
            continue
        cuts = [cut for cut in (end + (grams[end] == "না") for end in ends) if cut < last]
        if cuts and all(runs_on(batch, place) for place in range(first, last)):
            gain, cut = max((_gain(batch, first, cut, last), cut) for cut in cuts)
            is_plain = _is_plainly_inverted(grams[first:cut], grams[cut : last + 1])
            if is_plain or (gain >= _LEAST_GAIN and knows_enough(batch)):
                rule = VERB_POSITION if is_plain else EARLY_VERB
                mended = " ".join(token(batch, place).text for place in (*range(cut, last + 1), *range(first, cut)))
                owner, finding = report(batch, rule, first, last, mended, confidence=_CONFIDENCE, may_apply=False)
                yield owner, with_examples(batch, finding, sentence)


def _gain(batch: Batch, first: int, cut: int, last: int) -> float:
    """How much ln P rises when the words before `cut` go to the end."""
    ids = batch.ids[[first - 2, first - 1, *range(cut, last + 1), *range(first, cut), last + 1]]
    mended = batch.model.ngrams.log_probability(ids[:-2], ids[1:-1], ids[2:])
    return float(mended.sum() - batch.log_probabilities[first : last + 2].sum())


def _is_plainly_inverted(predicate: list[str], rest: list[str]) -> bool:
    """Needs no corpus: the verb's subject follows it, and the last word cannot close a sentence."""
    verb = predicate[-2] if predicate[-1] == "না" else predicate[-1]
    if not is_only_finite(verb) or any(map(is_only_finite, rest)) or not SUBJECTS.keys().isdisjoint(predicate):
        return False
    return _cannot_close(rest[-1]) and _is_subject_of(rest[0], verb) and _OTHER_CLAUSE.isdisjoint(predicate + rest)


def _cannot_close(form: str) -> bool:
    return form in _POSTPOSITIONS or any(reading.tense is Tense.INFINITIVE for reading in verb_readings(form))


def _is_subject_of(noun: str, verb: str) -> bool:
    wanted = SUBJECTS.get(noun) or ((Person.THIRD, Person.HONORIFIC) if noun.endswith("রা", 2) else ())
    return not persons(verb).isdisjoint(wanted) and _SAYING.isdisjoint(r.root for r in verb_readings(verb))


CHECK = Check((VERB_POSITION, EARLY_VERB), early_verbs)
