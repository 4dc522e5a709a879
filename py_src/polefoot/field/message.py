"""The record in words: its facts, and what a crew that must stop sends to the engineer."""

from ..base.display import Display
from ..design.result import Result
from ..inputs.case import Case
from ..inputs.things import FENCE_POSTS
from .advice import advice_of
from .check import Verdict, plan_stops
from .position import position_notes, position_text
from .profiles import column_lines, found_column


def record_facts(plan: Result, case: Case, reached: float | None) -> list[tuple[str, str]]:
    """Those that are known. ``case`` holds the record."""
    display = Display(case.units)
    facts = [
        ("Post", FENCE_POSTS.get(case.dug_post or "", "")),
        ("Planned depth", display.tape(plan.evaluated_depth)),
        ("Spare height", "" if case.spare_height is None else display.brief(case.spare_height)),
        ("Depth reached", "" if reached is None else display.brief(reached)),
        ("Dug by", case.dug_by),
        ("Date", case.dug_on),
        ("Position", position_text(case)),
        ("Note", case.dug_note),
    ]
    return [fact for fact in facts if fact[1]]


def stop_message(plan: Result, case: Case, verdict: Verdict | None) -> str:
    """Plain text; empty unless the crew must stop. With no verdict, only a failing plan stops it."""
    stops = verdict.stops if verdict else plan_stops(plan)
    if not stops:
        return ""
    pole = ", ".join(filter(None, [case.name or "a pole with no name", case.project]))
    facts = record_facts(plan, case, verdict.record.reached if verdict else case.dug_depth)
    if verdict:
        reasons = advice_of(verdict).reasons
        lines = column_lines(found_column(verdict), verdict.record.reached, Display(case.units))
        found = ["Found:", *(f"- {where}: {what}" for where, what in lines)]
    else:
        reasons = [note.message for note in (*position_notes(case), *stops)]
        found = ["The record of what was found is unfinished."] * case.has_record()
    parts = [
        [f"Stopped at {pole}.", *(f"- {reason}" for reason in reasons)],
        found,
        [f"{label}: {text}" for label, text in facts],
    ]
    return "\n\n".join("\n".join(part) for part in parts if part)
