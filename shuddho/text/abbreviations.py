"""Patterns for the dots and visargas that end nothing."""

from shuddho.text.kinds import BANGLA_LETTER

# None of these is a word that could end a sentence.
_TITLES = (
    "ডা ড মো মোছা মোসা মোহা মুহা মু মি প্রো প্রফে অধ্যা ইঞ্জি অ্যাড এড লে জে জেনা ব্রি ব্রিগে ক্যা অব মাও "
    "দ্র খ্রি খ্রী খৃ পূ পৃ সা রা আ রহ লি প্রা কো নং ইং হি সং অনু জানু ফেব্রু সেপ্টে অক্টো নভে ডিসে "
    "বি সি ডি এফ এইচ এল এম এন পি কিউ এস ভি ডব্লিউ ডাব্লিউ এক্স জেড"
)
# These are also words, so they are initials only beside another one: এ. কে. খান, কি.মি.
_ALSO_WORDS = "এ ই জি আই কে ও আর টি ইউ কি সে"
_INTERJECTIONS = "আঃ"
_ENGLISH = (
    "Mr Mrs Ms Dr Prof Md Mst Engr Adv St Jr Sr Lt Col Gen Brig Maj Capt Rev Hon Inc Ltd Co Corp Pvt Govt Dept "
    "Jan Feb Aug Sept Oct Nov Dec Vol Fig vs etc approx"
)


def _any_of(words: str) -> str:
    return f"(?:{'|'.join(sorted(words.split(), key=len, reverse=True))})"


_INITIAL = _any_of(f"{_TITLES} {_ALSO_WORDS}")
_MARK = r"(?:\.(?!\.)|ঃ)"
_WORD_ENDS = f"(?![{BANGLA_LETTER}])"
_SUFFIX = "(?:এর|র|তে|কে)?"

BANGLA_ABBREVIATION = rf"""
    (?=[{BANGLA_LETTER}]{{1,9}}?[.ঃ])
    (?: (?:{_INITIAL}{_MARK}){{1,8}} {_INITIAL} (?:{_MARK}|{_SUFFIX}{_WORD_ENDS})
      | (?!{_INTERJECTIONS}) {_any_of(_TITLES)} (?:\.(?!\.)|ঃ{_WORD_ENDS})
      | {_INITIAL} \. (?=\ {_INITIAL}(?:\.|\ ))
      | (?<=[{BANGLA_LETTER}]\.\ ) {_INITIAL} \. (?!\.)
    )
"""
ENGLISH_ABBREVIATION = (
    rf"(?:(?:[A-Za-z]\.){{2,8}}(?![A-Za-z])|(?:{_any_of(_ENGLISH)}|[A-Z])\.(?![.A-Za-z])|No\.(?=\ ?\d))"
)
