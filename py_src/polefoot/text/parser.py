"""Text to Case. Every problem is collected, so that one pass names them all."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from functools import lru_cache
from typing import Any

from ..base.errors import InputError, Problem, quoted
from ..base.units import Unit
from ..inputs.case import Case
from ..inputs.general import ALLOWABLE
from ..inputs.spec import MOST_ROWS, Input, Number, Rows, declared
from .numbers import UnreadableValue
from .query import split_query, split_row
from .values import measure_of, nearest, read_value

FORMAT_VERSION = "1"
#: Any one of these describes the ground.
GROUND_KEYS = ("soil", "layer", "soil_class", "lateral_pressure", "ground_factor")
_MOST_PROBLEMS = 50


def parse_case(text: str) -> Case:
    """Read a query string or a whole link. Raises InputError.

    >>> parse_case("diameter=30in&shear=1,800lb&soil=MDS")
    Case(soil='MDS', diameter=2.5, load_source='direct', shear=1.8, basis='ultimate')
    """
    return case_from_pairs(split_query(text))


def case_from_pairs(pairs: Sequence[tuple[str, str]]) -> Case:
    """The same, from keys and values that are already apart."""
    for key, text in pairs:
        if key == "v" and text.strip() != FORMAT_VERSION:
            raise InputError(
                "v",
                f"This case is in format {quoted(text)} and this release reads format 1. Update polefoot.",
            )
    reader = _Reader(system_of(pairs))
    values = reader.read(Case, (pair for pair in pairs if pair[0] != "v"), prefix="")
    if problems := reader.problems or _lacking(values):
        raise InputError.of(problems)
    return Case(**values, typed_units=reader.units)


def _lacking(values: Mapping[str, Any]) -> list[Problem]:
    """What a position or a boring's name calls for beside it."""
    problems = []
    if ("latitude" in values) != ("longitude" in values):
        held, absent = ("latitude", "longitude") if "latitude" in values else ("longitude", "latitude")
        problems.append(Problem(absent, f"A position needs this too. Enter it, or clear the {held}."))
    if values.get("boring", "").strip() and values.keys().isdisjoint(GROUND_KEYS):
        key = "soil_class" if values.get("method") in ALLOWABLE["method"] else "soil"
        message = f"The boring {quoted(values['boring'])} has given no soil yet."
        problems.append(Problem(key, f"{message} Add that boring to the job, or enter the soil."))
    return problems


def system_of(pairs: Iterable[tuple[str, str]]) -> str:
    """The units of bare numbers."""
    return "si" if any(key == "units" and text.strip().lower() == "si" for key, text in pairs) else "us"


def _advice(key: str, known: Collection[str]) -> str:
    if key in ("n", "n60", "spt", "blows") and "soil" in known:
        return "A blow count goes in the soil's words, like “stiff clay N 12”."
    if key in ("qu", "ucs") and "rock_strength" in known:
        return "Did you mean “rock_strength”?"
    if key == "risk_category":
        return "The wind speed holds it: enter the speed that is mapped for that category."
    meant = [each for each in known if key in each.split("_")][:4] or [str(nearest(key, known))]
    return f"Did you mean {' or '.join(f'“{each}”' for each in meant)}?"


@lru_cache(maxsize=512)
def _read(holder: type, key: str, text: str, system: str) -> tuple[Any, Unit | None]:
    """A value, and the unit that was typed with it. The poles of a line, and edits, repeat most of theirs."""
    spec = declared(holder)[key].spec
    value = read_value(spec, text, system)
    measure = measure_of(spec, text, system) if isinstance(spec, Number) else None
    return value, measure.unit if measure and measure.symbol else None


class _Reader:
    def __init__(self, system: str) -> None:
        self.system = system
        self.problems: list[Problem] = []
        self.units: dict[str, Unit | None] = {}

    def read(self, holder: type, pairs: Iterable[tuple[str, str | None]], prefix: str) -> dict[str, Any]:
        inputs = declared(holder)
        values: dict[str, Any] = {}
        seen: set[str] = set()
        for key, text in pairs:
            known = inputs.get(key)
            if text is None:
                self.refuse(
                    prefix.rstrip("."),
                    f"{quoted(key)} has no field name. Write fields as name:value, with names like "
                    f"{', '.join([*inputs][:3])}. "
                    "A comma separates them, so leave it out of words and numbers, and use a decimal point.",
                )
            elif known is None:
                self.refuse(prefix + key[:40], f"{quoted(key)} is not a known key. {_advice(key, inputs)}")
            elif isinstance(known.spec, Rows):
                self.read_row(known, known.spec, text, values)
            elif key in seen:
                self.refuse(prefix + key, "This is given twice. Keep one.")
            else:
                seen.add(key)
                try:
                    values[known.attribute], unit = _read(holder, key, text, self.system)
                    if isinstance(known.spec, Number):
                        self.units[prefix + key] = unit
                except UnreadableValue as error:
                    self.refuse(prefix + key, str(error))
        return values

    def read_row(self, known: Input, spec: Rows, text: str, values: dict[str, Any]) -> None:
        rows = values.get(known.attribute, ())
        if len(rows) == MOST_ROWS:
            raise InputError(
                known.key, f"A case may hold at most {MOST_ROWS} {spec.noun}s. Merge or remove some."
            )
        row = spec.row(**self.read(spec.row, split_row(text), f"{known.key}.{len(rows) + 1}."))
        values[known.attribute] = (*rows, row)

    def refuse(self, field: str, message: str) -> None:
        self.problems.append(Problem(field or "case", message))
        if len(self.problems) == _MOST_PROBLEMS:
            raise InputError.of(self.problems)
