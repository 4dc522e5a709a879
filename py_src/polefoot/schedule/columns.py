"""A table's columns: what each one gives, and in what unit."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

from ..base.errors import InputError, quoted
from ..base.units import find_unit
from ..inputs.spec import Number, Rows, Spec
from ..text.basis import basis_named, take_bases
from ..text.cells import Row, column_letter
from ..text.values import nearest
from .head import Head
from .header import asides_of, read_header, unit_fits, unit_text, with_unit_bracketed
from .position_columns import position_given
from .targets import (
    COMPONENTS,
    ELEVATIONS,
    LATERAL,
    LOADS,
    POSITIONS,
    SUPPORT_NAMES,
    plain_targets,
    spec_of,
    split_case,
    squeezed,
)
from .trades import meant_by_trade

IGNORE = "ignore"
#: Unasked, an allowable moment may be a capacity, and Mk a mark. Said to be the load, each is a working one.
_WORKING_ONCE_A_LOAD = re.compile(r"(?i:allow)|\b[VMHWFQG][ ,_]?(?:E?k|s|ser|a|asd)\b")


@dataclass(frozen=True)
class Choices:
    """What the user says about a file. A column is named by its header or by its letter."""

    #: Column to target, or to ``ignore``.
    columns: Mapping[str, str] = field(default_factory=dict)
    #: Column to the unit of its bare numbers.
    units: Mapping[str, str] = field(default_factory=dict)
    #: Case keys and values for every pole that has none of its own.
    job_wide: Sequence[tuple[str, str]] = ()
    #: "." or ",".
    decimal: str = ""
    #: A remark's place to ``ignore``, ``hold``, or the values that it gives, as a query.
    remarks: Mapping[str, str] = field(default_factory=dict)
    #: Whether poles that lack a soil, a size or a load are taken as they are, unsolved.
    later: bool = False


@dataclass(frozen=True)
class Column:
    index: int
    title: str
    #: Empty if the column is not used.
    target: str
    #: Empty unless it is known and fits the target.
    unit: str
    basis: str
    #: What the header and the units row offer as its unit.
    written_units: tuple[str, ...]
    #: Where load cases stand side by side: which one it belongs to, and that one's name.
    case: int = 1
    case_name: str = ""
    #: What it would give, had another column not made it needless.
    meant: str = ""
    #: Whether the user has said what it gives, and in what unit.
    is_chosen: bool = False
    is_unit_chosen: bool = False

    @property
    def key(self) -> str:
        """Its target as the user names it."""
        return f"case.{self.case}.{self.target}" if self.case > 1 and self.target else self.target

    @property
    def is_lateral(self) -> bool:
        return self.target in LATERAL

    @property
    def subject(self) -> str:
        """Its name at the start of a sentence."""
        return f"C{str(self)[1:]}"

    @property
    def letter(self) -> str:
        return column_letter(self.index)

    @cached_property
    def spec(self) -> Spec | None:
        return spec_of(self.target)

    def __str__(self) -> str:
        return f"column {self.letter}" + (f" {quoted(self.title)}" if self.title else "")


def read_columns(head: Head, rows: Sequence[Row], width: int, choices: Choices) -> list[Column]:
    """Every column that has a header or a value. Raises InputError for a choice that fits none."""
    found = [
        _recognised(index, head, rows)
        for index in range(width)
        if any(head.titles[index : index + 1]) or any(row.cell(index) for row in rows)
    ]
    found = _by_trade(found, rows, choices)
    targets = {_named(name, found).index: _checked(target) for name, target in choices.columns.items()}
    units = {_named(name, found).index: unit.strip() for name, unit in choices.units.items()}
    found = [
        _chosen(each, targets[each.index]) if each.index in targets else each for each in _numbered(found)
    ]
    found = _placed(found, rows)
    return [
        _with_unit(
            replace(each, target="", meant=each.target) if _is_outranked(each, found) else each,
            units.get(each.index, ""),
        )
        for each in found
    ]


def _recognised(index: int, head: Head, rows: Sequence[Row]) -> Column:
    title, below = "".join(head.titles[index : index + 1]), "".join(head.units[index : index + 1])
    header = read_header(title)
    target = header.target
    cells = [cell for row in rows[:200] if (cell := row.cell(index))]
    if isinstance(spec_of(target), Rows) and target != "loading" and not any(":" in cell for cell in cells):
        target = "shear" if target == "load" and any(cell[0].isdigit() for cell in cells) else ""
    elif target == "link" and not any(re.search("(diameter|side|wood_class|#name)=", cell) for cell in cells):
        target = ""
    if target in ("", "load_type") and "load" in title.lower() and cells and all(map(basis_named, cells)):
        target = "basis"
    basis, (bases, rest) = header.basis, take_bases(below, of_loads=True)
    if target in LOADS and len(bases) == 1 and not basis:
        basis, below = bases.pop(), unit_text(rest)
    units = tuple(filter(None, (header.unit, below)))
    return Column(index, title, target, "", basis, units, case_name=header.case)


def _by_trade(columns: list[Column], rows: Sequence[Row], choices: Choices) -> list[Column]:
    def cells(at: int) -> list[str]:
        return [cell for row in rows if (cell := row.cell(columns[at].index))]

    titles, targets = [each.title for each in columns], [each.target for each in columns]
    return [
        each
        if each.target == target
        else replace(
            each,
            target=target,
            written_units=tuple(
                dict.fromkeys([*asides_of(with_unit_bracketed(each.title)), *each.written_units])
            ),
        )
        for each, target in zip(
            columns, meant_by_trade(titles, targets, cells, [*choices.job_wide]), strict=True
        )
    ]


def _placed(columns: list[Column], rows: Sequence[Row]) -> list[Column]:
    """With one latitude and one longitude, or one column of both, or neither."""
    found: dict[str, Column] = {}
    for each in sorted(columns, key=lambda each: (not each.is_chosen, not each.target)):
        cells = (cell for row in rows if (cell := row.cell(each.index)))
        target = each.target if each.is_chosen else position_given(each.title, each.target, cells)
        if target in POSITIONS:
            found.setdefault(target, each)
    both = found.pop("position", None)
    if both and (both.is_chosen or len(found) < 2):
        found = {"position": both}
    elif len(found) < 2:
        found = {target: each for target, each in found.items() if each.is_chosen}
    kept = {each.index: target for target, each in found.items()}
    return [
        replace(each, target=kept.get(each.index, ""))
        if each.index in kept or (each.target in POSITIONS and not each.is_chosen)
        else each
        for each in columns
    ]


def _numbered(columns: Sequence[Column]) -> list[Column]:
    names = {each.case_name.casefold(): None for each in columns if each.is_lateral}
    numbers = {name: number for number, name in enumerate(sorted(names, key=bool), 1)}
    return [
        replace(each, case=numbers.get(each.case_name.casefold(), 1)) if each.target in LOADS else each
        for each in columns
    ]


def _chosen(column: Column, key: str) -> Column:
    case, target = split_case(key)
    name = column.case_name if case == column.case else ""
    # A header that was not understood may still show its unit.
    shown = [unit for unit in asides_of(column.title) if unit_fits(unit, spec_of(target))]
    units = tuple(dict.fromkeys([*shown, *column.written_units]))
    bases = take_bases(column.title, of_loads=True)[0] if target in LOADS else set()
    is_working = "working" in bases or (target in LOADS and _WORKING_ONCE_A_LOAD.search(column.title))
    column = replace(column, basis=column.basis or ("working" if is_working else "".join(bases)))
    return replace(column, target=target, case=case, case_name=name, written_units=units, is_chosen=True)


def _is_outranked(column: Column, columns: Sequence[Column]) -> bool:
    if column.is_chosen:
        return False
    others = {each.target for each in columns if each is not column and each.case == column.case}
    if column.target == "ground_elevation":
        return others.isdisjoint(ELEVATIONS)
    if squeezed(column.title) in (*SUPPORT_NAMES, "location") and column.target == "name":
        return "name" in others
    # Beside reactions, a span, a line angle or a wind speed is only there for the reader.
    if column.spec and {*column.spec.when.get("load_source", ["direct"])} <= {"structure", "wind"}:
        return not others.isdisjoint(LATERAL)
    return any(column.target in parts and whole in others for whole, parts in COMPONENTS.items())


def _with_unit(column: Column, chosen: str) -> Column:
    if chosen and column.target and not unit_fits(chosen, column.spec):
        kind = column.spec.kind if isinstance(column.spec, Number) else None
        mend = f"Use one like {kind.us} or {kind.si}, or convert the column." if kind else "It takes none."
        raise InputError("unit", f"{quoted(chosen)} is not a unit for {column}. {mend}")
    fitting = [unit for unit in column.written_units if unit_fits(unit, column.spec)]
    sizes = {find_unit(unit, column.spec.kind) for unit in fitting if isinstance(column.spec, Number)}
    is_clear = len(sizes) == 1 and len(fitting) == len(column.written_units)
    return replace(column, unit=chosen or (fitting[0] if is_clear else ""), is_unit_chosen=bool(chosen))


def _named(name: str, columns: Sequence[Column]) -> Column:
    for matches in (
        lambda each: each.letter == name.strip(),
        lambda each: squeezed(each.title) == squeezed(name),
        lambda each: each.key == name.strip().lower(),
    ):
        if found := next(filter(matches, columns), None):
            return found
    titles = ", ".join(f"{each.letter} {quoted(each.title)}" for each in columns[:30])
    raise InputError("column", f"There is no column {quoted(name)}. Give a header or a letter: {titles}.")


def _checked(target: str) -> str:
    if target in ("", IGNORE):
        return ""
    if spec_of(split_case(target)[1]) is None:
        likeliest = nearest(target, [*plain_targets(), IGNORE])
        raise InputError("column", f"{quoted(target)} is not a known key. Did you mean “{likeliest}”?")
    return target
