import json

import pytest

from service.cli.post_file import read_posts
from shuddho import ShuddhoError


@pytest.fixture
def texts(tmp_path):
    def read(content, encoding="utf-8", **options):
        (tmp_path / "posts").write_bytes(content.encode(encoding))
        lines = [line for batch in read_posts(str(tmp_path / "posts"), **options) for line in batch]
        return [json.loads(line)["text"] for line in lines if line.strip()]

    return read


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
def test_each_line_of_text_is_a_post(texts, encoding, end):
    assert texts(f"আমি {end}{end}[তুমি]\u2028সে{end}", encoding) == ["আমি ", "[তুমি]\u2028সে"]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_json_lines_are_posts_as_they_are(texts, encoding):
    assert texts('\r\n{"text": "আমি"}\r\n{"text": "তুমি"}', encoding) == ["আমি", "তুমি"]


@pytest.mark.parametrize("content", ['[{"text": "আমি"}]', '[\n {\n  "text": "আমি"\n }\n]', '{\r\n "text": "আমি"\r\n}'])
def test_a_json_document_is_not_taken_for_lines(texts, content):
    with pytest.raises(ShuddhoError, match="a line of its own"):
        texts(content)
    assert texts(content, as_text=True) == content.splitlines()


def test_json_lines_below_a_title_are_not_taken_for_text(texts):
    with pytest.raises(ShuddhoError, match="before the first post"):
        texts('// exported today\n{"text": "আমি"}\n')
