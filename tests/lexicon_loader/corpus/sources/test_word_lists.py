import gzip

import pytest
from spylls.hunspell import Dictionary

from lexicon_loader.corpus.sources.word_lists import trusted_words
from lexicon_loader.progress import Progress
from shuddho import ShuddhoError
from tests.support.archives import saved

AFF = """SET UTF-8
NEEDAFFIX N
FORBIDDENWORD F
SFX T Y 1
SFX T 0 টি/R .
SFX R Y 2
SFX R 0 র [ািী]
SFX R 0 ের [^ািী]
SFX V N 1
SFX V া ি া
PFX P Y 1
PFX P 0 অ .
"""
DIC = "6\nবই/T\nনদী/R\nসুখ/PR\nকরা/VN\nঅসুখের/F\nআকাশ\tpo:noun\n"
SPELT = {"বই", "বইটি", "বইটির", "নদী", "নদীর", "সুখ", "সুখের", "অসুখ", "করি", "আকাশ"}


def trusted(*files):
    return trusted_words(files, None, Progress())


def test_a_dictionary_gives_the_forms_that_hunspell_accepts(tmp_path):
    dic, aff = saved(tmp_path / "bn.dic", DIC), saved(tmp_path / "bn.aff", AFF)
    assert trusted(dic) == trusted(aff) == trusted(dic, aff) == dict.fromkeys(SPELT, 1)
    hunspell = Dictionary.from_files(str(tmp_path / "bn"))
    assert set(filter(hunspell.lookup, SPELT | {"করা", "অসুখের", "নদীের", "অবই"})) == SPELT


def test_a_dictionary_may_be_packed_or_saved_on_windows(tmp_path):
    saved(tmp_path / "bn.aff", AFF.replace("\n", "\r\n").encode("utf-8-sig"))
    assert set(trusted(saved(tmp_path / "bn.dic.gz", gzip.compress(DIC.encode("utf-16"))))) == SPELT


@pytest.mark.parametrize(
    ("files", "cause"),
    [
        ({"bn.dic": DIC}, "no .aff file beside it"),
        ({"bn.aff": AFF}, "no .dic file beside it"),
        ({"bn.dic": DIC, "bn.aff": "SFX T Y many"}, "not a valid Hunspell file"),
        ({"english.txt": "one\ntwo"}, "No Bangla words in"),
    ],
)
def test_a_list_that_cannot_serve_is_refused(tmp_path, files, cause):
    with pytest.raises(ShuddhoError, match=cause):
        trusted(*[saved(tmp_path / name, text) for name, text in files.items()])


def test_lists_are_counted_and_a_copy_is_not_a_second_opinion(tmp_path):
    plain = saved(tmp_path / "a.txt", ["# আমাদের তালিকা", "বই 120", "বা\u09a1\u09bcি  # ঘর"])
    copy = saved(tmp_path / "b.txt", ["বাড়ি", "বই"])
    sheet = saved(tmp_path / "c.csv", ["word,meaning", "বই,পুস্তক"])
    assert trusted(plain, copy, sheet) == {"বই": 2, "বাড়ি": 1}


def test_an_empty_affix_file_is_refused_rather_than_losing_every_inflection(tmp_path):
    files = [saved(tmp_path / "bn.dic", ["1", "নৌকা/A"]), saved(tmp_path / "bn.aff", "")]
    with pytest.raises(ShuddhoError, match=r"bn\.aff is empty"):
        trusted_words(files, None, Progress())
