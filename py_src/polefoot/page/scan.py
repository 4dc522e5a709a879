"""Whether a scanned card's plan is that of a saved pole, however each is written."""

from ..base.errors import InputError
from ..inputs.spec import given_values
from ..text.parser import parse_case
from ..text.query import split_query
from ..text.values import write_value
from ..text.writer import explicit_query


def differences(card: str, plans: list[str]) -> list[list[str]]:
    """For each plan, the keys in which the card's differs. Display units are no difference."""
    printed = _written(card)
    return [
        [key for key in saved | printed if key != "units" and saved.get(key) != printed.get(key)]
        for saved in map(_written, plans)
    ]


def _written(query: str) -> dict[str, list[tuple[str, str]]]:
    """Each key's fields in one spelling. A case that cannot be read is taken as its card's link has it."""
    try:
        fields = [(at, write_value(spec, value, "us")) for at, spec, value in given_values(parse_case(query))]
    except InputError:
        fields = split_query(explicit_query(split_query(query)))
    by_key: dict[str, list[tuple[str, str]]] = {}
    for field in fields:
        by_key.setdefault(field[0].partition(".")[0], []).append(field)
    return by_key
