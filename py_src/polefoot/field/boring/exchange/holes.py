"""What an exchange file says of one hole, written as a plain boring table."""

import math
import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

from ....base.units import LENGTH, find_unit
from ..enquiry import fault
from ..parting import BoringTable, Parted, listed, position_notes, row_line, title_line
from ..positions import Position
from ..vocabulary import plain
from .remarks import is_routine, sentences

MOST_HOLES = 2000
REMARKS = "Remarks"
_NO_WATER = re.compile(r"dry|none|nil|no water|n/?[aer]|not (?:encountered|recorded|measured)|-*")
_WATER_MOVES = re.compile(r"\b(?:ris|rose|artes|flood|surface|ground level|tid|season)|\d(?![\d ]*(?:min|h))")
_LEADING_DEPTHS = re.compile(
    r"(?:(?:between|from|at|below|@) ?)?([\d.]+) ?(?:m|ft|')(?: ?(?:and|to|-) ?[\d.]+ ?(?:m|ft|'))? ?[:;] ?",
    re.IGNORECASE,
)


def number_in(text: str) -> float:
    """NaN if it is none."""
    return (
        float(text.replace(",", "."))
        if re.fullmatch(r"[-+]?\d*[.,]?\d+(?:[eE][-+]?\d\d?)?", text)
        else math.nan
    )


class Depth(NamedTuple):
    """As the file has it. Either part may be empty."""

    typed: str = ""
    unit: str = ""

    @property
    def order(self) -> float:
        """For comparing it with others; NaN if it is no number."""
        unit = find_unit(self.unit, LENGTH) if self.unit else None
        return unit.to_internal(number_in(self.typed)) if unit else number_in(self.typed)

    def __str__(self) -> str:
        return f"{self.typed} {self.unit}".strip() if self.typed else ""

    def under(self, unit: str) -> str:
        """In a column that is headed with ``unit``."""
        return self.typed if self.unit == unit else str(self)


class Layer(NamedTuple):
    top: Depth
    bottom: Depth
    description: str


@dataclass
class Hole:
    name: str
    position: Position | None = None
    #: Why a position that the file gives is not used.
    unplaced: str = ""
    ground: Depth = field(default_factory=Depth)
    layers: list[Layer] = field(default_factory=list)
    #: Each with the header of its column.
    tests: list[tuple[Depth, str, str]] = field(default_factory=list)
    remarks: list[Layer] = field(default_factory=list)
    #: Under the table.
    lines: list[str] = field(default_factory=list)
    #: The shallowest, by kind of reading and by unit.
    water: dict[tuple[str, str], Depth] = field(default_factory=dict)
    #: Tests that may bear on the ground's strength, and cannot be judged.
    unread: list[str] = field(default_factory=list)
    #: Readings that say nothing of the ground as it lies.
    unused: list[str] = field(default_factory=list)
    has_routine_remarks: bool = False

    def add_test(self, depth: Depth, name: str, value: str, unit: str = "") -> None:
        header = f"{name} ({unit})" if unit else name
        if value and math.isnan(depth.order):
            self.lines.append(f"Note: this has no depth, and is not read: {header} {value}")
        elif value:
            self.tests.append((depth, header, value))

    def add_remark(self, text: str, top: Depth | None = None, bottom: Depth | None = None) -> None:
        """With no depth it is of the whole hole. What only tells how the hole was made is left out."""
        if top and (lead := _LEADING_DEPTHS.match(text)) and number_in(lead[1]) == number_in(top.typed):
            text = text[lead.end() :]
        said = sentences(text)
        kept = [each for each in said if not is_routine(each)]
        self.has_routine_remarks |= kept != said
        if top is None or math.isnan(top.order):
            self.lines += [f"Note: {each}" for each in kept]
        elif kept:
            self.remarks.append(Layer(top, bottom or Depth(), " ".join(kept)))

    def add_water(self, kind: str, depth: Depth) -> None:
        """``kind`` is in words that the reader of water knows."""
        if math.isfinite(depth.order):
            key = kind, depth.unit
            self.water[key] = min(depth, self.water.get(key, depth), key=lambda each: each.order)
        elif not _NO_WATER.fullmatch(plain(depth.typed)):
            self.lines.append(f"Water {kind}: {depth.typed}")

    def add_water_remark(self, text: str, depth: Depth) -> None:
        """Beside a reading, it matters if it gives another level or says that the water moves."""
        if math.isnan(depth.order) or _WATER_MOVES.search(plain(text)):
            self.lines += [f"Water: {text}"] * bool(text and not is_routine(text))

    def add_angle(self, depth: Depth, angle: str) -> None:
        """A laboratory's friction angle. An undrained test's is zero."""
        if angle and number_in(angle) != 0:
            self.add_remark(f"Lab phi = {angle}", depth)

    def add_lean(self, how: str) -> None:
        self.lines.append(f"Note: the hole is inclined ({how}), so its depths are not vertical")

    def add_unread(self, name: str) -> None:
        if name not in self.unread:
            self.unread.append(name)

    def table(self) -> BoringTable:
        is_ordered = all(math.isfinite(each.top.order) for each in self.layers)
        layers = sorted(dict.fromkeys(self.layers), key=lambda each: each.top.order if is_ordered else 0)
        unit = layers[0].top.unit
        in_unit = f" ({unit})" if unit else ""
        rows = [[f"Ground elevation {self.ground}"]] if math.isfinite(self.ground.order) else []
        rows.append([f"Top{in_unit}", f"Bottom{in_unit}", "Description"])
        rows += [[top.under(unit), bottom.under(unit), said] for top, bottom, said in layers]
        if tests := list(dict.fromkeys([*self.tests, *self._placed_remarks(layers)])):
            headers = sorted(
                {"N", *(header for _, header, _ in tests)}, key=lambda h: (h == REMARKS, h != "N", h)
            )
            rows.append([f"Test depth{in_unit}", *headers])
            for depth, cells in _by_depth(tests):
                rows.append([depth.under(unit), *(cells.get(header, "") for header in headers)])
        rows += [[line] for line in dict.fromkeys([*self._water_lines(), *self.lines])]
        if self.unread:
            rows.append(
                [f"Note: these tests are not read, and may show weaker ground: {listed(self.unread)}"]
            )
        lines = [title_line(self.name), *(row_line(row).rstrip("; ") for row in rows)]
        return BoringTable(self.name, "\n".join(lines) + "\n", *(self.position or ()))

    def _placed_remarks(self, layers: list[Layer]) -> Iterable[tuple[Depth, str, str]]:
        """Each goes to every layer that it reaches."""
        for top, bottom, text in self.remarks:
            start, end = (Depth(each.typed, each.unit or layers[0].top.unit).order for each in (top, bottom))
            below = [each.top for each in layers if start < each.top.order < end]
            yield from ((depth, REMARKS, text) for depth in (top, *below))

    def _water_lines(self) -> Iterable[str]:
        for (kind, _), depth in self.water.items():
            yield f"Water {kind} at {depth} depth" if depth.order >= 0 else f"Water {kind} at the surface"


def _by_depth(tests: list[tuple[Depth, str, str]]) -> list[tuple[Depth, dict[str, str]]]:
    """Tests at one depth share a row, unless they are of one kind."""
    rows: list[tuple[Depth, dict[str, str]]] = []
    for depth, header, value in sorted(tests, key=lambda test: test[0].order):
        if not rows or rows[-1][0].order != depth.order or header in rows[-1][1]:
            rows.append((depth, {}))
        rows[-1][1][header] = value
    return rows


def tables_of(holes: list[Hole], unused: dict[str, list[str]], missing: str) -> Parted:
    """``unused`` holds names by what they are. ``missing`` is the refusal if no hole has layers."""
    logged = [each for each in holes if each.layers]
    if not logged:
        raise fault(missing)
    if len(logged) > MOST_HOLES:
        raise fault(f"This has more than the limit of {MOST_HOLES:,} borings. Export fewer at a time.")
    notes = position_notes((each.name, each.unplaced) for each in logged if not each.position)
    if bare := [each.name for each in holes if not each.layers]:
        notes.append(f"No layers are logged in {listed(bare)}, so nothing of theirs is used.")
    if routine := [each.name for each in logged if each.has_routine_remarks]:
        notes.append(f"Remarks on how the hole was made are not used, in {listed(routine)}.")
    notes += [f"{kind} not used: {listed(names, 80)}." for kind, names in unused.items() if names]
    return Parted([each.table() for each in logged], notes)
