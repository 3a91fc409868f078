"""Marks that are doubled, out of place, or typed as something that only looks like them."""

from shuddho.checks.finding import Rule
from shuddho.checks.punctuation.patterns import LETTER, Pattern, check_of
from shuddho.text import Kind

EXTRA_MARK = Rule(
    "punctuation.extra-mark",
    message="বাড়তি যতিচিহ্ন",
    message_en="There is a mark too many",
    catches=("সে এল,, তারপর চলে গেল।", "সে এল, তারপর চলে গেল।"),
    leaves="সত্যি?! তারপর...",
)
MISPLACED_MARK = Rule(
    "punctuation.misplaced-mark",
    message="যতিচিহ্নটি এখানে বসে না",
    message_en="The mark does not belong here",
    catches=("আম এবং, জাম কিনেছি।", "আম এবং জাম কিনেছি।"),
    leaves="আম, জাম এবং লিচু কিনেছি।",
)
FALSE_DARI = Rule(
    "punctuation.dari",
    message="বাক্যের শেষে দাঁড়ি (।) বসে",
    message_en="A Bangla sentence ends with the dari (।), not with a look-alike or a full stop",
    catches=("আমি ভাত খাই৷", "আমি ভাত খাই।"),
    leaves="ডা. রহমান ৫০০.৫০ টাকা দিলেন।",
)
VISARGA_FOR_COLON = Rule(
    "punctuation.colon",
    message="কোলনের (:) জায়গায় বিসর্গ (ঃ) লেখা হয়েছে",
    message_en="A visarga (ঃ) is typed for a colon",
    catches=("সভা সকাল ১০ঃ৩০ মিনিটে।", "সভা সকাল ১০:৩০ মিনিটে।"),
    leaves="মোঃ করিম দুঃখ পেলেন।",
)
EMPHATIC_MARKS = Rule(
    "style.emphatic-marks",
    message="একটি যতিচিহ্নই যথেষ্ট",
    message_en="One mark is enough",
    catches=("কী সুন্দর!!!", "কী সুন্দর!"),
    leaves="কী সুন্দর!",
)
TYPED_DASH = Rule(
    "style.dash",
    message="দুটি হাইফেনের জায়গায় ড্যাশ (—) বসে",
    message_en="Hyphens are typed for a dash",
    catches=("কথা একটাই--কাজ করো।", "কথা একটাই—কাজ করো।"),
    leaves="মা-বাবা এসেছেন।",
)

_CERTAIN, _LIKELY = 0.95, 0.6
_ANY = "[,;।?!]"
_LABELS = "নাম|বিষয়|সূত্র|তারিখ|ঠিকানা|প্রশ্ন|উত্তর|ছবি|যেমন|উদাহরণ|সময়|স্থান|মোবাইল|ফোন|প্রতিনিধি|প্রতিবেদক|ডেস্ক"

CHECK = check_of(
    Pattern(EXTRA_MARK, rf"([,;])(?<={LETTER}.)\1(?={LETTER})", r"\1 ", _CERTAIN),
    Pattern(EXTRA_MARK, rf"([,;])(?<={LETTER}.) ?\1(?!{_ANY}|{LETTER})", r"\1", _CERTAIN),
    # Verse closes a couplet with two daris, and chat trails off in a row of marks.
    Pattern(EXTRA_MARK, rf"।(?<={LETTER}.) ?।(?!{_ANY})", "।", 0.75),
    Pattern(EXTRA_MARK, rf"[,;](?<={LETTER}.)([।?!])(?!{_ANY})", r"\1", _LIKELY),
    Pattern(EXTRA_MARK, rf"([।?!])(?<={LETTER}.)(?:[,;]|(?<!।)।)(?!{_ANY})", r"\1", _LIKELY),
    Pattern(EXTRA_MARK, rf"।(?<={LETTER}.)([?!])(?!{_ANY})", r"\1", _LIKELY),
    Pattern(MISPLACED_MARK, r",(?:(?<=\sএবং,)|(?<=\sঅথবা,)|(?<=\sকিংবা,))(?= )", "", _LIKELY),
    Pattern(MISPLACED_MARK, rf"[,;।](?<![^\n].) *+(?={LETTER})", "", _LIKELY),
    Pattern(FALSE_DARI, rf"৷(?<={LETTER}.)(?![৷\w])", "।", _CERTAIN),
    Pattern(FALSE_DARI, rf"৷(?<={LETTER}.)(?={LETTER})", "। ", _CERTAIN),
    Pattern(FALSE_DARI, rf" ৷(?<={LETTER}..)(?![৷\w])", "।", _CERTAIN),
    Pattern(FALSE_DARI, rf"\|(?<={LETTER}.)(?!\S)", "।", 0.85),
    Pattern(FALSE_DARI, rf"\.(?<={LETTER}{{3}}.)(?!\S)", "।", _LIKELY),
    Pattern(VISARGA_FOR_COLON, "ঃ(?<=[০-৯].)(?=[০-৯])", ":", _CERTAIN, within=(Kind.NUMBER,)),
    Pattern(VISARGA_FOR_COLON, rf"(?<!{LETTER})({_LABELS})ঃ(?!{LETTER})", r"\1:", 0.75, within=(Kind.WORD,)),
    Pattern(EMPHATIC_MARKS, rf"([!?])(?<={LETTER}.)\1++", r"\1", _LIKELY),
    Pattern(EMPHATIC_MARKS, rf"([,।])(?<={LETTER}.)\1{{2,}}+", r"\1", _LIKELY),
    Pattern(EMPHATIC_MARKS, rf"\.(?<={LETTER}.)(?:\.{{3,}}+|\.(?!\.))", "...", _LIKELY),
    Pattern(TYPED_DASH, rf"-(?<={LETTER}.)-++", "—", _LIKELY),
)
