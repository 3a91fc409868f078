"""The rules under which a term list reports."""

from shuddho.checks.finding import Rule

FLAG = Rule(
    "term.flag",
    "তালিকাভুক্ত শব্দ, পর্যালোচনা দরকার",
    "A listed term, which needs review",
    catches=("এখানে জু.য়ার আসর বসে।", "এখানে জু.য়ার আসর বসে।"),
    leaves="নদীতে জোয়ার এসেছে।",
)
PREFER = Rule(
    "term.prefer",
    "নিজস্ব বানানরীতিতে অন্য রূপ চলে",
    "House style prefers another form",
    catches=("কাল ঈদের ছুটি।", "কাল ইদের ছুটি।"),
    leaves="কাল ইদের ছুটি।",
)
NEAR_TERM = Rule(
    "spelling.term",
    "সম্ভবত তালিকাভুক্ত একটি শব্দের ভুল বানান",
    "Probably a misspelling of a listed word",
    catches=("আমি সুদ্ধবটের কথা বলছি।", "আমি শুদ্ধবটের কথা বলছি।"),
    leaves="আমি শুদ্ধবটের কথা বলছি।",
)
RULES = (FLAG, PREFER, NEAR_TERM)
