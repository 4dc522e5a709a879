"""Closing a job. The page asks for a few poles at a time, and keeps what a cover needs until the end."""

from typing import Any

from ..closing.amounts import Item, amounts_of
from ..closing.cover import Cover, Standing, standing_of
from ..closing.package import numbered_sheet, package_opening
from ..closing.report import record_html, report_opening
from ..closing.review import STATE_NAMES, review_of
from ..closing.totals import summed, totals_csv, totals_html
from ..design.solver import design
from ..text.parser import parse_case
from ..views.standalone import CLOSING


def survey(poles: list[dict[str, Any]]) -> dict[str, Any]:
    """Each pole has a ``query``, and may have the other arguments of ``review_of``."""
    reviews = [review_of(**pole) for pole in poles]
    return {
        "standings": [vars(standing_of(review)) for review in reviews],
        "sums": summed(each for review in reviews for each in amounts_of(review)),
    }


def open_states() -> dict[str, str]:
    return {state: name for state, name in STATE_NAMES.items() if state != "good"}


def report(cover: dict[str, Any]) -> dict[str, str]:
    return {"opening": report_opening(_cover(cover)), "closing": CLOSING}


def record(number: int, pole: dict[str, Any], photos: list[bool]) -> str:
    return record_html(number, review_of(**pole), photos)


def package(cover: dict[str, Any]) -> dict[str, str]:
    return {"opening": package_opening(_cover(cover)), "closing": CLOSING}


def sheets(queries: list[tuple[int, str]], address: str) -> str:
    """Of poles whose standing says that they have one, each with its number in the job."""
    return "".join(numbered_sheet(number, design(parse_case(query)), address) for number, query in queries)


def totals(cover: dict[str, Any], sums: list[Any], kind: str) -> str:
    amounts = [(column, Item(*item), amount) for column, item, amount in sums]
    return (
        totals_csv(_cover(cover), amounts).decode() if kind == "csv" else totals_html(_cover(cover), amounts)
    )


def _cover(cover: dict[str, Any]) -> Cover:
    standings = [Standing(**each) for each in cover["standings"]]
    return Cover(cover["title"], cover["date"], cover["states"], cover["first"], standings)
