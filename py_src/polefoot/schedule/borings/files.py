"""Any file of borings, as a plain table for each."""

import re
from collections.abc import Sequence
from pathlib import PurePath

from ...field.boring.enquiry import fault
from ...field.boring.exchange.ags import read_ags
from ...field.boring.exchange.ags_groups import ags_rows
from ...field.boring.exchange.diggs import read_diggs
from ...field.boring.parting import Parted, parted
from ...field.boring.table import AGS, rows_of
from ...text.cells import WINDOWS_WESTERN, check_size, decode
from ...text.foreign import refuse_foreign
from ...text.xml_files import is_xml, read_xml

_INSTEAD = "Export the borings as AGS or DIGGS, or as a CSV or XLSX table of depths, descriptions and N."


def split_file(data: bytes, file_name: str, encoding: str = "") -> Parted:
    """Names are filled and unique. Raises InputError."""
    stem = PurePath(file_name).stem.strip() or "Boring"
    if found := exchanged(data, file_name, encoding):
        return found
    if is_zip(data):
        from .workbooks import as_one_table, sheets_of

        return _named_apart(parted(as_one_table(sheets_of(data)), stem))
    text = text_of(data, encoding)
    return _named_apart(parted(rows_of(text), stem, text), encoding_notes(data, encoding))


def exchanged(data: bytes, file_name: str, encoding: str = "") -> Parted | None:
    """The tables of an AGS or DIGGS file; None for what may be a table itself. Raises InputError."""
    check_size(len(data))
    if not data.strip():
        raise fault("This file is empty. Export the borings again.")
    refuse_foreign(data, file_name, _INSTEAD)
    if is_zip(data):
        from .workbooks import ags_sheets  # only a workbook waits for openpyxl

        rows = ags_sheets(data)
        return _named_apart(read_ags(rows)) if rows else None
    if is_xml(data):
        root = read_xml(data, encoding)
        if root.tag.lower() != "diggs":
            raise fault(f"This is XML, but not DIGGS: its root is <{root.tag[:40]}>. {_INSTEAD}")
        return _named_apart(read_diggs(root), encoding_notes(data, encoding))
    text = text_of(data, encoding)
    if re.match(r'\s*\{[^\0]{0,2000}"ags(?:i|Schema)', text):
        raise fault(f"This is an AGSi ground model, which polefoot does not read. {_INSTEAD}")
    if text.lstrip().startswith("#GEFID"):
        raise fault(f"This is a GEF file, which polefoot does not read. {_INSTEAD}")
    if not AGS.search(text[:4000]):
        return None
    return _named_apart(read_ags(ags_rows(text)), encoding_notes(data, encoding))


def is_zip(data: bytes) -> bool:
    return data.startswith(b"PK\x03\x04")


def text_of(data: bytes, encoding: str) -> str:
    return re.sub(r"\r\n?", "\n", decode(data, encoding)[0]).lstrip("\ufeff")


def encoding_notes(data: bytes, encoding: str) -> list[str]:
    """Says so if the encoding is a guess."""
    is_declared = re.match(rb"""\s*<\?xml[^>]*encoding=["'](?!utf)""", data[:200], re.IGNORECASE)
    if encoding or is_declared or decode(data)[1] != WINDOWS_WESTERN:
        return []
    return [
        f"The file is not Unicode, and is read as {WINDOWS_WESTERN}. If names look wrong, save it as UTF-8."
    ]


def _named_apart(found: Parted, notes: Sequence[str] = ()) -> Parted:
    taken: set[str] = set()
    tables = []
    for table in found.tables:
        name, copy = table.name, 1
        while name.casefold() in taken:
            name = f"{table.name} ({(copy := copy + 1)})"
        taken.add(name.casefold())
        tables.append(table._replace(name=name))
    return Parted(tables, [*notes, *found.notes])
