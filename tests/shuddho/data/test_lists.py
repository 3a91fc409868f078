"""An audit of the word lists and the sample text. A listed misspelling is auto-corrected, so it must never be right."""

import re
from collections import Counter

import pytest

from shuddho.model import lists
from shuddho.model.morphology import carried_over
from shuddho.model.verbs import regional_forms, verb_forms
from shuddho.text import canonical

PLAIN = ("words", "names", "loans", "chat")
REPLACEMENTS = ("misspellings", "older-spellings")
GROUPS = {"variants": "=", "confusables": "/"}
LISTS = (*PLAIN, *REPLACEMENTS, *GROUPS)

CONSONANT = "[ক-নপ-রলশ-হ\u09dc\u09dd\u09df]"
CLUSTER = f"{CONSONANT}(?:\u200d?্\u200c?{CONSONANT})*"
SYLLABLE = f"(?:{CLUSTER}[া-ৃেৈ\u09cb\u09cc্]?|[অএ]্যা|[অ-ঋএঐওঔ])ঁ?[ংঃ]?"
WORD = re.compile(f"(?![\u09dc\u09dd])(?:{SYLLABLE})(?:{SYLLABLE}|ৎ)*")


def words_of(name):
    return {word for entry in lists.entries(name) for word in re.split("[>=/_]", entry)}


def right_sides(name):
    return {word for right in lists.replacements(name).values() for word in right.split()}


def right_words():
    listed = [words_of(name) for name in (*PLAIN, *GROUPS, "older-spellings")]
    return right_sides("misspellings").union(*listed)


def sample_sentences():
    lines = (lists.DATA / "sample.txt").read_text("utf-8").splitlines()
    return [line for line in lines if line and not line.startswith("#")]


def sample_words():
    return set(re.findall("[ঁ-\u09df\u200c\u200d]+", " ".join(sample_sentences())))


def repeated(items):
    return [item for item, count in Counter(items).items() if count > 1]


def test_every_list_is_audited():
    assert {file.name for file in (lists.DATA / "lists").iterdir()} == {f"{name}.txt" for name in LISTS}


@pytest.mark.parametrize("path", [*(f"lists/{name}.txt" for name in LISTS), "sample.txt"])
def test_files_are_in_canonical_form(path):
    lines = (lists.DATA / path).read_text("utf-8").splitlines()
    assert [line for line in lines if canonical(line) != line] == []


@pytest.mark.parametrize(("name", "least"), [("words", 8000), ("names", 3500), ("loans", 1800), ("misspellings", 2500)])
def test_lists_keep_their_size(name, least):
    assert len(lists.entries(name)) >= least


@pytest.mark.parametrize("name", LISTS)
def test_no_entry_is_repeated(name):
    assert repeated(entry.partition(">")[0] for entry in lists.entries(name)) == []


@pytest.mark.parametrize("word", ["াম", "কাা", "অাম", "ক্া", "কঁা", "ৎস", "কa", "ক১", ""])
def test_the_audit_knows_a_malformed_word(word):
    assert not WORD.fullmatch(word)


@pytest.mark.parametrize("name", LISTS)
def test_words_are_well_formed(name):
    assert {word for word in words_of(name) if not WORD.fullmatch(word)} == set()


@pytest.mark.parametrize("name", REPLACEMENTS)
def test_a_replacement_has_two_sides(name):
    assert [entry for entry in lists.entries(name) if entry.count(">") != 1] == []


@pytest.mark.parametrize(("name", "separator"), GROUPS.items())
def test_a_group_has_several_different_words(name, separator):
    groups = [entry.split(separator) for entry in lists.entries(name)]
    assert [group for group in groups if len(group) < 2 or repeated(group)] == []
    assert repeated(frozenset(group) for group in groups) == []


def test_replacements_form_no_chain_or_cycle():
    replaced = {word for name in REPLACEMENTS for word in lists.replacements(name)}
    assert replaced & set().union(*map(right_sides, REPLACEMENTS)) == set()


def test_no_word_is_both_right_and_misspelt():
    assert lists.replacements("misspellings").keys() & right_words() == set()


def test_no_right_word_reads_as_a_misspelling_with_a_suffix():
    misspellings = lists.replacements("misspellings")
    assert {word for word in right_words() if carried_over(word, misspellings) not in (None, word)} == set()


def test_no_misspelling_is_a_verb_form():
    assert lists.replacements("misspellings").keys() & {*verb_forms(), *regional_forms()} == set()


def test_no_older_spelling_is_listed_as_current():
    assert lists.replacements("older-spellings").keys() & (words_of("words") | words_of("variants")) == set()


def test_the_sample_is_whole_sentences_each_written_once():
    sentences = sample_sentences()
    assert len(sentences) >= 1200
    assert repeated(sentences) == []
    assert [sentence for sentence in sentences if sentence[-1] not in "।?!"] == []
    assert {word for word in sample_words() if not WORD.fullmatch(word)} == set()


@pytest.mark.parametrize("name", REPLACEMENTS)
def test_the_sample_uses_current_spellings(name):
    replacements = lists.replacements(name)
    unlisted = sample_words() - (right_words() - replacements.keys()) - set(verb_forms())
    assert {word for word in unlisted if carried_over(word, replacements) not in (None, word)} == set()
