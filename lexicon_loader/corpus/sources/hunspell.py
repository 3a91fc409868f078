"""Every word that a Hunspell dictionary spells: its stems, with the affixes that their flags allow."""

import io
import re
from collections.abc import Iterable, Iterator
from pathlib import Path

from spylls.hunspell.data.aff import Aff, Prefix, Suffix
from spylls.hunspell.readers import read_aff, read_dic
from spylls.hunspell.readers.file_reader import BaseReader

from lexicon_loader.corpus.sources.files import format_suffix, open_streams
from shuddho.errors import ShuddhoError
from shuddho.text.files import decode

_DECLARED_ENCODING = re.compile(rb"^SET[ \t]+(?:microsoft-)?(\S+)", re.MULTILINE)


class _TextReader(BaseReader):  # type: ignore[misc]
    def __init__(self, text: str) -> None:
        super().__init__(io.StringIO(text, newline=None))

    def reset_encoding(self, encoding: str) -> None:
        """The text is decoded already."""


def partner(path: Path, suffix: str) -> Path | None:
    """The .aff beside a .dic, or the other way round, packed or not."""
    stem = path.name[: path.name.lower().rindex(format_suffix(path.name))]
    names = (stem + cased + packing for cased in (suffix, suffix.upper()) for packing in ("", ".gz", ".xz", ".bz2"))
    return next((path.with_name(name) for name in names if path.with_name(name).is_file()), None)


def dictionary_words(dic_path: Path) -> Iterator[str]:
    """Compounds are not formed, since they have no end."""
    aff_path = partner(dic_path, ".aff")
    aff_bytes = _read(aff_path) if aff_path else b""
    declared = _DECLARED_ENCODING.search(aff_bytes)
    encoding = declared[1].decode("ascii", "replace") if declared else None
    try:
        aff, context = read_aff(_TextReader(decode(aff_bytes, str(aff_path), encoding)))
        dic = read_dic(_TextReader(decode(_read(dic_path), str(dic_path), encoding)), aff=aff, context=context)
    except (ValueError, TypeError, LookupError, re.error) as error:
        raise ShuddhoError(f"{aff_path or dic_path}: is not a valid Hunspell file ({error})") from error
    if not aff_bytes.strip() and any(word.flags for word in dic.words):
        cause = f"{aff_path} is empty" if aff_path else "there is no .aff file beside it"
        raise ShuddhoError(f"{dic_path}: its words carry affix flags, but {cause}")
    forbidden = {word.stem for word in dic.words if aff.FORBIDDENWORD in word.flags}
    for word in dic.words:
        if not {aff.FORBIDDENWORD, aff.ONLYINCOMPOUND} & word.flags:
            yield from (form for form in _forms(word.stem, word.flags, aff) if form not in forbidden)


def _read(path: Path) -> bytes:
    return b"".join(chunk for stream in open_streams(path) for chunk in stream.chunks)


def _forms(stem: str, flags: set[str], aff: Aff) -> Iterator[str]:
    """The stem with up to two suffixes and one prefix, as Hunspell allows."""
    suffixed: list[tuple[str, tuple[Suffix, ...]]] = [(stem, ())]
    for form, first in _with_suffix(stem, flags, aff):
        suffixed.append((form, (first,)))
        suffixed += [(longer, (first, second)) for longer, second in _with_suffix(form, first.flags, aff)]
    for form, suffixes in suffixed:
        if _is_whole(flags, None, suffixes, aff):
            yield form
        for prefixed, prefix in _with_prefix(form, flags.union(*(suffix.flags for suffix in suffixes)), aff):
            crosses = not suffixes or all(affix.crossproduct for affix in (prefix, *suffixes))
            if crosses and _is_whole(flags, prefix, suffixes, aff):
                yield prefixed
    for prefixed, prefix in _with_prefix(stem, flags, aff):  # a prefix may bring suffixes of its own
        for form, suffix in _with_suffix(prefixed, prefix.flags, aff):
            if prefix.crossproduct and suffix.crossproduct and _is_whole(flags, prefix, (suffix,), aff):
                yield form


def _with_suffix(stem: str, flags: Iterable[str], aff: Aff) -> Iterator[tuple[str, Suffix]]:
    for suffix in (suffix for flag in flags for suffix in aff.SFX.get(flag, ())):
        if stem.endswith(suffix.strip) and suffix.cond_regexp.search(stem):
            yield stem.removesuffix(suffix.strip) + suffix.add, suffix


def _with_prefix(stem: str, flags: Iterable[str], aff: Aff) -> Iterator[tuple[str, Prefix]]:
    for prefix in (prefix for flag in flags for prefix in aff.PFX.get(flag, ())):
        if stem.startswith(prefix.strip) and prefix.cond_regexp.search(stem):
            yield prefix.add + stem.removeprefix(prefix.strip), prefix


def _is_whole(stem_flags: set[str], prefix: Prefix | None, suffixes: tuple[Suffix, ...], aff: Aff) -> bool:
    affixes = [prefix, *suffixes] if prefix else list(suffixes)
    if not affixes:
        return aff.NEEDAFFIX not in stem_flags
    opens = prefix is not None and aff.CIRCUMFIX in prefix.flags
    closes = any(aff.CIRCUMFIX in suffix.flags for suffix in suffixes)
    return (
        opens == closes
        and not all(aff.NEEDAFFIX in affix.flags for affix in affixes)
        and not any(aff.ONLYINCOMPOUND in affix.flags for affix in affixes)
    )
