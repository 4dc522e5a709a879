"""What a pole's crew card says."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from urllib.parse import quote

from ..base.display import Display
from ..base.errors import InputError
from ..base.units import INCHES
from ..design.build import Build, build_of
from ..design.result import Result
from ..design.solver import design
from ..drawing.detail import detail_svg
from ..inputs.case import Case
from ..inputs.pole import BACKFILLS
from ..loads.by_class import pole_name
from ..tables.posts import POSTS
from ..text.parser import parse_case
from ..text.query import split_query
from ..text.writer import case_link, explicit_query
from ..views.answer import post_facts, socket_text
from ..views.build import bags_text, is_described, volume_text
from ..views.place import place_facts
from .advice import Advice, advice_of
from .check import Verdict, check_hole
from .faults import faults
from .layers import planned_water
from .position import position_text
from .profiles import column_lines, found_column, planned_column
from .volumes import volumes_of

Pairs = list[tuple[str, str]]
NOT_SPECIFIED = "Not specified"
_DETAIL_WIDTH = 350


@dataclass
class Card:
    name: str
    link: str
    advice: Advice
    project: str = ""
    #: The link that names a saved pole, without its case.
    job_link: str = ""
    #: Its position and boring.
    place: Pairs = field(default_factory=list)
    #: Where the depth comes from.
    basis: str = ""
    hole: Pairs = field(default_factory=list)
    #: The construction detail, as SVG.
    detail: str = ""
    soil: Pairs = field(default_factory=list)
    found: Pairs = field(default_factory=list)
    #: The record's depth, date, initials, position and note.
    record: Pairs = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)


def card_of(
    query: str, address: str, pole_id: str = "", problems: Sequence[str] = (), cautions: Sequence[str] = ()
) -> Card:
    """Never raises for a bad case: its card says that it is not solved. ``address`` is the page's.

    A saved pole has a ``pole_id``. One with ``problems`` is held, and gets no depth.
    The job's ``cautions`` about it lead its warnings.
    """
    address = address.partition("#")[0]
    if pole_id:
        address = f"{address.partition('?')[0]}?pole={quote(pole_id, safe='')}"
    try:
        card = _without_depth(query, "On hold", problems) if problems else _solved(query, address)
    except InputError as error:
        card = _without_depth(query, "Not solved", [str(each) for each in error.problems], address)
    card.warnings[:0] = cautions
    card.job_link = address if pole_id else ""
    return card


def _solved(query: str, address: str) -> Card:
    plan = design(parse_case(query))
    case = plan.case
    card = Card(case.name, case_link(case, address), _planned_advice(plan), case.project)
    card.basis = f"As planned, by {plan.method.name}"
    card.warnings = [note.message for note in plan.cautions]
    card.place, card.record = place_facts(case), record_facts(case)
    shown, depth = plan, None if card.advice.action == "stop" else plan.evaluated_depth
    if case.has_record():
        verdict = _add_check(card, case)
        shown, depth = (verdict and verdict.as_built) or plan, verdict.depth if verdict else None
    card.hole = _hole_facts(shown, depth)
    if depth and is_described(shown) and (built := build_of(shown, depth)):
        card.detail = detail_svg(shown, built, _DETAIL_WIDTH)
    if depth and not (case.depth or case.has_record()):
        card.hole[:0] = post_facts(plan)
    card.soil = soil_assumed(plan, depth or plan.evaluated_depth)
    return card


def soil_assumed(plan: Result, depth: float) -> Pairs:
    is_dry = plan.method.reads_strata and planned_water(plan.case) == math.inf
    lines = column_lines(planned_column(plan), depth, Display(plan.case.units))
    return lines + [("Water", "None assumed")] * is_dry


def record_facts(case: Case) -> Pairs:
    """What a record holds besides its findings."""
    pairs = {
        "Dug on": case.dug_on,
        "Dug by": case.dug_by,
        "Dug at": position_text(case),
        "Note": case.dug_note,
    }
    return [pair for pair in pairs.items() if pair[1]]


def _planned_advice(plan: Result) -> Advice:
    if reasons := faults(plan):
        return Advice("stop", "Stop", "Call the engineer", reasons, [])
    socket = socket_text(plan, plan.evaluated_depth)
    reminder = "If the soil differs from that below, or you meet water or rock, make the as-dug check."
    return Advice(
        "plan",
        "Dig to",
        Display(plan.case.units).tape(plan.evaluated_depth),
        [*filter(None, [socket]), reminder],
        [],
    )


def _add_check(card: Card, case: Case) -> Verdict | None:
    """Returns None if the record is unfinished."""
    display = Display(case.units)
    card.basis = "As-dug check"
    try:
        verdict = check_hole(case)
    except InputError as error:
        # What was entered may be the very reason to stop, so the planned depth cannot stand in.
        reasons = [*card.advice.reasons] if card.advice.action == "stop" else []
        reasons += [problem.message for problem in error.problems]
        card.advice = Advice("stop", "Do not set yet", "Finish the as-dug check", reasons, [])
        return None
    card.advice = advice_of(verdict)
    card.warnings = [note.message for note in verdict.plan.cautions]
    card.found = column_lines(found_column(verdict), verdict.record.reached, display)
    card.record.insert(0, ("Depth reached", display.brief(verdict.record.reached)))
    return verdict


def hole_sizes(result: Result, built: Build | None) -> Pairs:
    """The hole, and what goes into it."""
    case, shaft, display = result.case, result.site.shaft, Display(result.case.units)

    def across(width: float) -> str:
        return display.brief(width, INCHES)

    pole = f"{across(case.side)} square" if case.side else f"{across(case.diameter or 0)} round"
    is_footing = bool(built and shaft.is_footing)
    hole, backfill = (built.hole, built.backfill) if built else (case.hole, case.backfill)
    facts = [
        ("Hole", pole)
        if is_footing and case.side
        else ("Hole diameter", across(hole) if hole else NOT_SPECIFIED),
        ("Backfill", BACKFILLS[backfill] if backfill else NOT_SPECIFIED),
        *([] if is_footing else [("Pole or footing", pole)]),
    ]
    if named := POSTS[case.post_size].name if case.post_size else pole_name(case):
        facts.append(("To be set", named))
    if result.pier and result.pier.cage:
        facts.append(("Cage", result.pier.text(display)))
    if shaft.pad and not built:
        facts.append(("Pad, fixed to the foot", f"{across(shaft.pad)} by {across(shaft.pad_thickness)}"))
    return facts


def _hole_facts(result: Result, depth: float | None) -> Pairs:
    case, built = result.case, build_of(result, depth or result.evaluated_depth)
    built = built if is_described(result) or case.load_source == "wind" else None

    def volume(cubic_feet: float) -> str:
        return volume_text(cubic_feet, case.units)

    facts = hole_sizes(result, built)
    if depth is None:
        return facts
    if not (volumes := volumes_of(case, built, depth, case.dug_depth or 0.0)):
        unknown = "Needs the hole diameter"
        own = ("Pole or footing below ground", volume(result.site.shaft.area * depth))
        return [*facts, ("Spoil", unknown), ("Backfill volume", unknown), own]
    facts += [
        ("Spoil, before it swells", volume(volumes.spoil)),
        ("Backfill volume, no waste", volume(volumes.fill or volumes.concrete)),
    ]
    if volumes.concrete:
        facts += [("Pad's concrete", volume(volumes.concrete))] * bool(volumes.fill)
        facts.append(("Concrete in bags", bags_text(volumes.concrete, case.units)))
    return facts


def _without_depth(query: str, lead: str, reasons: Sequence[str], address: str | None = None) -> Card:
    """With no ``address`` it has no link: a held pole's case would open with the depth that is withheld."""
    try:
        pairs = split_query(query)
    except InputError:
        pairs = []
    link = f"{address}#{explicit_query(pairs)}" if pairs and address is not None else ""
    advice = Advice("stop", lead, "No depth: do not dig", list(reasons), [])
    return Card(dict(pairs).get("name", ""), link, advice, dict(pairs).get("project", ""))
