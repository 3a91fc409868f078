import bz2
import gzip
import io
import lzma
import tarfile
import zipfile

import pytest

from lexicon_loader.corpus.sources import files, lines
from lexicon_loader.corpus.sources.files import find_files
from shuddho import ShuddhoError
from tests.support.archives import STORY, saved

TEXT = "\n".join(STORY).encode()


def zipped(members):
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in members.items():
            archive.writestr(name, data)
    return packed.getvalue()


def tarred(members):
    packed = io.BytesIO()
    with tarfile.open(fileobj=packed, mode="w:gz") as archive:
        for name, data in members.items():
            info = tarfile.TarInfo(name)
            info.size = len(data)
            archive.addfile(info, io.BytesIO(data))
    return packed.getvalue()


PACKED = {
    "a.txt.gz": gzip.compress(TEXT),
    "a.txt.xz": lzma.compress(TEXT),
    "a.txt.bz2": bz2.compress(TEXT),
    "multistream.txt.bz2": bz2.compress(TEXT[:50]) + bz2.compress(TEXT[50:]),
    "unpacked-by-a-browser.txt.gz": TEXT,
    "packed-but-not-named-so.txt": gzip.compress(TEXT),
    "a.zip": zipped({"news/a.txt.gz": gzip.compress(TEXT), "__MACOSX/._a.txt": b"\0\5", "logo.png": b"\x89PNG"}),
    "a.tar.gz": tarred({"./news/a.txt": TEXT, "./.DS_Store": b"\0\1"}),
}
UNREADABLE = {
    "cut.txt.xz": (lzma.compress(TEXT)[:-20], "cut short"),
    "cut.txt.gz": (gzip.compress(TEXT)[:-12], "cut short"),
    "cut.tar.gz": (PACKED["a.tar.gz"][:-60], "cut short|damaged"),
    "cut.zip": (PACKED["a.zip"][:-30], "damaged"),
    "flipped.txt.gz": (gzip.compress(TEXT)[:-8] + b"\0" * 8, "damaged"),
    "paper.pdf": (b"%PDF-1.7", "a PDF file"),
    "story.docx": (zipped({"[Content_Types].xml": b""}), "Office"),
    "program.bin": (b"\x7fELF\0\0\0abcdefghijklmnop", "not text"),
    "bijoy.txt": ("ok\nAvwg evsjvq Mvb MvB‡Z".encode("cp1252"), "line 2 is not UTF-8"),
    "feed.xml": (b"<rss></rss>", "not a MediaWiki dump"),
    "bn.dic": (b"1\nword", "--words"),
    "tar-with-no-suffix": (PACKED["a.tar.gz"], "is an archive"),
    "outer.zip": (zipped({"inner.zip": PACKED["a.zip"]}), "inner.zip: is an archive inside"),
}


@pytest.mark.parametrize("name", PACKED)
def test_packing_is_told_from_the_bytes(paragraphs, name):
    assert paragraphs(name, PACKED[name]) == STORY


@pytest.mark.parametrize("name", UNREADABLE)
def test_an_unreadable_file_is_named_with_its_cause(paragraphs, name):
    data, cause = UNREADABLE[name]
    with pytest.raises(ShuddhoError, match=f"{name}.*({cause})"):
        paragraphs(name, data)


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32"])
def test_chunks_may_end_anywhere(paragraphs, monkeypatch, encoding, line_end):
    monkeypatch.setattr(files, "CHUNK_BYTES", 4099)
    assert paragraphs("a.txt", line_end.join(STORY * 200).encode(encoding)) == STORY * 200


def test_a_file_with_no_line_ends_is_cut_between_sentences(paragraphs, monkeypatch):
    monkeypatch.setattr(lines, "LONGEST_PARAGRAPH", 50)
    assert paragraphs("a.txt", " ".join(STORY * 3)) == STORY * 3


def test_a_folder_gives_each_file_once_and_no_clutter(tmp_path):
    wanted = [saved(tmp_path / name, "") for name in ("a.txt", "2024/b.html")]
    for name in (".git/config", "Thumbs.db", "2024/b_files/logo.PNG", "old/manifest.json", "old/lexicon/01"):
        saved(tmp_path / name, "")
    (tmp_path / "loop").symlink_to(tmp_path)
    assert find_files([tmp_path, tmp_path / "2024/../a.txt"]) == wanted


def test_a_missing_path_and_an_empty_folder_are_refused(tmp_path):
    with pytest.raises(ShuddhoError, match="absent: cannot be read: No such file"):
        find_files([tmp_path / "absent"])
    with pytest.raises(ShuddhoError, match="holds no text files"):
        find_files([tmp_path])
