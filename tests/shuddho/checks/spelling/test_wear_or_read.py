import pytest


@pytest.mark.parametrize(
    ("text", "typed", "meant"),
    [("নতুন জামা পড়েছি", "পড়েছি", "পরেছি"), ("সবাই মাস্ক পড়ুন।", "পড়ুন", "পরুন"), ("বইটা পরেছিলাম।", "পরেছিলাম", "পড়েছিলাম")],
)
def test_the_object_names_the_verb(findings, text, typed, meant):
    assert findings(text) == [("spelling.real-word", typed, meant)]


@pytest.mark.parametrize("text", ["মেঝেতে জামা পড়ে আছে।", "চশমাটা পড়ে গেল।", "বই পরে দেব।", "জামা পরিষ্কার করো।"])
def test_what_fell_or_comes_later_is_left_alone(findings, text):
    assert findings(text) == []
