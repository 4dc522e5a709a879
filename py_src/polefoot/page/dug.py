"""What the as-dug screen asks for."""

import math
from collections.abc import Iterator
from contextlib import suppress
from typing import Any

from ..base.display import Display
from ..base.errors import InputError
from ..base.units import LENGTH
from ..design.result import Result
from ..drawing.profiles import profiles_svg
from ..field.advice import advice_of
from ..field.check import Verdict, check_hole, plan_for
from ..field.faults import faults
from ..field.message import stop_message
from ..field.position import position_notes, position_text
from ..field.profiles import found_column, planned_column
from ..field.taps import taps_for
from ..inputs.as_dug import AsDugInputs
from ..inputs.case import Case
from ..inputs.spec import declared
from ..inputs.things import FENCE_POSTS
from ..text.numbers import UnreadableValue, read_measure
from ..text.parser import case_from_pairs
from ..text.query import Pairs, split_query, split_row


def check(query: str, width: float) -> dict[str, Any]:
    """Raises InputError only for the plan; the record's own problems are part of the reply."""
    pairs = split_query(query)
    planned = [pair for pair in pairs if pair[0] not in declared(AsDugInputs)]
    post = dict(pairs).get("dug_post")
    plan = plan_for(case_from_pairs(planned), post if post in FENCE_POSTS else None)
    display, verdict, problems = Display(plan.case.units), None, []
    try:
        verdict = check_hole(case_from_pairs(pairs))
    except InputError as error:
        problems = [vars(problem) for problem in error.problems]
    case = verdict.plan.case if verdict else _readable(pairs, problems) or plan.case
    marks = {"Planned": plan.evaluated_depth}
    if verdict and verdict.depth and verdict.action == "dig":
        marks["Advised"] = verdict.depth
    return {
        "planned": display.tape(plan.evaluated_depth),
        "planFaults": faults(plan),
        "warnings": [note.message for note in plan.cautions],
        "taps": [[tap._asdict() for tap in row] for row in taps_for(plan.method)],
        "marks": [
            {"label": f"{name}: {display.tape(depth)}", "text": _typed(depth, display)}
            for name, depth in marks.items()
        ],
        "depths": dict(_depths(pairs, display)),
        "problems": problems,
        "advice": verdict and vars(advice_of(verdict)),
        "depthFt": verdict and verdict.depth,
        "position": position_text(case),
        "positionWarnings": [note.message for note in position_notes(case)],
        "message": stop_message(plan, case, verdict),
        "figure": _figure(plan, verdict, display, width),
    }


def _readable(pairs: Pairs, problems: list[dict[str, str]]) -> Case | None:
    """The case without the entries at fault, which the rest of an unfinished record does not wait for."""
    at_fault = {problem["field"].partition(".")[0] for problem in problems}
    with suppress(InputError):
        return case_from_pairs([pair for pair in pairs if pair[0] not in at_fault])
    return None


def _typed(depth: float, display: Display) -> str:
    return f"{math.ceil(display.convert(depth, LENGTH) * 1e4 - 1e-6) / 1e4:.10g}"


def _depths(pairs: Pairs, display: Display) -> Iterator[tuple[str, float]]:
    """Each readable depth of the record in display units, for the plus and minus buttons to start from."""
    rows = (dict(split_row(text)) for key, text in pairs if key == "found")
    texts = [(f"found.{number}.top", row.get("top") or "") for number, row in enumerate(rows, 1)]
    for field, text in [
        *texts,
        *(pair for pair in pairs if pair[0] in ("found_water", "found_rock", "dug_depth")),
    ]:
        with suppress(UnreadableValue):
            depth = display.convert(read_measure(text, LENGTH, display.system).value, LENGTH)
            if math.isfinite(depth):
                yield field, depth


def _figure(plan: Result, verdict: Verdict | None, display: Display, width: float) -> str:
    columns, deepest = [planned_column(plan)], plan.evaluated_depth
    if verdict:
        columns.append(found_column(verdict))
        deepest = max(verdict.depth or deepest, verdict.record.reached)
    return profiles_svg(columns, deepest, display, width)
