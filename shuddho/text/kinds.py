"""What a token is, and the letters that words are made of."""

from enum import Enum
from typing import NamedTuple

# Bodies of regular-expression classes.
BANGLA_LETTER = "\u0980-\u09e3\u09f0\u09f1"
INVISIBLE = "\u200c\u200d\u200e\u200f\u00ad\u200b\u2060\ufeff"
# \w misses combining marks and vowel signs, and takes in the look-alike dari ৷.
WORD_CHARACTER = rf"(?:[^\W৷]|[{BANGLA_LETTER}\u0300-\u036f\u064b-\u065f\u0900-\u0963])"


class Kind(Enum):
    WORD = "word"  # Bangla letters alone
    NUMBER = "number"  # digits, with any Bangla suffix: ২২টি, ৫০০.৫০
    ABBREVIATION = "abbreviation"  # ডা. মো. মোঃ, with the mark
    FOREIGN = "foreign"  # another script, or scripts mixed in one word
    PROTECTED = "protected"  # URL, mention, hashtag, e-mail address, code, a word cut by markup
    MARKUP = "markup"  # HTML tag, entity or comment, or Markdown's own marks
    PUNCTUATION = "punctuation"  # one mark
    SYMBOL = "symbol"  # emoji, emoticons and anything else


class Token(NamedTuple):
    kind: Kind
    text: str
    form: str
    start: int
    end: int
