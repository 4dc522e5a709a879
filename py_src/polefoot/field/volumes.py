"""What comes out of a hole and goes back in, when it may have been dug too deep. In ft³."""

from typing import NamedTuple

from ..base.volumes import backfill_volume, spoil_volume
from ..design.build import Build
from ..inputs.case import Case


class Volumes(NamedTuple):
    spoil: float
    concrete: float
    #: Any other backfill, or one that is not specified.
    fill: float


def volumes_of(case: Case, built: Build | None, depth: float, reached: float) -> Volumes | None:
    """For a pole set ``depth`` deep. Its backfill makes up the bottom. None if no hole is given."""
    extra = max(0.0, reached - depth)
    if built:
        over = built.shaft.area * extra if built.shaft.is_footing else spoil_volume(built.hole, extra)
        is_concrete = built.backfill == "concrete"
        return Volumes(
            built.spoil + over, built.concrete + over * is_concrete, built.fill + over * (not is_concrete)
        )
    if not case.hole:
        return None
    around = backfill_volume(case.hole, depth, diameter=case.diameter, side=case.side)
    return Volumes(spoil_volume(case.hole, depth + extra), 0.0, around + spoil_volume(case.hole, extra))
