"""Word lists: English frequencies, chat spellings, and English loans."""

from functools import cache
from math import log
from pathlib import Path

LETTER_NAMES = dict(
    zip(
        "abcdefghijklmnopqrstuvwxyz",
        "এ বি সি ডি ই এফ জি এইচ আই জে কে এল এম এন ও পি কিউ আর এস টি ইউ ভি ডব্লিউ এক্স ওয়াই জেড".split(),  # noqa: SIM905
        strict=True,
    )
)


@cache
def spellings(name: str) -> dict[str, list[str]]:
    """The list "chat" or "loans": each Latin spelling with its Bangla forms, likeliest first."""
    lines = Path(__file__).with_name(f"{name}.tsv").read_text("utf-8").splitlines()
    rows = (line.split("\t") for line in lines if not line.startswith("#"))
    return {latin: forms for latin, *forms in rows}


@cache
def english_costs() -> dict[str, float]:
    """The negative log frequency of each English word that occurs at least once in a million."""
    import wordfreq  # slow to import, and not needed for posts in Bangla script

    bands = wordfreq.get_frequency_list("en", "small")
    costs = [centibels * log(10) / 100 for centibels in range(len(bands))]
    return {word: cost for band, cost in zip(bands, costs, strict=True) for word in band}


@cache
def rarer_english_costs() -> dict[str, float]:
    """The same for words down to one in five million, such as "rickshaw", which would pass for Bangla."""
    import wordfreq

    # Read past wordfreq's cache, which would keep all 300,000 words.
    bands = wordfreq.read_cBpack(wordfreq.available_languages("large")["en"])
    return {word: centibels * log(10) / 100 for centibels in range(600, 670) for word in bands[centibels]}
