"""`shuddho terms add`, `remove`, `list`, `import` and `export`: each profile's term list in Redis."""

from pathlib import Path
from typing import Annotated

import typer

from lexicon_loader.store import TermStore
from service.cli.output_file import save
from service.cli.terminal import counted, printable, write
from service.settings import RedisSettings, read_settings
from shuddho.errors import ShuddhoError
from shuddho.policy.profile import load_profiles
from shuddho.terms import Term, TermError, TermList, read_terms
from shuddho.terms.spreadsheet import export_terms, parse_terms
from shuddho.terms.term import Action
from shuddho.text.files import decode

app = typer.Typer(no_args_is_help=True, help="Edit the term lists in Redis. Running workers follow within seconds.")

Terms = Annotated[list[str], typer.Argument(metavar="TERM...", help="Words, or phrases in quotation marks.")]
Profile = Annotated[str, typer.Option(metavar="NAME|FILE", envvar="SHUDDHO_PROFILE", help="Whose list.")]
ProfilesDir = Annotated[
    Path | None, typer.Option(metavar="DIR", envvar="SHUDDHO_PROFILES_DIR", help="A folder of more profiles.")
]


@app.command()
def add(
    terms: Terms,
    action: Annotated[Action, typer.Option(case_sensitive=False, help="What to do on meeting the term.")],
    replacement: Annotated[str, typer.Option(metavar="TEXT", help="With prefer, what to write instead.")] = "",
    category: Annotated[str, typer.Option(metavar="NAME", help="A label that results carry.")] = "",
    profile: Profile = "social",
    profiles_dir: ProfilesDir = None,
) -> None:
    """Add terms, or change those that are already listed."""
    added = [Term.parse(text, action, replacement, category) for text in terms]
    name = _name(profile, profiles_dir)
    _announce(name, *_store().edit(name, lambda listed: listed.adding(added)))


@app.command()
def remove(terms: Terms, profile: Profile = "social", profiles_dir: ProfilesDir = None) -> None:
    """Remove terms. If one of them is not listed, none is removed."""
    name = _name(profile, profiles_dir)
    _announce(name, *_store().edit(name, lambda listed: listed.without(terms)))


@app.command("list")
def list_terms(
    action: Annotated[Action | None, typer.Option(case_sensitive=False, help="Only terms with this action.")] = None,
    profile: Profile = "social",
    profiles_dir: ProfilesDir = None,
) -> None:
    """Show a profile's terms, one a line."""
    name = _name(profile, profiles_dir)
    terms = _store().read(name)
    write("".join(f"{_line(term)}\n" for term in terms or () if action in (None, term.action)))
    typer.echo(f"{name} has no term list." if terms is None else _state(name, terms), err=True)


@app.command("import")
def import_terms(
    file: Annotated[str, typer.Argument(metavar="FILE", help="A CSV file; - for standard input.")],
    replace: Annotated[bool, typer.Option("--replace", help="Also remove the terms that the file lacks.")] = False,
    encoding: Annotated[
        str | None, typer.Option(metavar="NAME", help="The file's encoding, if it is not UTF-8, UTF-16 or UTF-32.")
    ] = None,
    profile: Profile = "social",
    profiles_dir: ProfilesDir = None,
) -> None:
    """Add the terms of a CSV file. If any row is bad, each is named and nothing changes."""
    name = _name(profile, profiles_dir)
    if file == "-":
        imported = parse_terms(decode(typer.get_binary_stream("stdin").read(), "stdin", encoding), "stdin")
    else:
        imported = read_terms(file, encoding)
    store = _store()
    if not replace:
        _announce(name, *store.edit(name, lambda listed: listed.adding(imported)))
        return
    try:
        before = store.read(name)
    except TermError:  # replacing is how a damaged list is mended
        before = None
    store.replace(name, imported)
    _announce(name, before or TermList(), imported)


@app.command()
def export(
    file: Annotated[
        Path | None, typer.Argument(metavar="[FILE]", help="Where to write.", show_default="standard output")
    ] = None,
    profile: Profile = "social",
    profiles_dir: ProfilesDir = None,
) -> None:
    """Write a profile's terms as CSV, for a spreadsheet, a backup or `check --terms`."""
    name = _name(profile, profiles_dir)
    terms = _store().read(name)
    if terms is None:  # or a nightly backup would overwrite the last good one after Redis lost the list
        raise ShuddhoError(f"{name} has no term list in Redis, so nothing was written")
    if file is None or str(file) == "-":
        write(export_terms(terms))
    else:
        save(file, export_terms(terms))
        typer.echo(_state(name, terms), err=True)


def _name(profile: str, profiles_dir: Path | None) -> str:
    """Refuses an unknown profile, whose list no worker would read."""
    return load_profiles(profile, profiles_dir)[1]


def _store() -> TermStore:
    return TermStore(read_settings(RedisSettings).redis_connection())


def _line(term: Term) -> str:
    replacement = f" → {term.replacement}" if term.replacement else ""
    category = f"  [{term.category}]" if term.category else ""
    return printable(f"{term.action:<6}  {term.text}{replacement}{category}")


def _state(name: str, terms: TermList) -> str:
    return f"{name} has {counted(len(terms), 'term')}, version {terms.version}."


def _announce(name: str, before: TermList, after: TermList) -> None:
    earlier = [before.get(term.text) for term in after]
    added = earlier.count(None)
    changed = sum(old not in (None, new) for old, new in zip(earlier, after, strict=True))
    write(
        f"Added {added:,}, changed {changed:,}, removed {len(before) + added - len(after):,}. {_state(name, after)}\n"
    )
