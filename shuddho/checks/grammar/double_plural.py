"""A plural word before a plural ending: সকল সদস্যগণ."""

import re
from collections.abc import Iterator

from shuddho.checks.batch import Batch, Check
from shuddho.checks.finding import Rule
from shuddho.checks.places import Found, following, places_of, preceding, report, token
from shuddho.checks.subjects import SUBJECTS
from shuddho.model.lexicon import Lexicon
from shuddho.model.morphology import attach

DOUBLE_PLURAL = Rule(
    "grammar.double-plural",
    message="বহুবচন দুবার বোঝানো হয়েছে",
    message_en="The plural is marked twice",
    catches=("সকল সদস্যগণ উপস্থিত ছিলেন।", "সকল সদস্য উপস্থিত ছিলেন।"),
    leaves="সকল জনগণ উপস্থিত ছিলেন।",
)

_ALL = frozenset(("সকল", "সব", "সমস্ত", "যাবতীয়", "সমুদয়", "যেসব", "এসব", "সেসব", "ওসব"))
# অনেক ছেলেদের বই may be "many books for boys", so after these only the formal endings count.
_MANY = frozenset(("অনেক", "বহু", "অসংখ্য", "কয়েকজন", "কয়েকটি", "বিভিন্ন", "কতিপয়", "প্রত্যেক", "নানা"))
_FORMAL_PLURAL = re.compile("(.{2,}?)(?:গণ|বৃন্দ|সমূহ|মণ্ডলী|গুলো|গুলি|গুলা)(ের|র|কে|তে|ে|)([ইও]?)")
_PEOPLE_PLURAL = re.compile("(.{3,}?)(?:ে?রা|দের(কে)?)([ইও]?)")
_SINGLE_WORDS = ("জনগণ", "সবগুলো", "এগুলো", "সেগুলো", "ওগুলো", "যেগুলো", "গোলাগুলি", "আমাদের", "তোমাদের", "আপনাদের", "নিজে")
_ROOT_OVER_PLURAL = 0.5  # ক্যামেরা is far commoner than ক্যাম, and so is not its plural
_FORMAL, _EVERYDAY = 0.75, 0.5


def double_plurals(batch: Batch) -> Iterator[Found]:
    for place in places_of(batch, _ALL | _MANY):
        quantifier, noun = batch.grams[place], following(batch, place)
        if noun.startswith(_SINGLE_WORDS) or noun in SUBJECTS:
            continue
        if match := _FORMAL_PLURAL.fullmatch(noun):
            root, singular, confidence = match[1], attach(match[1], match[2]) + match[3], _FORMAL
        elif quantifier in _ALL and not batch.profile.informal and (match := _PEOPLE_PLURAL.fullmatch(noun)):
            case = match[2] or ("র" if "দের" in noun else "")
            root, singular, confidence = match[1], attach(match[1], case) + match[3], _EVERYDAY
        else:
            continue
        if _is_plural_of(noun, root, batch.model.lexicon):
            is_alone = quantifier in _ALL and preceding(batch, place) not in ("এই", "সেই", "ওই", "যে", "এ", "সে")
            others = [token(batch, place + 1).text] if is_alone and not quantifier.endswith("সব", 1) else []
            mended = f"{token(batch, place).text} {singular}"
            yield report(batch, DOUBLE_PLURAL, place, place + 1, mended, *others, confidence=confidence)


def _is_plural_of(noun: str, root: str, lexicon: Lexicon) -> bool:
    if root not in lexicon:
        return False
    shares = lexicon.share
    return noun not in lexicon or shares.item(lexicon.ids[root]) > _ROOT_OVER_PLURAL * shares.item(lexicon.ids[noun])


CHECK = Check((DOUBLE_PLURAL,), double_plurals)
