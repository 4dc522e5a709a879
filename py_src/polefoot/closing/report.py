"""The as-built report: a line for every pole, then each record with its verdict and photos."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

from ..base.blocks import Block, Bullets, Facts, Heading, Notes, Paragraph, Table
from ..base.display import Display
from ..base.errors import Note
from ..base.markup import escape
from ..design.build import build_of
from ..field.advice import advice_of
from ..field.card import hole_sizes, record_facts, soil_assumed
from ..field.profiles import column_lines, found_column
from ..inputs.as_dug import FOUND_SOIL_NAMES, AsDugInputs
from ..inputs.spec import declared
from ..inputs.things import FENCE_POSTS
from ..sheet.document import signatures
from ..text.query import Pairs, split_query, split_row
from ..text.writer import explicit_query
from ..views.as_html import as_html, table_html
from ..views.place import place_facts
from .cover import Cover, Standing, name_link, standing_of, state_html
from .review import Review

_COLUMNS = ("No.", "Pole", "Verdict", "Planned", "Needed", "Dug to", "Date", "By", "Remarks")
_SCOPE = (
    "A verdict is polefoot's check of what the crew entered, for the hole as it was left. “Needed” is the "
    "depth for the ground that was found. It does not show that the pole was set or backfilled as planned."
)


def report_opening(cover: Cover) -> str:
    """All that goes before the records."""
    rows = [
        [
            str(number),
            name_link(number, each.name, each.has_record),
            state_html(each),
            *(depth or "–" for depth in (each.planned, each.needed, each.reached)),
            *map(escape, (each.dug_on, each.dug_by, each.reason)),
        ]
        for number, each in cover.numbered()
    ]
    summary = table_html(Table("Summary", _COLUMNS, "rllrrrlll", rows))
    signed = signatures("Crew foreman", "Inspector", "Engineer")
    opening = f'<div class="summary">{summary}</div>{as_html([Paragraph(_SCOPE, aside=True)])}{signed}'
    return cover.opening("As-built report") + opening


def record_html(number: int, review: Review, photos: Sequence[bool] = ()) -> str:
    """``photos`` says of each whether it is at hand. The caller replaces each ``src="photo:<index>"``."""
    standing = standing_of(review)
    columns = {
        "Planned": _planned(review, standing),
        **(_found_and_dug(review, standing) if review.verdict else {"As entered": _as_entered(review)}),
    }
    facts = "".join(
        f"<div>{as_html([Heading(title), Facts(pairs)], 3)}</div>"
        for title, pairs in columns.items()
        if pairs
    )
    return (
        f'<section class="record" id="pole-{number}">'
        f"<h2>{escape(review.name)} <small>No. {number}</small></h2>"
        f'<p class="verdict {review.state}">{state_html(standing)}. {escape(review.reason)}</p>'
        f'<div class="columns">{facts}</div>'
        f"{as_html(_remarks(review), 3)}{_photos(review.name, photos)}</section>"
    )


def _planned(review: Review, standing: Standing) -> Pairs:
    if not (plan := review.plan):
        return []
    depth = review.planned or plan.evaluated_depth
    return [
        ("Depth", standing.planned or "None to dig"),
        ("Method", plan.method.name),
        *hole_sizes(plan, build_of(plan, depth)),
        *(("Soil" if where == "All the way" else where, what) for where, what in soil_assumed(plan, depth)),
        *place_facts(plan.case),
    ]


def _found_and_dug(review: Review, standing: Standing) -> dict[str, Pairs]:
    assert review.verdict
    case, record = review.verdict.plan.case, review.verdict.record
    display, column = Display(case.units), found_column(review.verdict)
    above = min(record.reached, math.inf if record.rock is None else record.rock)
    soils = replace(column, water=None, slices=[each for each in column.slices if each.top < above])
    met = {"Water": record.water, "Rock": record.rock}
    return {
        "Found": [
            *column_lines(soils, record.reached, display),
            *(
                (name, "None entered" if at is None else f"At {display.brief(at)}")
                for name, at in met.items()
            ),
        ],
        "Dug": [
            ("Depth reached", standing.reached + " (rock)" * (case.dug_depth is None)),
            *[("Depth needed", standing.needed)] * bool(standing.needed),
            *([("Post", FENCE_POSTS[case.dug_post])] if case.dug_post else []),
            *(pair for pair in record_facts(case) if pair[0] != "Note"),
        ],
    }


def _as_entered(review: Review) -> Pairs:
    """A record that cannot be checked is still the crew's record."""
    inputs, typed = declared(AsDugInputs), {key for key, _ in review.entries} - {"dug_note"}
    return [
        (inputs[key].spec.label, _soil_as_entered(text) if key == "found" else text)
        for key, text in split_query(
            explicit_query([("units", review.typed("units") or "us"), *review.entries])
        )
        if key in typed
    ]


def _soil_as_entered(row: str) -> str:
    leads = {"top": "from ", "n": "blow count ", "soil": ""}
    return ", ".join(
        key if text is None else leads.get(key, f"{key} ") + FOUND_SOIL_NAMES.get(text, text)
        for key, text in split_row(row)
        if text != ""
    )


def _remarks(review: Review) -> Iterator[Block]:
    if note := review.typed("dug_note"):
        yield Paragraph(f"Crew's note: {note}")
    if review.verdict and review.planned:
        advice = advice_of(review.verdict)
        if told := [each for each in (*advice.reasons, *advice.assumptions) if each not in review.reason]:
            said = "Stop" if advice.action == "stop" else f"{advice.lead} {advice.headline}"
            yield Heading(f"What the check tells the crew: “{said}”")
            yield Bullets(told)
    if review.plan:
        yield Notes(review.plan.cautions)


def _photos(name: str, photos: Sequence[bool]) -> str:
    figures = "".join(
        f'<figure><img alt="The hole" src="photo:{index}">'
        f"<figcaption>{escape(name)}, photo {index + 1} of {len(photos)}</figcaption></figure>"
        for index, is_here in enumerate(photos)
        if is_here
    )
    missing = [
        Note("photo", f"Photo {index + 1} of {len(photos)} has not reached the device that made this report.")
        for index, is_here in enumerate(photos)
        if not is_here
    ]
    return as_html([Notes(missing)]) + figures
