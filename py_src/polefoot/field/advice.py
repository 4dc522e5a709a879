"""A verdict in words, and as JSON."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from ..base.display import Display, percent
from ..base.errors import InputError, Note
from ..base.units import ROCK_STRENGTH
from ..checks.check import AXIAL
from ..inputs.as_dug import AS_PLANNED
from ..inputs.case import Case
from ..inputs.things import FENCE_POSTS
from ..tables.soils import NO_STRENGTH
from ..text.writer import case_link
from ..views.answer import socket_text
from .check import Verdict, check_hole
from .faults import needs_more_depth
from .height import height_lost, spare_left
from .layers import agrees_so_far, found_water, planned_water
from .position import feet_from_plan, position_notes
from .socket import socket_rock
from .stops import SAME_DEPTH
from .trials import has_no_strength

_A_FINDING = re.compile(
    r"water|wet|seep|cav[ei]|slough|rock|boulder|soft|loose|mud|muck|peat|fill|void", re.I
)


@dataclass(frozen=True)
class Advice:
    """Reads as "``lead`` ``headline``": "Dig to" "22 ft 0 in", or "Stop" "Call the engineer"."""

    action: str
    lead: str
    headline: str
    #: Why, and what to do next.
    reasons: list[str]
    #: What was taken for granted.
    assumptions: list[str]


def advice_of(verdict: Verdict) -> Advice:
    display = Display(verdict.plan.case.units)
    assumptions = list(_assumptions(verdict, display))
    # First, since no answer holds for another pole's hole.
    reasons = [note.message for note in position_notes(verdict.plan.case)]
    if verdict.depth is None:
        reasons += [stop.message for stop in verdict.stops]
        return Advice("stop", "Stop", "Call the engineer", reasons, assumptions)
    if (
        verdict.is_socketed
        and verdict.as_built
        and verdict.as_built.socket(verdict.depth)
        and verdict.depth != verdict.planned
    ):
        lead = "Drill the rock to" if verdict.left_to_dig else "Set in the rock, at"
    elif verdict.action == "dig":
        lead = "Dig to" if verdict.left_to_dig else "Set deeper than planned, at"
    else:
        lead = "Dig on, then set at the planned depth" if verdict.left_to_dig else "Set at the planned depth"
    reasons += _reasons(verdict, verdict.depth, display)
    return Advice(verdict.action, lead, display.tape(verdict.depth), reasons, assumptions)


def record_note(case: Case) -> Note:
    """The record in one line, for wherever the planned depth is shown."""
    try:
        advice = advice_of(verdict := check_hole(case))
    except InputError:
        message = "The as-dug check is unfinished, so the planned depth is not confirmed."
        return Note("as_dug_unfinished", message, "found")
    if advice.action == "set" and verdict.left_to_dig:
        short = f"{case.display.tape(verdict.left_to_dig)} short of the planned {advice.headline}"
        return Note("as_dug_short", f"As dug, the hole is {short}.", "dug_depth")
    if advice.action == "set":
        post = (
            f", for the {FENCE_POSTS[case.dug_post].lower()} only" if case.dug_post in ("end", "line") else ""
        )
        return Note("as_dug_agrees", f"As dug{post}: {advice.lead} {advice.headline}.", "found", "info")
    outcome = "stop and call the engineer" if advice.action == "stop" else f"it needs {advice.headline}"
    return Note("as_dug", f"As dug, the planned depth does not hold: {outcome}.", "found")


def _reasons(verdict: Verdict, depth: float, display: Display) -> Iterator[str]:
    tape, trial = display.tape, verdict.at_planned
    if _A_FINDING.search(verdict.plan.case.dug_note):
        yield "The note is kept but not read. Enter any water, rock or weak soil that it speaks of."
    if verdict.left_to_dig:
        yield f"{tape(verdict.left_to_dig)} to go. Check again if the soil changes, and at the bottom."
    if verdict.as_built and verdict.is_socketed and (socket := socket_text(verdict.as_built, depth)):
        yield socket
        if not verdict.plan.site.shaft.is_cast:
            yield "Fill the socket with concrete or grout, not with tamped fill."
    if depth < verdict.planned:
        less, planned = tape(verdict.planned - depth), tape(verdict.planned)
        if verdict.plan.analysis.loading.deepest:
            yield f"The pole will stand {less} higher than planned: check its wires."
        else:
            yield f"Cut {less} off the pole's butt, so that it stands no higher. If not, go to {planned}."
    elif verdict.action == "dig":
        short = needs_more_depth(trial) if trial else ""
        why = f": {short}" if short else ""
        yield f"The planned {tape(verdict.planned)} is too shallow in this ground{why}."
        yield height_lost(verdict.plan, depth)
    elif trial and trial.check:
        held = (each.utilization or 0.0 for each in trial.checks if each.name in AXIAL)
        used = max([trial.check.utilization, *held])
        yield f"In this ground the load is {percent(used)} of what that depth carries."
    if (over := verdict.record.reached - depth) > SAME_DEPTH:
        yield (
            f"The hole is {tape(over)} deeper than this. "
            "Make up the bottom with compacted stone or concrete, never loose spoil."
        )


def _assumptions(verdict: Verdict, display: Display) -> Iterator[str]:
    case, record, method = verdict.plan.case, verdict.record, verdict.plan.method
    if verdict.at_planned is None:
        return
    depth = verdict.needed or verdict.planned
    if verdict.is_socketed and (rock := socket_rock(case, record)):
        strength = display.brief(rock.rock_strength or 0, ROCK_STRENGTH)
        yield (
            f"The rock is taken as the plan's, of at least {strength}. "
            "If it may be a boulder, or the auger breaks through where the plan has no soil, stop."
        )
        built = verdict.as_built.cautions if verdict.as_built else []
        yield from (note.message for note in built if note.code == "rock_quality")
    elif depth > record.reached + SAME_DEPTH:
        as_planned = len(record.bands) > len(case.found) or (
            method.reads_strata and agrees_so_far(case, record)
        )
        taken = "planned" if as_planned else "the soil entered last or the planned soil, whichever is worse"
        yield f"Nobody has seen the soil below {display.brief(record.reached)}. It is taken as {taken}."
    if depth > verdict.planned and case.spare_height and not verdict.plan.analysis.loading.deepest:
        yield "The loads are kept at their planned heights, although the pole stands lower."
    if unseen := [row.top for row in case.found if row.top and row.top >= record.reached]:
        yield (
            f"The soil entered from {display.brief(unseen[0])} lies below the hole. "
            "It counts only where the pole reaches it."
        )
    planned, found = planned_water(case), found_water(case, record)
    if planned < min(found, depth):
        seen = "none was found" if found == math.inf else "it was found deeper"
        where = f"at {display.brief(planned)}" if planned else "at the surface"
        yield f"The plan's water {where} still counts although {seen}: water rises with the seasons."
    if any(has_no_strength(band.soil, method) for band in record.bands):
        mud = "" if method.reads_strata else "soft clay, "
        above = "" if method.soil == "layers" else ", nor is anything above it"
        yield f"Peat, {mud}fill or unknown soil is given no strength{above}."
    if any(each.soil is NO_STRENGTH for each in verdict.plan.site.strata):
        yield "Where the plan gives the soil no strength, none is given, whatever was found."
    if method.soil != "layers":
        yield "The plan's method takes one soil, so the weakest along the pole is taken throughout."
    if not method.reads_strata and case.typed_pressure and any(row.soil != AS_PLANNED for row in case.found):
        yield "Soil that is not as planned takes its value from IBC Table 1806.2, if that is lower."
    if any(row.n is not None for row in case.found):
        yield "Blow counts are read by the bulletin's Table 1; one on a boundary takes the weaker soil."


def verdict_json(verdict: Verdict) -> dict[str, Any]:
    """In feet, unrounded. ``depth_ft`` is None when the crew must stop."""
    case, advice = verdict.plan.case, advice_of(verdict)
    warnings = [*position_notes(case), *verdict.plan.cautions]
    return {
        "name": case.name,
        "action": verdict.action,
        "depth_ft": verdict.depth,
        "planned_depth_ft": verdict.planned,
        "needed_depth_ft": verdict.needed,
        "socket_depth_ft": (verdict.depth and verdict.as_built and verdict.as_built.socket(verdict.depth))
        or None,
        "reached_depth_ft": verdict.record.reached,
        "left_to_dig_ft": None if verdict.stops else verdict.left_to_dig,
        "spare_height_ft": case.spare_height,
        "spare_height_left_ft": verdict.needed and spare_left(verdict.plan, verdict.needed),
        "stops": [{"code": stop.code, "message": stop.message} for stop in verdict.stops],
        "reasons": advice.reasons,
        "assumptions": advice.assumptions,
        "warnings": [{"code": note.code, "message": note.message} for note in warnings],
        "dug_on": case.dug_on,
        "dug_note": case.dug_note,
        "dug_by": case.dug_by,
        "dug_latitude": case.dug_latitude,
        "dug_longitude": case.dug_longitude,
        "dug_accuracy_ft": case.dug_accuracy,
        "distance_from_plan_ft": feet_from_plan(case),
        "link": case_link(case),
    }
