"""The articles of a MediaWiki XML dump, and the prose in their wikitext."""

import html
import re
from collections.abc import Iterator
from typing import cast
from xml.etree.ElementTree import Element, ParseError, XMLPullParser

import mwparserfromhell
from mwparserfromhell.nodes import ExternalLink, Heading, HTMLEntity, Tag, Template, Text, Wikilink
from mwparserfromhell.wikicode import Wikicode

from shuddho.errors import ShuddhoError

# Stands for what a template would have printed, so that the words on either side are not counted as neighbours.
_GAP = " X "
_SILENT_TAGS = {"ref", "references", "table", "gallery", "timeline", "imagemap", "score", "graph", "mapframe"}
_GAP_TAGS = {"math", "chem", "code", "pre", "source", "syntaxhighlight"}
_SILENT_LINK = re.compile(r"\s*(file|image|category|media|চিত্র|ছবি|বিষয়শ্রেণী|[a-z]{2,3}(-[a-z]+)?)\s*:", re.IGNORECASE)
_LEFTOVERS = re.compile(r"'{2,}|__\w+__|^[ \t]*(\{\||[|!]).*$", re.MULTILINE)


def article_wikitexts(pieces: Iterator[str], name: str) -> Iterator[str]:
    """The last revision of each article. Talk pages, templates and redirects are left out."""
    parser: XMLPullParser[Element] = XMLPullParser(["start", "end"])
    root: Element | None = None
    wikitext = ""
    try:
        for piece in pieces:
            parser.feed(piece if root is not None else piece.lstrip())
            for event, element in cast(Iterator[tuple[str, Element]], parser.read_events()):
                tag = element.tag.rpartition("}")[2]
                if root is None:
                    root = element
                elif event == "end" and tag == "revision":
                    wikitext = element.findtext("{*}text") or ""
                    element.clear()
                elif event == "end" and tag == "page":
                    if element.findtext("{*}ns", "0").strip() == "0" and element.find("{*}redirect") is None:
                        yield wikitext
                    wikitext = ""
                    root.clear()
        parser.close()
    except ParseError as error:
        raise ShuddhoError(f"{name}: the XML is damaged or cut short ({error})") from error


def wiki_prose(wikitext: str) -> str:
    """What a reader sees, less headings, tables, notes, captions and categories."""
    if wikitext.lstrip().lower().startswith(("#redirect", "#পুনর্নির্দেশ")):
        return ""
    # An unclosed '' would otherwise make the parser give up on the markup around it.
    return _LEFTOVERS.sub("", _prose(mwparserfromhell.parse(wikitext, skip_style_tags=True)))


def _prose(code: Wikicode | None) -> str:
    return "".join(map(_node_prose, code.nodes)) if code else ""


def _node_prose(node: object) -> str:
    match node:
        case Text():
            return str(node)
        case HTMLEntity():
            return html.unescape(str(node))
        case Wikilink():
            is_silent = _SILENT_LINK.match(str(node.title).replace("য\u09bc", "\u09df"))
            return "" if is_silent else _prose(node.text or node.title)
        case ExternalLink():
            return _prose(node.title)
        case Tag():
            tag = str(node.tag).strip().lower()
            if tag in _GAP_TAGS:
                return _GAP
            return "\n" if tag == "br" else "" if tag in _SILENT_TAGS else _prose(node.contents)
        case Template():
            return _GAP
        case Heading():
            return "\n"
    return ""
