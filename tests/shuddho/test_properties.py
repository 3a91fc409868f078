"""What holds for any text at all, under each profile, with and without a term list."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from shuddho import Checker, Post
from shuddho.checks.registry import RULES
from shuddho.model.lists import DATA
from tests.support.invariants import assert_valid

EXAMPLES = sorted({text for rule in RULES.values() for text in (rule.catches[0], rule.leaves)})
WORDS = sorted({word for text in EXAMPLES for word in text.split()})
JOINTS = [
    *" \n\t।?!,.-:;\"'“”()[]*_`#@<>&😀\u200c\u200d\u09bc\u09cd\u09be\u09c7\u00a0\ud83d",
    *("  ", "\r\n", "<b>", "</b>", "&amp;", "২২ট", "https://example.org/", "ami tomake", "Avwg evsjvq Mvb MvB"),
]
fragments = st.one_of(
    st.sampled_from(EXAMPLES),
    st.sampled_from(WORDS).map(lambda word: f"{word} "),
    st.sampled_from(WORDS),
    st.sampled_from(JOINTS),
    st.text(st.characters(min_codepoint=0x980, max_codepoint=0x9FF), max_size=8),
    st.text(st.characters(), max_size=4),
)
posts = st.builds(
    Post,
    st.lists(fragments, max_size=14).map("".join),
    st.sampled_from(["social", "newsroom"]),
    st.sampled_from([None, None, None, "bn-Latn"]),
)


@pytest.fixture(scope="module", params=[None, DATA / "example-terms.csv"], ids=["no terms", "terms"])
def new_checker(request, model):
    return lambda: Checker(model, terms=request.param)


@pytest.fixture(scope="module")
def warm(new_checker):
    return new_checker()


@settings(max_examples=40)
@given(st.lists(posts, min_size=10, max_size=10))
def test_any_string_gives_a_valid_report(warm, batch):
    for post, report in zip(batch, warm.check_many(batch), strict=True):
        assert_valid(post.text, report)


@settings(max_examples=20)
@given(st.lists(posts, min_size=2, max_size=8), st.data())
def test_a_report_is_the_same_alone_in_any_batch_and_from_any_cache(new_checker, warm, batch, data):
    alone = {post: warm.check_many([post])[0] for post in batch}
    shuffled = data.draw(st.permutations(batch * 2))
    assert new_checker().check_many(shuffled) == [alone[post] for post in shuffled]


def test_the_examples_of_all_rules_are_the_same_alone_and_together(new_checker, warm):
    batch = [Post(text, "newsroom") for text in EXAMPLES]
    together = new_checker().check_many(batch)
    assert together == [warm.check_many([post])[0] for post in batch]


@settings(max_examples=30)
@given(st.sampled_from(WORDS), st.sampled_from(["https://example.org/{}", "#{}", "@{}", "`{}`", '<a title="{}">']))
def test_what_is_not_prose_is_never_changed(warm, word, form):
    protected = form.format("".join(letter for letter in word if "\u0980" <= letter <= "\u09e3") or "কারন")
    assert protected in warm.check(f"এর কারন {protected} কী?").corrected
