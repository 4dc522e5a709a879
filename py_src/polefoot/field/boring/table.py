"""A boring's text as rows of cells, however its columns are parted. One of the rows is a header."""

import re
from collections.abc import Sequence
from contextlib import suppress
from itertools import takewhile

from ...base.errors import InputError
from ...text.cells import Row, split_cells
from .depths import is_span
from .enquiry import FIELD, fault
from .headers import is_header, role_of

MOST_BYTES = 1024 * 1024
_ASK_FOR_HEADER = "Add a first row that names the columns, like: Top (ft), Bottom (ft), Description, N."
NO_TABLE = f"No column of depths with descriptions was found. {_ASK_FOR_HEADER}"
_OPEN_IT = "Import the file among a job's borings, or read it with polefoot boring."
AGS = re.compile(
    r'^[ "\ufeff]*(?:group"? *[,;\t] *"*[a-z]{4}|\*\*\??[a-z]{4})[" ,;\t]*\r?$',
    re.IGNORECASE | re.MULTILINE,
)
_FORMATS = {"an AGS": AGS, "a DIGGS": re.compile(r"<(?:\w+:)?diggs\b|diggsml\.org", re.IGNORECASE)}
_RULE = re.compile(r"^[ \t|+]*[-=_:]{3}[-=_:|+ \t]*(?=\r?$)", re.MULTILINE)
_CHUNK = re.compile(r"\S+(?: \S+)*")
_NUMBER = r"""\d+(?:[.,]\d+)? ?(?:'(?:-?\d+")?|"|(?:ft|feet|m)\b)?"""
_TYPED_LINE = re.compile(
    rf"[\s•*]*((?:(?:below )?{_NUMBER}|g\.?l\.?(?= ?(?:-|to)))(?: ?(?:-|–|to) ?{_NUMBER}|\+)?)"
    rf"(?:\s+({_NUMBER}))?(?::"
    rf"|\s+[-–])?\s+(\(?[^\W\d].*?)"
    r"(?:(?<!\bat)(?<!below)(?<!from)(?<!\bto)(?<![@=\d\s,]),?\s+(>?\d[\d\"”/+-]*|REF|WO[HR]))?\s*",
    re.IGNORECASE,
)
_DITTO_MARK = re.compile(r'(?<=[,;\t|]) *" *(?=[,;\t|]|$)')
#: The widest depths of a table may leave only one space before their description.
_TIGHT_RANGE = re.compile(rf"^(\s*{_NUMBER} ?(?:-|–|to) ?{_NUMBER}) (?=\(?[A-Z])")
#: The number of a header that the text did not have.
SUPPLIED = 0


def rows_of(text: str) -> list[Row]:
    """Raises InputError if it is no boring."""
    for name, signature in _FORMATS.items():
        if signature.search(text[:4000]):
            raise fault(f"This is {name} file, and not a table. {_OPEN_IT}")
    if len(text) > MOST_BYTES:
        raise fault("This is larger than the limit of 1 MB. Give fewer borings at a time.")
    if "\0" in text:
        raise fault("This is not a text file. Save the log as CSV.")
    text = _RULE.sub("", re.sub(r"\r\n?", "\n", text).lstrip("\ufeff"))
    text = re.sub(r"""\A"?sep=.*""", "", text)
    lines = list(map(_with_dittos_quoted, text.split("\n")))
    text = "\n".join(lines)
    for line in lines[:100]:
        # Descriptions are full of commas, so only the header can tell what parts the columns.
        for mark in sorted("\t;|,", key=lambda mark: -len(line.strip().split(mark))):
            if is_header([cell.strip(' "\t') for cell in line.split(mark)]):
                return _split(text, mark)
        if is_header(_CHUNK.findall(line.expandtabs().replace("\xa0", " "))):
            return _aligned(lines)
    with suppress(InputError):
        # A header's cells may hold line breaks, or its words be spread over two rows.
        rows = split_cells(text, FIELD).rows
        if any(is_header(row.cells) for row in rows[:100]):
            return rows
    return _headless(text, lines)


def _with_dittos_quoted(line: str) -> str:
    """A bare ditto mark would open a quoted cell, and swallow the rows after it."""
    quoted, count = _DITTO_MARK.subn('""""', line)
    return quoted if count == line.count('"') else line


def _split(text: str, mark: str) -> list[Row]:
    return [Row(number - 1, cells) for number, cells in split_cells(f"sep={mark}\n{text}", FIELD).rows]


def _aligned(lines: list[str]) -> list[Row]:
    rows: list[Row] = []
    heads: list[re.Match[str]] = []
    for number, line in enumerate(lines, 1):
        chunks = list(_CHUNK.finditer(_TIGHT_RANGE.sub(r"\1  ", line.expandtabs().replace("\xa0", " "))))
        cells = [chunk[0] for chunk in chunks]
        if is_header(cells):
            heads = chunks
        elif heads and chunks and len(chunks) != len(heads):
            is_prose = len(chunks) == 1 and chunks[0].start() <= heads[0].end()
            cells = cells if is_prose else _under(heads, chunks)
        if cells:
            rows.append(Row(number, cells))
    return rows


def _under(heads: list[re.Match[str]], chunks: list[re.Match[str]]) -> list[str]:
    """Each piece of a line goes under the header that it overlaps most, or lies nearest."""
    cells = [""] * len(heads)
    for chunk in chunks:
        overlaps = [min(chunk.end(), head.end()) - max(chunk.start(), head.start()) for head in heads]
        at = overlaps.index(max(overlaps))
        cells[at] = f"{cells[at]} {chunk[0]}".strip()
    return cells


def _headless(text: str, lines: list[str]) -> list[Row]:
    typed = [_TYPED_LINE.fullmatch(line) if len(line) < 500 else None for line in lines]
    prose = [found for found in typed if found and not re.match(r"(?:ft|m|to)\b", found[3].lower())]
    mark = next((mark for mark in "\t;|" if sum(mark in line for line in lines) > len(prose) / 2), "")
    if mark or not prose:
        return _supplied_header(_split(text, mark or ","))
    # Typed, or copied from a PDF: only single spaces part the columns.
    rows = [
        Row(number, found.groups("") if found else _typed_header(line.strip()) or [line.strip()])
        for number, (line, found) in enumerate(zip(lines, typed, strict=True), 1)
        if line.strip()
    ]
    return rows if any(is_header(row.cells) for row in rows) else _supplied_header(rows)


def _typed_header(line: str) -> list[str]:
    """In the four cells of a typed line; empty if it is no header."""
    found = re.fullmatch(r"(.*?) ((?:soil |material )?(?:desc\w+|soil|material))\b(.*)", line, re.IGNORECASE)
    if not found:
        return []
    top, *bottom = re.split(r" (?=to\b|bottom|base)", found[1], maxsplit=1, flags=re.IGNORECASE)
    header = [top, "".join(bottom), found[2], found[3].strip()]
    return header if is_header(header) else []


def _supplied_header(rows: Sequence[Row]) -> list[Row]:
    data = [row for row in rows if is_span(row.cell(0)) and row.cells[1:]]
    if not data:
        raise fault(NO_TABLE)
    width = max(len(row.cells) for row in data)
    filled = [index for index in range(width) if any(row.cell(index) for row in data)]

    def holds_words(index: int) -> bool:
        cells = [row.cell(index) for row in data if row.cell(index)]
        wordy = [cell for cell in cells if re.match(r"(?!(?:ref|wo[hr]|n\b)|[\d>])\W*\w\w", cell, re.I)]
        return 2 * len(wordy) > len(cells)

    depths = list(takewhile(lambda index: not holds_words(index), filled))
    soils = list(takewhile(holds_words, filled[len(depths) :]))
    rest = filled[len(depths) + len(soils) :]
    if not 1 <= len(depths) <= 2 or not soils or len(rest) > 1:
        raise fault(f"It is not clear which column is which. {_ASK_FOR_HEADER}")
    names = dict(zip(depths, ["Top", "Bottom"] if depths[1:] else ["Depth"], strict=True))
    names |= dict.fromkeys(soils, "Description") | dict.fromkeys(rest, "N")
    at = rows.index(data[0])
    # A header that was not recognised still says that a column may be something else.
    above = rows[at - 1].cells if at else []
    if len(above) == width:
        names |= {index: above[index] for index in rest}
        names |= {index: above[index] for index in depths if role_of(above[index])}
    elif re.search(r"^\W*(?:depth|from|top)\b", " ".join(above), re.IGNORECASE):
        names |= dict.fromkeys(rest, above[-1].split()[-1] if above[-1] else "")
    return [*rows[:at], Row(SUPPLIED, [names.get(index, "") for index in range(width)]), *rows[at:]]
