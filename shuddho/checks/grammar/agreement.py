"""A pronoun and the verb of its clause differ in person or honour: আমি ভাত খায়.

There is no parser. The check walks from the pronoun to the first finite verb, and gives up at any sign that the verb
may have another subject.
"""

import re
from collections.abc import Iterator

from shuddho.checks import tables
from shuddho.checks.batch import Batch, Check
from shuddho.checks.finding import Rule
from shuddho.checks.places import Found, following, gap_after, places_of, preceding, report, runs_on
from shuddho.checks.subjects import SUBJECTS
from shuddho.checks.verb_use import is_finite, is_only_finite, may_give_cause, persons, verb_readings
from shuddho.model.verbs import Person, Reading, Tense, inflect, readings, regional_forms, verb_forms
from shuddho.text import END, NUMBER, START

AGREEMENT = Rule(
    "grammar.agreement",
    message="ক্রিয়ার রূপ কর্তার পুরুষ বা সম্মানের সঙ্গে মেলেনি",
    message_en="The verb does not agree with its subject in person or honour",
    catches=("আমি ভাত খায়।", "আমি ভাত খাই।"),
    leaves="আমি গেলে সে ভাত খায়।",
)

_JOINERS = tables.words("clauses", "joins subjects")
_CLAUSE_STARTERS = tables.words("clauses", "starts a clause")
_BARRIERS = tables.words("clauses", "hides the subject") | _CLAUSE_STARTERS | SUBJECTS.keys()
_SUSPENDERS = tables.words("clauses", "suspends the subject")
_AFTER_DETERMINER = tables.words("clauses", "after determiner se")
_OBJECT_JOINERS = frozenset(("ও", "বা", "কিংবা", "অথবা"))
_AFTER_CLAUSE = _CLAUSE_STARTERS | {"তখন", "যা", "যে"}
_PASSIVE_ENDS = ("িত", "ুক্ত", "ৃত", "প্ত", "ব্যর্থ", "সক্ষম", "বাধ্য")  # তিনি নির্বাচিত হন
_IMPERSONAL = tables.words("clauses", "impersonal")
_CLOSED_PAIRS = re.compile(r"(?:\(\)|‘’|“”)*")
_COMMANDS = (Tense.IMPERATIVE, Tense.LATER_IMPERATIVE)

# Words between the pronoun and its verb. Comments often run clauses together with no mark between them.
_FARTHEST, _FARTHEST_INFORMAL, _NEAR = 20, 5, 3
_LOOK_AHEAD = 25
# Shares of findings that were right, model-labelled on the train sets.
_WHOLE_SENTENCE, _CLAUSE_END, _ELSEWHERE = 0.9, 0.7, 0.5


def disagreements(batch: Batch) -> Iterator[Found]:
    for subject in places_of(batch, SUBJECTS):
        verb = _verb_of(batch, subject)
        if verb is None or not persons(batch.grams[verb]).isdisjoint(SUBJECTS[batch.grams[subject]]):
            continue
        if _is_sole_subject(batch, subject) and _is_its_verb(batch, subject, verb):
            mended = _agreeing(batch.grams[verb], SUBJECTS[batch.grams[subject]])
            if mended:
                yield report(batch, AGREEMENT, verb, verb, *mended, confidence=_confidence(batch, subject, verb))


def _verb_of(batch: Batch, subject: int) -> int | None:
    grams, verbs = batch.grams, verb_forms()
    if grams[subject + 1] == END:
        return _verb_before(batch, subject)
    for place in range(subject + 1, subject + 2 + (_FARTHEST_INFORMAL if batch.profile.informal else _FARTHEST)):
        form = grams[place]
        if form == END or (form in _BARRIERS and not _is_harmless(batch, subject, place)):
            return None
        if may_give_cause(form):
            return place if is_finite(form) and _ends_sentence(batch, place) else None
        if form not in verbs:
            continue
        found, agrees = verb_readings(form), not persons(form).isdisjoint(SUBJECTS[grams[subject]])
        if not found and agrees and _may_be_verb(batch, place):
            return None  # পান or দিন may be the verb after all
        if found and not agrees and persons(form) == {Person.INTIMATE} and not _ends_clause(batch, place):
            continue  # Inside a clause, পাস is a noun.
        if any(r.is_finite for r in found) and (is_only_finite(form) or _ends_sentence(batch, place)):
            return place
        if any(_leaves_subject_behind(reading, grams[place + 1]) for reading in found):
            return None
    return None


def _is_harmless(batch: Batch, subject: int, place: int) -> bool:
    """Whether the word joins two objects (তিনি গণিত ও বিজ্ঞান পড়ান), or is the আর of "no more"."""
    grams = batch.grams
    if place == subject + 1:
        return grams[place] == "আর" and bool(verb_readings(grams[place + 1]) or verb_readings(grams[place + 2]))
    is_between_nouns = grams[place - 1] not in verb_forms() and grams[place - 1] not in regional_forms()
    return grams[place] in _OBJECT_JOINERS and is_between_nouns and not batch.profile.informal


def _may_be_verb(batch: Batch, place: int) -> bool:
    return batch.grams[place - 1] != NUMBER or _ends_clause(batch, place)


def _verb_before(batch: Batch, subject: int) -> int | None:
    """News and speech put the subject last: এ কথা বলেন তিনি."""
    verb = subject - 2 if batch.grams[subject - 1] == "না" else subject - 1
    return verb if is_only_finite(batch.grams[verb]) else None


def _leaves_subject_behind(reading: Reading, next_word: str) -> bool:
    """আমি গেলে, আমি যেতেই and আমি যাওয়ার পর have a subject of their own."""
    if reading.tense in (Tense.NOUN, Tense.GENITIVE_NOUN):
        return next_word in _SUSPENDERS
    if reading.tense is Tense.PARTICIPLE:
        return reading.root == "বল"  # "because"
    return reading.tense is Tense.CONDITIONAL or (reading.tense is Tense.INFINITIVE and bool(reading.emphatic))


def _ends_sentence(batch: Batch, verb: int) -> bool:
    return batch.grams[verb + 1] == END or batch.grams[verb + 1 : verb + 3] == ["না", END]


def _ends_clause(batch: Batch, verb: int) -> bool:
    last = verb + 1 if following(batch, verb) == "না" else verb
    return not runs_on(batch, last) or batch.grams[last + 1] in _AFTER_CLAUSE


def _is_sole_subject(batch: Batch, subject: int) -> bool:
    pronoun, before = batch.grams[subject], batch.grams[subject - 1]
    if before in SUBJECTS or "-" in (gap_after(batch, subject - 1) or ""):
        return False
    if before in _JOINERS and batch.grams[subject - 2] != START and not is_finite(batch.grams[subject - 2]):
        return False
    if not persons(preceding(batch, subject)).isdisjoint(SUBJECTS[pronoun]) and is_only_finite(before):
        return False  # Its verb came first.
    if pronoun.startswith("তারা") and batch.grams[subject - 1].endswith(("ের", "টি", "টা", "শে")):
        return False  # stars
    return pronoun != "সে" or not _is_determiner(batch, subject)


def _is_determiner(batch: Batch, place: int) -> bool:
    """সে কথা is "that matter". The corpus knows more such nouns: they follow সেই more readily than তিনি."""
    if batch.grams[place + 1].rstrip("ইও") in _AFTER_DETERMINER:
        return True
    noun, (that, he) = batch.ids.item(place + 1), batch.model.lexicon.ids_of(["সেই", "তিনি"]).tolist()
    return batch.model.ngrams.count(that, noun) > 3 * batch.model.ngrams.count(he, noun) + 3


def _is_its_verb(batch: Batch, subject: int, verb: int) -> bool:
    between = range(min(subject, verb), max(subject, verb))
    if not _is_one_phrase(batch, between):
        return False
    grams, form = batch.grams, batch.grams[verb]
    if any(grams[place] in regional_forms() or _negates_verb(grams[place]) for place in between[1:]):
        return False
    is_passive = grams[verb - 1].endswith(_PASSIVE_ENDS) and _ends_sentence(batch, verb) and grams[subject] == "তিনি"
    if _is_impersonal(form, grams[verb - 1]) or (form in _IMPERSONAL and len(between) > _NEAR and not is_passive):
        return False
    if not _ends_clause(batch, verb) and (len(between) > _NEAR or form in _IMPERSONAL):
        return False
    wanted = SUBJECTS[grams[subject]]
    if verb < subject:
        return not any(gram in SUBJECTS for gram in _back_to_start(batch, verb)) and form not in _IMPERSONAL
    return _closes_its_own_clause(batch, subject, verb) or not _agrees_later(batch, verb, wanted)


def _is_one_phrase(batch: Batch, between: range) -> bool:
    """Hyphens, and brackets or quotes that close again, part no clauses. Any other mark may."""
    gaps = [gap_after(batch, place) or "" for place in between]
    marks = "".join(gap.strip(" \u00a0") for gap in gaps if gap != "-")
    return _CLOSED_PAIRS.fullmatch(marks) is not None


def _closes_its_own_clause(batch: Batch, subject: int, verb: int) -> bool:
    """Whether a later verb that does agree must belong to the next clause."""
    if following(batch, verb) in _AFTER_CLAUSE:
        return True
    takes_nouns = not persons(batch.grams[verb]).isdisjoint((Person.THIRD, Person.HONORIFIC))
    return _ends_clause(batch, verb) and (verb - subject <= _NEAR or not takes_nouns)


def _negates_verb(form: str) -> bool:
    return form.endswith(("না", "নাই")) and is_finite(form[: form.rindex("না")])


def _is_impersonal(form: str, before: str) -> bool:
    """করা যায় and যেতে হবে are said of anyone."""
    roots, tenses = {r.root for r in readings(form)}, {r.tense for r in verb_readings(before)}
    if Person.THIRD not in persons(form) or before == "মারা":
        return False
    return (
        "লাগ" in roots
        or (Tense.NOUN in tenses and not roots.isdisjoint(("হ", "যা", "চল")))
        or (Tense.INFINITIVE in tenses and "হ" in roots)
    )


def _back_to_start(batch: Batch, place: int) -> list[str]:
    grams = batch.grams[max(place - _LOOK_AHEAD, 0) : place][::-1]
    return grams[: grams.index(START)] if START in grams else grams


def _agrees_later(batch: Batch, verb: int, wanted: tuple[Person, ...]) -> bool:
    """In তিনি কাজ হয়েছে বলে জানান, the first verb belongs to a clause inside."""
    for form in batch.grams[verb + 1 : verb + _LOOK_AHEAD]:
        if form == END or SUBJECTS.get(form) == wanted:
            break
        if not persons(form).isdisjoint(wanted):
            return True
    return False


def _agreeing(form: str, wanted: tuple[Person, ...]) -> list[str]:
    mended = []
    for reading in verb_readings(form):
        if reading.is_finite:
            tense = reading.tense
            if tense in _COMMANDS and wanted[0] in (Person.FIRST, Person.THIRD):
                tense = Tense.PRESENT
            elif tense is Tense.LATER_IMPERATIVE:
                tense = Tense.IMPERATIVE
            mended += [f for person in wanted for f in inflect(reading.root, tense, person, reading.register)[:1]]
    return list(dict.fromkeys(mended))


def _confidence(batch: Batch, subject: int, verb: int) -> float:
    if not _ends_clause(batch, verb):
        return _ELSEWHERE
    is_whole = batch.grams[subject - 1] == START and 0 < verb - subject <= _NEAR and _ends_sentence(batch, verb)
    return _WHOLE_SENTENCE if is_whole and batch.grams[verb] not in _IMPERSONAL else _CLAUSE_END


CHECK = Check((AGREEMENT,), disagreements)
