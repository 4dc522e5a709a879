"""What an AGS file's monitoring says of water."""

import math
import re

from ....base.units import LENGTH, find_unit
from ..water import DATUM
from .ags_fields import Record
from .holes import BY_ELEVATION, UNFAMILIAR, Depth, Hole, number_in
from .remarks import is_alarming

_PRESSURE = re.compile(r"\bw(?:hd|lev|pre?s)\b|\bpwp|pore|piez|water (?:level|elev|press|head)")
#: Lengths that are measured in a hole, and are not of water.
_NOT_WATER = re.compile(r"\b(?:dbse|base|bottom|settle\w*|displace\w*|thick\w*)\b")
_MAY_BE_WATER = re.compile(r"wl\b|\bgw|\bdip|dep|lev|head|water(?! temp)")


def add_monitoring(record: Record, meaning: str, hole: Hole) -> None:
    """``meaning`` is what the file says that the reading's type stands for."""
    kind, reading = record.take("*_TYPE").upper(), record.depth("*_RDNG")
    reading = reading._replace(unit=record.take("*_UNIT") or reading.unit)
    name = f"{kind} {meaning} {record.take('*_NAME')}".lower()
    level = re.fullmatch(rf"(m|ft) ?(?:{DATUM}|a?od)", reading.unit.lower())
    unit = level[1] if level else re.sub(r"(?i) ?bg[sl]$", "", reading.unit)
    is_length = bool(find_unit(unit, LENGTH) if unit else _MAY_BE_WATER.search(name))
    if not reading.typed:
        return
    if _NOT_WATER.search(name) and "water" not in name:
        hole.unused.append(kind)
    elif level:
        hole.add_water(BY_ELEVATION, Depth(reading.typed, unit))
    elif kind == "WDEP" or re.search(r"depth to (?:ground ?)?water|water depth", name):
        hole.add_water("standing", Depth(reading.typed, unit))
    elif kind == "WHD":
        add_head(record, reading, hole)
    elif is_length or is_alarming(reading.typed):
        hole.add_water(f"{UNFAMILIAR} {kind}", Depth(reading.typed, unit))
    elif _PRESSURE.search(name):
        hole.add_unread(f"monitoring of type {kind}")
    else:
        hole.unused.append(kind)


def add_head(record: Record, head: Depth, hole: Hole) -> None:
    """It is measured up from the instrument's tip."""
    tip = record.depth("MONG_DIS", "MONP_DIS", "PREF_TDEP")
    if head.unit == tip.unit and math.isfinite(tip.order - head.order):
        hole.add_water("standing", Depth(f"{number_in(tip.typed) - number_in(head.typed):.2f}", tip.unit))
    else:
        hole.add_water(f"{UNFAMILIAR} (a head above the tip)", head)
