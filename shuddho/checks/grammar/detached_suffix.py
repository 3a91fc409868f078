"""An ending set apart from its word: কথা গুলো, ঢাকা এর."""

from collections.abc import Iterator

from shuddho.checks import tables
from shuddho.checks.batch import Batch, Check
from shuddho.checks.finding import Rule
from shuddho.checks.places import Found, following, gap_after, places_of, preceding, report, token
from shuddho.checks.subjects import SUBJECTS
from shuddho.checks.verb_use import is_only_finite, verb_readings
from shuddho.model.lexicon import UNKNOWN_ID
from shuddho.model.morphology import attach
from shuddho.text import END, MARKERS, NUMBER

DETACHED_SUFFIX = Rule(
    "grammar.detached-suffix",
    message="বিভক্তি বা প্রত্যয় শব্দের সঙ্গে জুড়ে বসে",
    message_en="The ending is joined to its word",
    catches=("কথা গুলো মনে রেখো।", "কথাগুলো মনে রেখো।"),
    leaves="পুলিশ গুলি চালায়নি।",
)
SPACED_ENDING = Rule(
    "style.spaced-ending",
    message="প্রমিত রীতিতে অংশটি আগের শব্দের সঙ্গে জুড়ে বসে",
    message_en="Standard usage joins this to the word before it",
    catches=("কাজটি সঠিক ভাবে হয়েছে।", "কাজটি সঠিকভাবে হয়েছে।"),
    leaves="সে ভাবে, কাজটি সহজ।",
)

_BOUND = tables.words("suffixes", "never a word")
_ALSO_WORDS = tables.words("suffixes", "also a word")
_CASES = tables.rows("suffixes", "case endings")
_NOT_HOSTS = tables.words("suffixes", "never a host") | {"", *MARKERS}
_OFTEN_SPACED = tables.words("suffixes", "forms a compound") | _CASES.keys()
_SUFFIXES = _BOUND | _ALSO_WORDS | _OFTEN_SPACED
_FREE_STANDING = tables.words("suffixes", "stands free")
_LETTERS = tables.words("suffixes", "letters")
_AFTER_LETTER = _LETTERS | tables.words("suffixes", "after a letter") | {NUMBER}

# Where the ending is also a word, the joined form must be this common, and this many times commoner than the pair.
_LEAST_JOINED, _JOINED_OVER_APART = 5, 3
_CERTAIN, _LIKELY, _POSSIBLE = 0.9, 0.7, 0.5


def detached_suffixes(batch: Batch) -> Iterator[Found]:
    for place in places_of(batch, _SUFFIXES):
        suffix = batch.grams[place]
        rule = SPACED_ENDING if suffix in _OFTEN_SPACED else DETACHED_SUFFIX
        host = preceding(batch, place) if batch.profile.enables(rule) else ""
        if host in _NOT_HOSTS or (suffix != "ই" and is_only_finite(host)) or _opens_something(batch, place):
            continue
        joined = attach(host, _CASES[suffix]) if suffix in _CASES else host + suffix
        if confidence := _confidence(batch, place, joined):
            typed = token(batch, place - 1).text + joined[len(host) :] if joined.startswith(host) else joined
            yield report(batch, rule, place - 1, place, typed, confidence=confidence)


def _opens_something(batch: Batch, place: int) -> bool:
    """টি-টোয়েন্টি, ই-মেইল, and initials such as এ কে."""
    if (gap_after(batch, place) or " ")[0] in "-–." or batch.grams[place - 1] in _LETTERS:
        return True
    return batch.grams[place] in _LETTERS and following(batch, place) in _AFTER_LETTER


def _confidence(batch: Batch, place: int, joined: str) -> float:
    lexicon, host, suffix = batch.model.lexicon, batch.grams[place - 1], batch.grams[place]
    word = lexicon.ids.get(joined)
    if suffix in _BOUND:
        return _POSSIBLE if word is None else _CERTAIN
    if word is None or batch.ids[place - 1] == UNKNOWN_ID or (suffix != "ই" and not _may_take_case(host)):
        return 0
    apart = batch.model.ngrams.count(batch.ids.item(place - 1), batch.ids.item(place))
    is_in_general_use = suffix not in _FREE_STANDING and lexicon.general.item(word) > 0
    if lexicon.count.item(word) < max(0 if is_in_general_use else _LEAST_JOINED, _JOINED_OVER_APART * apart):
        return 0
    return _LIKELY if _reads_better_joined(batch, place, word) else 0


def _may_take_case(host: str) -> bool:
    return host not in SUBJECTS and not host.endswith(("ের", "কে", "ায়")) and not verb_readings(host)[1:]


def _reads_better_joined(batch: Batch, place: int, joined: int) -> bool:
    """এ and এর also mean "this" and "its", কে "who" and গুলি "bullet". Then the next word clings to them."""
    suffix, after = batch.ids.item(place), batch.ids.item(place + 1)
    if batch.grams[place] not in _FREE_STANDING:
        return True
    if batch.grams[place + 1] == END:
        return batch.grams[place] in _CASES
    lexicon, ngrams = batch.model.lexicon, batch.model.ngrams
    after_joined = ngrams.count(joined, after) / lexicon.count.item(joined) + lexicon.share.item(after)
    return bool(after_joined > ngrams.count(suffix, after) / max(lexicon.count.item(suffix), 1))


CHECK = Check((DETACHED_SUFFIX, SPACED_ENDING), detached_suffixes)
