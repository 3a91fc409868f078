"""Sequences that pass for a letter on screen but are not: অ + া for আ, a doubled sign, Assamese ৰ."""

from collections.abc import Iterator

from shuddho.checks.batch import each_document
from shuddho.checks.finding import Finding, Rule
from shuddho.model import Model
from shuddho.text import Document
from shuddho.text.unicode import looks_broken, repaired

BROKEN_LETTER = Rule(
    "punctuation.unicode",
    message="অক্ষরটি ভুল ইউনিকোড ক্রমে লেখা হয়েছে",
    message_en="A letter is typed as the wrong Unicode sequence",
    catches=("অামি ভাত খাই।", "আমি ভাত খাই।"),
    leaves="র\u200d্যাব অভিযান চালিয়েছে।",
)

# A stretched cry (নাাাা) mends to a word too, and means the same. But ৱ is typed for both ব and র, so it is a guess.
_KNOWN_WORD, _UNKNOWN_WORD = 0.99, 0.6


def broken_letters(document: Document, model: Model) -> Iterator[Finding]:
    if not looks_broken(document.text) or is_assamese(document.text):
        return
    for sentence in document.sentences:
        for word in sentence.words:
            if (mended := repaired(word.text)) != word.text:
                confidence = _KNOWN_WORD if word.form in model.lexicon and "ৱ" not in word.text else _UNKNOWN_WORD
                yield BROKEN_LETTER.at(word.start, word.end, suggest=[mended], confidence=confidence)


def is_assamese(text: str) -> bool:
    """Assamese shares the script, but always writes ৰ for র."""
    return text.count("ৰ") + text.count("ৱ") > 1 and "র" not in text


CHECK = each_document(broken_letters, BROKEN_LETTER)
