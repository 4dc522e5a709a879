"""Any file of borings, as a plain table for each."""

import re
from pathlib import PurePath

from ...text.cells import WINDOWS_WESTERN, check_size, decode
from ...text.foreign import refuse_foreign
from .parting import Parted, parted
from .table import rows_of

_INSTEAD = "Export the borings as AGS or DIGGS, or as a CSV or XLSX table of depths, descriptions and N."


def split_file(data: bytes, file_name: str, encoding: str = "") -> Parted:
    """Names are filled and unique. Raises InputError."""
    check_size(len(data))
    refuse_foreign(data, file_name, _INSTEAD)
    stem = PurePath(file_name).stem.strip() or "Boring"
    if data.startswith(b"PK\x03\x04"):
        from .workbooks import as_one_table, sheets_of

        return parted(as_one_table(sheets_of(data)), stem)
    text, _ = decode(data, encoding)
    text = re.sub(r"\r\n?", "\n", text).lstrip("\ufeff")
    return parted(rows_of(text), stem, text)
