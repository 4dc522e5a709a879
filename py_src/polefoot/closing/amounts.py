"""What one pole adds to a job's quantities, in ft and ft³ and unrounded."""

import math
from collections import Counter
from collections.abc import Iterator
from typing import Literal, NamedTuple

from ..base.steps import Unrecorded
from ..design.build import build_of
from ..design.result import Result
from ..field.check import Verdict
from ..field.volumes import volumes_of
from ..loads.wind.things import blown
from ..views.build import cage_cuts
from .review import STATE_NAMES, Review, holes_of

What = Literal[
    "holes",
    "soil",
    "rock",
    "spoil",
    "fill",
    "concrete",
    "bars",
    "bar_length",
    "ties",
    "tie_length",
    "steel",
    "pads",
]


class Item(NamedTuple):
    what: What
    #: The hole's shape, the backfill, the concrete's use or the bar's name.
    kind: str = ""
    #: The width of the hole, pad or bar, or the concrete's strength.
    size: float = 0.0
    #: A pad's.
    thickness: float = 0.0


NO_COLUMN = "In no column"
Amounts = Iterator[tuple[Item, float]]
#: Planned for the whole job; planned for the holes that are finished; and as those were dug.
Column = Literal["planned", "planned_dug", "dug"]


def gaps_of(review: Review) -> list[str]:
    """Why the pole counts for nothing, or else why the as-dug figures lack it."""
    if why := _why_not_counted(review):
        return [f"{NO_COLUMN}, {why}"]
    if not _finished(review):
        return [f"Planned only, {STATE_NAMES[review.state].lower()}"]
    assert review.plan
    return ["Signs and fences, counted as dug for one hole each"] * (holes_of(review.plan.case) > 1)


def amounts_of(review: Review) -> Iterator[tuple[Column, Item, float]]:
    if not review.plan or _why_not_counted(review):
        return
    plan = review.plan
    for depth, count in _planned_holes(plan).items():
        assert depth
        for item, amount in _hole(plan, depth, depth, _rock_above(plan, depth)):
            yield "planned", item, count * amount
    if (verdict := _finished(review)) and verdict.depth:
        for item, amount in _hole(plan, verdict.planned, verdict.planned, _rock_above(plan, verdict.planned)):
            yield "planned_dug", item, amount
        reached = max(verdict.depth, verdict.record.reached)
        for item, amount in _hole(verdict.as_built or plan, verdict.depth, reached, _rock_found(verdict)):
            yield "dug", item, amount


def _why_not_counted(review: Review) -> str:
    plan = review.plan
    if not plan or review.state == "stopped":
        return STATE_NAMES[review.state].lower()
    if not (plan.case.hole or build_of(plan, plan.evaluated_depth)):
        return "no hole given"
    return "some of the fence's posts have no depth" * (None in _planned_holes(plan))


def _finished(review: Review) -> Verdict | None:
    return review.verdict if review.state in ("good", "confirm") else None


def _planned_holes(plan: Result) -> Counter[float | None]:
    """How many there are of each depth. A fence's posts differ, unless one depth is given for all."""
    case, total = plan.case, holes_of(plan.case)
    if case.depth or not plan.posts:
        return Counter({plan.evaluated_depth: total})
    second = min(total - 2, 2 * blown(case, case.wind_speed or 0.0, Unrecorded()).near_end)
    counts = {"end": 2, "second": second, "line": total - 2 - second}
    holes = Counter[float | None]()
    for post in plan.posts:
        holes[post.design] += counts[post.key]
    return holes


def _rock_above(result: Result, depth: float) -> float:
    return sum(max(0.0, min(each.bottom, depth) - each.top) for each in result.site.strata if each.rock)


def _rock_found(verdict: Verdict) -> float:
    top, reached = verdict.record.rock, verdict.record.reached
    if verdict.is_socketed and verdict.as_built:
        # It may be a ledge, with soil beneath.
        return _rock_above(verdict.as_built, reached)
    return 0.0 if top is None else max(0.0, reached - top)


def _hole(result: Result, depth: float, reached: float, rock: float) -> Amounts:
    """For a pole set ``depth`` deep, in a hole that is ``reached`` deep with ``rock`` of that in rock."""
    case, shaft, built = result.case, result.site.shaft, build_of(result, depth)
    volumes = volumes_of(case, built, depth, reached)
    assert volumes
    shape = "square" if built and shaft.is_footing and shaft.square else "round"
    width = built.hole if built else case.hole or 0.0
    yield Item("holes", shape, width), 1
    yield Item("soil", shape, width), reached - rock
    yield Item("rock", shape, width), rock
    yield Item("spoil"), volumes.spoil
    backfill, is_pier = built.backfill if built else "", shaft.is_footing or case.pier
    yield Item("fill", backfill), volumes.fill
    use = "Pads" if backfill != "concrete" else "Footings and piers" if is_pier else "Backfill"
    yield Item("concrete", use, (case.pier and case.fc) or 0.0), volumes.concrete
    if shaft.pad:
        yield Item("pads", "", shaft.pad, shaft.pad_thickness), 1
    if built and result.pier and (cage := result.pier.cage):
        length, ties, across = cage_cuts(cage, built)
        bars, hoops = cage.bars * length, ties * math.pi * (across - cage.tie.diameter)
        yield Item("bars", cage.bar.name, cage.bar.diameter), cage.bars
        yield Item("bar_length", cage.bar.name, cage.bar.diameter), bars
        yield Item("ties", cage.tie.name, cage.tie.diameter), ties
        yield Item("tie_length", cage.tie.name, cage.tie.diameter), hoops
        yield Item("steel"), bars * cage.bar.area + hoops * cage.tie.area
