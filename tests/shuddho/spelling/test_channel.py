from hypothesis import given
from hypothesis import strategies as st

from shuddho.spelling.channel import UNSEEN_SLIP, Channel
from shuddho.spelling.weights import fitted_weights

WORDS = st.text("কখরণনািু্য", min_size=1, max_size=20)


def costs(table, meant, typed):
    return tuple(Channel(table).costs([meant], [typed])[0])


def test_a_slip_is_adjusted_by_its_neighbours():
    table = {"ণ>ন": [3, 2], "র|ণ>ন": [-1, -1], "ণ>ন/ী": [2, 0.5]}
    assert costs(table, "কারণ", "কারন") == (2, 1)
    assert costs(table, "গুণ", "গুন") == (3, 2)
    assert costs(table, "গুণী", "গুনী") == (5, 2.5)


def test_a_pair_costs_as_its_cheapest_row_of_slips():
    table = {"ৃ>্রি": [2, 1], "ষ্>শ": [3, 3], ">ো": [1, 1]}
    assert costs(table, "বৃষ্টি", "ব্রিশটি") == (5, 4)
    assert costs(table, "বৃষ্ট", "ব্রিশটো") == (6, 5)
    assert costs(table, "বৃষ্টি", "ব্রিশপি") == (5 + UNSEEN_SLIP[0], 4 + UNSEEN_SLIP[1])


def test_fitted_costs_favour_letters_of_the_same_sound():
    alike, unlike = fitted_weights().channel.costs(["দেশ", "দেশ"], ["দেস", "দেঘ"])
    assert alike.max() < unlike.min()


@given(st.lists(st.tuples(WORDS, WORDS), min_size=1, max_size=5))
def test_a_pair_costs_the_same_alone_and_among_many(pairs):
    channel = fitted_weights().channel
    together = channel.costs(*map(list, zip(*pairs * 200, strict=True)))[: len(pairs)]
    assert together.tolist() == [channel.costs([meant], [typed])[0].tolist() for meant, typed in pairs]
