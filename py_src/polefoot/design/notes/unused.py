"""Entries that did nothing to this result, each named with the reason."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import groupby
from typing import Any

from ...base.display import Display
from ...base.errors import Mend, Note, field_name
from ...ground.strata import Stratum
from ...inputs.case import Case, usual_basis
from ...inputs.spec import Implied, Number, Spec, applies, declared
from ...inputs.springs import DeflectionInputs
from ...loads.load import Idle
from ...tables.soils import NO_STRENGTH, SOIL_CLASSES, SOILS
from ...text.values import describe_value
from ..result import Result
from .foundation import acts_axially, idle_in_foundation
from .member import idle_in_member

#: Left out, each of these can make a hole too shallow.
_DEEPENING = {
    *("shear", "moment", "vertical", "reaction", "load"),
    *("wire", "load_case", "wire_load", "wind_span", "line_angle", "dead_end", "pole_weight"),
    *(
        "equipment",
        "carries",
        "wind_speed",
        "panel_width",
        "panel_height",
        "epa",
        "kzt",
        "hill",
        "gust_factor",
    ),
    *("safety_factor", "strength_factor", "max_rotation", "max_deflection", "max_pressure"),
}
_MOST_NAMED = 12
_BELOW_TOE = "below the toe"


def unused_notes(result: Result) -> Iterator[Note]:
    case, inputs = result.case, declared(Case)
    display = Display(case.units)
    entered: dict[str, tuple[Spec, Any]] = {}
    other: dict[str, Spec] = {}
    for field, spec, value in case.entries:
        key = field.partition(".")[0]
        if not applies(inputs[key].spec, case):
            other[key] = inputs[key].spec
        elif applies(spec, case):
            entered[field] = spec, value
        else:
            other[field] = spec
    if case.unread:
        message = (
            f"The schedule says “{case.unread[:200]}”, which is not allowed for. "
            "If it bears on the ground or the loads, enter what it means."
        )
        mend = Mend("It changes nothing", (("unread", ""),))
        yield Note("unread_remark", message, "unread", beside="A remark is not allowed for.", mend=mend)
    # The page always writes a basis, and the usual one says nothing.
    if case.basis in (usual_basis(case.method), usual_basis(case.method, bool(case.safety_factor))):
        other.pop("basis", None)
    for key in ("soil", "layer") if isinstance(case.soil_class, Implied) else ():
        other.pop(key, None)
    weaker = ("soil_class", "lateral_pressure") if _has_weaker_class(result) else ()
    if deepening := {key: other.pop(key) for key in list(other) if key in _DEEPENING or key in weaker}:
        message = (
            f"Not used with this method and kind of load, though it could call for more depth: "
            f"{_named(deepening)}. Check it another way, or remove it."
        )
        beside = f"Not used: {', '.join(spec.label for spec in deepening.values())}."
        mend = Mend(
            "Remove " + ("them" if len(deepening) > 1 else "it"), tuple((key, "") for key in deepening)
        )
        yield Note("unused_input", message, next(iter(deepening)), "warning", beside, mend)
    if other:
        message = f"Kept, but not used with this method and kind of load: {_named(other)}."
        yield Note("unused_input", message, level="info")
    by_reason: dict[str, dict[str, str]] = {}
    for field, reason in _idle(result) if result.is_explained else ():
        # With its value, since a depth that misses the pole may have been meant in inches.
        if known := entered.get(field):
            size = f" of {describe_value(*known, display, 4)}" if isinstance(known[0], Number) else ""
            by_reason.setdefault(reason, {})[field] = f"{known[0].label} ({field}){size}"
        elif field.rpartition(".")[2].isdigit():
            top = display.brief(entered.get(f"{field}.top", (None, 0))[1])
            by_reason.setdefault(reason, {})[field] = f"{field_name(field).capitalize()}, from {top}"
    if by_reason:
        listed = " ".join(f"{_listed([*names.values()])}: {reason}." for reason, names in by_reason.items())
        yield Note("no_effect", f"These do not change the depth. {listed}", level="info")


def _has_weaker_class(result: Result) -> bool:
    """Whether a class or pressure, left beside another method's soil, may call for more depth."""
    case = result.case
    if not (case.soil_class or case.lateral_pressure) or not result.method.reads_strata:
        return False
    # A sign's or a fence's soils report is written for the IBC, which usually needs more depth.
    if case.lateral_pressure and case.load_source == "wind":
        return True
    classes = [each.soil_class for each in result.site.strata_along(result.design_depth)]
    return all(each and case.lateral_bearing < SOIL_CLASSES[each].lateral for each in classes)


def _named(fields: Mapping[str, Spec]) -> str:
    return _listed([f"{spec.label} ({field})" for field, spec in fields.items()])


def _listed(names: Sequence[str]) -> str:
    more = len(names) - _MOST_NAMED
    return "; ".join(names[:_MOST_NAMED]) + (f"; and {more} more" if more > 0 else "")


def _idle(result: Result) -> Iterator[Idle]:
    """Fields that apply to the method but not to this pole, whether or not they were entered."""
    yield from _idle_on_site(result)
    yield from result.embedment.idle()
    yield from idle_in_member(result)
    yield from idle_in_foundation(result)
    yield from _idle_in_ground(result) if result.method.reads_strata else _idle_in_basis(result.case)
    yield from _idle_in_deflection(result)
    yield from result.analysis.loading.idle()


def _idle_on_site(result: Result) -> Iterator[Idle]:
    case, site, depths, toe = result.case, result.site, result.depths, result.toe
    yield from ((key, _BELOW_TOE) for key in ("rock", "known_to") if (getattr(case, key) or 0) >= toe)
    if case.frost <= site.ignored:
        yield "frost", "within the ignored top soil"
    for key in ("min_depth", "max_rotation", "max_deflection"):
        if key not in (depths.governs, depths.unmet_limit):
            yield key, "met by the design depth"
    if case.neglect < site.ignored:
        yield "neglect", "more than that is ignored already"
    if case.slope and site.ignored_for_slope < max(site.ignored, 1e-9):
        yield from ((key, "no more soil is lost to it") for key in ("slope_distance", "slope_setback"))
    if not (case.hole or acts_axially(result) or (case.post_face and case.has_implied_width)):
        yield "backfill", "only a concrete-filled hole counts, and no hole diameter is entered"
    if case.load_source != "structure" and not result.rule_depth:
        yield "pole_length", "it only bounds the depth"
    if result.pier and result.pier.cage:
        yield "spare_height", "a crew may not go deeper than the planned cage, whatever height is spare"
    else:
        yield "spare_height", "only the as-dug check uses it, if the hole must go deeper"
    need = depths.needs[depths.governs]
    if case.depth_step and result.method.rounded_up(replace(case, depth_step=None), need) == depths.design:
        yield "depth_step", "the usual rounding gives the same"


def _idle_in_basis(case: Case) -> Iterator[Idle]:
    if case.has_load_factor:
        yield "load_type", "the typed load factor is used in its place"
    if case.safety_factor and case.basis == "ultimate":
        yield from ((key, "a safety factor makes the loads working loads") for key in ("basis", "load_type"))


def _idle_in_ground(result: Result) -> Iterator[Idle]:
    site, toe = result.site, result.toe
    # The base bears on what lies under it.
    toe += 2 * site.shaft.base_width * acts_axially(result, "bearing")
    reached = [each for each in site.strata if each.top < toe and each.bottom > site.ignored]
    counted = {each.field for each in reached}
    for each in site.strata:
        if each.field not in counted and each.top >= toe:
            yield each.field, _BELOW_TOE
        elif each.field not in counted and each.soil is not NO_STRENGTH:
            yield each.field, "within the ignored top soil"
    sees_weight = result.method.sees_water or acts_axially(result)
    weightless = "weight adds strength only to sand" if sees_weight else "the formula takes no weight"
    wet = [each for each in reached if each.submerged]
    if not wet:
        yield "water", _BELOW_TOE
    elif acts_axially(result, "uplift"):
        pass
    elif not (sees_weight and any(each.phi for each in wet)):
        yield "water", weightless
    elif all(map(_is_wet_already, wet)):
        yield "water", "the soil is a submerged one already"
    for each in site.strata:
        if each.soil is NO_STRENGTH and not each.submerged:
            yield f"{each.field}.submerged_weight", "above the water table"
    lowest_sand = max(
        (each.top for each in reached if (each.phi or site.shaft.pad) and sees_weight), default=-1.0
    )
    for field, run in groupby(reached, lambda each: each.field):
        parts = list(run)
        if parts[0].top > lowest_sand:
            yield from ((f"{field}.{key}", weightless) for key in ("weight", "submerged_weight"))
        elif not parts[-1].submerged:
            yield f"{field}.submerged_weight", "above the water table"
        elif parts[0].submerged and (parts[0].layer.submerged_weight or _is_heavy_dry_sand(parts[0])):
            yield f"{field}.weight", "its submerged weight is used"


def _is_wet_already(stratum: Stratum) -> bool:
    return SOILS[stratum.layer.soil or "MDS"].is_submerged and not stratum.layer.submerged_weight


def _is_heavy_dry_sand(stratum: Stratum) -> bool:
    """Under water it takes its twin's weight, however heavy it was typed."""
    named = SOILS.get(stratum.layer.soil or "")
    return bool(named and named is not stratum.soil and (stratum.layer.weight or 0) >= named.weight)


def _idle_in_deflection(result: Result) -> Iterator[Idle]:
    case = result.case
    if result.no_movement:
        rows = [f"layer.{number}.{key}" for number in range(1, len(case.layer) + 1) for key in ("nh", "k")]
        yield from ((field, "no deflection is given") for field in [*declared(DeflectionInputs), *rows])
    if case.modulus:
        yield from (
            (key, "the typed modulus is used") for key in ("material", "species", *["fc"] * (not case.pier))
        )
    if case.deflection == "py" and result.movement:
        from .p_y import idle_in_curves

        yield from idle_in_curves(result)
