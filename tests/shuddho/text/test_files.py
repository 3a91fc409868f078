import pytest

from shuddho.errors import ShuddhoError
from shuddho.text.files import decode, decode_stream, read_text

TEXT = "আমি বাংলায় গান গাই।\r\nline two 😀\n"
ENCODINGS = ["utf-8", "utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be"]


@pytest.mark.parametrize("encoding", ENCODINGS)
@pytest.mark.parametrize("mark", ["", "\ufeff"])
@pytest.mark.parametrize("text", [TEXT, "আমি", "plain English\n"])
def test_every_unicode_encoding_gives_the_same_text(text, mark, encoding):
    assert decode((mark + text).encode(encoding), "file") == text


@pytest.mark.parametrize("encoding", ENCODINGS)
def test_a_stream_may_be_cut_anywhere(encoding):
    data = ("\ufeff" + TEXT * 200).encode(encoding)
    chunks = [data[start : start + 7] for start in range(0, len(data), 7)]
    assert "".join(decode_stream(chunks, "file")) == TEXT * 200


@pytest.mark.parametrize("text", ["", "a", "a\tb\tc\td\t", "ক\tখ\tগ\t", "one\0two three four\n"])
def test_odd_utf8_is_not_taken_for_utf16(text):
    assert decode(text.encode(), "file") == text


def test_a_code_page_is_named_not_guessed():
    data = "one\ncafé\n".encode("cp1252")
    with pytest.raises(ShuddhoError, match=r"old\.txt: line 2 is not UTF-8 text \(byte 0xe9\)"):
        decode(data, "old.txt")
    assert decode(data, "old.txt", "cp1252") == "one\ncafé\n"


def test_a_mark_outranks_the_named_encoding():
    assert decode(TEXT.encode("utf-16"), "file", "cp1252") == TEXT


def test_a_file_cut_inside_a_letter_is_refused():
    with pytest.raises(ShuddhoError, match="line 1 is not UTF-8"):
        decode("আমি".encode()[:-1], "file")


@pytest.mark.parametrize("name", ["klingon", "base64"])
def test_an_unknown_encoding_is_refused(name):
    with pytest.raises(ShuddhoError, match="unknown encoding"):
        decode(b"text", "file", name)


def test_a_missing_file_is_named(tmp_path):
    with pytest.raises(ShuddhoError, match=r"absent\.txt: cannot be read: No such file"):
        read_text(tmp_path / "absent.txt")
