"""What became of one pole, in the few values that tables, plots and exports show."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from ..base.display import Display, percent
from ..base.errors import InputError, Problem
from ..checks.check import AXIAL
from ..design.result import Result
from ..design.solver import design
from ..field.faults import NO_LOAD
from ..field.notes import shown_notes
from ..text.parser import parse_case
from ..views.answer import answer_of, build_sentences
from .targets import label_of

Status = Literal["unsolved", "stop", "fails", "enough", "solved"]
STATUS_NAMES: dict[Status, str] = {
    "unsolved": "Unsolved",
    "stop": "Stop",
    "fails": "Plan fails",
    "enough": "Plan is enough",
    "solved": "Solved",
}


@dataclass(frozen=True)
class Outcome:
    """Depths are in ft."""

    status: Status
    #: Why it is unsolved, must stop or fails.
    reason: str = ""
    warnings: Sequence[str] = ()
    system: str = "us"
    required: float | None = None
    #: None unless it can be dug.
    design: float | None = None
    planned: float | None = None
    utilization: float | None = None
    governing: str = ""
    #: What a hole that agrees with the plan has to say.
    confirmation: str = ""
    #: What the depth alone does not tell: what deepened it, a hole that was picked, a socket, the pier.
    built: str = ""
    #: By how much the hole as dug is short of the plan.
    short: str = ""


def solve_pole(
    query: str, rows: Sequence[int] = (), problems: Sequence[str] = (), is_explained: bool = True
) -> Result | str:
    """The result, or why there is none. ``rows`` and ``problems`` come from the pole's schedule."""
    if problems:
        return " ".join(problems)
    try:
        result = design(parse_case(query), is_explained)
    except InputError as error:
        return " ".join(_located(problem, rows) for problem in error.problems)
    # Among other poles, a blank load is a slip and not a question about capacity.
    return NO_LOAD if result.is_rating else result


def _located(problem: Problem, rows: Sequence[int]) -> str:
    key, *inside = problem.field.split(".")
    if not rows:
        return str(problem)
    if key == "reaction" and inside and inside[0].isdigit() and int(inside[0]) <= len(rows):
        return f"Row {rows[int(inside[0]) - 1]}, {inside[1] if inside[1:] else 'loads'}: {problem.message}"
    place = f"Row {rows[0]}, "
    return f"{place}{problem}" if inside else f"{place}{label_of(key).lower()}: {problem.message}"


def outcome_of(result: Result | str) -> Outcome:
    if isinstance(result, str):
        return Outcome("unsolved", result)
    check = result.check
    status: Status = "enough" if check else "solved"
    shown = shown_notes(result)
    reason, notes = "", [note for note in shown if note.level == "warning"]
    if stop := result.stop:
        status, reason = "stop", f"{stop.headline}. {stop.reason}"
    elif check and result.failures:
        status, reason = "fails", answer_of(result).verdict
    elif notes and notes[0].code == "as_dug":
        status, reason = "fails", notes.pop(0).message
    of_record = {note.code: note.message for note in shown}
    return Outcome(
        status,
        reason,
        [note.message for note in notes],
        result.case.units,
        result.required_depth,
        result.design_depth if result.feasible else None,
        result.case.depth,
        check.utilization if check and check.utilization < 1e9 else None,
        result.governing.load.name,
        "" if "wrong_pole" in of_record else of_record.get("as_dug_agrees", ""),
        _what_to_build(result) if result.feasible else "",
        of_record.get("as_dug_short", ""),
    )


def _what_to_build(result: Result) -> str:
    picked = [note.beside for note in result.warnings if note.code == "hole_picked"]
    governs = result.depths.governs
    deepened = [f"Governed by {governs}."] * (governs in AXIAL)
    unchecked = [
        f"{each.title} is not checked." for each in result.checks if each.lacks and each.name != "bearing"
    ]
    return " ".join([*deepened, *picked, *build_sentences(result), *unchecked])


def usual_system(systems: Sequence[str]) -> str:
    """One system for a whole table or plot: that of most poles."""
    return "si" if systems.count("si") * 2 > len(systems) else "us"


def status_text(outcome: Outcome) -> str:
    return STATUS_NAMES[outcome.status] + (", with warnings" if outcome.warnings else "")


def shown_values(outcome: Outcome) -> list[str]:
    """Required depth, design depth, planned depth and its utilization, in the pole's own units."""
    display = Display(outcome.system)
    return [
        "" if outcome.required is None else display.show(outcome.required),
        "" if outcome.design is None else display.tape(outcome.design),
        "" if outcome.planned is None else display.tape(outcome.planned),
        "" if outcome.utilization is None else percent(outcome.utilization),
    ]
