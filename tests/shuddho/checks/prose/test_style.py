import pytest

from shuddho import Checker
from shuddho.checks import tables
from shuddho.model import Model, compile_model, count_sample


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("সে ছিলো, তারপর চলে গেলো।", "সে ছিল, তারপর চলে গেল।"),
        ("আমি কাল টাকা দিবো।", "আমি কাল টাকা দেব।"),
        ("কাজটি শেষ হল।", "কাজটি শেষ হলো।"),
        ("এখানে কোন সমস্যা নাই।", "এখানে কোনো সমস্যা নেই।"),
        ("কি সুন্দর ফুল!", "কী সুন্দর ফুল!"),
        ("আমি কাজটি করি নাই।", "আমি কাজটি করিনি।"),
        ("সঙ্গীতের বইগুলিতে ভাল ছবি আছে।", "সংগীতের বইগুলোতে ভালো ছবি আছে।"),
    ],
)
def test_house_style_is_offered_in_the_newsroom_only(mend, findings, typed, meant):
    assert mend(typed) == meant
    assert findings(typed, "social") == []


@pytest.mark.parametrize(
    "text",
    [
        "এগুলো থেকে ধুলো ঝেড়ে ফেলো।",
        "রোকেয়া হল থেকে মিছিল বের হয়।",
        "এ বিষয়ে বিশেষজ্ঞদের মত জানতে চাই।",
        "তুমি কোন বইটি চাও?",
        "শহীদ মিনারে ফুল দেওয়া হলো।",
        "পুলিশ গুলি চালায়।",
    ],
)
def test_words_that_only_look_like_a_variant_are_left(findings, text):
    assert findings(text, "newsroom") == []


@pytest.mark.parametrize(("usual", "flagged"), [("টিকেট", False), ("টিকিট", True)])
def test_the_operators_edited_text_overrules_our_table(usual, flagged):
    model = Model(compile_model(count_sample([f"আমি {usual} কিনেছি।"] * 10), base_vocabulary=False))
    issues = Checker(model, "newsroom").check("আমি টিকেট কিনেছি।").issues
    assert any(issue.rule == "style.house-spelling" for issue in issues) is flagged


def test_no_preferred_form_is_itself_replaced():
    rows = [
        entry.split(">")
        for table in ("house_style", "register")
        for entries in tables.sections(table).values()
        for entry in entries
        if ">" in entry
    ]
    replaced = [old for old, _ in rows]
    assert len(replaced) == len(set(replaced))
    assert not set(replaced) & {new for _, new in rows}
