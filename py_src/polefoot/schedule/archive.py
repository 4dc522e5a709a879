"""A workbook's zip, checked and copied without its empty rows and cells.

openpyxl spends time and memory on each of them, and a sheet formatted to its end has a million.
"""

import io
import re
import shutil
import zipfile
from collections.abc import Iterator
from typing import IO, NamedTuple

from ..base.errors import InputError
from ..text.cells import MOST_HEAD_ROWS, MOST_ROWS

MOST_UNZIPPED = 200 * 1024 * 1024
_MOST = MOST_ROWS + MOST_HEAD_ROWS
_PIECE = 1 << 18
_ROW_START = re.compile(rb"(?=<(?:\w+:)?row )")
_EMPTY_CELL = re.compile(rb"<c r=[^<>]*/>")
_VALUE_MARKS = (b"v>", b"is>", b"<f", b":f")


class Slimmed(NamedTuple):
    archive: zipfile.ZipFile
    file: IO[bytes]
    #: For each sheet's part that holds values: whether it has too many rows, and was cut short.
    too_long: dict[str, bool]


def checked_parts(archive: zipfile.ZipFile, mend: str) -> list[zipfile.ZipInfo]:
    """Raises InputError past the limit, and BadZipFile for a packing that cannot be read in pieces."""
    parts = archive.infolist()
    if sum(part.file_size for part in parts) > MOST_UNZIPPED:
        raise InputError("file", f"Unzipped, this is larger than the limit of 200 MB. {mend}")
    if any(part.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for part in parts):
        raise zipfile.BadZipFile
    return parts


def slimmed(data: bytes) -> Slimmed:
    too_long: dict[str, bool] = {}
    with zipfile.ZipFile(io.BytesIO(data)) as old, zipfile.ZipFile(file := io.BytesIO(), "w") as new:
        for part in checked_parts(old, "Save only the schedule's sheet."):
            # Unpacking in small pieces exposes a part that understates its size.
            with old.open(part) as source, new.open(part.filename, "w") as copy:
                if not re.search(r"worksheets/[^/]+\.xml$", part.filename):
                    shutil.copyfileobj(source, copy, _PIECE)
                elif rows := _copy_sheet(source, copy):
                    too_long[part.filename] = rows > _MOST
    return Slimmed(zipfile.ZipFile(file), file, too_long)


def _runs_of_rows(source: IO[bytes]) -> Iterator[bytes]:
    """The XML in pieces that are cut only where a row starts."""
    held: list[bytes] = []
    while piece := source.read(_PIECE):
        name = piece.rfind(b"row ")
        cut = piece.rfind(b"<", 0, max(name, 0))
        if cut >= 0 and _ROW_START.match(piece, cut):
            yield b"".join([*held, piece[:cut]])
            held, piece = [], piece[cut:]
        held.append(piece)
    yield b"".join(held)


def _has_values(xml: bytes) -> bool:
    # One search for a cell's closing tag settles most empty rows.
    return b"c>" in xml and any(mark in xml for mark in _VALUE_MARKS)


def _copy_sheet(source: IO[bytes], copy: IO[bytes]) -> int:
    """How many rows hold values, counted to just past the limit."""
    count, is_in_rows, runs = 0, False, []
    for run in _runs_of_rows(source):
        if is_in_rows and b"sheetData" not in run and (count > _MOST or not _has_values(run)):
            continue
        start, *rows = _ROW_START.split(run)
        kept = list(filter(_has_values, rows))
        count += len(kept)
        if rows:
            # The last row's piece also holds all that follows the rows.
            is_in_rows = b"sheetData" not in rows[-1]
            kept += rows[-1:] * (not is_in_rows and not _has_values(rows[-1]))
        xml = b"".join([start, *kept])
        runs.append(_EMPTY_CELL.sub(b"", xml) if b"/>" in xml else xml)
        if is_in_rows and count > _MOST:
            # The first rows are enough to tell whether it is a schedule.
            del runs[1:]
    copy.writelines(runs)
    return count
