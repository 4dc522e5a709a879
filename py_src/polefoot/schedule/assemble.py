"""One pole's values, load cases and the job-wide values, put together as the pairs of a case."""

import math
from collections.abc import Sequence

from ..base.errors import InputError
from ..base.units import LENGTH
from ..inputs.case import usual_basis
from ..inputs.spec import Number, Rows
from ..text.numbers import read_measure
from ..text.parser import case_from_pairs
from ..text.query import Pairs, join_row
from ..text.values import write_value
from .targets import COMPONENTS, EXTRAS, PER_LOAD_CASE, plain_targets

#: By target. Several rows of a repeating key have semicolons between them.
Values = dict[str, str]

#: A pole that has one of a set takes none of the others from a link or from the job.
_ALTERNATIVES = (
    {"diameter", "side"},
    {"soil", "layer"},
    {"soil_class", "lateral_pressure", "ground_factor"},
    {"shear", "height", "moment", "vertical", "reaction", "load_source"},
)


def rivals_of(key: str) -> set[str]:
    """The keys, itself among them, that leave a pole no room for a job-wide value of this one."""
    return next((keys for keys in _ALTERNATIVES if key in keys), {key})


def pole_pairs(own: Values, loads: Sequence[Values], linked: Pairs, job_wide: Pairs, doubtful: bool) -> Pairs:
    """The pole's own values win over its link's, and those over the job's."""
    pairs = [*_spread(_with_layers(own)), *_load_pairs(loads)]
    pairs += _missing(linked, pairs)
    pairs += _missing(
        _spread([pair for pair in job_wide if pair[0] not in PER_LOAD_CASE | EXTRAS.keys()]), pairs
    )
    values = dict(pairs)
    if not linked:
        # With no loads of its own, it must not change the basis of those that it is joined to.
        if "basis" not in values and any(loads):
            pairs.append(("basis", usual_basis(values.get("method", ""), "safety_factor" in values)))
        if "units" not in values and _is_metric(
            values.get("diameter") or values.get("side") or values.get("hole")
        ):
            pairs.append(("units", "si"))
    if doubtful:
        pairs = _unsolvable(pairs)
    return sorted(pairs, key=lambda pair: pair[0] != "name")


def _with_layers(own: Values) -> Pairs:
    """Numbered layer columns become layers. A plain soil beside them is the first layer's."""
    pairs: Pairs = []
    layers: dict[int, Values] = {}
    for target, value in own.items():
        if target.startswith("layer."):
            _, number, key = target.split(".")
            layers.setdefault(int(number), {})[key] = value
        else:
            pairs.append((target, value))
    # Beside a depth to rock, a rock's strength is that of the rock.
    if "rock_strength" in layers.get(1, {}) and "rock" in own:
        rock: Values = {key: layers[1].pop(key) for key in ("rock_strength", "rqd") if key in layers[1]}
        layers[1].setdefault("top", "0ft")
        layers[max(layers) + 1] = {"top": own["rock"], **rock}
        pairs.remove(("rock", own["rock"]))
    if layers and "soil" in own and "soil" not in layers.setdefault(1, {}):
        layers[1]["soil"] = own["soil"]
        pairs.remove(("soil", own["soil"]))
    return pairs + [("layer", join_row(layers[number].items())) for number in sorted(layers)]


def _spread(pairs: Pairs) -> Pairs:
    targets = plain_targets()
    return [
        ("load_case" if key == "loading" else key, part)
        for key, value in pairs
        for part in (value.split(";") if isinstance(targets[key], Rows) else (value,))
    ]


def _missing(offered: Pairs, held: Pairs) -> Pairs:
    if not offered:
        return []
    taken = {key for key, _ in held}
    taken = taken.union(*(keys for keys in _ALTERNATIVES if keys & taken))
    return [pair for pair in offered if pair[0] not in taken]


def _load_pairs(loads: Sequence[Values]) -> Pairs:
    # A row with both a downward load and an uplift is two cases. The second comes last, so rows keep their
    # numbers.
    both = [load for load in loads if "vertical" in load and "uplift" in load]
    lifted = [load | {"load_case": f"{load.get('load_case', '')} uplift".strip()} for load in both]
    pressed = [
        {key: text for key, text in load.items() if key != "uplift"} if load in both else load
        for load in loads
    ]
    cases = [fields for load in (*pressed, *lifted) if (fields := _load_fields(load))]
    if len(cases) == 1 and "name" not in cases[0]:
        return list(cases[0].items())
    return [("reaction", join_row(fields.items())) for fields in cases]


def _load_fields(load: Values) -> Values:
    fields = {"name": load.get("load_case", ""), "height": load.get("height", "")}
    for whole, parts in COMPONENTS.items():
        sizes = [load[whole]] if whole in load else [load[part] for part in parts if part in load]
        fields[whole] = _resultant(sizes, parts[0]) if len(sizes) == 2 else "".join(sizes).removeprefix("-")
    fields |= {key: load.get(key, "") for key in ("vertical", "torsion")}
    if uplift := load.get("uplift"):
        fields["vertical"] = uplift[1:] if uplift.startswith("-") else f"-{uplift}"
    return {
        key: fields[key]
        for key in ("name", "shear", "height", "moment", "vertical", "torsion")
        if fields[key]
    }


def _resultant(sizes: Sequence[str], target: str) -> str:
    spec = EXTRAS[target]
    assert isinstance(spec, Number)
    if any(size.endswith("?") for size in sizes):
        return f"{' and '.join(sizes)} ?"
    parts = [read_measure(size, spec.kind, "us") for size in sizes]
    system = "si" if parts[0].unit.metric else "us"
    unit = spec.kind.unit(system)
    size = unit.from_internal(math.hypot(*(part.value for part in parts)))
    return write_value(spec, unit.to_internal(float(f"{size:.8g}")), system)


def _is_metric(width: str | None) -> bool:
    return width is not None and not width.endswith("?") and read_measure(width, LENGTH, "us").unit.metric


def _unsolvable(pairs: Pairs) -> Pairs:
    """Some faults lie in no one value, such as a shifted row. The width then carries the doubt."""
    try:
        # A boring that is awaited stops it only until the job gives the soil.
        case_from_pairs([pair for pair in pairs if pair[0] != "boring"])
    except InputError:
        return pairs
    key = "side" if "side" in dict(pairs) else "diameter"
    return [*(pair for pair in pairs if pair[0] != key), (key, f"{dict(pairs).get(key, '')} ?".strip())]
