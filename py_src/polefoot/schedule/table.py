"""A schedule as rows of text, with what a workbook knows of its cells."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from ..text.cells import Row


class StoredNumber(str):
    """A workbook's numeric cell. Its point is a decimal point, whatever the language."""


class ShownNumber(StoredNumber):
    """With the unit or other text that its cell's format adds."""


class ScaledNumber(StoredNumber):
    """Its cell's format shows it in thousands, so the header's unit may be that of either."""


class StoredDate(str):
    """A cell that a spreadsheet holds as a date or a time."""


class NoValue(str):
    """A formula that was never calculated, or that ended in an error."""


@dataclass(frozen=True)
class Aside:
    """Text that is in no pole's cells."""

    #: What an answer calls it, and what a message does.
    place: str
    where: str
    lines: Sequence[str]
    #: The row that it is attached to, if any.
    row: int = 0
    #: Whether what it plainly states holds for all that it is attached to.
    is_plain: bool = True
    #: Those of a table on another sheet.
    headers: Sequence[str] = ()
    #: The rows that an answer to it is for, if it is attached to none and they are not all.
    reach: Sequence[int] = ()
    #: What it is about, if it must be asked whatever its words.
    doubt: str = ""


def row_text(row: Row, delimiter: str = "") -> str:
    """A name and a value in two cells read as "name: value"."""
    cells = [cell for cell in row.cells if cell]
    return (": " if len(cells) == 2 else f"{delimiter.strip() or ','} ").join(c.rstrip(":") for c in cells)


@dataclass(frozen=True)
class Table:
    rows: Sequence[Row]
    #: Empty for a workbook.
    delimiter: str = ""
    #: The code page of text that is not Unicode.
    code_page: str = ""
    sheet: str = ""
    sheets: Sequence[str] = ()
    #: Sheets that look like schedules, when there are several and none was chosen.
    rival_sheets: Sequence[str] = ()
    asides: Sequence[Aside] = ()
    file_name: str = ""
    #: From a file of named fields: the first row is the headers, and each other is a pole's.
    is_records: bool = False
    #: What its reader has to say of the file.
    notes: Sequence[str] = ()
    #: By row: why it has no loads, where the others have.
    unloaded: Mapping[int, str] = field(default_factory=dict)
    #: Whether its reader could not tell which sign of a vertical load is downward.
    is_down_unclear: bool = False
