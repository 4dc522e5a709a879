"""How a table is to be read, with whatever must be asked first and whatever should be said."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Literal

from ..base.units import Kind
from ..inputs.spec import Number
from ..text.cells import Row
from ..text.numbers import Measure, read_measure
from ..text.parser import GROUND_KEYS
from ..text.query import Pairs
from .columns import Column
from .table import Table
from .targets import LATERAL, LOADED_BY, POSITIONS, WIDTHS
from .values import is_blank, one_way
from .wording import Wording

_LONGEST_QUOTE = 200


@dataclass(frozen=True)
class Question:
    """Nothing is solved until it is answered."""

    about: Literal["sheet", "column", "unit", "decimal", "missing", "basis", "remark"]
    message: str
    #: The letter of the column that it concerns, or the remark's place.
    column: str = ""
    #: The likely ones.
    answers: Sequence[str] = ()


@dataclass
class Remark:
    """Text beside the values, and what has become of it."""

    place: str
    where: str
    said: Sequence[tuple[str, Wording]]
    #: None if it is about every pole.
    rows: Sequence[int]
    #: Whether what it plainly states may be read without asking.
    is_plain: bool
    #: The line in doubt, and what that is about.
    line: str
    doubt: str
    is_read: bool = False
    answer: str = ""
    #: As an Aside's.
    reach: Sequence[int] = ()

    @property
    def text(self) -> str:
        text = self.line or self.said[0][0]
        return text if len(text) <= _LONGEST_QUOTE else f"{text[:_LONGEST_QUOTE]}…"

    @property
    def source(self) -> str:
        return self.where[0].lower() + self.where[1:]

    def __str__(self) -> str:
        return f"{self.where} says “{self.text}”."

    @property
    def for_rows(self) -> str:
        if not self.reach:
            return ""
        more = f" and {len(self.reach) - 1:,} more, to row {self.reach[-1]}" * (len(self.reach) > 1)
        return f" for row {self.reach[0]}{more}"


@dataclass
class Layout:
    table: Table
    rows: list[Row]
    columns: list[Column]
    #: How many cells the header row has.
    width: int
    job_wide: Pairs
    decimal: str = ""
    questions: list[Question] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    #: Those to answer or answered, and how many more there are.
    remarks: list[Remark] = field(default_factory=list)
    more_remarks: int = 0
    #: By row: the values that remarks give its pole, and why its pole must stay unsolved.
    row_values: dict[int, dict[str, str]] = field(default_factory=dict)
    held: dict[int, str] = field(default_factory=dict)
    #: By row: a position that was not read, for its pole's remarks.
    unplaced: dict[int, str] = field(default_factory=dict)
    #: Whether a soil, a size or a load that the file lacks will be given later.
    later: bool = False
    _distinct: dict[int, list[tuple[Row, str]]] = field(default_factory=dict)

    @property
    def used(self) -> list[Column]:
        return [column for column in self.columns if column.target]

    def column(self, target: str) -> Column | None:
        return next((column for column in self.columns if column.target == target), None)

    def gives(self, *targets: str) -> bool:
        keys = {column.target.partition(".")[0] for column in self.columns} | dict(self.job_wide).keys()
        return not keys.isdisjoint(targets) or ("length_class" in keys and "wood_class" in targets)

    @property
    def lacking(self) -> list[str]:
        """Which of size, load and soil no column or job-wide value gives."""
        has_hole_and_post = self.gives("hole") and self.gives("post_size", "post_width")
        given = {
            "size": self.gives(*WIDTHS, "wood_class") or has_hole_and_post,
            "load": self.gives(*LATERAL, *LOADED_BY),
            "soil": self.gives(*GROUND_KEYS),
        }
        return [name for name, is_given in given.items() if not (is_given or self.gives("link"))]

    @property
    def quantities(self) -> list[Column]:
        """The columns whose numbers need a unit and a decimal mark. Degrees read only one way."""
        return [each for each in self.used if isinstance(each.spec, Number) and each.target not in POSITIONS]

    def values(self, column: Column) -> Iterator[tuple[Row, str]]:
        cells = ((row, row.cell(column.index)) for row in self.rows)
        return ((row, cell) for row, cell in cells if not is_blank(cell, column.target, column.spec))

    def measure(self, row: Row, column: Column, kind: Kind, unit: str) -> Measure:
        """A cell's size, in ``unit`` if it shows none of its own. Raises UnreadableValue."""
        cell = one_way(row.cell(column.index), self.decimal)
        return read_measure(f"{cell} {unit}" if cell[-1:].isdigit() else cell, kind, "us")

    def distinct(self, column: Column) -> list[tuple[Row, str]]:
        """Each different value once, with its first row. Long schedules repeat themselves."""
        if column.index not in self._distinct:
            first: dict[tuple[type, str], Row] = {}
            for row in self.rows:
                first.setdefault((type(cell := row.cell(column.index)), cell), row)
            self._distinct[column.index] = [(row, cell) for (_, cell), row in first.items()]
        found = self._distinct[column.index]
        return [(row, cell) for row, cell in found if not is_blank(cell, column.target, column.spec)]
