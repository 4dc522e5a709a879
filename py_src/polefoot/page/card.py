"""Crew cards for the page, which asks for a job's cards a few at a time and puts them in the frame."""

from collections.abc import Sequence
from typing import Any

from ..field.card import card_of
from ..field.card_html import card_html, opening
from ..views.standalone import CLOSING


def frame(title: str) -> dict[str, str]:
    return {"opening": opening(title), "closing": CLOSING}


def cards(queries: list[str], address: str, title: str, saved: Sequence[dict[str, Any]] = ()) -> str:
    """``saved`` may give each case's further arguments of ``card_of``."""
    poles = zip(queries, saved or [{}] * len(queries), strict=True)
    return "".join(card_html(card_of(query, address, **pole), title) for query, pole in poles)
