"""Rows to poles. Each pole is one case, and the rows that share its name are its load cases."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from ..base.errors import InputError, quoted
from ..base.units import LENGTH
from ..inputs.spec import MOST_ROWS, Number, Text
from ..text.cells import Row, column_letter
from ..text.numbers import UnreadableValue, read_measure
from ..text.parser import GROUND_KEYS
from ..text.query import Pairs, join_query, split_query
from ..text.values import plain_number
from .assemble import Values, pole_pairs
from .columns import Column
from .elevations import depth_below
from .groups import Group, group_rows
from .layout import Layout
from .linked_loads import STANDS_FOR, UnclearLoad, link_cases, with_link_cases
from .pole_labels import read_label
from .table import NoValue
from .targets import (
    ADDED_ROWS,
    COMPONENTS,
    ELEVATIONS,
    IN_ONE_CELL,
    LATERAL,
    LOADS,
    PER_DIAMETER,
    PER_LOAD_CASE,
    POSITIONS,
    WIDTHS,
)
from .values import cell_value, doubted, is_blank

_MOST_REMEMBERED = 20_000
_NEEDED = ((*WIDTHS, "wood_class", "length_class"), GROUND_KEYS)
_SPLIT_THOUSAND = re.compile(r"(?:^|,)\d{1,3},\d{3}(?:\.\d+)?,")


@dataclass(frozen=True)
class Pole:
    name: str
    #: With ``problems`` it holds what was typed, marked with "?" so that it cannot be solved by mistake.
    query: str
    rows: Sequence[int]
    #: Each names its row and column.
    problems: Sequence[str]


def read_poles(layout: Layout) -> list[Pole]:
    return list(map(PoleReader(layout).read, group_rows(layout)))


class PoleReader:
    """Reads the poles of a layout whose questions are all answered."""

    def __init__(self, layout: Layout) -> None:
        if layout.questions:
            raise InputError("file", layout.questions[0].message)
        self._layout, self._job_wide = layout, dict(layout.job_wide)
        self._columns = [each for each in layout.used if each.target not in ("name", *POSITIONS)]
        self._named, self._system = layout.column("name"), layout.column("units")
        self._cases: dict[int, list[Column]] = {1: []}
        for column in self._columns:
            if column.target in PER_LOAD_CASE:
                self._cases.setdefault(column.case, []).append(column)
        self._is_ragged = any(len(row.cells) <= layout.width for row in layout.rows)
        self._remembered: dict[tuple[int, type, str, str], str] = {}
        self._problems: list[str] = []

    def read(self, group: Group) -> Pole:
        name, rows = group
        self._problems = []
        read = [(row, self._row_values(row)) for row in rows[: MOST_ROWS + 1]]
        own = self._own_values(read)
        self._derive(own, rows[0])
        answers = [self._layout.row_values.get(row.number, {}) for row in rows]
        for values in answers:
            own |= values
        if unread := dict.fromkeys(values["unread"] for values in answers if "unread" in values):
            own["unread"] = "; ".join(unread)
        if unplaced := self._layout.unplaced.get(rows[0].number):
            own["remarks"] = "; ".join(filter(None, (own.get("remarks"), unplaced)))
        self._check_blanks(rows[0], own)
        self._problems += dict.fromkeys(filter(None, (self._layout.held.get(row.number) for row in rows)))
        base = self._linked(own.pop("link", ""), rows[0])
        loads = self._loads(read, own, base)
        if self._named or "name" not in dict(base):
            own["name"] = name
        if self._named and (not (cell := rows[0].cell(self._named.index)) or isinstance(cell, NoValue)):
            self._refuse(rows[0], self._named, "No structure is named. Enter one: rows are grouped by it.")
        if len(rows) > MOST_ROWS:
            self._problems.append(
                f"Row {rows[MOST_ROWS].number}: A pole may have at most {MOST_ROWS} load cases. Remove some."
            )
        pairs = pole_pairs(own, loads, base, self._layout.job_wide, doubtful=bool(self._problems))
        name = dict(pairs)["name"]
        return Pole(name, join_query(pairs), [row.number for row in rows], self._problems)

    def _refuse(self, row: Row, column: Column, message: str) -> None:
        self._problems.append(f"Row {row.number}, {column}: {message}")

    def _row_values(self, row: Row) -> Values:
        is_shifted = self._check_width(row)
        values: Values = {}
        for column in self._columns:
            cell = row.cell(column.index)
            if not is_blank(cell, column.target, column.spec):
                value = self._value(row, column, cell)
                # Nothing shows where the shift begins, so each number in the row is in doubt.
                if is_shifted and isinstance(column.spec, Number) and not value.endswith("?"):
                    value = doubted(value, column.spec)
                key = column.key
                values[key] = f"{values[key]};{value}" if key in values else value
        return values

    def _check_width(self, row: Row) -> bool:
        """An unquoted 1,600 or 18,7 in a comma file moves every later cell one column along."""
        width = self._layout.width
        if self._layout.table.delimiter != "," or len(row.cells) <= width:
            return False
        if any(row.cells[width:]) or (self._is_ragged and _SPLIT_THOUSAND.search(",".join(row.cells))):
            self._problems.append(
                f"Row {row.number}, column {column_letter(width)}: This row has more cells than there are "
                "headers. Put quotation marks around any value with a comma in it."
            )
            return True
        return False

    def _value(self, row: Row, column: Column, cell: str) -> str:
        assert column.spec
        unit = column.unit
        if not unit and self._system and isinstance(column.spec, Number):
            system = row.cell(self._system.index).lower()
            unit = column.spec.kind.symbol(system) if system in ("us", "si") else ""
        key = column.index, type(cell), cell, unit
        if key not in self._remembered:
            if len(self._remembered) > _MOST_REMEMBERED:
                self._remembered.clear()
            try:
                if column.target == "water" and cell.startswith("+"):
                    raise UnreadableValue(
                        "A plus sign may mean standing water. Enter its depth, or 0 for that."
                    )
                signed = column.is_lateral
                self._remembered[key] = cell_value(cell, column.spec, unit, self._layout.decimal, signed)
            except UnreadableValue as error:
                self._refuse(row, column, str(error))
                return doubted(f"{cell} {unit}" if cell[-1].isdigit() else cell, column.spec)
        return self._remembered[key]

    def _own_values(self, read: Sequence[tuple[Row, Values]]) -> Values:
        """What the rows say of the pole itself. One row may say it for all, but no two may differ."""
        own: Values = {}
        for column in self._columns:
            target = column.target
            if target in PER_LOAD_CASE or target in own:
                continue
            said = [(row, values[target]) for row, values in read if target in values]
            if not said:
                continue
            first_row, own[target] = said[0]
            if isinstance(column.spec, Text) and target != "link":
                own[target] = "; ".join(dict.fromkeys(value for _, value in said))
            elif other := next((each for each in said if not _same(column, each[1], own[target])), None):
                cells = " and ".join(quoted(row.cell(column.index)) for row in (first_row, other[0]))
                mend = (
                    IN_ONE_CELL if target in ADDED_ROWS else "Make them agree, or name the structures apart."
                )
                self._problems.append(
                    f"Rows {first_row.number} and {other[0].number}, {column}: "
                    f"{cells} differ, but these rows "
                    f"are one pole. {mend}"
                )
                own[target] = doubted(f"{own[target]} or {other[1]}", column.spec)
        return own

    def _derive(self, own: Values, row: Row) -> None:
        """Turn a radius, a circumference, a label and elevations into the keys of a case."""
        if (label := own.pop("length_class", "")) and (column := self._layout.column("length_class")):
            self._take_label(own, label, row, column)
        for target, share in PER_DIAMETER.items():
            if size := own.pop(target, ""):
                own["diameter"] = size if size.endswith("?") else _divided(size, share)
        ground = own.pop("ground_elevation", "") or self._job_wide.get("ground_elevation", "")
        for target, key in ELEVATIONS.items():
            if (level := own.pop(target, "")) and (column := self._layout.column(target)):
                own[key] = "?"
                if not ground:
                    self._refuse(row, column, "The ground's elevation is blank. Enter it.")
                elif not (level.endswith("?") or ground.endswith("?")):
                    try:
                        own[key] = depth_below(ground, level)
                    except UnreadableValue as error:
                        self._refuse(row, column, str(error))

    def _take_label(self, own: Values, label: str, row: Row, column: Column) -> None:
        said = read_label(label)
        if not said or any(own.setdefault(key, value) != value for key, value in said.items()):
            fault = "disagrees with another column" if said else "is not a wood pole's length and class"
            self._refuse(
                row, column, f"{quoted(label)} {fault}. Write it like 45-3, or leave the column out."
            )
            own["wood_class"] = doubted(label, None)

    def _check_blanks(self, row: Row, own: Values) -> None:
        given = {target.partition(".")[0] for target in [*own, *self._job_wide]}
        # A field that a record does not have is no cell left blank by mistake. The solver still names it.
        for needed in () if self._layout.later or self._layout.table.is_records else _NEEDED:
            # The job's borings give the soil, by name or by nearest.
            if given.isdisjoint({*needed, "link", *("boring", "latitude") * (needed is GROUND_KEYS)}):
                columns = (each for each in self._columns if each.target.partition(".")[0] in needed)
                if column := next(columns, None):
                    self._refuse(row, column, "This is blank. Enter a value.")

    def _linked(self, link: str, row: Row) -> Pairs:
        try:
            return split_query(link) if link else []
        except InputError as error:
            self._problems.append(f"Row {row.number}, link: {error.problems[0].message}")
            return []

    def _loads(self, read: Sequence[tuple[Row, Values]], own: Values, linked: Pairs) -> list[Values]:
        """Empty if the link's loads stand as they are."""
        job_wide = {key: value for key, value in self._job_wide.items() if key in PER_LOAD_CASE}
        if not linked:
            others = LOADS if not own.keys().isdisjoint({"load", "wire"}) else None
            return [case for row, values in read for case in self._load_cases(row, values, job_wide, others)]
        cases = link_cases(linked)
        job_wide = {key: text for key, text in job_wide.items() if not any(key in case for case in cases)}
        by_row = [[*self._load_cases(row, values, job_wide, LOADS | {"height"})] for row, values in read]
        if not any(by_row):
            return []
        try:
            basis, stated = dict(linked).get("basis", "").lower(), self._job_wide.get("basis")
            if basis and stated and basis != stated and "basis" not in own:
                raise UnclearLoad(f"Its loads are {basis}, but the columns' are {stated}. Make them agree.")
            # A row with no loads of its own stands for the link's.
            loads = [case for each in by_row for case in each] + [{}] * (not all(by_row) and bool(cases))
            return with_link_cases(loads, cases)
        except UnclearLoad as error:
            self._problems.append(f"Row {read[0][0].number}, link: {error}")
            return []

    def _load_cases(
        self, row: Row, values: Values, job_wide: Values, partial: frozenset[str] | None
    ) -> Iterator[Values]:
        """Where a pole has other loads, a row needs none, and may give only some of ``partial``."""
        beside = {
            number: {each.target: values[each.key] for each in columns if each.key in values}
            for number, columns in self._cases.items()
        }
        loaded = [number for number, own in beside.items() if not own.keys().isdisjoint(LATERAL)]
        shared = {key: values[key] for key in ("height", "load_case") if key in values}
        others = [1] if partial is None else [n for n, own in beside.items() if not partial.isdisjoint(own)]
        for number in loaded or others:
            case = shared | beside[number]
            if job_wide:
                wholes = {STANDS_FOR.get(key) for key in case if key in LATERAL}
                case = {key: text for key, text in job_wide.items() if key not in wholes} | case
            yield self._load_case(row, number, case) if loaded or partial is None else case

    def _load_case(self, row: Row, number: int, case: Values) -> Values:
        columns = self._cases[number]
        name = next((each.case_name for each in columns if each.case_name), "")
        if name or len(self._cases) > 1:
            case["load_case"] = ", ".join(filter(None, (case.get("load_case"), name or f"Case {number}")))
        for column in (*columns, *(each for each in self._cases[1] if each.target == "height")):
            if column.target not in case and _is_needed(column.target, case):
                if row.number not in self._layout.table.unloaded:
                    self._refuse(
                        row, column, "This is blank, and a blank is not read as zero. Enter a number."
                    )
                case[column.target] = "?"
        return case


def _divided(length: str, share: float) -> str:
    measure = read_measure(length, LENGTH, "us")
    return plain_number(float(f"{measure.number / share:.6g}")) + measure.symbol


def _is_needed(target: str, case: Values) -> bool:
    """A load case needs its shear, and either a height or a moment."""
    moments = ("moment", *COMPONENTS["moment"])
    if target == "height":
        return case.keys().isdisjoint(moments)
    return target in LATERAL and not (target in moments and "height" in case)


def _same(column: Column, one: str, other: str) -> bool:
    if one == other or one.endswith("?") or other.endswith("?"):
        # An unreadable cell has been reported already.
        return True
    if not isinstance(column.spec, Number):
        return False
    first, second = (read_measure(text, column.spec.kind, "us").value for text in (one, other))
    return abs(first - second) <= 1e-9 * abs(first)
