"""What the Jobs view asks for.

A file is sent once and kept under a token; after a restart it is sent again.
"""

import base64
import json
from functools import lru_cache
from typing import Any

from ..design.result import Result
from ..inputs.spec import Number
from ..schedule.columns import Choices, Column
from ..schedule.export import TEMPLATE, Entry
from ..schedule.files import read_table
from ..schedule.groups import Group, group_rows
from ..schedule.header import unit_fits
from ..schedule.layout import Layout
from ..schedule.outcome import STATUS_NAMES, Outcome, outcome_of, shown_values, solve_pole, usual_system
from ..schedule.plot import Mark, plan_plot
from ..schedule.poles import PoleReader
from ..schedule.reading import lay_out
from ..schedule.remarks import answer_keys
from ..schedule.results_file import results_file
from ..schedule.table import Table
from ..schedule.targets import LOADS, POSITIONS, label_of, layer_fields, plain_targets
from ..text.slopes import SLOPE_UNITS

#: Its content and its name.
_file: dict[str, tuple[bytes, str]] = {}
_UNITS = ("in", "ft", "mm", "cm", "m", "lb", "kip", "N", "daN", "kN", "lb-ft", "kip-in", "kip-ft", "N-m")
_MORE_UNITS = ("kN-m", "daN-m", "psf", "ksf", "psi", "kPa", "pcf", "kcf", "pci", "kN/m³")
_FIRST_TARGETS = ("name", "load_case", "diameter", "shear", "moment", "height", "soil", "water", "depth")
_OF_A_LIST = (*POSITIONS, "boring", "wood_class", "pole_length", "length_class", "species")


def keep(token: str, data: str, name: str = "") -> None:
    """Hold a file, given in base 64, in place of the last."""
    forget()
    _file[token] = base64.b64decode(data), name


def forget() -> None:
    _file.clear()
    _table.cache_clear()
    _layout.cache_clear()


@lru_cache(maxsize=1)
def _table(token: str, sheet: str, encoding: str) -> Table:
    data, name = _file[token]
    return read_table(data, sheet, encoding, name)


@lru_cache(maxsize=1)
def _layout(token: str, choices: str) -> tuple[Layout, list[Group]]:
    chosen = json.loads(choices)
    table = _table(token, chosen["sheet"], chosen["encoding"])
    job_wide = [(key, value) for key, value in chosen["jobWide"] if value.strip()]
    remarks = {place: "=".join(answer) for place, answer in chosen.get("remarks", {}).items()}
    later = chosen.get("later", False)
    layout = lay_out(
        table, Choices(chosen["columns"], chosen["units"], job_wide, chosen["decimal"], remarks, later)
    )
    return layout, group_rows(layout)


def preview(token: str, choices: dict[str, Any]) -> dict[str, Any] | None:
    """How the file would be read. None if it must be sent first."""
    if token not in _file:
        return None
    layout, groups = _layout(token, json.dumps(choices))
    numbers = [int(each.target.split(".")[1]) for each in layout.used if each.target.startswith("layer.")]
    layers = [f"layer.{n}.{key}" for n in range(1, max(numbers, default=1) + 2) for key in layer_fields()]
    cases = range(2, max(each.case for each in layout.columns) + 2)
    beside = [f"case.{number}.{key}" for number in cases for key in sorted(LOADS, key=label_of)]
    groups_of_targets = {
        "Usual": _FIRST_TARGETS,
        "Place and wood pole": _OF_A_LIST,
        "Layers": layers,
        "Load cases side by side": beside,
    }
    plain = sorted(plain_targets().keys() - {*_FIRST_TARGETS, *_OF_A_LIST}, key=label_of)
    return {
        "rows": len(layout.rows),
        "poles": len(groups),
        "sheet": layout.table.sheet,
        "sheets": layout.table.sheets,
        "codePage": layout.table.code_page,
        "columns": [_described(layout, column) for column in layout.columns],
        "questions": [vars(question) for question in layout.questions],
        "remarks": [
            {
                "place": each.place,
                "where": each.where,
                "text": each.text,
                "isOfRows": bool(each.rows or each.reach),
            }
            for each in layout.remarks
        ],
        "remarkKeys": answer_keys(),
        "moreRemarks": layout.more_remarks,
        "notes": layout.notes,
        "targets": [
            (group, [(target, label_of(target)) for target in targets])
            for group, targets in (*groups_of_targets.items(), ("Other", plain))
        ],
    }


def _described(layout: Layout, column: Column) -> dict[str, Any]:
    spec = column.spec
    offered = (
        (*_UNITS, *_MORE_UNITS, spec.kind.us, spec.kind.si, *SLOPE_UNITS)
        if isinstance(spec, Number) and column.target not in POSITIONS
        else ()
    )
    return {
        "letter": column.letter,
        "title": column.title[:120],
        "target": column.key,
        "unit": column.unit,
        "units": [unit for unit in dict.fromkeys((*offered, column.unit)) if unit_fits(unit, spec)],
        "samples": [cell[:24] for row in layout.rows[:20] if (cell := row.cell(column.index))][:3],
    }


def poles(token: str, choices: dict[str, Any], start: int, count: int) -> list[dict[str, Any]] | None:
    """A run of the file's poles. None if it must be sent first."""
    if token not in _file:
        return None
    layout, groups = _layout(token, json.dumps(choices))
    return [vars(pole) for pole in map(PoleReader(layout).read, groups[start : start + count])]


def solve(cases: list[dict[str, Any]]) -> list[dict[str, Any]]:
    """Each case has a ``query``, and the ``rows`` and ``problems`` of its schedule if it came from one."""
    return [_shown(solve_pole(**case, is_explained=False)) for case in cases]


def _shown(result: Result | str) -> dict[str, Any]:
    outcome = outcome_of(result)
    return {
        "values": vars(outcome),
        "label": STATUS_NAMES[outcome.status],
        "shown": shown_values(outcome),
    }


def plot(marks: list[tuple[str, float, float, bool]], systems: list[str], width: float) -> str:
    return plan_plot([Mark(*mark) for mark in marks], usual_system(systems), width)


def export(entries: list[tuple[str, str, dict[str, Any]]], address: str, kind: str) -> dict[str, str]:
    """The results file in base 64, and what must be said of it."""
    data, note = results_file(
        [Entry(name, query, Outcome(**values)) for name, query, values in entries], address, kind
    )
    return {"data": base64.b64encode(data).decode(), "note": note}


def template() -> str:
    return TEMPLATE
