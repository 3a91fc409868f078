"""The options of every command that reads an operator's archive."""

from typing import Annotated

import typer

from lexicon_loader.corpus.sources.fields import field_name
from lexicon_loader.corpus.sources.passages import Reading
from shuddho.text.files import detect_encoding

Fields = Annotated[
    list[str] | None,
    typer.Option(
        "--field",
        metavar="NAME",
        help="The JSON field or CSV column that holds the text. May repeat.",
        show_default="text, body, content, title and the like",
    ),
]
Encoding = Annotated[
    str | None, typer.Option(metavar="NAME", help="The encoding of files that are not UTF-8, UTF-16 or UTF-32.")
]


def reading_of(fields: list[str] | None, encoding: str | None) -> Reading:
    detect_encoding(b"", encoding)  # refuses an unknown name before any work is done
    return Reading(encoding, frozenset(map(field_name, fields or ())))
