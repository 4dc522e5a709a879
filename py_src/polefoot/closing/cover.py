"""What the three documents share: each pole in a line, and the heading over them."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from ..base.blocks import Paragraph
from ..base.display import Display
from ..base.markup import escape
from ..base.version import __version__
from ..field.stops import SAME_DEPTH
from ..sheet.document import sheet_style, title_block
from ..views.as_html import as_html
from ..views.standalone import standalone_opening
from .amounts import gaps_of
from .review import STATE_NAMES, Review, State, reached_text


@dataclass(frozen=True)
class Standing:
    """Plain values, which the page keeps between its requests."""

    name: str
    state: State
    reason: str
    has_record: bool
    has_sheet: bool
    has_warnings: bool
    #: Empty if it is unsolved.
    system: str
    #: The depths, in the pole's own units; empty where there is none.
    planned: str
    needed: str
    reached: str
    dug_on: str
    dug_by: str
    #: Why it is missing from the totals, wholly or in part.
    gaps: Sequence[str]

    @property
    def label(self) -> str:
        return STATE_NAMES[self.state]


def standing_of(review: Review) -> Standing:
    plan, verdict, planned = review.plan, review.verdict, review.planned
    system = plan.case.units if plan else ""
    display = Display(system or "us")
    reached = verdict.record.reached if verdict else plan.case.dug_depth if plan else None
    needed = display.tape(verdict.depth) if planned and verdict and verdict.depth else ""
    # One is rounded up and the other down, which must not part two that are the same.
    is_exact = needed and verdict and abs(verdict.record.reached - (verdict.depth or 0)) <= SAME_DEPTH
    return Standing(
        name=review.name,
        state=review.state,
        reason=review.reason,
        has_record=bool(review.entries),
        has_sheet=review.has_sheet,
        has_warnings=bool(plan and plan.cautions),
        system=system,
        planned=display.tape(planned) if planned else "",
        needed=needed,
        reached="" if reached is None else needed if is_exact else reached_text(reached, display),
        dug_on=review.typed("dug_on"),
        dug_by=review.typed("dug_by"),
        gaps=gaps_of(review),
    )


@dataclass(frozen=True)
class Cover:
    #: The job's name.
    title: str
    date: str
    #: Of every pole in the job.
    states: Sequence[State]
    #: The poles that the document holds, which are a run of the job's from number ``first``.
    first: int
    standings: Sequence[Standing]

    def numbered(self) -> Iterator[tuple[int, Standing]]:
        return enumerate(self.standings, self.first)

    def opening(self, kind: str, css: str = "") -> str:
        """The document down to its heading, and how the whole job stands."""
        total, last = len(self.states), self.first + len(self.standings) - 1
        is_part = len(self.standings) < total
        poles = f"Nos. {self.first:,} to {last:,} of {total:,}" if is_part else f"{total:,}"
        heading = f"{kind} – {self.title}"
        cells = {
            "Job": self.title,
            "Poles": poles,
            "Made on": self.date,
            "Program": f"polefoot {__version__}",
        }
        style = sheet_style() + Path(__file__).with_name("closing.css").read_text(encoding="utf-8") + css
        part = [Paragraph("This is one part. The job's other poles are not in it.")] * is_part
        return (
            standalone_opening(heading + f" ({poles.lower()})" * is_part, style)
            + f"<h1>{escape(heading)}</h1>{title_block(cells)}{self._tally()}{as_html(part)}"
        )

    def _tally(self) -> str:
        counts, total = Counter(self.states), len(self.states)
        left = total - counts["good"]
        headline = f"Still open: {left:,} of {total:,}" if left else "Every pole is dug"
        each = " ".join(
            f"{name}:&nbsp;{counts[state]:,}." for state, name in STATE_NAMES.items() if counts[state]
        )
        return f'<div class="result tally"><strong>{headline}</strong><div><p>{each}</p></div></div>'


def name_link(number: int, name: str, is_linked: bool) -> str:
    """A pole's name, which leads to its own part of the document if it has one."""
    return f'<a href="#pole-{number}">{escape(name)}</a>' if is_linked else escape(name)


def state_html(standing: Standing) -> str:
    warned = ", with warnings" * standing.has_warnings
    return f'<b class="state {standing.state}">{standing.label}</b>{warned}'
