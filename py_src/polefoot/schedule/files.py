"""Any schedule file as one table of text."""

import re
from collections.abc import Sequence
from dataclasses import replace

from ..base.errors import InputError
from ..text.cells import WINDOWS_WESTERN, Row, check_size, decode, split_cells
from ..text.foreign import refuse_foreign
from .aligned import aligned_readings
from .head import find_head, holds_numbers
from .table import Table
from .workbook import read_workbook

#: The field of the error for a file of borings, which the page then opens as that.
BORING_FILE = "boring_file"
_START = 8192
_XML_OR_JSON = re.compile(rb'<[?!]|<[A-Za-z][\w:.-]*(?:>\s*<|\s+[\w:]+=)|\{\s*["}]|\[\s*[{\]]')
_BORINGS = re.compile(
    rb'(?P<diggs><(?:\w+:)?Diggs[\s>])|^"?\*\*[A-Z]{4}\b"?[,;\t ]*[\r\n]+"?\*'
    rb'|^"?GROUP"? ?[,;\t] ?"?\w{4}"?[",;\t ]*[\r\n]+"?HEADING',
    re.MULTILINE,
)
_ZIP = b"PK\x03\x04"
_OLD_OFFICE = b"\xd0\xcf\x11\xe0"


def _recognised(rows: Sequence[Row]) -> int:
    return find_head(rows).recognised if rows else 0


def _is_delimited(rows: Sequence[Row]) -> bool:
    """A report's numbers may hold commas, but then no line of words has as many."""
    return any(len(row.cells) == len(rows[-1].cells) > 2 and not holds_numbers(row) for row in rows)


def is_workbook(data: bytes) -> bool:
    return data.startswith((_ZIP, _OLD_OFFICE))


def _is_kmz(data: bytes) -> bool:
    """By its parts' names, which a zip holds unpacked, so that one that is cut short is known too."""
    return b"[Content_Types].xml" not in data and re.search(rb"\.(?:kml|KML)", data) is not None


def _refuse_other_kinds(start: bytes) -> None:
    if found := _BORINGS.search(start):
        kind = "DIGGS" if found["diggs"] else "AGS"
        raise InputError(BORING_FILE, f"This is {kind}, which holds borings and no schedule of poles.")
    if re.match(rb'\{.*"format"\s*:\s*"polefoot-', start, re.DOTALL):
        raise InputError(
            "file", "This is a polefoot job file, not a schedule. Import it under Jobs in the page."
        )


def read_table(data: bytes, sheet: str = "", encoding: str = "", file_name: str = "") -> Table:
    """Read any format that holds a schedule, telling them apart by content. Raises InputError."""
    # Without its zeros, UTF-16 or UTF-32 starts as the same text in any other encoding does.
    start = data[:_START].replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xfe\xff\x1e \t\r\n")
    _refuse_other_kinds(start)
    refuse_foreign(data, file_name)
    check_size(len(data))
    is_zip = data.startswith(_ZIP)
    if _is_kmz(data) if is_zip else _XML_OR_JSON.match(start):
        from .other_tools import read_other

        table = read_other(data, encoding, file_name)
    elif is_zip:
        table = read_workbook(data, sheet)
    else:
        text, found = decode(data, encoding)
        rows, delimiter = split_cells(text)
        if _recognised(rows) < 2 and not _is_delimited(rows):
            report = max(aligned_readings(text), key=_recognised, default=[])
            rows, delimiter = (report, " ") if _recognised(report) >= 2 else (rows, delimiter)
        table = Table(rows, delimiter, found if found in (WINDOWS_WESTERN, encoding) else "")
    if not table.rows:
        raise InputError("file", "This is empty. It needs a row of headers, then a row for each load case.")
    return replace(table, file_name=file_name)
