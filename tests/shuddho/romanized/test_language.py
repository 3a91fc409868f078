import pytest

from bench.romanized.detection import english_posts
from bench.romanized.pairs import read_rows
from shuddho.romanized.sounds import bangla_key, latin_key
from shuddho.romanized.stretches import best_stretches
from shuddho.romanized.transliteration import is_romanized
from shuddho.text import read


@pytest.mark.parametrize("text", ["valo", "dhonnobad vai", "video ta download hocche na", "Ami Kal Dhaka Jabo"])
def test_romanized(text):
    assert is_romanized(read(text))


@pytest.mark.parametrize(
    "text",
    [
        "",
        "12345",
        "I love you",
        "Are you sure?",
        "Tamim and Mushfiq met Shakib in Mirpur on Monday.",
        "tum kya kar rahe ho bhai",
        "hola amigo, como estas",
        "asdf qwer zxcv",
        "https://example.com/ami-tomake-valobashi",
        "আমি আজ সকালে একটা valo ছবি দেখেছি",
    ],
)
def test_not_romanized(text):
    assert not is_romanized(read(text))


def test_few_english_posts_are_taken_for_bangla_however_many_its_names():
    posts = english_posts()
    assert sum(is_romanized(read(post)) for post in posts) <= 0.04 * len(posts)


def test_nine_in_ten_real_chat_posts_are_recognised(shared):
    rows = read_rows(shared / "eval", "chat", "dev")
    assert sum(is_romanized(read(row["roman"])) for row in rows) >= 0.9 * len(rows)


@pytest.mark.parametrize(
    ("bangla", "spellings"), [("ভালো", "valo bhalo balo"), ("আছে", "ache ase a6e"), ("জন্য", "jonno zonno")]
)
def test_spellings_share_their_words_key(bangla, spellings):
    assert set(map(latin_key, spellings.split())) == {bangla_key(bangla)}


def test_a_stretch_ends_only_where_that_pays_for_the_switch():
    assert best_stretches([5, -3, 5], [2, 2, 2]) == (7, [True, True, True])
    assert best_stretches([5, -9, 5], [2, 2, 2]) == (6, [True, False, True])
