"""Whether a scanned card's plan is that of a saved pole, however each is written."""

from contextlib import suppress

from ..base.errors import InputError
from ..text.parser import parse_case
from ..text.query import split_query
from ..text.writer import case_pairs, explicit_query


def differences(card: str, plans: list[str]) -> list[list[str]]:
    """For each plan, the keys in which the card's differs."""
    printed = _written(card)
    return [
        [key for key in {**saved, **printed} if saved.get(key) != printed.get(key)]
        for saved in map(_written, plans)
    ]


def _written(query: str) -> dict[str, list[str]]:
    """Each key's texts, as a card's link would have them."""
    pairs = split_query(explicit_query(split_query(query)))
    with suppress(InputError):
        pairs = case_pairs(parse_case(query))
    texts: dict[str, list[str]] = {}
    for key, text in pairs:
        texts.setdefault(key, []).append(text)
    return texts
