"""The height that a pole loses by going deeper than planned, against what the engineer can spare."""

import math
from collections.abc import Iterator

from ..base.display import Display
from ..base.errors import Note
from ..design.result import Result
from ..inputs.structure import USUAL_SPARE_HEIGHT


def spare_left(plan: Result, depth: float) -> float | None:
    """Of the spare height, at ``depth``: negative if it is overspent, and None if the plan gives none."""
    if (spare := plan.case.spare_height) is None:
        return None
    # Rounded, so that a depth which uses just the spare height is within it in either system of units.
    return round(spare - max(0.0, depth - plan.evaluated_depth), 8) + 0.0


def height_stops(plan: Result, depth: float) -> Iterator[Note]:
    """For a ``depth`` beyond the planned one. A spare height binds whether or not the length is known."""
    case, display, left = plan.case, Display(plan.case.units), spare_left(plan, depth)
    pole = f"{display.brief(case.pole_length)} pole" if case.pole_length else "pole"
    lower = (
        f"This ground needs {display.tape(depth)}. "
        f"The {pole} would stand {display.tape(depth - plan.evaluated_depth)} lower"
    )
    spare, stands = case.spare_height or 0.0, (case.pole_length or math.inf) - plan.evaluated_depth
    read = f"The spare height is read as {display.brief(spare)}"
    if left is None:
        if case.pole_length:
            message = f"{lower} and lose that much clearance. The plan gives it no spare height."
            yield Note("clearance", message, "spare_height")
    elif left < 0:
        beyond = f": {display.tape(-left)} more than its spare height of {display.brief(spare)}"
        yield Note("clearance", f"{lower}{beyond if spare else ', and has no spare height'}.", "spare_height")
    elif spare >= stands:
        message = f"{lower}. {read}, which is all that stands above ground. Check it and its unit."
        yield Note("clearance", message, "spare_height")
    elif spare > USUAL_SPARE_HEIGHT and case.is_bare("spare_height"):
        message = f"{lower}. {read}, which is unusually much. Type its unit, and check again."
        yield Note("unit_in_doubt", message, "spare_height")


def height_lost(plan: Result, depth: float) -> str:
    """For a crew that is told to go on to ``depth``."""
    display, left = Display(plan.case.units), spare_left(plan, depth)
    lower = f"The pole will stand {display.tape(depth - plan.evaluated_depth)} lower"
    if left is None:
        return f"{lower}: check its height and clearances."
    # A tape's depth is rounded up, and what is left must not be.
    mark = 0.01 / 0.3048 if plan.case.units == "si" else 1 / 96
    marks = math.floor(left / mark + 1e-5)
    rest = display.tape(marks * mark) if marks else "nothing"
    return f"{lower}. Of its {display.brief(plan.case.spare_height or 0)} of spare height, {rest} is left."
