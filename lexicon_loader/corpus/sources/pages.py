"""The article in an HTML page, found by jusText with hints from the page's own markup."""

import html
import re

import justext
from justext.core import preprocessor
from justext.paragraph import Paragraph
from lxml import etree
from lxml.html import HtmlElement, HTMLParser, document_fromstring

from shuddho.errors import ShuddhoError
from shuddho.text.files import decode, detect_encoding

_DECLARED_CHARSET = re.compile(rb"""(?:<meta[^>]+charset|<\?xml[^>]+encoding)\s*=\s*["']?([\w-]+)""", re.IGNORECASE)
_FURNITURE_TAGS = {"nav", "aside", "footer", "figcaption"}
_FURNITURE_ROLES = {"navigation", "banner", "contentinfo", "complementary", "search", "dialog"}
# A class or id that begins with one of these words. "has-sidebar" and "no-comments" wrap the article itself.
_FURNITURE_NAME = re.compile(
    r"(?:^|\s)(?:(?:site|main|top|post|user|reader)[-_])?"
    r"(?:comments?|disqus|sidebar|related|share|social|breadcrumbs?|menu|nav|navbar|footer|cookies?|newsletter"
    r"|ads?|advert\w*|promo|popular|trending)(?![a-z])",
    re.IGNORECASE,
)
_MOST_LINKED_SHARE = 0.5
# Word processors leave these, and lxml refuses to move text that holds one.
_CONTROL = re.compile(
    r"[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]"
    r"|&\#(?:0*(?:[12]?\d|3[01]|6553[45])(?!\d)|x0*(?:1?[\da-f]|fff[ef])(?![\da-f]));?",
    re.IGNORECASE,
)
_EARLY_END = re.compile(r"</(?:body|html)\s*>", re.IGNORECASE)
# Tags that are never closed nest without end, and jusText recurses.
_TOO_DEEP = "/*" * 200 + "//*[not(self::script or self::style)]"
_SENTENCE_END = re.compile("[।৷?!]")

_BLOCK_TAG = re.compile(r"</?(?:p|div|br|li|ul|ol|h[1-6]|tr|td|th|table|blockquote|figure|section)\b[^<>]*>", re.I)
_INLINE_TAG = re.compile(r"<(script|style)\b[^<>]*>[^<]*</\1>|<!--[^<>]*-->|</?[a-z][a-z0-9:]*(?:\s[^<>]*)?/?>", re.I)
_ENTITY = re.compile(r"&#?\w{2,8};")


def decode_page(data: bytes, name: str, encoding: str | None = None) -> str:
    """Pages saved as UTF-8 often keep an older declaration, so that is only the last resort."""
    try:
        return decode(data, name)
    except ShuddhoError:
        declared = _DECLARED_CHARSET.search(data[:4096])
        fallback = encoding or (declared[1].decode() if declared else None)
        try:
            detect_encoding(b"", fallback)
        except ShuddhoError as error:
            raise ShuddhoError(f"{name}: {error}") from error
        return decode(data, name, fallback)


def article_text(page: str) -> str:
    """The page's headline and body, one paragraph a line, without menus, teasers and readers' comments."""
    dom = _parsed(page)
    for element in [element for element in dom.iterdescendants("*") if _is_furniture(element)]:
        element.clear(keep_tail=True)
        element.tag = "div"
    paragraphs = justext.core.ParagraphMaker.make_paragraphs(preprocessor(dom))
    # No list of stop words: the cleaning that follows tells Bangla from the rest.
    justext.core.classify_paragraphs(paragraphs, (), stopwords_low=0, stopwords_high=0)
    justext.core.revise_paragraph_classification(paragraphs)
    unlinked = [paragraph for paragraph in paragraphs if paragraph.links_density() < _MOST_LINKED_SHARE]
    return "\n".join(paragraph.text.replace("\n", " ") for paragraph in unlinked if _is_article(paragraph))


def _parsed(page: str) -> HtmlElement:
    """As a browser would read it, however carelessly it was written."""
    tidied = _EARLY_END.sub("", _CONTROL.sub(" ", page))
    try:
        dom = document_fromstring(tidied.encode(), HTMLParser(encoding="utf-8", huge_tree=True))
    except etree.ParserError:  # the page has no element
        return document_fromstring("<p>")
    if too_deep := dom.xpath(_TOO_DEEP):
        for element in too_deep:
            if _BLOCK_TAG.match(f"<{element.tag}>"):  # empty paragraphs keep its edges
                element.addprevious(element.makeelement("p"))
                element.append(element.makeelement("p"))
            element.tag = "deep"
        etree.strip_tags(dom, "deep")
    return dom


def _is_furniture(element: HtmlElement) -> bool:
    if element.tag in ("body", "main") or element.find(".//main") is not None:
        return False
    if element.tag == "header":
        return not element.xpath("ancestor::article | ancestor::main")
    if element.tag in _FURNITURE_TAGS or element.get("role") in _FURNITURE_ROLES or "hidden" in element.attrib:
        return True
    named = _FURNITURE_NAME.search(f"{element.get('id', '')} {element.get('class', '')}")
    return bool(named) and not element.xpath(".//h1 | .//*[@itemprop='articleBody']")


def _is_article(paragraph: Paragraph) -> bool:
    """jusText alone would drop a short story whole, as no paragraph of it is long enough to vouch for the rest."""
    path = paragraph.dom_path.split(".")
    is_prose = path[-1] == "h1" or bool(_SENTENCE_END.search(paragraph.text))
    return is_prose or not paragraph.is_boilerplate or ("article" in path and path[-1] == "p")


def without_tags(text: str) -> str:
    """Text from a feed or a database export, less the tags and entities left in it."""
    if "<" in text:
        text = _INLINE_TAG.sub("", _BLOCK_TAG.sub("\n", text))
    return _ENTITY.sub(lambda entity: html.unescape(entity[0]), text) if "&" in text else text
