"""A sentence with no closing mark, or a question closed with a dari. Headlines, labels and list items need none."""

import re
from collections.abc import Iterator

from shuddho.checks import tables
from shuddho.checks.batch import each_document
from shuddho.checks.finding import Finding, Rule
from shuddho.checks.subjects import SUBJECTS
from shuddho.checks.verb_use import is_finite, is_only_finite, verb_readings
from shuddho.model import Model
from shuddho.model.verbs import Tense
from shuddho.text import Document, Kind, Sentence

MISSING_END = Rule(
    "punctuation.missing-end",
    message="বাক্যের শেষে যতিচিহ্ন নেই",
    message_en="The sentence has no closing mark",
    catches=("বৃষ্টি থেমেছে। আমরা বাড়ি যাব", "বৃষ্টি থেমেছে। আমরা বাড়ি যাব।"),
    leaves="চালের দাম আবার বেড়েছে\nবাজারে সরবরাহ কম।",
)
QUESTION_MARK = Rule(
    "punctuation.question-mark",
    message="প্রশ্নের শেষে প্রশ্নবোধক চিহ্ন বসে",
    message_en="A question ends with a question mark",
    catches=("তুমি কোথায় যাচ্ছ।", "তুমি কোথায় যাচ্ছ?"),
    leaves="তুমি কোথায় যাচ্ছ তা জানি।",
)

_QUESTION_WORDS = tables.words("clauses", "question words")
_EMBEDDING = tables.words("clauses", "embeds a question") | tables.words("clauses", "starts a clause")
_ALSO_EXCLAIMS = frozenset(("কী", "কত", "কেমন", "কতটা", "কতদিন", "কে", "কার", "কারা", "কবে", "কখন"))
_NEGATIONS = frozenset(("না", "নেই", "নয়", "নাই", "নি"))
_IN_RUNNING_TEXT = tables.words("clauses", "in running text") | SUBJECTS.keys()
_TITLE_MARKUP = re.compile(
    r"#|[-+*]\s|[-+*]\Z|\d+[.)]|\||<(?:h[1-6]|title|headline|li|t[dh]|dt|caption|figcaption|a|button|label|option)\b",
    re.I,
)
_REPORTED_PAST = (Tense.PAST_PERFECT, Tense.PAST_CONTINUOUS)
_REPORTING = (Tense.PERFECT, Tense.NEGATIVE_PERFECT, Tense.HABITUAL)
_REPORTING_VERBS = frozenset(("হয়", "হন", "করেন", "বলেন", "জানান", "দেন", "করে", "যায়", "থাকে"))
# In words. Of the corpus's headlines, 1 in 20 is longer than the second figure and almost none than the third.
_SHORT_HEADLINE, _USUAL_HEADLINE, _LONGEST_HEADLINE = 8, 12, 17
_LONGEST_QUESTION = 8
_LIKELY, _POSSIBLE = 0.75, 0.55


def sentence_ends(document: Document, model: Model) -> Iterator[Finding]:
    sentences = document.sentences
    for number, sentence in enumerate(sentences):
        if len(sentence.words) < 2:
            continue
        last = next(token for token in reversed(sentence.tokens) if token.kind is not Kind.MARKUP)
        if last.text == "।" and _is_question(sentence):
            yield QUESTION_MARK.at(last.start, last.end, suggest=["?"], confidence=_POSSIBLE, may_apply=False)
        elif last.kind is Kind.WORD and _needs_end(document, number):
            marks = ["?", "।"] if _is_question(sentence) else ["।"]
            yield MISSING_END.at(last.end, last.end, suggest=marks, confidence=_LIKELY, may_apply=False)


def _needs_end(document: Document, number: int) -> bool:
    sentence, is_last = document.sentences[number], number == len(document.sentences) - 1
    if any(token.kind is Kind.MARKUP and _TITLE_MARKUP.match(token.text) for token in sentence.tokens[:3]):
        return False
    closes = sentence.grams[-1] in _NEGATIONS or is_finite(sentence.grams[-1])
    if number and _follows_on_line(document, number):
        return is_last or (closes and not _is_wrapped(document, number))
    if not is_last and (number == 0 or _is_wrapped(document, number)):
        return False
    return len(sentence.words) > _LONGEST_HEADLINE or (closes and _is_unlike_headline(sentence))


def _follows_on_line(document: Document, number: int) -> bool:
    before, sentence = document.sentences[number - 1 : number + 1]
    return before.tokens[-1].text == "।" and not document.text[before.end : sentence.start].strip(" \u00a0")


def _is_wrapped(document: Document, number: int) -> bool:
    """Whether the next line may go on with this sentence: only a blank line or a tag surely ends a paragraph."""
    sentence, after = document.sentences[number : number + 2]
    is_tagged = Kind.MARKUP in (sentence.tokens[-1].kind, after.tokens[0].kind)
    return not is_tagged and document.text.count("\n", sentence.end, after.start) < 2


def _is_unlike_headline(sentence: Sentence) -> bool:
    """Headlines end in verbs too, but are short, and seldom have a pronoun or a distant past."""
    if any(token.text in ":‘’'" for token in sentence.tokens):
        return False
    if len(sentence.grams) > _USUAL_HEADLINE or not _IN_RUNNING_TEXT.isdisjoint(sentence.grams):
        return True
    verb = sentence.grams[-1]
    tenses = {reading.tense for reading in verb_readings(verb)}
    is_reporting = verb in _REPORTING_VERBS or not tenses.isdisjoint(_REPORTING)
    return not tenses.isdisjoint(_REPORTED_PAST) or (is_reporting and len(sentence.grams) > _SHORT_HEADLINE)


def _is_question(sentence: Sentence) -> bool:
    grams = sentence.grams
    asking = [form for form in grams if form in _QUESTION_WORDS] if len(grams) <= _LONGEST_QUESTION else []
    if len(asking) != 1 or not _EMBEDDING.isdisjoint(grams) or len(sentence.tokens) > len(grams) + 1:
        return False
    if asking[0] in _ALSO_EXCLAIMS and not any(form.startswith(("তুমি", "তোম", "আপন", "তুই")) for form in grams):
        return False
    return not any(map(is_only_finite, grams[:-1])) or (
        grams[-1] == asking[0] and not any(map(is_only_finite, grams[:-2]))
    )


CHECK = each_document(sentence_ends, MISSING_END, QUESTION_MARK)
