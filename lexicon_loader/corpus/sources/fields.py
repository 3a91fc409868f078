"""The names under which records usually keep their text."""

# Where these exist, the author, category and comments that sit beside them are not read.
TEXT_FIELDS = frozenset(
    {"text", "body", "content", "article", "articlebody", "article_body", "story", "sentence", "paragraph", "word"}
    | {"লেখা", "শব্দ"}
)
TITLE_FIELDS = frozenset({"title", "headline", "lead", "summary", "শিরোনাম"})


def field_name(name: str) -> str:
    return name.strip().strip("\ufeff").lower()
