"""Where the crew stood, against where the plan has the pole."""

import math

from ..base.display import Display
from ..base.errors import Note
from ..inputs.case import Case

#: In ft: the earth's mean radius.
_EARTH = 6_371_009 / 0.3048
#: In ft: for a crew that stands by its truck, and a stake that was moved. Less than any usual span.
_BESIDE = 50.0


def position_text(case: Case) -> str:
    """Empty if the record has no whole position."""
    if case.dug_latitude is None or case.dug_longitude is None:
        return ""
    within = "" if case.dug_accuracy is None else f", within {_distance_text(case.dug_accuracy, case)}"
    return f"{case.dug_latitude:z.6f}, {case.dug_longitude:z.6f}{within}"


def position_notes(case: Case) -> list[Note]:
    if (case.dug_latitude is None) != (case.dug_longitude is None):
        lacks = "latitude" if case.dug_latitude is None else "longitude"
        message = f"The hole's position has no {lacks}, so it is not used. Take it again, or clear it."
        return [Note("half_a_position", message, f"dug_{lacks}")]
    off = feet_from_plan(case)
    if off is None or off <= (case.dug_accuracy or 0.0) + _BESIDE:
        return []
    message = (
        f"This may be the wrong pole: the crew's position is {_distance_text(off, case)} "
        "from the planned one. Check its name."
    )
    return [Note("wrong_pole", message, "dug_latitude")]


def feet_from_plan(case: Case) -> float | None:
    """Along the ground, on a sphere. None unless both positions are known."""
    known = (case.latitude, case.longitude, case.dug_latitude, case.dug_longitude)
    angles = [math.radians(each) for each in known if each is not None]
    if len(angles) < len(known):
        return None
    north, east, dug_north, dug_east = angles
    across = math.cos(north) * math.cos(dug_north) * math.sin((dug_east - east) / 2) ** 2
    return 2 * _EARTH * math.asin(min(1.0, math.sqrt(math.sin((dug_north - north) / 2) ** 2 + across)))


def _distance_text(feet: float, case: Case) -> str:
    is_si = case.units == "si"
    large, symbol = (1000 / 0.3048, "km") if is_si else (5280, "mi")
    return Display(case.units).brief(feet, digits=2) if feet < large else f"{feet / large:,.1f} {symbol}"
