"""A latitude or a longitude as people write it: -93.25, 93.25 W, 93°15'00"W, W 93 15.0."""

import re

from ..base.errors import InputError, quoted
from ..inputs.general import LATITUDE, LONGITUDE, Degrees
from .numbers import UnreadableValue
from .query import split_query

_MARKS = str.maketrans(
    dict.fromkeys("º˚", "°") | dict.fromkeys("‘’′´`", "'") | dict.fromkeys("“”″", '"') | {"−": "-", "–": "-"}
)
#: All that a link may hold: the page reads it without Python.
_DECIMAL = re.compile(r"\s*([+−-]?\d*[.,]?\d+(?:e-\d+)?)\s*(?:°|deg(?:rees?)?)?\s*", re.ASCII | re.IGNORECASE)
_SCIENTIFIC = re.compile(r"[+-]?\d(?:[.,]\d{1,20})?[eE][+-]\d\d?", re.ASCII)
_PART = r"(\d{1,3}(?:[.,]\d+)?)(?![\d.,])"
_SPELLED = re.compile(
    rf"([nsew]?) ?([+-]?) ?{_PART} ?(?:°|deg(?:rees?)?|d|:|-(?=\d))?"
    rf"(?: ?{_PART} ?(?:'|min|m|:|-(?=\d))?(?: ?{_PART} ?(?:\"|sec|s(?= ?[nsew]))?)?)? ?([nsew]?)",
    re.ASCII,
)


def plain_degrees(value: float) -> str:
    """To seven decimals, about a centimetre."""
    return f"{round(value, 7) + 0.0:.7f}".rstrip("0").rstrip(".")


def spelled_degrees(text: str, spec: Degrees, hemisphere: str = "") -> float | None:
    """None unless it is wholly understood. ``hemisphere`` is its header's. Its range is not checked.

    >>> from polefoot.inputs.general import LONGITUDE
    >>> spelled_degrees("93°15'00\\"W", LONGITUDE), spelled_degrees("93°15'00\\"N", LONGITUDE)
    (-93.25, None)
    """
    if _SCIENTIFIC.fullmatch(text):
        text = f"{float(text.replace(',', '.')):.9f}"
    if not hemisphere and (value := _decimal(text)) is not None:
        return value
    text = " ".join(text[:80].translate(_MARKS).replace("''", '"').lower().split())
    found = _SPELLED.fullmatch(re.sub(r"\b(north|south|east|west)\b", lambda word: word[0][0], text))
    if not found:
        return None
    before, sign, *amounts, after = found.groups()
    parts = [float(amount.replace(",", ".")) for amount in amounts if amount]
    letter = (before + after).upper() or hemisphere
    is_sound = all(part.is_integer() for part in parts[:-1]) and all(part < 60 for part in parts[1:])
    # A sign that its own cell's letter contradicts could mean either.
    is_torn = (before or after) and sign and (sign == "-") != (letter == spec.hemispheres[1])
    if not is_sound or is_torn or letter not in ("", *spec.hemispheres):
        return None
    size = sum(part / 60**place for place, part in enumerate(parts))
    return -size if sign == "-" or letter == spec.hemispheres[1] else size


def _decimal(text: str) -> float | None:
    found = _DECIMAL.fullmatch(text[:80])
    return float(found[1].replace("−", "-").replace(",", ".")) if found and len(text) <= 80 else None


def read_degrees(text: str, spec: Degrees) -> float:
    """Only decimal degrees. Raises UnreadableValue, which gives them for any other spelling."""
    value = _decimal(text)
    if value is None:
        meant = spelled_degrees(text, spec)
        mend = "like 45.1234 or -93.25" if meant is None else f"as {plain_degrees(meant)}"
        raise UnreadableValue(f"{quoted(text)} is not in decimal degrees. Write it {mend}.")
    if abs(value) > spec.high:
        raise UnreadableValue(
            f"{quoted(text)} is not between -{spec.high:g} and {spec.high:g}. Check that latitude and "
            "longitude are not swapped, and are not a northing and an easting."
        )
    return value


def place_of(query: str) -> dict[str, float]:
    """A case's latitude and longitude, or neither. The case need not be one that can be solved."""
    try:
        said = dict(split_query(query)) if "latitude" in query.lower() else {}
        return {
            key: read_degrees(said[key], spec)
            for key, spec in (("latitude", LATITUDE), ("longitude", LONGITUDE))
        }
    except (KeyError, UnreadableValue, InputError):
        return {}
