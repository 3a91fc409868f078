import pytest


@pytest.mark.parametrize(
    ("wrong", "right"),
    [
        ("২২ট বই", "২২টি বই"),
        ("সকাল ১০ট", "সকাল ১০টা"),
        ("২১সে মার্চ", "২১শে মার্চ"),
        ("৪থ দিন", "৪র্থ দিন"),
        ("২ম দিন", "২য় দিন"),
    ],
)
def test_a_misspelt_suffix_is_mended(fix, wrong, right):
    assert fix(wrong) == right


def test_an_unknown_suffix_gets_suggestions_but_stays(checker):
    (issue,) = checker.check("৪৫তৈ বই").issues
    assert (issue.suggestions[0], issue.applied) == ("৪৫টি", False)


@pytest.mark.parametrize(
    "text", ["২২টি", "১ম", "২য়", "১০০তম", "৫কেজি", "১০টাকা", "১৬ই", "১৯৭১এর", "৩টিতেই", "ধারা ২২ট", "১লা"]
)
def test_a_right_suffix_is_left_alone(findings, text):
    assert findings(text) == []
