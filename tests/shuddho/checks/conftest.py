import pytest

from shuddho import Checker
from shuddho.model import Model, compile_model, count_sample
from shuddho.model.examples import example_parts
from shuddho.model.lists import DATA

# N-gram rules speak only where a corpus has much to say, so these stand in for the commonplaces of a large one.
COMMONPLACES = [
    f"{opening} {closing}।"
    for opening in ("তিনি", "তাঁরা", "মন্ত্রী", "শিক্ষক")
    for closing in ("বন্ধুর সঙ্গে দেখা করতে চান", "বন্ধু হতে চান", "তাঁর সঙ্গে কথা বলেন", "ঢাকা থেকে এসেছেন")
] + [
    f"{opening} {closing}।"
    for opening in ("বিষয়টি তদন্ত করা", "বিষয়টি নিয়ে তদন্ত করা", "সভায় এ সিদ্ধান্ত নেওয়া", "ব্যবস্থা নেওয়া")
    for closing in ("হয়েছে", "হচ্ছে", "হচ্ছে বলে জানা গেছে", "হয়েছে বলে জানা গেছে")
]


@pytest.fixture(scope="session")
def corpus_model():
    sample = [line for line in (DATA / "sample.txt").read_text("utf-8").splitlines() if not line.startswith("#")]
    meals = ["আমরা মাংস দিয়ে খাবার খেলাম।", "আমরা মাছ দিয়ে ভাত খেলাম।"]
    counts = count_sample([*sample, *(COMMONPLACES + meals) * 300])
    return Model(compile_model(counts, example_parts(COMMONPLACES + meals), base_vocabulary=False))


@pytest.fixture(scope="session")
def checker_with(tmp_path_factory):
    """A checker whose default profile is this TOML."""

    def make(model, settings, **options):
        path = tmp_path_factory.mktemp("profile") / "custom.toml"
        path.write_text(settings, "utf-8")
        return Checker(model, path, **options)

    return make
