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
from shuddho.text import END, MARKERS

DETACHED_SUFFIX = Rule(
    "grammar.detached-suffix",
    message="বিভক্তি বা প্রত্যয় শব্দের সঙ্গে জুড়ে বসে",
    message_en="The ending is joined to its word",
    catches=("কথা গুলো মনে রেখো।", "কথাগুলো মনে রেখো।"),
    leaves="পুলিশ গুলি চালায়নি।",
)

_BOUND = tables.words("suffixes", "never a word")
_ALSO_WORDS = tables.words("suffixes", "also a word")
_CASES = tables.rows("suffixes", "case endings")
_NOT_HOSTS = tables.words("suffixes", "never a host") | {"", *MARKERS}
_SUFFIXES = _BOUND | _ALSO_WORDS | _CASES.keys()

# Where the ending is also a word, the joined form must be this common, and this many times commoner than the pair.
_LEAST_JOINED, _JOINED_OVER_APART = 5, 3
_CERTAIN, _LIKELY, _POSSIBLE = 0.9, 0.7, 0.5


def detached_suffixes(batch: Batch) -> Iterator[Found]:
    for place in places_of(batch, _SUFFIXES):
        host, suffix = preceding(batch, place), batch.grams[place]
        if host in _NOT_HOSTS or (suffix != "ই" and is_only_finite(host)) or _opens_something(batch, place):
            continue
        joined = attach(host, _CASES[suffix]) if suffix in _CASES else host + suffix
        if confidence := _confidence(batch, place, joined):
            typed = token(batch, place - 1).text + joined[len(host) :] if joined.startswith(host) else joined
            yield report(batch, DETACHED_SUFFIX, place - 1, place, typed, confidence=confidence)


def _opens_something(batch: Batch, place: int) -> bool:
    """টি-টোয়েন্টি, ই-মেইল, and initials such as এ কে."""
    if (gap_after(batch, place) or " ")[0] in "-–." or batch.grams[place - 1] in _LETTERS:
        return True
    return batch.grams[place] in _LETTERS and following(batch, place) in _AFTER_LETTER


_LETTERS = frozenset(
    ("এ", "বি", "সি", "ডি", "ই", "এফ", "জি", "এইচ", "জে", "কে", "এল", "এম", "এন", "পি", "এস", "টি", "ভি")
)
_AFTER_LETTER = _LETTERS | {"আই", "আর", "টোয়েন্টি", "শার্ট", "স্পোর্টস", "মেইল", "কমার্স", "বুক", "স্টল", "ব্যাগ", "<num>"}


def _confidence(batch: Batch, place: int, joined: str) -> float:
    lexicon, host, suffix = batch.model.lexicon, batch.grams[place - 1], batch.grams[place]
    word = lexicon.ids.get(joined)
    if suffix in _BOUND:
        return _POSSIBLE if word is None else _CERTAIN
    if word is None or batch.ids[place - 1] == UNKNOWN_ID or (suffix != "ই" and not _may_take_case(host)):
        return 0
    apart = batch.model.ngrams.count(batch.ids.item(place - 1), batch.ids.item(place))
    if lexicon.count.item(word) < max(_LEAST_JOINED, _JOINED_OVER_APART * apart):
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
    counts, ngrams = batch.model.lexicon.count, batch.model.ngrams
    after_joined = (
        ngrams.count(joined, after) + _CHANCE * counts.item(joined) * batch.model.lexicon.share.item(after)
    ) / counts.item(joined)
    return after_joined > _CLING * ngrams.count(suffix, after) / max(counts.item(suffix), 1)


_FREE_STANDING = frozenset(("এ", "এর", "কে", "গুলি", "গুলির", "গণ", "খানা", "টাই", "রাই", "যোগ্য", "প্রাপ্ত", "জনক", "সম্মত"))
_CHANCE, _CLING = 1.0, 1.0

CHECK = Check((DETACHED_SUFFIX,), detached_suffixes)
