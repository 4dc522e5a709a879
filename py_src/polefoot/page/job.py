"""What the Jobs view asks for when it gives poles a boring's ground or a revised plan."""

from ..base.units import LENGTH
from ..text.numbers import UnreadableValue, read_measure


def shallower(pairs: list[tuple[str, str]]) -> list[str]:
    """Of each pole's own depth and its boring's. One that cannot be read stays, so that its error is seen."""
    return [own if _depth(own) <= _depth(logged) else logged for own, logged in pairs]


def _depth(text: str) -> float:
    try:
        return read_measure(text, LENGTH, "us").value
    except UnreadableValue:
        return 0.0
