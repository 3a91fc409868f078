"""Which sentences of a paragraph are Bangla prose worth counting."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from enum import Enum

from shuddho.model.lexicon import LONGEST_WORD
from shuddho.text import UNKNOWN, Kind, Sentence, canonical, read

# A notice is a short line; a paragraph that happens to begin like one is prose.
_LONGEST_NOTICE = 200
_NOTICE = re.compile(
    r"""^\W*(?:(?:আর[ওো]\ (?:পড়ুন|দেখুন|খবর)|বিস্তারিত(?:\ পড়ুন|\ আসছে)?|(?:ফাইল\ )?ছবি|(?:তথ্য)?সূত্র|প্রকাশ|প্রকাশিত
              |(?:সর্বশেষ\ )?আপডেট|ট্যাগ|বিজ্ঞাপন|(?:শেয়ার|মন্তব্য)\ করুন|সম্পাদক\ ও\ প্রকাশক)
          \s*(?:[:ঃ»>]|[.…]*$))
      | © | সর্বস্বত্ব\ (?:স্বত্বাধিকার\ )?সংরক্ষিত""",
    re.VERBOSE,
)
_READ_ON = re.compile(r"(?:\[?(?:…|\.\.\.)\]?)\s*(?:বিস্তারিত(?: \S+)?|আর[ওো] \S+|(?i:read more))?[\s.…»]*$")
_ASSAMESE_LETTERS = re.compile("[ৰৱ]")
# In the leads and headlines of the reference corpus, 99.9% of headlines are shorter than this.
_LONGEST_HEADLINE = 20


class Dropped(Enum):
    OTHER_SCRIPT = "in other scripts"
    BOILERPLATE = "of boilerplate"
    DUPLICATE = "in exact duplicates"
    NEAR_DUPLICATE = "in near duplicates"


@dataclass(frozen=True, slots=True)
class CleanSentence:
    """`grams` is what is counted. A word that a feed cut short is `<unk>` there, and `is_whole` is false."""

    text: str
    grams: list[str]
    is_whole: bool


def clean_sentences(paragraph: str, dropped: Counter[Dropped]) -> Iterator[CleanSentence]:
    """Adds the number of words that it leaves out to `dropped`."""
    if paragraph.isascii() or _is_assamese(paragraph):
        dropped[Dropped.OTHER_SCRIPT] += len(paragraph.split())
        return
    if len(paragraph) <= _LONGEST_NOTICE and _NOTICE.search(canonical(paragraph)):
        dropped[Dropped.BOILERPLATE] += len(paragraph.split())
        return
    read_on = _READ_ON.search(paragraph, max(0, len(paragraph) - 40))
    sentences = read(paragraph[: read_on.start()] if read_on else paragraph).sentences
    for sentence in sentences:
        if not _is_bangla(sentence):
            dropped[Dropped.OTHER_SCRIPT] += len(sentence.grams)
            continue
        grams = [gram if len(gram) <= LONGEST_WORD else UNKNOWN for gram in sentence.grams]
        may_be_cut = bool(read_on) or len(sentences) > 1 or len(grams) >= _LONGEST_HEADLINE
        is_cut = may_be_cut and sentence is sentences[-1] and sentence.tokens[-1].kind is Kind.WORD
        if is_cut:
            grams[-1] = UNKNOWN
        yield CleanSentence(paragraph[sentence.start : sentence.end], grams, not is_cut)


def _is_assamese(paragraph: str) -> bool:
    """Assamese shares the script, but writes ৰ where Bangla has র."""
    return "র" not in paragraph and len(_ASSAMESE_LETTERS.findall(paragraph)) >= 2


def _is_bangla(sentence: Sentence) -> bool:
    words = len(sentence.words)
    if 2 * words > len(sentence.grams):
        return True
    return words > sum(token.kind is Kind.FOREIGN for token in sentence.gram_tokens)
