"""A word that the speller doubts, named by the kinds of error in Hossain et al. (2021)."""

from collections.abc import Iterator

from shuddho.checks.batch import Batch, Check
from shuddho.checks.finding import Finding, Rule
from shuddho.checks.places import Found, report, token
from shuddho.checks.spelling.applying import may_apply
from shuddho.checks.spelling.exempt import is_exempt, is_other_ending, is_same_word
from shuddho.checks.spelling.split_word import fragments_in
from shuddho.checks.spelling.unknown_word import UNKNOWN_WORD
from shuddho.model.lexicon import VOUCHED, Lexicon
from shuddho.model.metaphone import loose_sounds
from shuddho.spelling.papers import PAPERS
from shuddho.spelling.speller import Doubt

PHONETIC = Rule(
    "spelling.phonetic",
    message="উচ্চারণ এক হলেও বানানটি ভুল",
    message_en="The word is spelt by its sound",
    catches=("এর কারন কী?", "এর কারণ কী?"),
    leaves="গোরু ঘাস খায়।",
)
TYPOGRAPHIC = Rule(
    "spelling.typographic",
    message="একটি অক্ষর বাদ পড়েছে, বেশি হয়েছে বা বদলে গেছে",
    message_en="A letter is missing, extra or mistyped",
    catches=("আমি বিশ্ববিদ্যায়ে পড়ি।", "আমি বিশ্ববিদ্যালয়ে পড়ি।"),
    leaves="আমি বিশ্ববিদ্যালয়গুলোতেও গিয়েছি।",
)
VISUAL = Rule(
    "spelling.visual",
    message="দেখতে একই রকম অন্য একটি অক্ষর লেখা হয়েছে",
    message_en="A letter is mistaken for one that looks like it",
    catches=("আমাদের সবকারের নীতি ভালো।", "আমাদের সরকারের নীতি ভালো।"),
    leaves="সবকিছু ঠিক আছে।",
)
RUN_ON = Rule(
    "spelling.run-on",
    message="দুটি শব্দ একসঙ্গে জুড়ে গেছে",
    message_en="Two words are run together",
    catches=("আমি তোমাকেভালোবাসি।", "আমি তোমাকে ভালোবাসি।"),
    leaves="তিনি প্রধানমন্ত্রী ছিলেন।",
)
REAL_WORD = Rule(
    "spelling.real-word",
    message="শব্দটি শুদ্ধ, তবে এখানে সম্ভবত অন্য শব্দ হবে",
    message_en="A real word, but probably not the one meant here",
    catches=("আমি নতুন জামা পড়েছি।", "আমি নতুন জামা পরেছি।"),
    leaves="আমি নতুন বই পড়েছি।",
)
RULES = (PHONETIC, TYPOGRAPHIC, VISUAL, RUN_ON, REAL_WORD)

LOOK_ALIKES = ("বর", "যয়ষ", "ডড়উঙ", "ঢঢ়ট", "খথ", "ণনল", "ঘয", "ুূৃ", "তভ", "কফ", "ইহ")


def misspellings(batch: Batch) -> Iterator[Found]:
    if batch.profile.ranker in PAPERS:
        doubts = list(batch.speller.doubts_by_paper(batch))
    else:
        fragments, least = fragments_in(batch), min(map(batch.profile.threshold, RULES))
        doubts = [doubt for doubt in batch.speller.doubts(batch, least) if _stands(batch, fragments, doubt)]
    yield from (
        report(batch, UNKNOWN_WORD, d.place, d.place, confidence=d.confidence) for d in doubts if not d.suggestions
    )
    doubts, lexicon = [doubt for doubt in doubts if doubt.suggestions], batch.model.lexicon
    sounds = loose_sounds([text for doubt in doubts for text in (batch.grams[doubt.place], doubt.suggestions[0])])
    for doubt, sound, meant_sound in zip(doubts, sounds[::2], sounds[1::2], strict=True):
        word, suggestions = token(batch, doubt.place), tuple(doubt.suggestions)
        rule = _rule(word.form, suggestions[0], sound == meant_sound, lexicon)
        is_safe = may_apply(word.form, doubt, lexicon, cautious=batch.profile.cautious)
        finding = Finding(rule, word.start, word.end, suggestions, doubt.confidence, is_safe, suspicion=doubt.suspicion)
        yield batch.owners.item(doubt.place), finding


def _stands(batch: Batch, fragments: set[int], doubt: Doubt) -> bool:
    word, meant = batch.grams[doubt.place], doubt.suggestions[0]
    if doubt.place in fragments or is_exempt(batch, doubt.place):
        return False
    return not is_same_word(word, meant) and not is_other_ending(word, meant, batch.model.lexicon)


def _rule(word: str, meant: str, sounds_alike: bool, lexicon: Lexicon) -> Rule:
    if meant.replace(" ", "") == word:
        return RUN_ON
    if lexicon.has_mark(word, VOUCHED):
        return REAL_WORD
    if sounds_alike:
        return PHONETIC
    return VISUAL if _looks_alike(word, meant) else TYPOGRAPHIC


def _looks_alike(word: str, meant: str) -> bool:
    return len(word) == len(meant) and all(
        typed == letter or any(typed in group and letter in group for group in LOOK_ALIKES)
        for typed, letter in zip(word, meant, strict=True)
    )


CHECK = Check(RULES, misspellings)
