"""One input's value: text to value and back."""

import re
from collections.abc import Callable, Iterable
from typing import Any

from ..base.display import Display
from ..base.errors import quoted
from ..base.units import GRADIENT, LENGTH, PERCENT, PRESSURE, RATIO, Kind, Unit, find_unit
from ..inputs.general import Degrees
from ..inputs.spec import Choice, Number, Spec, Switch, Text
from .degrees import plain_degrees, read_degrees
from .grades import in_figures
from .numbers import Measure, UnreadableValue, read_measure
from .post_words import read_post
from .slopes import in_degrees, is_slope
from .soil_words import Described, read_soil, read_soil_class

_SWITCH_WORDS = dict.fromkeys(("yes", "y", "true", "1", "on"), True) | dict.fromkeys(
    ("no", "n", "false", "0", "off"), False
)
_ASCII_SYMBOLS = str.maketrans({"·": "-", "²": "2", "³": "3", "⁴": "4", "°": "deg"})
# The spelling of the internal unit, by powers of force and length: always exact.
_INTERNAL = {
    (0, 1): "ft",
    (0, 2): "ft2",
    (1, 0): "kip",
    (1, 1): "kip-ft",
    (1, 2): "kip-ft2",
    (1, -1): "klf",
    (1, -2): "ksf",
    (1, -3): "kcf",
}
_GAUGES = {6: 0.192, 9: 0.148, 11: 0.120, 11.5: 0.113, 12: 0.106, 12.5: 0.099}
#: In ksf: no soil is allowed more for each foot of depth.
_MOST_PER_FOOT = 0.6
#: Each reader's refusal ends in advice that the list of choices completes.
_WORDS: dict[str, Callable[[str], str]] = {
    "soil": read_soil,
    "soil_class": read_soil_class,
    "post": read_post,
}


def nearest(word: str, choices: Iterable[str]) -> str | None:
    """The choice that ``word`` most likely misspells."""
    from difflib import get_close_matches  # only mistakes pay for this import

    by_lower = {choice.lower(): choice for choice in choices}
    found = get_close_matches(word.lower()[:60], by_lower, n=1, cutoff=0.0)
    return by_lower[found[0]] if found else None


def read_value(spec: Spec, text: str, system: str) -> Any:
    """The value that ``text`` gives this input. Raises UnreadableValue."""
    if not isinstance(spec, Text) and text.strip().endswith("?"):
        raise UnreadableValue(
            f"{quoted(text)} is marked as in doubt. Check the value, and enter it without the “?”."
        )
    if isinstance(spec, Number):
        return read_degrees(text, spec) if isinstance(spec, Degrees) else _read_number(spec, text, system)
    if isinstance(spec, Choice):
        return _read_choice(spec, text.strip())
    if isinstance(spec, Switch):
        if text.strip().lower() not in _SWITCH_WORDS:
            raise UnreadableValue(f"{quoted(text)} is not yes or no. Write one of those.")
        return _SWITCH_WORDS[text.strip().lower()]
    return text


def measure_of(spec: Number, text: str, system: str) -> Measure:
    """Raises UnreadableValue."""
    if isinstance(spec, Degrees):
        return Measure(read_degrees(text, spec), spec.kind.unit(system), "")
    if spec.words == "gauge" and (found := re.fullmatch(r"(?i)(.+?)[ -]?(?:ga\.?|gauge|gage)", text.strip())):
        if not (inches := _GAUGES.get(read_measure(found[1], RATIO, system).number)):
            listed = ", ".join(map(str, _GAUGES))
            raise UnreadableValue(f"{quoted(text)} is not a listed gauge ({listed}). Enter the diameter.")
        text = f"{inches}in"
    text = in_figures(spec, text) if spec.words else text
    return read_measure(in_degrees(text) if is_slope(spec) else text, spec.kind, system)


def is_plain_pressure(spec: Number, unit: Unit | None) -> bool:
    """Whether a pressure per depth was typed as the trade says it: "150 psf"."""
    return spec.kind is GRADIENT and unit == PRESSURE.unit("us")


def _read_number(spec: Number, text: str, system: str) -> float:
    measure = measure_of(spec, text, system)
    value = measure.value
    if is_plain_pressure(spec, measure.unit) and value > _MOST_PER_FOOT:
        raise UnreadableValue(
            f"{quoted(text)} looks like a whole pressure, and this is the pressure for each foot of depth. "
            "If it is that, write psf/ft."
        )
    if spec.low <= value <= spec.high:
        return value
    brief = Display(system).brief
    if value > spec.high or spec.low < 0:
        raise UnreadableValue(
            f"{quoted(text)} is too large: the most is {brief(spec.high, spec.kind)}. {spec.slip}"
        )
    if value < 0 <= spec.low:
        raise UnreadableValue(f"{quoted(text)} is negative. Enter its size, with no minus sign.")
    share = " It is in per cent, so a half is 50." * (spec.kind is PERCENT)
    raise UnreadableValue(f"{quoted(text)} is too small: enter at least {brief(spec.low, spec.kind)}.{share}")


def _read_choice(spec: Choice, text: str) -> str:
    if text in spec.options:
        return text
    if not text:
        raise UnreadableValue(f"Nothing is chosen. Choose one of: {', '.join(spec.options)}.")
    wanted = " ".join(text.lower().split())
    for value, label in spec.options.items():
        if wanted in (
            value.lower(),
            value.lower().replace("_", " "),
            label.lower(),
            label.partition(" (")[0].lower(),
        ):
            return value
    if wanted in spec.also:
        return spec.also[wanted]
    listed = ", ".join(spec.options)
    if not spec.words:
        raise UnreadableValue(f"{quoted(text)} is not a choice here. Use one of: {listed}.")
    try:
        found = _WORDS[spec.words](text)
    except UnreadableValue as error:
        raise UnreadableValue(f"{error}: {listed}.") from None
    if found not in spec.options:
        raise UnreadableValue(
            f"{quoted(text)} is given no strength. "
            "Enter layers, with this as the top one and the soil beneath it."
        )
    return found


def write_value(spec: Spec, value: Any, system: str) -> str:
    """Text that reads back as exactly ``value``, whatever the display units."""
    if isinstance(spec, Number):
        return _write_number(value, spec.kind, system)
    if isinstance(spec, Switch):
        return "yes" if value else "no"
    return value.words if isinstance(value, Described) else str(value)


def _write_number(value: float, kind: Kind, system: str) -> str:
    is_length = kind.name == LENGTH.name
    symbols = [kind.symbol(system), kind.us, *["in"] * is_length, kind.si, *["mm"] * is_length]
    for symbol in (each.translate(_ASCII_SYMBOLS) for each in symbols):
        unit = find_unit(symbol, kind)
        if unit and unit.to_internal(short := float(f"{unit.from_internal(value):.9g}")) == value:
            return plain_number(short) + symbol
    unit = kind.unit("us")
    if not kind.spellings:
        return plain_number(value) + _INTERNAL[unit.force, unit.length]
    return plain_number(unit.from_internal(value)) + kind.us.translate(_ASCII_SYMBOLS)


def explicit_number(kind: Kind, text: str, system: str) -> str:
    """What was typed, with a decimal point, no grouping and its unit, so that any reader takes it the same
    way.
    """
    measure = read_measure(text, kind, system)
    symbol = measure.symbol or kind.symbol(system)
    symbol = {"'": "ft", '"': "in", "k": "kip", "K": "kip", "#": "lb"}.get(symbol, symbol)
    return plain_number(measure.number) + symbol.translate(_ASCII_SYMBOLS)


def plain_number(number: float) -> str:
    return re.sub(r"\.0$|\+", "", repr(float(number) + 0.0))


def describe_value(spec: Spec, value: Any, display: Display, digits: int = 6) -> str:
    """A value as a sheet or a message prints it."""
    if isinstance(spec, Degrees):
        return f"{plain_degrees(value)}°"
    if isinstance(spec, Number):
        return display.brief(value, spec.kind, digits)
    if isinstance(spec, Choice):
        return spec.options[value] + (f", from “{value.words}”" if isinstance(value, Described) else "")
    return write_value(spec, value, display.system)
