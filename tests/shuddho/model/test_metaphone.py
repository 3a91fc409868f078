import pytest

from shuddho.model.metaphone import double_metaphone, loose_sounds, skeletons


@pytest.mark.parametrize(
    ("one", "other"),
    [
        ("কারন", "কারণ"),
        ("শাধিনতা", "স্বাধীনতা"),
        ("খতি", "ক্ষতি"),
        ("বিশ্শ", "বিশ্ব"),
        ("গ্যান", "জ্ঞান"),
        ("দুক্খ", "দুঃখ"),
        ("রিদয়", "হৃদয়"),
        ("শরণ", "স্মরণ"),
        ("চিন্ন", "চিহ্ন"),
        ("বাংলা", "বাঙলা"),
    ],
)
def test_words_that_sound_alike_share_a_code(one, other):
    (first, other_first), _ = double_metaphone([one, other])
    assert first == other_first


@pytest.mark.parametrize(("one", "other"), [("কাল", "চাল"), ("টাকা", "তাকা"), ("জন্ম", "জন্য")])
def test_words_that_sound_different_do_not(one, other):
    assert len(set(double_metaphone([one, other])[0])) == 2


def test_second_code_holds_the_other_pronunciation():
    assert double_metaphone(["রশ্মি"]) == (["rss"], ["rsm"])


def test_loose_sound_keeps_vowels_and_skeleton_drops_them():
    sounds = loose_sounds(["শাধিনতা", "স্বাধীনতা", "সুধন্ত"])
    assert sounds[:2] == ["sadinta", "sadinta"] != sounds[1:]
    assert len(set(skeletons(sounds))) == 1


def test_a_word_has_the_same_codes_alone_and_among_others():
    words = ["ক্ষমা", "দুঃ", "ব্যথা", "ক্", "জ্ঞান"]
    assert double_metaphone(words)[0] == [double_metaphone([word])[0][0] for word in words]
    assert loose_sounds(words) == [loose_sounds([word])[0] for word in words]
