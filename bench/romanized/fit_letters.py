"""Fit the letter models: Latin to Bangla for Bangla words and for English loans, and the spelling of each language."""

import random
import re
from collections import Counter

from wordfreq import get_frequency_dict

from bench.romanized.align import UNIT, align
from bench.romanized.count import count_model
from bench.romanized.hindi import hindi_frequencies
from shuddho.romanized.lists import english_costs, spellings
from shuddho.romanized.words import plain

Pairs = Counter[tuple[str, str]]  # (Latin, Bangla) -> how often

MAX_ALIGNMENT_COST = 2.6  # per letter; pairs above it are mostly translations and slips of the pairing
CHAT_WEIGHT = 2
OTHER_LANGUAGES = ("es", "fr", "de", "it", "pt", "id", "ms", "tr", "fil", "nl", "sv", "fi", "pl", "ro", "sh", "vi")
CHAT_HABITS = (("c?chh?|cc", "66"), ("chh?", "6"), ("chh?", "s"), ("chh?", "c"), ("bh", "v"), ("(?<=[kgtdj])h", ""))


def fit_transliteration(edited: Pairs, chat: Pairs, english: list[tuple[str, str]]) -> dict[str, dict]:
    listed = {name: [(latin, forms[0]) for latin, forms in spellings(name).items()] for name in ("chat", "loans")}
    native = Counter(dict.fromkeys(edited, 1))
    native.update(dict.fromkeys([*chat, *listed["chat"]], CHAT_WEIGHT))
    loans = Counter(dict.fromkeys(english, 1))
    loans.update({pair: 2 for pair in [*native, *listed["loans"]] if len(pair[0]) > 3 and pair[0] in english_costs()})
    native.update(_as_in_chat(edited + chat))
    return {
        "native": _joint_model(native, order=6),
        "loans": _joint_model(loans, order=6),
        "bangla": count_model(((word, word, 1) for word in sorted({bangla for _, bangla in native})), order=4),
    }


def fit_languages(edited: Pairs, chat: Pairs, loans: set[tuple[str, str]]) -> dict[str, dict]:
    """How words look in romanized Bangla, in English, and in other languages that use Latin letters."""
    english, pairs = english_costs(), edited + Counter({pair: count * CHAT_WEIGHT**2 for pair, count in chat.items()})
    romanized: Counter[str] = Counter()
    for (latin, bangla), count in pairs.items():
        is_loan = bangla in spellings("loans").get(latin, ()) or english.get(latin, 99) < (13 if len(latin) > 4 else 0)
        is_loan = is_loan or (len(latin) > 2 and latin in english and (latin, bangla) in loans)
        if not is_loan:
            romanized[latin] += count
    romanized.update(dict.fromkeys(spellings("chat").keys() - english.keys(), 20))
    romanized.update({latin: 1 for latin, _ in _as_in_chat(edited + chat)})
    words = {
        "romanized": romanized,
        "english": {word: 1 for word in english if word.isascii() and word.isalpha()},
        "hindi": _common_words([hindi_frequencies()]),
        "other": _common_words([get_frequency_dict(language, "small") for language in OTHER_LANGUAGES]),
    }
    return {
        f"looks_{name}": count_model(
            ((word, word, count) for word, count in counts.items()), order=4 if name == "english" else 5, min_words=3
        )
        for name, counts in words.items()
    }


def _common_words(languages: list[dict[str, float]]) -> Counter[str]:
    counts: Counter[str] = Counter()
    for frequencies in languages:
        for word, frequency in Counter(frequencies).most_common(4000):
            counts[plain(word)] += round(frequency * 30_000 + 0.5)
    del counts[""]
    return counts


def _as_in_chat(pairs: Pairs) -> list[tuple[str, str]]:
    """The sets hold little chat, so common words are also learned with vowels dropped and letters swapped."""
    chance, made = random.Random(0), []
    for (latin, bangla), count in pairs.items():
        if latin in english_costs() or len(latin) > 10:
            continue
        for _ in range(min(3, count // 4)):
            typed = latin
            for pattern, replacement in CHAT_HABITS:
                if chance.random() < 0.3:
                    typed = re.sub(pattern, replacement, typed)
            typed = re.sub(
                "(?<=[^aeiou])[aeiou](?=[^aeiou])",
                lambda vowel: "" if chance.random() < (0.6 if vowel[0] == "o" else 0.25) else vowel[0],
                typed,
            )
            if typed != latin:
                made.append((typed, bangla))
    return made


def _joint_model(pairs: Pairs, order: int) -> dict:
    rows = [(latin, bangla) for latin, bangla in pairs if latin and " " not in bangla]
    aligned = align([(latin, UNIT.findall(bangla)) for latin, bangla in rows])
    examples = [
        (bangla, [letter + "".join(group) for letter, group in zip(latin, groups, strict=True)], pairs[latin, bangla])
        for (latin, bangla), (groups, cost) in zip(rows, aligned, strict=True)
        if cost < MAX_ALIGNMENT_COST
    ]
    uses = Counter(symbol for _, symbols, _ in examples for symbol in symbols)
    return count_model((example for example in examples if min(uses[symbol] for symbol in example[1]) > 2), order)
