"""What one column's header says."""

import re
from dataclasses import dataclass, replace
from functools import lru_cache

from ..base.units import ANGLE, SPEED, compound_unit, find_unit
from ..inputs.spec import Choice, Number, Spec
from ..text.basis import take_bases
from ..text.slopes import SLOPE_UNITS, is_slope
from .position_columns import position_named
from .targets import LOADS, load_named, spec_of, squeezed, targets_named

_BRACKETED = re.compile(r"[(\[{]([^()\[\]{}]*)[)\]}]")
_BELOW_GROUND = re.compile(r"\b(?:bgs|bgl|below (?:ground|grade)(?: surface| level)?)\b", re.IGNORECASE)
_ABOVE_DATUM = re.compile(
    r"\b(?:rl|aod|ahd|asl|a?msl|navd ?\d*|ngvd ?\d*|elev|elevation)\b\.?", re.IGNORECASE
)
#: As in "Moment (M) ft-lbs", where it is no unit.
_SYMBOL = re.compile(r"\([VMPHN]\)(?= *\S)")
_LONGEST = 120


@dataclass(frozen=True)
class Header:
    #: Empty if it is not recognised.
    target: str = ""
    #: As written; it may be no unit that we know.
    unit: str = ""
    #: What it says of a load: ``working`` or ``ultimate``.
    basis: str = ""
    #: The load case that it names, as in "Extreme wind shear".
    case: str = ""


def unit_fits(unit: str, spec: Spec | None) -> bool:
    if is_slope(spec) and unit.upper() in SLOPE_UNITS:
        return True
    if isinstance(spec, Choice):
        return unit == "mm" and any(option.endswith(unit) for option in spec.options)
    return isinstance(spec, Number) and bool(unit) and find_unit(unit, spec.kind) is not None


def is_unit(text: str) -> bool:
    return bool(text) and (
        text == "%" or any((compound_unit(text), find_unit(text, ANGLE), find_unit(text, SPEED)))
    )


def unit_text(text: str) -> str:
    """From "(in mm)" or ", kips", the unit alone."""
    text = _BELOW_GROUND.sub("", text.replace("_", " "))
    return re.sub(r"^in (?=\w)", "", text.strip(" ,:;/-()[]{}"), flags=re.IGNORECASE)


def asides_of(title: str) -> list[str]:
    return [unit for text in _BRACKETED.findall(title) if (unit := unit_text(text))]


def with_unit_bracketed(title: str) -> str:
    """A GIS field's name holds no brackets: Length_ft."""
    return re.sub(r"(?i)[_ ](ft|feet|m)$", r" (\1)", title)


def bare_name(title: str) -> str:
    """Squeezed, and without its unit or what else stands in brackets."""
    return squeezed(re.sub(r"[(\[].*", "", with_unit_bracketed(title)))


def says_depth(title: str) -> bool:
    return "depth" in title.lower() or bool(_BELOW_GROUND.search(title))


@lru_cache(maxsize=1024)
def read_header(title: str) -> Header:
    """
    >>> read_header("Service Bending Moment (ft-k)")
    Header(target='moment', unit='ft-k', basis='working', case='')
    """
    if len(title) > _LONGEST:
        return Header()
    if position := position_named(title)[0]:
        return Header(position)
    title = _BELOW_GROUND.sub("", title.translate(str.maketrans("‘’′“”″–−", "'''\"\"\"--")))
    title = _SYMBOL.sub("", title)
    bases, rest = take_bases(title, of_loads=True)
    if len(bases) == 1 and (header := _plain(rest)).target in LOADS:
        return replace(header, basis=bases.pop())
    if _ABOVE_DATUM.search(title):
        header = _plain(_ABOVE_DATUM.sub("", title))
        if header.target in ("water", "rock"):
            return replace(header, target=f"{header.target}_elevation")
        if header.target.endswith("_elevation"):
            return header
    return _plain(title)


def _meanings(name: str) -> list[Header]:
    if targets := targets_named(name):
        return list(map(Header, targets))
    target, case = load_named(name)
    return [Header(target, case=case)] if target else []


def _plain(title: str) -> Header:
    asides = asides_of(title)
    if len(asides) == 1 and (meanings := _meanings(_BRACKETED.sub(" ", title))):
        fitting = [each for each in meanings if unit_fits(asides[0], spec_of(each.target))]
        likeliest = (fitting or meanings)[0]
        if fitting or isinstance(spec_of(likeliest.target), Number) or not is_unit(asides[0]):
            return replace(likeliest, unit=asides[0])
        return Header()
    # The unit may follow with no brackets: diameter_in, "Shear, kips", Dia".
    for cut in reversed([found.start() for found in re.finditer(r"[\s_,/:(\['\"°%-]", title)]):
        unit = unit_text(title[cut:])
        if is_unit(unit) or unit.upper() in SLOPE_UNITS:
            for each in _meanings(title[:cut]):
                if unit_fits(unit, spec_of(each.target)):
                    return replace(each, unit=unit)
    # The m of "X (m)" is no moment.
    return next(map(Header, targets_named(title)) if asides else iter(_meanings(title)), Header())
