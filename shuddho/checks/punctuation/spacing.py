"""Too many spaces, and spaces on the wrong side of a mark."""

from shuddho.checks.finding import Rule
from shuddho.checks.punctuation.patterns import LETTER, Pattern, check_of

EXTRA_SPACE = Rule(
    "punctuation.extra-space",
    message="শব্দের মাঝে বাড়তি ফাঁকা জায়গা",
    message_en="There is more than one space between the words",
    catches=("আমি  ভাত খাই।", "আমি ভাত খাই।"),
    leaves="  আমি ভাত খাই।",
)
SPACE_BEFORE_MARK = Rule(
    "punctuation.space-before-mark",
    message="যতিচিহ্নের আগে ফাঁকা জায়গা বসে না",
    message_en="No space goes before this mark",
    catches=("আমি ভাত খাই ।", "আমি ভাত খাই।"),
    leaves="ঢাকা : আজ ছুটি।",
)
SPACE_AFTER_MARK = Rule(
    "punctuation.space-after-mark",
    message="যতিচিহ্নের পরে ফাঁকা জায়গা বসে",
    message_en="A space goes after this mark",
    catches=("আম,জাম ও লিচু কিনেছি।", "আম, জাম ও লিচু কিনেছি।"),
    leaves="দাম ১,২০০ টাকা।",
)
SPACE_IN_BRACKETS = Rule(
    "punctuation.space-in-brackets",
    message="বন্ধনী বা উদ্ধৃতিচিহ্নের ভেতরের দিকে ফাঁকা জায়গা বসে না",
    message_en="No space goes just inside a bracket or a quotation mark",
    catches=("সভা হবে ( সোমবার) সকালে।", "সভা হবে (সোমবার) সকালে।"),
    leaves="সভা হবে (সোমবার) সকালে।",
)

_CERTAIN, _LIKELY = 0.95, 0.6
_MARK = "[,;।?!]"

CHECK = check_of(
    Pattern(EXTRA_SPACE, rf"  (?<=(?:{LETTER}|[০-৯,;।?!])  ) {{0,2}}(?={LETTER}|[০-৯])", " ", _CERTAIN),
    # A wider gap may line up columns.
    Pattern(EXTRA_SPACE, rf"     (?<={LETTER}     ) *+(?={LETTER})", " ", _LIKELY),
    Pattern(SPACE_BEFORE_MARK, rf" (?<=(?:{LETTER}|[০-৯)’”]) ) *+(?={_MARK}(?!{LETTER}|[\w)(]))", "", _CERTAIN),
    Pattern(SPACE_BEFORE_MARK, rf" (?<={LETTER} ) *+({_MARK})(?={LETTER})", r"\1 ", _CERTAIN),
    Pattern(SPACE_AFTER_MARK, rf"({_MARK})(?<=(?:{LETTER}|[)’”]).)(?={LETTER}|[০-৯])", r"\1 ", _CERTAIN),
    Pattern(SPACE_AFTER_MARK, rf"({_MARK})(?<=[০-৯].)(?={LETTER})", r"\1 ", _LIKELY),
    Pattern(SPACE_IN_BRACKETS, rf"([(‘“]) ++(?={LETTER})", r"\1", _LIKELY),
    Pattern(SPACE_IN_BRACKETS, rf" (?<={LETTER} ) *+([)”])", r"\1", _LIKELY),
)
