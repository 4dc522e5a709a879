"""The as-dug check: set at the planned depth, dig deeper, or stop and call the engineer."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Literal

from ..base.display import Display
from ..base.errors import InputError, Note
from ..design.holes import picked
from ..design.result import Result
from ..design.solver import design
from ..inputs.case import Case
from .faults import faults, needs_more_depth
from .record import Record, record_of
from .socket import socket_rock
from .stops import SAME_DEPTH, bottomless_stops, deepening_stops, ground_stops, unit_stops, with_expected_end
from .trials import trial_cases

_MOST_ROUNDS = 20
#: In ft: rock must be found this far above the planned rock to shorten the hole.
_MUCH_HIGHER = 0.25


@dataclass(frozen=True)
class Verdict:
    plan: Result
    record: Record
    #: What the found ground needs: less than planned only for a socket in rock. None if it is not known.
    needed: float | None
    #: Why to stop, if there is any reason.
    stops: tuple[Note, ...] = ()
    #: The found ground's worst trial, checked at the planned depth.
    at_planned: Result | None = None
    #: The same at the depth that it needs; of several, the one that asks most of the pier.
    as_built: Result | None = None

    @property
    def is_socketed(self) -> bool:
        """Whether rock that was found decides the depth."""
        return _is_socketed(self.plan, self.record)

    @property
    def planned(self) -> float:
        return self.plan.evaluated_depth

    @property
    def depth(self) -> float | None:
        """The depth to set the pole at; None if the crew must stop."""
        return None if self.stops else self.needed

    @property
    def action(self) -> Literal["set", "dig", "stop"]:
        if self.depth is None:
            return "stop"
        return (
            "dig" if self.depth > self.planned or (self.depth < self.planned and self.left_to_dig) else "set"
        )

    @property
    def left_to_dig(self) -> float:
        """While this is above zero the verdict rests on soil that nobody has seen."""
        left = (self.depth or 0.0) - self.record.reached
        return left if left > SAME_DEPTH else 0.0


def plan_for(case: Case, post: str | None) -> Result:
    """The plan for one of a fence's posts, in the hole that is picked for them all. Raises InputError."""
    if not post:
        return design(case)
    return design(replace(picked(case)[0] if case.pick_hole else case, fence_post=post))


def plan_stops(plan: Result) -> list[Note]:
    return [Note("plan_fails", f"The plan itself fails. {fault}") for fault in faults(plan)]


def check_hole(case: Case) -> Verdict:
    """Raises InputError if the plan cannot be solved or the record is incomplete.

    >>> from polefoot import parse_case
    >>> plan = "soil=MDS&diameter=2.43ft&shear=35kip&height=60ft"
    >>> verdict = check_hole(parse_case(f"{plan}&found=soil:planned&found_water=6ft&dug_depth=20.5ft"))
    >>> verdict.action, verdict.planned, verdict.depth
    ('dig', 20.5, 22.0)
    """
    plan = plan_for(case, case.dug_post)
    record, planned = with_expected_end(plan, record_of(case)), plan.evaluated_depth
    stops = [*plan_stops(plan), *unit_stops(plan, record)]
    if stops := stops or list(bottomless_stops(plan, record, planned)):
        return Verdict(plan, record, None, tuple(stops))
    try:
        rounds = list(_deepened(plan, record))
    except InputError as error:
        stops = [
            *ground_stops(plan, record, planned),
            next(bottomless_stops(plan, record, math.inf), _unsolved(error)),
        ]
        return Verdict(plan, record, None, tuple(stops))
    depth, trials = rounds[-1]
    failures = dict.fromkeys(fault for trial in trials for fault in faults(trial))
    stops = [
        *ground_stops(plan, record, depth),
        *(Note("fails_as_found", f"Digging deeper does not mend this. {fault}") for fault in failures),
        *deepening_stops(plan, depth),
    ]
    worst = max(rounds[0][1], key=lambda trial: trial.design_depth)
    built = max(trials, key=lambda trial: trial.pier.forces.shear if trial.pier else 0.0)
    return Verdict(plan, record, None if failures else depth, tuple(stops), worst, built)


def _is_socketed(plan: Result, record: Record) -> bool:
    is_reached = record.rock is not None and record.rock < plan.evaluated_depth - SAME_DEPTH
    return is_reached and socket_rock(plan.case, record) is not None


def _socket_depth(plan: Result, record: Record) -> float:
    """Rock that is found higher than planned may shorten the hole."""
    planned_top = min(each.top for each in plan.site.strata if each.rock)
    if (record.rock or 0.0) > planned_top - _MUCH_HIGHER:
        return plan.evaluated_depth
    trials = trial_cases(plan, record, plan.evaluated_depth)
    return min(plan.evaluated_depth, max(design(replace(each, depth=None)).design_depth for each in trials))


def _deepened(plan: Result, record: Record) -> Iterator[tuple[float, list[Result]]]:
    """Each depth tried, from the planned one or a socket's down.

    A deeper pole can meet new soil, so each is solved afresh.
    """
    depth, step = plan.evaluated_depth, plan.method.step(plan.case)
    depth = _socket_depth(plan, record) if _is_socketed(plan, record) else depth
    for _ in range(_MOST_ROUNDS):
        trials = [design(trial) for trial in trial_cases(plan, record, depth)]
        yield depth, trials
        short = [trial for trial in trials if trial.check is None or needs_more_depth(trial)]
        if not short or any(check.least_depth == math.inf for each in trials for check in each.checks):
            return
        deepest = max(trial.design_depth for trial in short)
        depth = deepest if deepest > depth else depth + step
    raise InputError("found", f"No depth down to {Display(plan.case.units).brief(depth)} passes.")


def _unsolved(error: InputError) -> Note:
    problem = error.problems[0]
    if problem.field in ("pole_length", "depth"):
        return Note("pole_too_short", "The pole is too short to be set as deep as this ground needs.")
    if problem.field == "neglect":
        return Note(
            "weak_under_slab", "The footing is held by a slab, and there is soil of no strength under it."
        )
    return Note("cannot_check", f"This ground cannot be checked here. For the engineer: {problem.message}")
