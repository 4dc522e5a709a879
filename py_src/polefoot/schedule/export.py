"""Results as a spreadsheet, with a link for each pole; and the template to start from."""

import csv
import io
import math
import re
from collections.abc import Sequence
from typing import NamedTuple

from ..base.display import Display
from ..base.units import LENGTH
from .outcome import Outcome, status_text, usual_system

Cell = str | float | None

TEMPLATE = """\
Structure,Load case,Diameter (in),Shear (kips),Moment (ft-kips),Water table (ft),Planned depth (ft),\
Soil,Layer 2 top (ft),Layer 2 soil,Layer 3 top (ft),Layer 3 soil
1,Heavy ice,30,18,1400,,19,MDS,,,,
1,High wind,30,22,1650,,19,MDS,,,,
2,High wind,24,10,600,8,16,MSC,4,MDS,12,DDS
"""
#: Excel's limits on a cell's text and on a hyperlink.
_LONGEST_CELL = 32_767
_LONGEST_HYPERLINK = 2_079
_WIDTHS = (16, 16, 19, 18, 18, 12, 24, 50, 50, 30)
NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


class Entry(NamedTuple):
    name: str
    query: str
    outcome: Outcome


def result_rows(entries: Sequence[Entry], address: str) -> list[list[Cell]]:
    """The headers, then a row for each pole. The link comes last."""
    display = Display(
        usual_system([each.outcome.system for each in entries if each.outcome.required is not None])
    )
    unit = display.symbol(LENGTH)

    def length(feet: float | None) -> float | None:
        return None if feet is None else float(f"{display.convert(feet, LENGTH):.10g}")

    rows: list[list[Cell]] = [
        [
            *("Structure", "Status", f"Required depth ({unit})", f"Design depth ({unit})"),
            *(f"Planned depth ({unit})", "Utilization", "Governing load case", "Reason", "Warnings", "Link"),
        ]
    ]
    for name, query, outcome in entries:
        status = status_text(outcome)
        rows.append(
            [
                *(name, status, _rounded_up(length(outcome.required)), length(outcome.design)),
                *(length(outcome.planned), _rounded_up(outcome.utilization), outcome.governing),
                *(
                    outcome.reason or outcome.built,
                    " ".join(outcome.warnings),
                    f"{address.partition('#')[0]}#{query}",
                ),
            ]
        )
    return rows


def _rounded_up(value: float | None) -> float | None:
    return None if value is None else math.ceil(value * 1e4 - 1e-6) / 1e4


def _guarded(cell: Cell) -> Cell:
    """A spreadsheet would run text that starts like a formula."""
    return f"'{cell}" if isinstance(cell, str) and re.match(r"\s*[=+@-]|[\t\r]", cell) else cell


def as_csv(rows: Sequence[Sequence[Cell]]) -> bytes:
    text = io.StringIO()
    # All text is quoted, so that a spreadsheet that splits on semicolons cannot free a formula from it.
    writer = csv.writer(text, quoting=csv.QUOTE_NONNUMERIC)
    writer.writerows(map(_guarded, row) for row in rows)
    # Excel reads UTF-8 only after a byte-order mark.
    return text.getvalue().encode("utf-8-sig", errors="replace")


def as_xlsx(rows: Sequence[Sequence[Cell]]) -> bytes:
    from openpyxl import Workbook  # only a workbook pays for openpyxl
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.styles import Font

    book = Workbook(write_only=True)
    sheet = book.create_sheet("Results")
    sheet.freeze_panes = "B2"
    for letter, width in zip("ABCDEFGHIJ", _WIDTHS, strict=True):
        sheet.column_dimensions[letter].width = width

    def stored(value: Cell, is_header: bool, is_link: bool) -> object:
        if not isinstance(value, str) or not value:
            return None if value == "" else value
        if len(value) > _LONGEST_CELL:
            value = "Too long for a cell: export as CSV."
        cell = WriteOnlyCell(sheet, NOT_IN_XML.sub("\ufffd", value))
        # openpyxl would take "=1+1" for a formula.
        cell.data_type = "s"
        if is_header:
            cell.font = Font(bold=True)
        elif is_link and value.startswith(("http://", "https://")) and len(value) <= _LONGEST_HYPERLINK:
            cell.hyperlink = str(cell.value)
        return cell

    for number, row in enumerate(rows):
        sheet.append([stored(value, number == 0, index == len(row) - 1) for index, value in enumerate(row)])
    file = io.BytesIO()
    book.save(file)
    return file.getvalue()
