"""How one pole stands, with its hole as it was left."""

import math
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Literal

from ..base.display import Display
from ..base.errors import InputError
from ..base.units import LENGTH
from ..design.result import Result
from ..field.check import Verdict, check_hole, plan_stops
from ..field.faults import faults
from ..field.position import position_notes
from ..field.stops import SAME_DEPTH
from ..inputs.as_dug import AsDugInputs
from ..inputs.case import Case
from ..inputs.spec import declared
from ..inputs.things import FENCE_POSTS
from ..loads.wind.things import bays_of
from ..schedule.outcome import solve_pole
from ..text.query import Pairs, join_query, split_query

State = Literal["unsolved", "stopped", "short", "unfinished", "confirm", "not_dug", "good"]
#: The gravest first. Every state but the last leaves the pole open.
STATE_NAMES: dict[State, str] = {
    "unsolved": "Unsolved",
    "stopped": "Stopped",
    "short": "Too shallow",
    "unfinished": "Record unfinished",
    "confirm": "To confirm",
    "not_dug": "Not dug",
    "good": "Good",
}


@dataclass(frozen=True)
class Review:
    #: The case as it was typed.
    pairs: Pairs
    state: State
    reason: str = ""
    #: None if it is unsolved.
    plan: Result | None = None
    #: None unless the record is whole.
    verdict: Verdict | None = None
    #: Whether the whole case can be read, record and all.
    has_sheet: bool = False

    @property
    def name(self) -> str:
        return self.typed("name") or "Unnamed pole"

    @property
    def entries(self) -> Pairs:
        """The record as it was typed. Choosing a fence's post does not begin one."""
        keys = declared(AsDugInputs).keys() - {"dug_post"}
        return [(key, text) for key, text in self.pairs if key in keys and text.strip()]

    @property
    def planned(self) -> float | None:
        """The depth planned for the hole; None if the plan gives none to dig."""
        if not self.plan or faults(self.plan):
            return None
        return self.verdict.planned if self.verdict else self.plan.evaluated_depth

    def typed(self, key: str) -> str:
        return dict(self.pairs).get(key, "").strip()


def review_of(
    query: str, rows: Sequence[int] = (), problems: Sequence[str] = (), cautions: Sequence[str] = ()
) -> Review:
    """Never raises for a bad case. ``rows`` and ``problems`` are as ``solve_pole`` takes them.

    ``cautions`` are the job's own doubts about the pole, which its case cannot show.
    """
    review = _reviewed(query, rows, problems)
    state = "confirm" if cautions and review.state == "good" else review.state
    return replace(review, state=state, reason=" ".join(filter(None, [review.reason, *cautions])))


def _reviewed(query: str, rows: Sequence[int], problems: Sequence[str]) -> Review:
    pairs: Pairs = []
    with suppress(InputError):
        pairs = split_query(query)
    whole = plan = solve_pole(query, rows, problems, is_explained=False)
    review = Review(pairs, "not_dug", has_sheet=not isinstance(whole, str))
    if isinstance(whole, str) and review.entries:
        # A slip in the record leaves the plan standing.
        planned = join_query(pair for pair in pairs if pair[0] not in declared(AsDugInputs))
        plan = solve_pole(planned, rows, problems, is_explained=False)
    if isinstance(plan, str):
        return replace(review, state="unsolved", reason=plan)
    review = replace(review, plan=plan)
    if isinstance(whole, str):
        review = replace(review, state="unfinished", reason=whole)
    elif review.entries:
        review = _checked(review, plan.case)
    if stops := plan_stops(plan):
        return replace(review, state="stopped", reason=" ".join(stop.message for stop in stops))
    return review


def _checked(review: Review, case: Case) -> Review:
    try:
        verdict = check_hole(case)
    except InputError as error:
        lacks = " ".join(dict.fromkeys(problem.message for problem in error.problems))
        return replace(review, state="unfinished", reason=f"The hole is not checked. {lacks}")
    state, reason = _judged(verdict)
    return replace(review, state=state, reason=reason, verdict=verdict)


def _judged(verdict: Verdict) -> tuple[State, str]:
    depth, tape = verdict.depth, verdict.plan.case.display.tape
    if depth is None:
        return "stopped", " ".join(stop.message for stop in verdict.stops)
    if verdict.left_to_dig:
        return (
            "short",
            f"The hole was left {tape(verdict.left_to_dig)} short of the {tape(depth)} that it needs.",
        )
    doubts = list(_doubts(verdict))
    return "confirm" if doubts else "good", " ".join([*doubts, *_remarks(verdict, depth)])


def _doubts(verdict: Verdict) -> Iterator[str]:
    """What a person must settle about a hole that is deep enough for its ground."""
    plan = verdict.plan
    yield from (note.message for note in position_notes(plan.case) if note.code == "wrong_pole")
    if verdict.record.reached < verdict.planned - SAME_DEPTH:
        planned = plan.case.display.tape(verdict.planned)
        yield (
            f"Rock was found high, and the hole ends above the planned {planned}. "
            "It holds only if the pole was cut to suit, or its greater height was checked."
        )
    if any((post.required or math.inf) > plan.required_depth + SAME_DEPTH for post in plan.posts):
        post = FENCE_POSTS[plan.analysis.loading.post].lower()
        yield f"Checked for the {post} only. The fence's deepest holes are not recorded."


def _remarks(verdict: Verdict, depth: float) -> Iterator[str]:
    case, tape = verdict.plan.case, verdict.plan.case.display.tape
    if depth > verdict.planned:
        yield f"The ground needed {tape(depth - verdict.planned)} more than planned."
    if (over := verdict.record.reached - max(depth, verdict.planned)) > SAME_DEPTH:
        yield f"Dug {tape(over)} too deep, so the bottom needs making up."
    if (holes := holes_of(case)) > 1:
        yield f"The record is of one hole of {holes:,}."
    if case.dug_note:
        yield "See the crew's note."


def holes_of(case: Case) -> int:
    """A sign or a fence has a hole for each post."""
    if case.load_source != "wind":
        return 1
    return bays_of(case) + 1 if case.carries == "fence" else int(case.posts) if case.carries == "sign" else 1


def reached_text(reached: float, display: Display) -> str:
    """As a tape reads, but rounded down: a hole that is short must never read as deep enough."""
    mark = LENGTH.unit("si").to_internal(0.01) if display.system == "si" else 1 / 96
    return display.tape(math.floor((reached + SAME_DEPTH) / mark) * mark)
