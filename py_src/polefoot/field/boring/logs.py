"""One boring's share of a table: its rows, and the lines outside them."""

import re
from dataclasses import dataclass, field
from typing import NamedTuple

from ...text.cells import Row
from .headers import role_of
from .vocabulary import HAZARD, plain
from .water import holds_a_level

#: Leads a line in one boring's table, if the whole file left it open whose the line is.
UNSURE = "Perhaps of this boring: "


class Line(NamedTuple):
    """Text outside the table."""

    number: int
    text: str
    #: Whether it stands above its boring's rows.
    is_title: bool = False
    #: Whether it may be of other borings only. What it says is asked about, and not used.
    is_unsure: bool = False


@dataclass
class Part:
    """A header and the rows under it."""

    header: Row
    rows: list[Row] = field(default_factory=list)

    def remarks(self) -> list[Line]:
        """What is typed in the header's row and heads nothing, like "GWT = 4 ft"."""
        cells = self.header.cells
        idle = [cell for at, cell in enumerate(cells) if cell and not any(row.cell(at) for row in self.rows)]
        texts = [cell for cell in cells if cell not in idle and holds_a_level(plain(cell))]
        loose = " ".join(idle)
        if holds_a_level(plain(loose)) or (HAZARD.search(plain(loose)) and re.search(r"\d", loose)):
            texts.append(loose)
        return [Line(self.header.number, text, True) for text in texts]


@dataclass(eq=False)
class Log:
    name: str = ""
    parts: list[Part] = field(default_factory=list)
    lines: list[Line] = field(default_factory=list)

    def add(self, row: Row, header: Row) -> None:
        if not self.parts or self.parts[-1].header.cells != header.cells:
            self.parts.append(Part(header))
        self.parts[-1].header = header
        self.parts[-1].rows.append(row)

    def has_layers(self) -> bool:
        return any(
            role_of(cell) in ("description", "origin") for part in self.parts for cell in part.header.cells
        )
