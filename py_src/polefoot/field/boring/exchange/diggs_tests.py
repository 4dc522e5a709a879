"""The tests and monitoring of a DIGGS hole."""

import math
import re
from typing import NamedTuple
from xml.etree.ElementTree import Element

from .diggs_places import length_unit, text_of
from .drives import Drive, blow_count, millimetres
from .holes import BY_ELEVATION, Depth, Hole, number_in
from .remarks import idle_remark

#: The first that is found in a property's class or name says what it is. Writers use several vocabularies.
_KINDS = {
    "": r"residual|remou?ld|\bdry\b|consolidation|content|index|sensitivity|ratio|temperature|strain",
    "N": r"\bn ?(?:value|1? ?60)\b|^(?:spt )?n$|^spt$|blow count",
    "su": r"undrained|vane",
    "Pocket pen": r"penetrometer|pocket pen",
    "qu": r"unconfined|compressive strength",
    "phi": r"friction angle|angle of (?:internal )?friction",
    "cohesion": r"cohesion",
    "Unit weight": r"(?:bulk|wet|total) density|unit weight",
    "water": r"water depth|depth to (?:ground ?)?water",
    "level": r"water (?:elev|level)",
    "unread": r"resist|strength|pressure|friction|blow|penetrat|\bhead\b|\bq[ct]\b",
}
_PRESSURES = {"tonf[us]/ft2": "tsf", "tonf/ft2": "tsf", "lbf/ft2": "psf", "kip/ft2": "ksf", "klbf/ft2": "ksf"}
_PRESSURES |= {"lbf/in2": "psi", "kgf/cm2": "kg/cm2", "%": ""}
_PROBES = re.compile(r"Cone|Probe|Pressuremeter|Dilatometer|Dissipation")
#: In ft: a standard test is never longer.
_LONGEST_TEST = 2.6


class Column(NamedTuple):
    name: str
    kind: str
    unit: str
    #: One for each place or time.
    values: list[str]


def add_measurement(test: Element, depths: list[Depth], stick_up: Depth, hole: Hole) -> list[str]:
    """``stick_up`` is how far above the ground its depths start. Returns the names of what is not used."""
    procedure = test.find("procedure/*")
    if procedure is not None and _PROBES.search(procedure.tag):
        hole.add_unread(re.sub(r"(?<=[a-z])(?=[A-Z])", " ", procedure.tag.removesuffix("Test")).lower())
        return []
    columns = [column for results in test.iter("ResultSet") for column in _columns(results)]
    kinds = {each.kind for each in columns}
    has_friction = any(
        number_in(value) > 0 for each in columns if each.kind == "phi" for value in each.values
    )
    unused = []
    for name, kind, unit, values in columns:
        places = depths if len(depths) == len(values) else (depths[:1] or [Depth()]) * len(values)
        if not kind or (kind == "cohesion" and has_friction) or (kind == "level" and "water" in kinds):
            remarks = [idle_remark(name, value, True) if not kind else "" for value in values]
            for depth, remark in zip(places, remarks, strict=True):
                hole.add_remark(remark, depth)
            unused += [name] * (not any(remarks))
        elif kind == "unread" or (kind == "level" and "elev" not in name.lower()):
            hole.add_unread(name)
        elif kind in ("water", "level"):
            _add_water(kind, values, length_unit(unit), stick_up, hole)
        elif kind != "N" or len(values) > 1:
            for depth, value in zip(places, values, strict=True):
                _add_value(kind, value, _PRESSURES.get(unit.lower(), unit), depth, hole)
    stated = [each.values[0] for each in columns if each.kind == "N" and len(each.values) == 1]
    return unused + _add_blows(test, stated, depths, hole)


def _columns(results: Element) -> list[Column]:
    """Those that hold a value."""
    data, properties = results.find("dataValues"), list(results.iter("Property"))
    if data is None or not (text := (data.text or "").strip()):
        return []
    between, after = data.get("cs", ","), data.get("ts", " ").strip() or None
    # One row may hold words with spaces.
    is_one_row = text.count(between) == len(properties) - 1 and (
        properties[1:] or re.search("[a-zA-Z]", text)
    )
    rows = [row.split(between) for row in ([text] if is_one_row else text.split(after))]
    is_ragged = len(rows[0]) > len(properties) or any(len(row) != len(rows[0]) for row in rows)
    columns = []
    # Some writers count from 0, and some from 1.
    for index, each in enumerate(sorted(properties, key=lambda each: each.get("index", "").zfill(4))):
        blank = text_of(each, "nullValue")
        values = [" ".join("".join(row[index : index + 1]).split()) for row in rows]
        values = ["" if value == blank else value.replace(data.get("decimal", "."), ".") for value in values]
        code = next((code.get("codeSpace", "") for code in each.iter("propertyClass")), "").partition("#")[2]
        names = [
            name for name in (code, text_of(each, "propertyClass"), text_of(each, "propertyName")) if name
        ]
        if any(values):
            kind = next((kind for name in names if (kind := _kind(name)) is not None), "")
            kind = "unread" if kind and is_ragged else kind
            columns.append(Column(next(iter(names), "unnamed"), kind, text_of(each, "uom"), values))
    return columns


def _kind(name: str) -> str | None:
    words = re.sub(r"[\W_]+", " ", name.lower()).strip()
    return next((kind for kind, pattern in _KINDS.items() if re.search(pattern, words)), None)


def _add_value(kind: str, value: str, unit: str, depth: Depth, hole: Hole) -> None:
    if kind == "phi":
        hole.add_angle(depth, value)
    else:
        hole.add_test(depth, "su" if kind == "cohesion" else kind, value, "" if kind == "N" else unit)


def _add_water(kind: str, values: list[str], unit: str, stick_up: Depth, hole: Hole) -> None:
    numbers = [number for value in values if math.isfinite(number := number_in(value))]
    for value in {each for each in values if math.isnan(number_in(each))}:
        hole.add_water("standing", Depth(value))
    if numbers and kind == "water":
        rise = stick_up.order / Depth("1", unit or stick_up.unit).order if stick_up.order > 0 else 0
        for number in (min(numbers), max(numbers)):
            hole.add_water("standing", Depth(f"{number - rise:.2f}", unit))
    elif numbers:
        hole.add_water(BY_ELEVATION, Depth(f"{max(numbers):.2f}", unit))


def _add_blows(test: Element, stated: list[str], depths: list[Depth], hole: Hole) -> list[str]:
    drives = [
        Drive(blows, millimetres(text_of(each, "penetration"), _uom(each, "penetration")))
        for each in sorted(test.iter("DriveSet"), key=lambda each: text_of(each, "index").zfill(3))
        if (blows := text_of(each, "blowCount"))
    ]
    top = next(iter(depths), Depth())
    if stated == ["0"] and not drives and top.unit and depths[-1].order - top.order > _LONGEST_TEST:
        return ["N of 0 along a core run"]
    if count := blow_count(stated, drives, text_of(test, ".//hammerEfficiency")):
        hole.add_test(top, "N", count)
        sampler, mass = text_of(test, ".//penetrationTestType"), text_of(test, ".//hammerMass")
        if sampler and not re.search(r"(?i)spt|standard|split|^ss$", sampler):
            hole.add_remark(f"Not the standard test: {sampler}", top)
        if mass and not (62 <= number_in(mass) <= 66 or 137 <= number_in(mass) <= 143):
            hole.add_remark(f"Not the standard hammer: {mass} {_uom(test, './/hammerMass')}", top)
    return []


def _uom(element: Element, path: str) -> str:
    return next((each.get("uom", "") for each in element.iterfind(path)), "")
