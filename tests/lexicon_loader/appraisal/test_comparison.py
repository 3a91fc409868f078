import pytest

from lexicon_loader.appraisal.comparison import Change, Difference, compare_checkers
from shuddho import Checker

POSTS = ["তিনি এবং এবং তার ভাই এসেছেন।", "আমি ভালো আছি।", "আমি এবং এবং আমার ভাই এসেছি।"]


@pytest.fixture
def checkers(model, tmp_path):
    (silent := tmp_path / "silent.toml").write_text('extends = "social"\n[rules]\n"grammar.repeated-word" = false\n')
    return {"corrects": Checker(model), "flags": Checker(model, "newsroom"), "silent": Checker(model, str(silent))}


@pytest.mark.parametrize(
    ("old", "new", "change", "verdicts"),
    [
        ("silent", "corrects", Change.NOW_CORRECTED, ("pass", "corrected")),
        ("flags", "corrects", Change.NOW_CORRECTED, ("review", "corrected")),
        ("corrects", "flags", Change.NO_LONGER_CORRECTED, ("corrected", "review")),
        ("silent", "flags", Change.NOW_FLAGGED, ("pass", "review")),
        ("flags", "silent", Change.NO_LONGER_FLAGGED, ("review", "pass")),
    ],
)
def test_each_difference_is_counted_under_its_kind(checkers, old, new, change, verdicts):
    comparison = compare_checkers(checkers[old], checkers[new], POSTS)
    difference = Difference(change, "এবং এবং", *(None if name == "silent" else "এবং" for name in (old, new)))
    assert comparison.differences == {difference: 2}
    assert comparison.contexts == {difference: ("তিনি ", " তার ভাই এসেছেন।")}
    assert comparison.verdicts == {verdicts: 2, ("pass", "pass"): 1}
    assert comparison.posts_corrected_differently == 2 * ("corrects" in (old, new))


@pytest.mark.parametrize(
    ("profile", "change"), [("social", Change.CORRECTED_DIFFERENTLY), ("newsroom", Change.SUGGESTED_DIFFERENTLY)]
)
def test_another_first_suggestion_is_a_difference(model, tmp_path, profile, change):
    def preferring(word):
        (terms := tmp_path / "terms.csv").write_text(f"term,action,replacement\nপুস্তক,prefer,{word}\n", "utf-8")
        return Checker(model, profile, terms=terms)

    comparison = compare_checkers(preferring("বই"), preferring("গ্রন্থ"), ["আমি পুস্তক পড়ি।"])
    assert comparison.differences == {Difference(change, "পুস্তক", "বই", "গ্রন্থ"): 1}
