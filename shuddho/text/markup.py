"""Find what is not prose: HTML, Markdown, code, URLs, addresses, mentions and hashtags.

There is no parser and no tree, since the text must come back byte for byte and may be a fragment. Every search is
bounded or made once, so time is linear in any input.
"""

import html
import re
from bisect import bisect_right
from collections.abc import Iterator

from shuddho.text.kinds import BANGLA_LETTER, INVISIBLE, WORD_CHARACTER, Kind

Span = tuple[int, int, Kind]

_DOMAINS = "com|org|net|edu|gov|info|biz|io|bd|tv|ly|xyz|uk|co"
_URL_TAIL = r"""(?:[^\s<>"“”।॥৷|()\[\]`]|\([^\s<>()]{0,200}+\)|\[[^\s<>\[\]]{0,50}+\])*+"""
_AFTER_URL = ".,;:!?'’…*_~"
_ATTRIBUTES = r"""(?:\s++[^\s<>="']++(?:\s*+=\s*+(?:"[^"]*+"|'[^']*+'|[^\s<>]++))?+){0,64}+"""
_LINE_START = r"(?:\A\ufeff?|(?<=[\n\r]))[ \t]*+"
_LINE_END = r"[ \t]*+(?=[\n\r]|\Z)"

_MAY_HOLD_MARKUP = re.compile(r"[A-Za-z<&@#`*_~|\[{>\\\n\r]|\A\ufeff?\s*+(?:[-+=]|\d{1,3}[.)])")
_MARKUP = re.compile(
    rf"""
      {_LINE_START} (?:
          (?P<front_matter>(?<![\n\r])---\r?\n[A-Za-z_]++:(?s:.{{0,4000}}?)\n---{_LINE_END})
        | (?P<fence>~~~++)
        | (?P<line>[-=_*|:][-=_*|: \t]{{2,}}+(?=[\n\r]|\Z) | \[[^\]\[\n]{{1,200}}+\]:[ \t]++<?[A-Za-z/\#.][^\n\r]*+)
        | (?P<block>(?:(?:>|(?:\#{{1,6}}|[-+*]|\d{{1,3}}[.)]|\[[ xX]\])(?=[ \t]++\S))[ \t]*+){{1,8}})
      )
    | (?=[<`]) (?P<opener><!-- | <!\[CDATA\[ | `++ | <(?i:script|style|code|pre|kbd|samp|textarea|math)(?=[\s>]))
    | (?P<tag></?[A-Za-z][\w:-]*+{_ATTRIBUTES}\s*+/?> | <[/!?]?[A-Za-z][^<>]*+>)
    | (?P<entity>&(?:[A-Za-z][A-Za-z0-9]{{1,30}}|\#[0-9]{{1,7}}|\#[xX][0-9A-Fa-f]{{1,6}});)
    | (?P<link>!?\[(?=(?:[^\[\]\n]|\[[^\[\]\n]{{0,200}}+\]){{0,500}}+\][(\[])
        | \]\((?:[^()\n]|\([^()\n]{{0,200}}+\)){{0,2000}}+\) | \]\[[^\[\]\n]{{0,200}}+\] | \[\^[^\[\]\s]{{1,50}}+\]:?)
    | (?=[A-Za-z0-9]) (?<![A-Za-z0-9]) (?P<url>(?i:
        (?:[a-z]{{2,10}}://|www\.|mailto:){_URL_TAIL}
        | (?<![.-])(?:[a-z0-9-]{{1,63}}+\.){{1,6}}
          (?:(?:{_DOMAINS})(?![a-z0-9@]|\.[a-z0-9.]{{0,64}}+@)(?:[/?](?=\w){_URL_TAIL})?|[a-z]{{2,6}}/(?=\w){_URL_TAIL})))
    | (?P<at>@)
    | (?P<handle>\#(?:{WORD_CHARACTER}|[\u200c\u200d])++ | \{{\{{[^{{}}\n]{{1,200}}+\}}\}})
    | (?P<mark>\\[!-/:-@\[-`{{-~] | \*++ | ~~++ | _++)
    | (?P<bar>\|)
    """,
    re.VERBOSE,
)
_LOCAL_PART = re.compile(r"[A-Za-z0-9][A-Za-z0-9._%+-]*\Z")
_HOST = re.compile(rf"(?:{WORD_CHARACTER}|[\u200c\u200d]|[.-](?=[A-Za-z0-9]))++")
_LONGEST_LOCAL_PART = 64
_LONGEST_INLINE_CODE = 500
_WORD_CHARACTER = re.compile(WORD_CHARACTER)
_TABLE = re.compile(
    r"""
      ^[ \t]*+\|[^\n|]*+\|.*+  # a row that opens with a bar
    | ^[^\n|]*+\|.*+\n (?=[:| \t]*+-)[-:| \t]++\r?$ (?:\n[^\n|]*+\|.*+)*+  # a header, a ruler and their rows
    """,
    re.MULTILINE | re.VERBOSE,
)
_CLOSERS = {"<!--": "-->", "<![cdata[": r"\]\]>"}

_BLOCK_TAG = re.compile(
    r"</?(?:p|div|br|hr|li|[uod]l|d[td]|h[1-6]|t[drh]|table|thead|tbody|caption|blockquote|section|article|header|footer"
    r"|nav|aside|main|figure|figcaption|title|head|body|html|option|button|label|summary|item|description|headline)"
    r"[\s/>]|\|",
    re.IGNORECASE,
)
_PART_OF_WORD = re.compile(f"[{BANGLA_LETTER}{INVISIBLE}]")
_INVISIBLE_MARKUP = re.compile(r"<(?!img|sup|sub|input)|[*_~\[\]]", re.IGNORECASE)


def markup_spans(text: str) -> list[Span]:
    """The stretches that are `Kind.MARKUP` or `Kind.PROTECTED`, in order and apart."""
    return list(_Scanner(text).spans()) if _MAY_HOLD_MARKUP.search(text) else []


def breaks_sentence(markup: str) -> bool:
    """Whether the markup stands between blocks of text, as a paragraph tag or a table's bar does."""
    return _BLOCK_TAG.match(markup) is not None


def shown_in_word(markup: str) -> str | None:
    """What a reader sees of markup that touches letters: a letter, nothing, or None if it parts the word."""
    if markup.startswith("&"):
        shown = html.unescape(markup)
        return shown if _PART_OF_WORD.fullmatch(shown) else None
    return "" if _INVISIBLE_MARKUP.match(markup) and not breaks_sentence(markup) else None


class _Scanner:
    def __init__(self, text: str) -> None:
        self._text = text
        self._never_closed: set[str] = set()
        self._table_edges = [edge for table in _TABLE.finditer(text) for edge in table.span()] if "|" in text else []

    def spans(self) -> Iterator[Span]:
        position = edge = 0
        while match := _MARKUP.search(self._text, position):
            position = match.end()
            if span := self._span(match, edge):
                yield span
                position = edge = span[1]

    def _span(self, match: re.Match[str], edge: int) -> Span | None:
        text, name = self._text, match.lastgroup or ""
        start, end = match.span(name)
        match name:
            case "opener" | "fence":
                return self._enclosed(start, end)
            case "url":
                return start, start + len(match[name].rstrip(_AFTER_URL)), Kind.PROTECTED
            case "at":
                if not (host := _HOST.match(text, end)):
                    return None
                local = _LOCAL_PART.search(text, max(edge, start - _LONGEST_LOCAL_PART), start)
                return local.start() if local else start, host.end(), Kind.PROTECTED
            case "handle":
                return start, end, Kind.PROTECTED
            case "bar" if bisect_right(self._table_edges, start) % 2 == 0:
                return None  # typed for a dari
            case "mark" if text[start] == "_" and start and self._joins(start - 1) and self._joins(end):
                return None  # snake_case
        return start, start + len(match[name].rstrip()), Kind.MARKUP

    def _joins(self, position: int) -> bool:
        return _WORD_CHARACTER.match(self._text, position) is not None

    def _enclosed(self, start: int, end: int) -> Span:
        """Code or a comment, up to its closer. One that is never closed hides nothing after it."""
        text, opener = self._text, self._text[start:end].lower()
        kind = Kind.MARKUP if opener in ("<!--", "<script", "<style") else Kind.PROTECTED
        if opener in ("`", "``"):
            close = text.find(opener, end, end + _LONGEST_INLINE_CODE)
            if close >= 0 and "\n" not in text[end:close]:
                return start, close + len(opener), kind
            return start, end, Kind.MARKUP
        closer = _CLOSERS.get(opener) or (rf"</{opener[1:]}\s*+>" if opener[0] == "<" else opener[0] + "{3,}")
        if closer not in self._never_closed:
            if found := re.compile(closer, re.IGNORECASE).search(text, end):
                return start, found.end(), kind
            self._never_closed.add(closer)
        rest_of_tag = re.compile("[^<>]*+>").match(text, end) if opener[1].isalpha() else None
        return start, rest_of_tag.end() if rest_of_tag else end, Kind.MARKUP
