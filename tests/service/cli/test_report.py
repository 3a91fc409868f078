import pytest
from lxml import html

from tests.support.archives import STORY, made_up_sentences, saved


def tables_of(path):
    """Each section's rows, by its title."""
    return {
        section.findtext("h2"): [[cell.text for cell in row] for row in section.iter("tr")]
        for section in html.parse(path).iter("section")
    }


def test_the_report_is_one_page_with_the_figures_of_its_corpus(command, tmp_path):
    saved(tmp_path / "news.txt", [*STORY, "নদীর জল নদীর ঢেউ।"])
    saved(tmp_path / "held.txt", ["নদীর ধারে একটি ঘোংটাফু আছে।"])
    command("model", "build", "--corpus", "news.txt", "--out", "model")
    assert command("model", "report", "model", "--held-out", "held.txt").status == 0
    tables, page = tables_of(tmp_path / "report.html"), html.parse(tmp_path / "report.html")
    assert {"Words of edited text": "26", "Sentences": "4"}.items() <= dict(tables["Size"]).items()
    assert dict(tables["Coverage and perplexity"])["Words in the lexicon"] == "80.0%"
    assert tables["Commonest words"][1] == ["নদীর", "3", "11.54%"]
    assert len(page.xpath("//svg[polyline]")) == 4
    assert page.xpath("//script | //*[@src or @href]") == []


def test_a_common_misspelling_is_listed_and_a_right_word_is_not(command, tmp_path):
    saved(tmp_path / "news.txt", ["এর কারন কী?", *(f"কারণ {rest}" for rest in made_up_sentences(50))])
    saved(tmp_path / "sheet.csv", ["word,decision", "কারন,reject"])
    command("model", "build", "--corpus", "news.txt", "--decisions", "sheet.csv", "--out", "model")
    command("model", "report", "model")
    suspects = tables_of(tmp_path / "report.html")["Commonest suspected misspellings"]
    assert ["কারন", "1", "1", "কারণ", "50"] in suspects
    assert "কারণ" not in [row[0] for row in suspects]


def test_the_starter_model_has_a_report_too(command, model, tmp_path):
    assert model.version in command("model", "report").out
    assert (
        dict(tables_of(tmp_path / "report.html")["Size"])["Words in the lexicon"]
        == f"{model.manifest.totals['lexicon']:,}"
    )


def test_a_corpus_of_one_word_can_be_drawn(command, tmp_path):
    saved(tmp_path / "news.txt", "ও")
    command("model", "build", "--corpus", "news.txt", "--out", "model")
    assert command("model", "report", "model").status == 0
    assert tables_of(tmp_path / "report.html")["Commonest words"][1:] == [["ও", "1", "100.00%"]]


@pytest.mark.parametrize(("out", "cause"), [("a.html", "No Bangla sentences in held.txt"), ("held.txt", "among the")])
def test_a_bad_request_writes_nothing(command, tmp_path, out, cause):
    held = saved(tmp_path / "held.txt", "English only.")
    run = command("model", "report", "--held-out", "held.txt", "--out", out)
    assert run.status == 2
    assert cause in run.err
    assert (list(tmp_path.iterdir()), held.read_text()) == ([held], "English only.")
