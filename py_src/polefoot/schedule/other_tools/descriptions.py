"""A point's description: prose, or the table of fields that ArcGIS and Google's maps put there as HTML."""

import re
from collections.abc import Iterator
from html import unescape
from itertools import groupby

from ..header import bare_name, read_header
from .records import Record, tidy

_UNSEEN = re.compile(r"<(script|style)\b.*?(?:</\1>|$)|<!--.*?(?:-->|$)", re.IGNORECASE | re.DOTALL)
_TAG = re.compile(r"</?[a-z!][^<>]*>", re.IGNORECASE)
_LINE_END = re.compile(r"</?(?:br|tr|p|div|li|h\d|table)\b[^<>]*>", re.IGNORECASE)
_CELL_START = re.compile(r"<t[dh]\b[^<>]*>", re.IGNORECASE)
_ROW = re.compile(r"(<tr\b[^<>]*>(?:(?!</?(?:tr|table)\b).)*+)", re.IGNORECASE | re.DOTALL)
_LINK = re.compile(r'<a href="([^"<>]*)">[^<>]*</a>')
_FIELD = re.compile(r"([^:=]{1,60}?) ?[:=] ?(.*)")
_NULL = ("<Null>", "<null>", "NULL")
#: Names that mean something only beside others, so that a header alone does not show them to be fields.
_OF_A_POLE = ("class", "poleclass", "length", "size", "polesize")


def plain_text(html: str | None) -> str:
    return tidy(unescape(_TAG.sub(" ", html)) if html and ("<" in html or "&" in html) else html)


def with_description(fields: Record, name: str, html: str) -> Record:
    """The fields, then the description's own, then what is left of it. What only repeats them is left out."""
    fields, prose = list(fields), []
    held = {(bare_name(title), text) for title, text in fields}
    values = {text for _, text in fields}
    for cells in _turned(_lines(_LINK.sub(lambda link: link[0] * (unescape(link[1]) not in values), html))):
        found = _FIELD.fullmatch(cells[0]) if len(cells) == 1 else None
        title, text = found.groups() if found else cells if len(cells) == 2 else ("", "")
        if title and (not text or (bare_name(title), text) in held or cells == ["Field Name", "Field Value"]):
            # A heading like "Soft ground:" is no empty field.
            if found and not text and not _is_field(title):
                prose.append(cells[0])
        elif title and (not found or _is_field(title)):
            fields.append((title.rstrip(":"), "" if text in _NULL else text))
        else:
            prose.append(", ".join(filter(None, cells)))
    repeats = {"", name, *(text for _, text in fields)}
    return [*fields, ("Description", "; ".join(line for line in dict.fromkeys(prose) if line not in repeats))]


def _is_field(title: str) -> bool:
    return bool(read_header(title).target) or bare_name(title) in _OF_A_POLE


def _turned(lines: list[list[str]]) -> Iterator[list[str]]:
    """A table with its headers across the top gives a line for each header and value."""
    for width, run in groupby(lines, len):
        first, *rest = run
        if (
            width > 1
            and rest
            and sum(map(_is_field, first)) > 1
            and not any(_is_field(row[0]) for row in rest)
        ):
            yield from ([*field] for row in rest for field in zip(first, row, strict=True))
        else:
            yield from (first, *rest)


def _lines(html: str) -> list[list[str]]:
    """Each row of a table as its cells, and each other line as one cell."""
    lines = []
    for number, piece in enumerate(_ROW.split(_UNSEEN.sub("", html))):
        if number % 2:
            lines.append([*map(plain_text, _CELL_START.split(piece)[1:] or [piece])])
        else:
            lines += [[plain_text(line)] for line in _LINE_END.sub("\n", piece).splitlines()]
    return [cells for cells in lines if any(cells)]
