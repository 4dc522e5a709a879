"""The cases that a hole must pass: the plan, moved into the ground that was found.

Under a method that takes one soil, each soil along the pole is tried throughout and the weakest governs;
nothing counts down to the bottom of any peat or fill.
"""

import math
from dataclasses import replace

from ..base.errors import InputError
from ..base.roots import DEEPEST
from ..design.result import Result
from ..ground.strata import strata_of
from ..inputs.as_dug import AS_PLANNED
from ..inputs.case import Case
from ..methods.registry import method_of
from ..methods.traits import Method
from ..tables.bars import BARS
from ..tables.soils import NO_STRENGTH, SOIL_CLASSES, SOILS, class_friction, presumed_class
from .layers import layered_cases
from .record import Record
from .socket import with_rock


def has_no_strength(soil: str, method: Method) -> bool:
    return soil == NO_STRENGTH.code or (not method.reads_strata and soil in SOILS and not class_of(soil))


def class_of(soil: str) -> str:
    """The row of Table 1806.2 for a soil that was found; empty if it has none."""
    if known := SOILS.get(soil):
        return presumed_class(known.phi, known.cohesion, known.is_submerged) or ""
    return {"gravel": "3", "sand": "4", "clay": "5"}[soil]


def trial_cases(plan: Result, record: Record, depth: float) -> list[Case]:
    """Each has ``depth`` as the depth to check, and no rock: the caller minds that. Raises InputError."""
    case, site = replace(plan.case, depth=depth, rock=None), plan.site
    if depth > plan.evaluated_depth:
        case = _with_section_at(case, plan.evaluated_depth, depth)
    if plan.pier and (cage := plan.pier.cage):
        # The cage is on the truck already.
        sizes = {bar: key for key, bar in BARS.items()}
        case = replace(
            case,
            bar_count=cage.bars,
            bar_size=sizes[cage.bar],
            tie_size=sizes[cage.tie],
            tie_spacing=cage.spacing,
        )
    if not case.max_rotation and not case.max_deflection:
        case = replace(case, deflection="davisson")  # movement then decides nothing, and p-y is slow
    if not plan.method.reads_strata:
        trials = _footing_cases(case, record, site.ignored, depth)
    else:
        trials = layered_cases(case, record, site.width, depth)
        trials = [with_rock(each, plan.case, record) for each in trials]
        if plan.method.soil == "uniform":
            trials = [each for layered in trials for each in _uniform_cases(layered, site.ignored, depth)]
    if any(each.neglect > DEEPEST for each in trials):
        raise InputError("found", "No soil with strength was found under the peat or fill.")
    # Where the soil counts only from beneath the toe, there is a depth to find but none to check.
    return [each if each.neglect < depth else replace(each, depth=None) for each in dict.fromkeys(trials)]


def _with_section_at(case: Case, planned: float, depth: float) -> Case:
    """A wood pole that was measured thinner than its class is thinner still at a groundline further up."""
    pole, measured = case.classed_pole, case.diameter
    if not (pole and measured) or case.has_implied_width or math.pi * measured >= pole.circumference(planned):
        return case
    return replace(case, diameter=measured * pole.circumference(depth) / pole.circumference(planned))


def _uniform_cases(case: Case, ignored: float, depth: float) -> list[Case]:
    strata = strata_of(case)
    weak = [each.bottom for each in strata if each.top < depth and not each.has_strength]
    neglect = max([case.neglect, *weak])
    counted = [each for each in strata if each.bottom > max(neglect, ignored) and each.has_strength]
    return [
        replace(
            case,
            layer=(replace(each.layer, top=None),),
            water=0.0 if each.submerged else None,
            neglect=neglect,
        )
        for each in counted
        if each.top < depth or each is counted[0]
    ]


def _footing_cases(case: Case, record: Record, ignored: float, depth: float) -> list[Case]:
    method = method_of(case)
    weak = [each.bottom for each in record.bands if each.top < depth and has_no_strength(each.soil, method)]
    if weak:
        case = replace(case, neglect=max([case.neglect, *weak]), pressure_from="neglect")
    counted = [each for each in record.bands if each.bottom > max(case.neglect, ignored)]
    soils = [each.soil for each in counted if each.top <= depth or each is counted[0]]
    classes = {class_of(soil) for soil in soils if soil != AS_PLANNED and not has_no_strength(soil, method)}
    # The plan's own soil is always tried, so better ground earns no credit.
    if record.water is not None:
        case = replace(case, water=min(record.water, math.inf if case.water is None else case.water))
    return [case, *(_in_class(case, number) for number in sorted(classes))]


def _in_class(case: Case, number: str) -> Case:
    if number == case.soil_class:
        return case
    bearing = case.max_bearing and min(case.max_bearing, SOIL_CLASSES[number].vertical)
    friction = case.skin_friction and min(case.skin_friction, class_friction(SOIL_CLASSES[number].vertical))
    return replace(case.with_pressure(None, number), max_bearing=bearing, skin_friction=friction)
