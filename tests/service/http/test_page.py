"""The page, in Chromium."""

import pytest
from playwright.sync_api import expect, sync_playwright

from tests.support.http_server import http_server
from tests.support.tools import find_tool

TWO_FAULTS = "😊 এর কারন কী? আম এবং এবং জাম কিনেছি।"
MENDED = "😊 এর কারণ কী? আম এবং জাম কিনেছি।"

expect.set_options(timeout=15_000)


@pytest.fixture(scope="module")
def browser():
    chromium = find_tool("chromium", "apt-get install chromium fonts-noto-core")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium, args=["--disable-gpu", "--disable-quic"])


@pytest.fixture
def visit(browser):
    """Opens a server's page. The test fails if the page raises, or asks any other server for anything."""
    contexts, faults = [], []

    def open_page(server, text="", **device):
        contexts.append(browser.new_context(permissions=["clipboard-read", "clipboard-write"], **device))
        page = contexts[-1].new_page()
        page.set_default_timeout(15_000)
        page.on("pageerror", lambda error: faults.append(error))
        page.on("request", lambda request: request.url.startswith(server.url) or faults.append(request.url))
        page.on("console", lambda line: "Content Security Policy" in line.text and faults.append(line.text))
        page.goto(server.url)
        page.fill("#text", text)
        return page

    yield open_page
    for context in contexts:
        context.close()
    assert faults == []


def settled(page, issues):
    expect(page.get_by_role("status")).to_contain_text(f"{issues} issue")


def middle(locator):
    box = locator.bounding_box()
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2


def test_a_click_on_an_underline_offers_its_suggestion(visit, server):
    page = visit(server, TWO_FAULTS)
    settled(page, 2)
    expect(page.locator("mark.spelling")).to_have_text("কারন")
    expect(page.locator("mark.grammar")).to_contain_text("এবং")

    page.mouse.click(*middle(page.locator("mark.spelling")))
    page.locator("#bubble").get_by_role("button", name="কারণ", exact=True).click()
    expect(page.locator("#text")).to_have_value(TWO_FAULTS.replace("কারন", "কারণ"))

    page.get_by_role("button", name="Undo").click()
    expect(page.locator("#text")).to_have_value(TWO_FAULTS)


def test_the_keyboard_alone_mends_and_copies(visit, server):
    page = visit(server)
    expect(page.locator("#text")).to_be_focused()
    page.keyboard.insert_text(TWO_FAULTS)
    settled(page, 2)
    for _ in range(10):
        if page.evaluate("document.activeElement.textContent") != "কারণ":
            page.keyboard.press("Tab")
    for left in (1, "No"):
        page.keyboard.press("Enter")
        settled(page, left)
    page.keyboard.press("Enter")
    expect(page.locator("#copy")).to_have_text("Copied")
    assert page.evaluate("navigator.clipboard.readText()") == MENDED


def test_keys_type_and_escape_closes_the_bubble(visit, server):
    page = visit(server, TWO_FAULTS)
    for key in ("Enter", "o", "k", "x", "Backspace"):
        page.keyboard.press(key)
    expect(page.locator("#text")).to_have_value(TWO_FAULTS + "\nok")
    settled(page, 2)
    page.mouse.click(*middle(page.locator("mark.spelling")))
    expect(page.locator("#bubble")).to_be_visible()
    page.keyboard.press("Escape")
    expect(page.locator("#bubble")).to_be_hidden()


def test_a_phone_shows_it_all_and_a_tap_finds_the_word(visit, server):
    text = "আমি ভাত খাই। " * 20 + "x" * 90 + "\n\nএর কারন কী?"
    page = visit(server, text, viewport={"width": 360, "height": 1400}, is_mobile=True, has_touch=True)
    settled(page, 1)
    page.touchscreen.tap(*middle(page.locator("mark")))
    expect(page.locator("#bubble")).to_be_visible()
    assert page.evaluate("document.documentElement.scrollWidth") == 360
    assert page.locator("#text").evaluate("box => box.scrollHeight <= box.clientHeight")


def test_apply_makes_the_corrections_of_the_stream(visit, server, checker):
    page = visit(server)
    page.get_by_role("button", name="Try a sample").click()
    sample = page.input_value("#text")
    page.locator("#fix").click()
    expect(page.locator("#text")).to_have_value(checker.check(sample).corrected)


def test_an_ignored_issue_stays_away(visit, server):
    page = visit(server, TWO_FAULTS)
    page.locator("li.spelling").get_by_role("button", name="Ignore").click()
    settled(page, 1)
    page.fill("#text", "এর কারন কী?")
    settled(page, "No")


def test_romanized_text_can_be_swapped_for_bangla(visit, server, checker):
    text = "ami tomake onek bhalobashi, tumi kemon acho"
    page = visit(server, text)
    page.get_by_role("button", name="Use this text").click()
    expect(page.locator("#text")).to_have_value(checker.check(text).transliteration)


def test_pasted_markup_stays_text(visit, server):
    text = '<b id="pasted">গাঢ়</b> </textarea><img src="x"> &amp; এর কারন কী?'
    page = visit(server, text)
    expect(page.locator("mark", has_text="কারন")).to_be_visible()
    assert page.locator("#underlines").text_content() == text + "\n"
    assert page.locator("#pasted, main img").count() == 0


def test_the_panel_follows_the_workers_traffic(visit, checker):
    with http_server(checker) as server:
        page = visit(server)
        expect(page.locator("#posts")).to_have_text("0")
        server.check([{"text": "এর কারন কী?", "source": 'a",kind="style"} 5'}] * 30)
        expect(page.locator("#error-rate")).to_have_text("333")
        expect(page.locator("#kinds .spelling dd")).to_have_text("30")
        assert float(page.locator("#throughput").text_content()) > 0
    expect(page.locator("#pulse")).to_have_text("no answer")
    page.fill("#text", "আমি")
    expect(page.get_by_role("alert")).to_contain_text("the server does not answer")


def test_it_asks_for_the_key_and_shows_refusals(visit, checker):
    with http_server(checker, {"max_text_chars": 50}, api_key="sesame") as server:
        page = visit(server, TWO_FAULTS)
        page.get_by_label("API key").fill("wrong")
        page.keyboard.press("Enter")
        expect(page.get_by_role("alert")).to_contain_text("not the key")
        page.get_by_label("API key").fill("sesame")
        page.keyboard.press("Enter")
        settled(page, 2)
        page.fill("#text", TWO_FAULTS * 2)
        expect(page.get_by_role("alert")).to_contain_text("the limit is 50")
