"""When the decision is not the crew's to make. The thresholds are this project's own."""

import math
from collections.abc import Iterator
from dataclasses import replace

from ..base.display import Display
from ..base.errors import Note
from ..base.units import LENGTH
from ..design.notes.foundation import acts_axially
from ..design.result import Result
from ..inputs.as_dug import AS_PLANNED
from ..inputs.spec import Number, given_values
from ..methods.traits import MOST_WIDTHS, bound_broken
from ..tables.blows import family
from ..tables.soils import NO_STRENGTH
from .height import height_stops
from .layers import agrees_so_far, found_water, planned_layer, planned_water
from .record import Band, Record
from .socket import socket_rock
from .trials import has_no_strength

#: Depths this close, in ft, are one depth to a tape.
SAME_DEPTH = 0.002
#: In ft: how far under a hole a crew might probe.
_PROBED = 2.0


def crew_allowance(planned: float) -> float:
    """How much deeper a crew may go unasked: a quarter of the planned depth, but from 2 to 5 ft."""
    return min(max(planned / 4, 2.0), 5.0)


def with_expected_end(plan: Result, record: Record) -> Record:
    """A hole that is still in fill which the plan expects is taken to leave it where the plan says."""
    *above, last = record.bands
    end = max(record.reached, last.top + SAME_DEPTH)
    if not has_no_strength(last.soil, plan.method) or _is_unplanned_weak(plan, last, end - SAME_DEPTH):
        return record
    return replace(record, bands=(*above, last._replace(bottom=end), Band(end, math.inf, AS_PLANNED)))


def unit_stops(plan: Result, record: Record) -> Iterator[Note]:
    """Bare depths below the hole or far below the plan: read as feet, inches would hide what was found."""
    case, display, planned = plan.case, Display(plan.case.units), plan.evaluated_depth
    hole = record.reached
    deepest = {"dug_depth": 2 * planned + 10, "found_water": hole}
    for field, spec, depth in given_values(case):
        is_length = isinstance(spec, Number) and spec.kind is LENGTH
        is_depth = is_length and field.startswith(("found", "dug_depth"))
        limit = min(deepest.get(field, hole + _PROBED), deepest["dug_depth"])
        if is_depth and depth > limit and case.is_bare(field):
            where = "the bottom of the hole" if depth > hole else "the plan"
            message = (
                f"“{spec.label}” is read as {display.brief(depth)}, which is below {where}. "
                f"Type its unit, {'m, cm or mm' if case.units == 'si' else 'ft or in'}, and check again."
            )
            yield Note("unit_in_doubt", message, field)


def bottomless_stops(plan: Result, record: Record, depth: float) -> Iterator[Note]:
    """Soil of no strength whose end nobody has found, if it starts near or above ``depth``."""
    last = record.bands[-1]
    if has_no_strength(last.soil, plan.method) and last.top <= _beneath(plan, record, depth):
        yield _weak_toe(plan, last, " If the auger gets through it, add the soil beneath and check again.")


def _beneath(plan: Result, record: Record, depth: float) -> float:
    """How far down the ground must still be sound: a width under the toe, or the bottom of the hole."""
    return max(depth + plan.site.width, record.reached)


def ground_stops(plan: Result, record: Record, depth: float) -> Iterator[Note]:
    """What in the ground rules out setting the pole ``depth`` deep."""
    case, display = plan.case, Display(plan.case.units)
    needs = f"the pole needs at least {display.tape(depth)}"
    if record.rock is not None and record.rock < depth - SAME_DEPTH:
        if not socket_rock(case, record):
            is_ledge = any(each.rock for each in plan.site.strata) and not case.rock
            why = " With soil under it, it is no bedrock." * is_ledge
            yield Note("rock", f"Rock at {display.brief(record.rock)}, and {needs}.{why}")
    elif case.rock is not None and record.reached - SAME_DEPTH <= case.rock < depth - SAME_DEPTH:
        yield Note("rock", f"The plan has rock at {display.brief(case.rock)}, and {needs}.")
    rock_top = min((each.top for each in plan.site.strata if each.rock), default=math.inf)
    is_passed = rock_top + SAME_DEPTH < min(record.reached, depth)
    if (
        record.rock is None
        and is_passed
        and any(each.soil == AS_PLANNED and each.bottom > rock_top for each in record.bands)
    ):
        message = (
            f"The plan counts on rock from {display.brief(rock_top)}, and none is entered. Enter where the "
            "rock was met (found_rock), or the soil that was found there, and check again."
        )
        yield Note("rock_not_entered", message, "found_rock")
    beneath = _beneath(plan, record, depth)
    for band in record.bands:
        if (
            band.bottom >= depth
            and band.top <= beneath
            and _is_unplanned_weak(plan, band, max(band.top, depth))
        ):
            yield _weak_toe(plan, band)
            break
    is_on_report = (case.skin_friction or case.max_bearing) and acts_axially(plan)
    if is_on_report and plan.method.reads_strata and not agrees_so_far(case, record):
        message = "The plan's friction or bearing value is a report's, for other soil than was found."
        yield Note("report_values", message)
    water = found_water(case, record)
    if not plan.method.sees_water and water < min(depth, planned_water(case)):
        wet = (band for band in record.bands if band.bottom > water and band.top < depth)
        if any(_weakens_in_water(plan, band, water) for band in wet):
            message = (
                f"Water at {display.brief(water)} was not planned for. Water weakens sand and gravel, "
                "and the plan's method cannot allow for it."
            )
            yield Note("water_not_checked", message)


def deepening_stops(plan: Result, depth: float) -> Iterator[Note]:
    """What rules out going from the planned depth down to ``depth``."""
    display, extra = Display(plan.case.units), depth - plan.evaluated_depth
    if extra <= 0:
        return
    needs = f"This ground needs {display.tape(depth)}"
    if extra > (allowance := crew_allowance(plan.evaluated_depth)) + 1e-9:
        message = (
            f"{needs}: {display.tape(extra)} more than planned. "
            f"Over {display.brief(allowance, digits=3)} more is the engineer's decision."
        )
        yield Note("large_increase", message)
    if bound_broken(depth, plan.site.width) > 0:
        message = f"{needs}, which is over {MOST_WIDTHS} diameters: too slender for the method to hold."
        yield Note("over_ten_diameters", message)
    if plan.pier and plan.pier.cage:
        yield Note("cage_too_short", f"{needs}, and the planned cage does not reach that far.")
    yield from height_stops(plan, depth)


def _is_unplanned_weak(plan: Result, band: Band, depth: float) -> bool:
    case = plan.case
    if not has_no_strength(band.soil, plan.method) or depth < plan.site.ignored:
        return False
    return not plan.method.reads_strata or planned_layer(case, depth).soil != NO_STRENGTH.code


def _weak_toe(plan: Result, band: Band, advice: str = "") -> Note:
    brief = Display(plan.case.units).brief
    name = "Soft clay or mud" if band.soil == "SOSC" else "Peat, fill or unknown soil"
    extent = "down" if band.bottom == math.inf else f"to {brief(band.bottom)}"
    start = brief(band.top) if band.top else "the surface"
    return Note("no_strength_at_toe", f"{name} from {start} {extent} leaves nothing to hold the toe.{advice}")


def _weakens_in_water(plan: Result, band: Band, water: float) -> bool:
    case = plan.case
    if band.soil != AS_PLANNED:
        return band.soil != NO_STRENGTH.code and family(band.soil) == "sand"
    if not plan.method.reads_strata:
        return case.soil_class not in ("1", "2", "5")
    top = max(band.top, water)
    return any(each.phi for each in plan.site.strata if each.bottom > top and each.top < band.bottom)
