"""Numbers that were most likely typed in another unit than the one they are read in.

A size is judged against its load, and a load against its size, since no fixed range suits both a fence post
and a transmission pier. The bounds are this project's own, set past what real poles and posts reach.
"""

import math
from collections.abc import Iterator, Sequence

from ...base.display import Display
from ...base.errors import Mend, Note, field_name
from ...base.units import FORCE, LENGTH, MOMENT, Kind
from ...ground.site import width_field_of
from ...inputs.as_dug import AsDugInputs
from ...inputs.case import Case
from ...inputs.spec import Number, Spec, applies, declared
from ...loads.load import Load
from ...methods.registry import AllowableModel
from ...methods.traits import MOST_WIDTHS
from ...tables.soils import SOIL_CLASSES
from ..result import Result

#: In ksf: force ÷ width², and moment ÷ width³. A steel tube at yield stays under each.
_MOST_LATERAL, _MOST_VERTICAL, _MOST_BENDING = 22.0, 100.0, 260.0
#: In kip and kip·ft. Less than this would be no load in pounds or newtons.
_LEAST_FORCE, _LEAST_MOMENT = 20.0, 100.0
#: In kip and ft: no pole takes so great a force so near the ground.
_GREAT_SHEAR, _LOW_HEIGHT = 50.0, 15.0
#: In kip: few signs weigh more.
_HEAVIEST_THING = 50.0
#: A size is in doubt if its load needs less than this many widths of depth in ordinary sand; and
#: under the second, a load is.
_STUBBY, _SLIGHT = 1.5, 0.8
#: In ft. Read as inches, a smaller number is no post.
_LEAST_SIZE = 1.6
_WIDEST_PIER = 12.0
#: A height is in doubt from this many ft and widths, under less than this many kip a foot.
_TALL, _SLENDER, _LEAST_SHEAR_PER_FOOT = 45.0, 35.0, 0.01
#: A depth is in doubt from this many ft and times the design depth. Under a thing in the wind the third
#: will do, if it is also past a rigid pole's range, or as deep as the thing is high.
_DEEP, _TIMES_NEEDED, _SPARE = 18.0, 4.0, 1.5
#: In ft. Those who set a post less deep than this measure in inches.
_SHORT_POST = 8.0
#: In ft: a wood pole's highest wire is nearer the top.
_BARE_TOP = 6.0

#: A field's address, its declaration and its value.
Entry = tuple[str, Number, float]


def slip_notes(case: Case, result: Result | None = None) -> list[Note]:
    """One note for each field in doubt. With no result, only what the inputs alone show."""
    entries = list(_entries(case))
    foreign = _in_other_system(case, entries)
    # A unit that differs from the bare one was chosen with care. The page writes the bare one itself.
    open_to_doubt = [
        entry
        for entry in entries
        if entry not in foreign and case.typed_units.get(entry[0]) in (None, entry[1].kind.unit(case.units))
    ]
    heavy = [entry for entry in _too_heavy(case, entries) if entry in open_to_doubt]
    groups = [(heavy, "is more than a pole of this size and height takes")]
    notes = [_other_system_note(case, foreign)] if foreign else []
    if result:
        width, loads = result.site.width, result.analysis.loads(result.required_depth, "working")
        loads = [load.scaled(1e-3) for load in loads] if heavy else loads
        wide = _too_wide(open_to_doubt, loads)
        groups += [
            (wide, "is far wider than this load needs"),
            (_too_tall(open_to_doubt, loads, width), "is very high for so light a load"),
            (_too_deep(open_to_doubt, result), "is very deep for this pole and load"),
            (_far_down(case, open_to_doubt), "leaves the top of the pole bare"),
            (_round_inches(case, open_to_doubt, result.design_depth), "lies far below this pole"),
        ]
        if not (wide or heavy or result.is_rating) and _is_stubby(width, loads, _SLIGHT):
            message = "The load is next to nothing for a pole of this size. Check it and its unit."
            notes.append(
                Note("unusual_value", message, result.analysis.loading.field, beside="So light a load?")
            )
    judged = [*foreign, *(entry for group, _ in groups for entry in group)]
    return [
        *notes,
        *(_slip_note(case, group, fault) for group, fault in groups if group),
        *_range_notes(case, [entry for entry in entries if entry not in judged] if judged else entries),
    ]


def _entries(case: Case) -> Iterator[Entry]:
    inputs = declared(Case)
    for field, spec, value in case.entries:
        if isinstance(spec, Number) and value and applies(inputs[field.partition(".")[0]].spec, case):
            yield field, spec, value


def _column(field: str) -> str:
    return field.rpartition(".")[2]


def _in_other_system(case: Case, entries: Sequence[Entry]) -> list[Entry]:
    """The bare numbers of a case whose typed units mostly belong to the system that it is not set to."""
    is_si = case.units == "si"
    # A position's accuracy comes from the device, so its unit says nothing of the user's.
    units = (unit for field, unit in case.typed_units.items() if field != "dug_accuracy")
    typed = [unit for unit in units if unit and (unit.force or unit.length)]
    others = sum(unit.metric != is_si for unit in typed)
    # US units are the default, while SI was asked for: one size in inches does not speak against it.
    if others <= max(len(typed) - others, is_si):
        return []
    # The crew's buttons enter bare depths, and the as-dug check has its own doubts about those.
    planned = (each for each in entries if each[0].partition(".")[0] not in declared(AsDugInputs))
    return [each for each in planned if case.is_bare(each[0]) and each[1].kind.us != each[1].kind.si]


def _other_system_note(case: Case, bare: Sequence[Entry]) -> Note:
    display, other = Display(case.units), Display("us" if case.units == "si" else "si")
    changes = tuple(
        (field, f"{display.convert(value, spec.kind):.9g} {other.symbol(spec.kind)}")
        for field, spec, value in bare
    )
    read = [f"{_label(field, spec)} of {display.brief(value, spec.kind)}" for field, spec, value in bare]
    message = (
        f"The units typed are {'US' if other.system == 'us' else 'metric'}, but a bare number is read in "
        f"{case.units.upper()} units: {'; '.join(read[:6])}. If you meant {_meant(changes)}, type the unit, "
        f"or set units={other.system}."
    )
    return Note(
        "unusual_value", message, bare[0][0], beside=f"{read[0]}?", mend=Mend(_meant(changes), changes)
    )


def _meant(changes: Sequence[tuple[str, str]]) -> str:
    return " and ".join(text for _, text in changes[:2]) + (", and the rest" if changes[2:] else "")


def _too_heavy(case: Case, entries: Sequence[Entry]) -> list[Entry]:
    width = getattr(case, width_field_of(case)) or 0.0
    # Whoever leaves the unit off a load may have left it off the size too.
    width /= 12 if width > _WIDEST_PIER and case.units == "us" else 1
    values = {field: abs(value) for field, _, value in entries}

    def is_heavy(field: str, kind: Kind, size: float) -> bool:
        if kind is MOMENT:
            return size > max(_LEAST_MOMENT, _MOST_BENDING * width**3)
        if kind is not FORCE or size < _LEAST_FORCE:
            return False
        if _column(field) in ("vertical", "pole_weight"):
            return size > _MOST_VERTICAL * width**2 or (bool(case.carries) and size >= _HEAVIEST_THING)
        row = field.removesuffix("shear")
        lever = values.get(f"{row}height", 0.0) + values.get(f"{row}moment", 0.0) / size
        is_low = row != field and size >= _GREAT_SHEAR and 0 < lever < _LOW_HEIGHT
        return is_low or size > _MOST_LATERAL * width**2

    heavy = {field for field, spec, _ in entries if is_heavy(field, spec.kind, values[field])}
    # A shear and its moment come from one calculation, in one unit.
    heavy |= {field.removesuffix("shear") + "moment" for field in heavy if _column(field) == "shear"}
    return [entry for entry in entries if entry[0] in heavy]


def _is_stubby(width: float, loads: Sequence[Load], widths: float) -> bool:
    footing = AllowableModel(width, SOIL_CLASSES["4"].lateral, limit_embedment=False)
    return all(footing.utilization(load, widths * width) < 1 for load in loads)


def _too_wide(entries: Sequence[Entry], loads: Sequence[Load]) -> list[Entry]:
    sizes = (entry for entry in entries if entry[0] in ("diameter", "side", "hole"))
    return [entry for entry in sizes if entry[2] >= _LEAST_SIZE and _is_stubby(entry[2], loads, _STUBBY)]


def _too_tall(entries: Sequence[Entry], loads: Sequence[Load], width: float) -> list[Entry]:
    shear = max(load.shear for load in loads)
    least = max(_TALL, _SLENDER * width, shear / _LEAST_SHEAR_PER_FOOT)
    heights = (entry for entry in entries if _column(entry[0]) == "height" and "wire" not in entry[0])
    return [entry for entry in heights if entry[2] >= least]


def _too_deep(entries: Sequence[Entry], result: Result) -> list[Entry]:
    # A rating's load is whatever the depth carries, so it says nothing of the depth.
    needed = 0.0 if result.is_rating else result.design_depth
    least = _TIMES_NEEDED * result.design_depth
    if result.is_rating or result.case.carries:
        odd = min(MOST_WIDTHS * result.site.width, result.case.top_height or math.inf)
        least = min(least, max(_SPARE * needed, odd))
    return [each for each in entries if each[0] == "depth" and each[2] >= max(_DEEP, least)]


def _far_down(case: Case, entries: Sequence[Entry]) -> list[Entry]:
    """Line workers give a wire's place in inches from the top."""
    places = [each for each in entries if each[0].startswith("wire.") and _column(each[0]) == "below_top"]
    is_all = case.wood_class and case.units == "us" and len(places) == len(case.wire)
    return places if is_all and all(each[2] >= _BARE_TOP for each in places) else []


def _round_inches(case: Case, entries: Sequence[Entry], needed: float) -> list[Entry]:
    """Such as 24 or 30: as feet it would not be worth entering, and as inches it would meet the pole."""
    levels = (each for each in entries if each[0] in ("water", "rock") or _column(each[0]) == "top")
    bare = (each for each in levels if case.is_bare(each[0]) and case.units == "us" and each[2] % 6 == 0)
    return [each for each in bare if max(_DEEP, 3 * needed) <= each[2] < 12 * needed and needed < _SHORT_POST]


def _likelier_unit(number: float, kind: Kind, system: str) -> tuple[str, str]:
    """Its symbol and its name."""
    if kind is not LENGTH:
        force, name = ("N", "newtons") if system == "si" else ("lb", "pounds")
        return force + (f"-{LENGTH.symbol(system)}" if kind is MOMENT else ""), name
    if system == "si":
        return ("mm", "millimetres") if number > 45 else ("cm", "centimetres")
    return ("mm", "millimetres") if number >= 150 else ("in", "inches")


def _label(field: str, spec: Spec) -> str:
    return spec.label + (f" in {field_name(field.rpartition('.')[0])}" if "." in field else "")


def _slip_note(case: Case, group: Sequence[Entry], fault: str) -> Note:
    display = Display(case.units)
    changes, unit_names = [], []
    for field, spec, value in group:
        number = display.convert(value, spec.kind)
        symbol, name = _likelier_unit(abs(number), spec.kind, case.units)
        changes.append((field, f"{number:.9g} {symbol}"))
        unit_names.append(name)
    field, spec, value = group[0]
    read = f"{_label(field, spec)} of {display.brief(value, spec.kind)}"
    meant = _meant(changes)
    message = f"{read} {fault}. If you meant {unit_names[0]}, type the unit: {meant}."
    return Note("unusual_value", message, field, beside=f"{read}?", mend=Mend(meant, tuple(changes)))


def _range_notes(case: Case, entries: Sequence[Entry]) -> Iterator[Note]:
    for field, spec, value in entries:
        if spec.usual and not spec.usual[0] <= abs(value) <= spec.usual[1]:
            size = "low" if abs(value) < spec.usual[0] else "high"
            shown = Display(case.units).brief(value, spec.kind)
            message = f"{_label(field, spec)} is unusually {size}: {shown}. {spec.slip}"
            yield Note("unusual_value", message, field, beside=f"{_label(field, spec)} of {shown}?")
