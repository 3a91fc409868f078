"""What every model knows before it sees a corpus: wordfreq's Bangla list and our own lists."""

import re
from collections import Counter
from collections.abc import Collection

from shuddho.model import lists
from shuddho.model.lexicon import GENERAL_SCALE, LONGEST_WORD, Mark
from shuddho.model.verbs import verb_forms
from shuddho.text import canonical

WELL_FORMED = re.compile(f"[অ-হড়ঢ়য়][\u0981-\u09df\u200c\u200d]{{0,{LONGEST_WORD - 1}}}")


def general_frequencies() -> Counter[str]:
    """Occurrences per billion words."""
    from wordfreq import cB_to_freq, get_frequency_list  # slow to import, and only a build needs it

    frequencies: Counter[str] = Counter()
    for band, words in enumerate(get_frequency_list("bn", "large")):
        frequency = round(cB_to_freq(-band) * GENERAL_SCALE)
        for word in filter(WELL_FORMED.fullmatch, map(canonical, words)):
            frequencies[word] += frequency
    return frequencies


def listed_words() -> dict[Mark, Collection[str]]:
    mended = [*lists.replacements("misspellings").values(), *lists.replacements("older-spellings").values()]
    standard = {*lists.word_set("words"), *lists.variants(), *lists.confusables(), *" ".join(mended).split()}
    return {
        Mark.STANDARD: standard,
        Mark.VERB: verb_forms(),
        Mark.NAME: lists.word_set("names"),
        Mark.LOAN: lists.word_set("loans"),
        Mark.CHAT: lists.word_set("chat"),
        Mark.OLDER: lists.replacements("older-spellings"),
        Mark.MISSPELT: lists.replacements("misspellings"),
    }
