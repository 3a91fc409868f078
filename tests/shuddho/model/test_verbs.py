import pytest

from shuddho.model.verbs import Person, Register, Tense, inflect, readings, regional_readings, verb_forms


def row(root, tense, register=Register.CHOLIT):
    return " ".join(inflect(root, tense, person, register)[0] for person in Person)


@pytest.mark.parametrize(
    ("root", "tense", "forms"),
    [
        ("কর", Tense.PRESENT, "করি করিস করো করে করেন"),
        ("কর", Tense.CONTINUOUS, "করছি করছিস করছ করছে করছেন"),
        ("লিখ", Tense.PRESENT, "লিখি লিখিস লেখো লেখে লেখেন"),
        ("উঠ", Tense.NEGATIVE_PERFECT, "উঠিনি উঠিসনি ওঠোনি ওঠেনি ওঠেননি"),
        ("কাট", Tense.PERFECT, "কেটেছি কেটেছিস কেটেছ কেটেছে কেটেছেন"),
        ("ভালোবাস", Tense.PERFECT, "ভালোবেসেছি ভালোবেসেছিস ভালোবেসেছ ভালোবেসেছে ভালোবেসেছেন"),
        ("শোনা", Tense.PAST_PERFECT, "শুনিয়েছিলাম শুনিয়েছিলি শুনিয়েছিলে শুনিয়েছিল শুনিয়েছিলেন"),
        ("দেখা", Tense.PERFECT, "দেখিয়েছি দেখিয়েছিস দেখিয়েছ দেখিয়েছে দেখিয়েছেন"),
        ("শেখা", Tense.PERFECT, "শিখিয়েছি শিখিয়েছিস শিখিয়েছ শিখিয়েছে শিখিয়েছেন"),
        ("যা", Tense.PAST, "গেলাম গেলি গেলে গেল গেলেন"),
        ("হ", Tense.HABITUAL, "হতাম হতিস হতে হতো হতেন"),
        ("দি", Tense.FUTURE, "দেব দেবি দেবে দেবে দেবেন"),
        ("আছ", Tense.PAST, "ছিলাম ছিলি ছিলে ছিল ছিলেন"),
    ],
)
def test_cholit_paradigms(root, tense, forms):
    assert row(root, tense) == forms


def test_sadhu_paradigm():
    assert row("খা", Tense.PERFECT, Register.SADHU) == "খাইয়াছি খাইয়াছিস খাইয়াছ খাইয়াছে খাইয়াছেন"


def test_a_form_may_be_both_finite_and_not():
    assert {(r.tense, r.is_finite) for r in readings("করে")} == {(Tense.PRESENT, True), (Tense.PARTICIPLE, False)}


def test_variants_and_emphatics_are_forms():
    assert {"করল", "করলো", "গেছে", "করলেও", "আটকে", "ঘুমোচ্ছে", "বুঝানো"} <= set(verb_forms())


def test_regional_forms_are_understood_but_not_standard():
    assert "করতেছি" not in verb_forms()
    assert [(r.root, r.tense) for r in regional_readings("করতেছি")] == [("কর", Tense.CONTINUOUS)]


def test_other_words_have_no_reading():
    assert readings("বাংলাদেশ") == ()
