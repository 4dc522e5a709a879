"""A wood pole's length and class in one cell: 45-3, 3/45, 45' Class H1, DF-70-H2."""

import re
from contextlib import suppress
from functools import lru_cache

from ..tables.wood_poles import tabled_length
from ..text.numbers import UnreadableValue
from ..text.values import read_value
from .targets import plain_targets

_LENGTH = re.compile(r"(?<![\d.])(\d{2,3})(?![\d.])(?: ?(?:['’′]|ft\b\.?|foot\b|feet\b))?", re.IGNORECASE)
_CLASS = re.compile(r"(?:\b(?:class|cl\.?|c)[ -]?)?(?<![\d.])(h-?\d|\d{1,2})(?![\d.])", re.IGNORECASE)


@lru_cache(maxsize=256)
def read_label(text: str) -> dict[str, str]:
    """The keys that it gives; none unless every word is understood. "LD 45-3" is a steel pole.

    >>> read_label("DF-070-H2")
    {'pole_length': '70ft', 'wood_class': 'H2', 'species': 'douglas_fir'}
    """
    text = text.replace("_", " ")
    lengths = [found for found in _LENGTH.finditer(text) if tabled_length(int(found[1]))]
    if len(lengths) != 1:
        return {}
    rest = f"{text[: lengths[0].start()]} {text[lengths[0].end() :]}"
    if not (found := _CLASS.search(rest)):
        return {}
    words = re.sub(r"(?i)\b(?:wood|pole)\b|[/,()–-]", " ", f"{rest[: found.start()]} {rest[found.end() :]}")
    said = {"wood_class": found[1], "species": words.strip()}
    with suppress(UnreadableValue):
        read = {key: read_value(plain_targets()[key], each, "us") for key, each in said.items() if each}
        return {"pole_length": f"{int(lengths[0][1])}ft", **read}
    return {}
