"""What an exchange file says of one hole, written as a plain boring table."""

import math
import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

from ....base.units import LENGTH, find_unit
from ..endings import UNPROVED, is_bare_refusal
from ..parting import BoringTable, listed, row_line, title_line
from ..positions import Position
from ..vocabulary import plain
from .remarks import is_routine, sentences

REMARKS = "Remarks"
#: Kinds of water reading that are not known to be depths.
BY_ELEVATION, UNFAMILIAR = "standing at elevation", "reading of unfamiliar type"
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
    #: By kind of reading and by unit.
    water: dict[tuple[str, str], list[Depth]] = field(default_factory=dict)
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
            self.lines += [(UNPROVED if is_bare_refusal(plain(each)) else "Note: ") + each for each in kept]
        elif kept:
            self.remarks.append(Layer(top, bottom or Depth(), " ".join(kept)))

    def add_water(self, kind: str, depth: Depth) -> None:
        """``kind`` is in words that the reader of water knows, or else the reading is asked about."""
        if math.isfinite(depth.order):
            self.water.setdefault((kind, depth.unit), []).append(depth)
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

    @property
    def has_readings(self) -> bool:
        return bool(self.tests or self.remarks or self.lines or self.water or self.unread)

    def absorb(self, other: "Hole") -> None:
        """Take what is given under another spelling of its name."""
        self.position, self.unplaced = self.position or other.position, self.unplaced or other.unplaced
        if other.ground.typed and self.ground.typed:
            self.lines.append(f"Ground elevation {other.ground}")
        self.ground = self.ground if self.ground.typed else other.ground
        self.tests += other.tests
        self.remarks += other.remarks
        self.lines += other.lines
        self.unread += other.unread
        for key, readings in other.water.items():
            self.water.setdefault(key, []).extend(readings)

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
        bottom = max((each.bottom.order for each in self.layers if each.bottom.order > 0), default=math.inf)
        for (kind, _), readings in self.water.items():
            least, most = (pick(readings, key=lambda each: each.order) for pick in (min, max))
            if kind == BY_ELEVATION:
                yield f"Water {kind} {most}"
            elif kind.startswith(UNFAMILIAR):
                yield f"Water {kind}: {', '.join(dict.fromkeys(map(str, (least, most))))}"
            else:
                # One that lies under the hole may be an elevation, and so the shallowest of all.
                for depth in [least, *[most] * (most.order > bottom)]:
                    yield f"Water {kind} at {f'{depth} depth' if depth.order >= 0 else 'the surface'}"


def _by_depth(tests: list[tuple[Depth, str, str]]) -> list[tuple[Depth, dict[str, str]]]:
    """Tests at one depth share a row, unless they are of one kind."""
    rows: list[tuple[Depth, dict[str, str]]] = []
    for depth, header, value in sorted(tests, key=lambda test: test[0].order):
        if not rows or rows[-1][0].order != depth.order or header in rows[-1][1]:
            rows.append((depth, {}))
        rows[-1][1][header] = value
    return rows
