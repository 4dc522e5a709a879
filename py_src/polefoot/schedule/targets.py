"""What a column can mean, and the names that headers give each meaning.

A target is a case key, a field of a numbered row such as ``layer.2.top``, or one of ``EXTRAS``.
"""

import math
import re
from dataclasses import replace
from functools import cache

from ..base.units import LENGTH
from ..inputs.case import Case
from ..inputs.load import GROUND_MOMENT, SHEAR, VERTICAL
from ..inputs.spec import MOST_ROWS, Number, Rows, Spec, Text, declared

#: Each with the depth that it gives, measured down from ``ground_elevation``.
ELEVATIONS = {"water_elevation": "water", "rock_elevation": "rock", "tip_elevation": "depth"}
EXTRAS: dict[str, Spec] = {
    "load_case": Text("Load case", "Its name."),
    "uplift": replace(VERTICAL, label="Vertical load, upward positive"),
    "shear_x": replace(SHEAR, label="Transverse force"),
    "shear_y": replace(SHEAR, label="Longitudinal force"),
    "moment_x": replace(GROUND_MOMENT, label="Transverse moment"),
    "moment_y": replace(GROUND_MOMENT, label="Longitudinal moment"),
    "link": Text("Link to a case", "Other columns override it."),
    "position": Text("Latitude, longitude", "Both in one cell."),
    "length_class": Text("Length and class", "A wood pole's, like 45-3."),
    "radius": Number("Radius", "Half the diameter.", LENGTH, 0.005, 100),
    "circumference": Number("Circumference", "At the groundline.", LENGTH, 0.03, 600),
    **{
        key: Number(key.replace("_", " ").capitalize(), "Above any one datum.", LENGTH, -2000, 30_000)
        for key in ("ground_elevation", *ELEVATIONS)
    },
}
POSITIONS = ("latitude", "longitude", "position")
#: Each resultant with its two components, which count only where it has no column.
COMPONENTS = {"shear": ("shear_x", "shear_y"), "moment": ("moment_x", "moment_y")}
#: These may take either sign; only their size matters.
LATERAL = frozenset({*COMPONENTS, *COMPONENTS["shear"], *COMPONENTS["moment"]})
LOADS = LATERAL | {"vertical", "uplift", "torsion"}
#: These belong to a row's load case. All others belong to its pole.
PER_LOAD_CASE = LOADS | {"load_case", "height"}
#: Other measures of a round section, each with its size on a diameter of 1.
PER_DIAMETER = {"radius": 0.5, "circumference": math.pi}
WIDTHS = ("diameter", "side", *PER_DIAMETER)
#: Each gives a pole its loads, with no column of forces.
LOADED_BY = ("load", "wire", "equipment", "carries", "wood_class", "steel_class")
#: A pole may have several of each, and all count together.
ADDED_ROWS = ("wire", "equipment", "loading", "load")
IN_ONE_CELL = "Put all of a pole's in one cell, with semicolons between."

_LABELS = {"name": "Structure", "depth": "Planned depth"}
_USUAL_NAMES = {
    "name": "structure, structure no, structure id, structure name, structure label, str, str no, struct, "
    "struct no, pole, pole no, pole id, pole tag, id, mark, tag, "
    "mast, mast id, mast no, light pole, post no, post id, sign no, column ref, sign, "
    "pole name, pole label, facility id, "
    "asset id, foundation, foundation no, support, sign id, post, tower, tower no, pole designation",
    "load_case": "load case, load case name, load case description, case, lc, load combination, combination",
    "diameter": "d, od, ø, pole diameter, post diameter, base diameter, groundline diameter, "
    "gl diameter, base od, diameter at ground, diameter at groundline, "
    "footing diameter, pier diameter, pile diameter, shaft diameter, "
    "drilled shaft diameter, foundation diameter, caisson diameter, shaft ø, pole ø, pier ø",
    "radius": "pole radius, pier radius, shaft radius, footing radius",
    "circumference": "circ, groundline circumference, gl circumference, groundline circ, gl circ, glc",
    "side": "square side, side length",
    "shear": "shear force, base shear, groundline shear, ground line shear, gl shear, total shear, "
    "max shear, maximum shear, design shear, vu, "
    "resultant shear, lateral force, horizontal load, horizontal force, load, "
    "wind force, wind load, tip load",
    "moment": "bending moment, base moment, ground line moment, gl moment, overturning moment, otm, "
    "max moment, maximum moment, design moment, mom, mu, glm, "
    "total moment, resultant moment, moment at groundline",
    "height": "load height, height of load, shear height, height to centroid, eccentricity",
    "vertical": "pu, axial, axial force, axial load, vertical force, vert force, vert load, vert, "
    "gravity load",
    "uplift": "uplift force",
    "torsion": "torque, tu, torsional moment, twisting moment",
    "pad": "pad size, collar, collar diameter",
    "pad_thickness": "collar thickness",
    "skin_friction": "side friction, allowable skin friction",
    "max_bearing": "allowable bearing pressure, allowable end bearing",
    "pier": "pier type",
    "fc": "concrete strength",
    "fy": "rebar yield, rebar fy, rebar grade",
    "bar_count": "no of bars, bars",
    "bar_size": "rebar size, bar diameter",
    "tie_size": "tie diameter",
    "shear_x": "vx, vux, hx, fx",
    "shear_y": "vy, vuy, hy, fy",
    "moment_x": "mx, mux",
    "moment_y": "my, muy",
    "basis": "design basis, limit state, load level",
    "safety_factor": "factor of safety, fs, fos, sf",
    "ground_elevation": "grade elevation, surface elevation, ground surface elevation, "
    "elevation, elev, z, rl, gl, ground rl, "
    "ground elev, ground level, groundline elevation, gl elevation, ground el",
    "tip_elevation": "butt elevation, toe elevation, bottom elevation",
    "soil": "ground type, soil type, soil code, soil description",
    "soil_class": "ibc class",
    "lateral_pressure": "allowable lateral bearing, allowable passive pressure, passive pressure",
    "water": "water depth, water level, water table depth, depth to water, groundwater, groundwater depth, "
    "depth to groundwater, depth to gw, gwt, gwl, gw, gw depth, groundwater level, groundwater table, "
    "depth to water table, gwt depth, wt depth",
    "depth": "planned depth, plan depth, planned embedment, embedment, embedment depth, embed, embed depth, "
    "setting depth, set depth, burial depth, planting depth",
    "neglect": "neglected depth, neglect depth, ignored depth",
    "rock": "rock depth, depth to rock, refusal, refusal depth, depth to bedrock, bedrock, bedrock depth",
    "hole": "hole dia, auger diameter",
    "min_depth": "minimum depth, minimum embedment, min embedment",
    "wood_class": "ansi class, wood pole class",
    "loading": "nesc loading, nesc district, loading district",
    "carries": "thing",
    "top_height": "overall height, total height, fence height, pole height above ground",
    "panel_width": "sign width, flag length, flag width",
    "panel_height": "flag height",
    "posts": "no of posts",
    "wind_speed": "basic wind speed, design wind speed, vult",
    "exposure": "exposure category, exp",
    "layer": "soil layers, soil profile",
    "length_class": "height class, ht class, ht cl, class length, class height, pole length class, "
    "pole height class, height and class",
    "species": "wood species, pole species",
    "boring": "boring no, boring id, boring name, boring ref, borehole, borehole no, borehole id, bore hole, "
    "bh, bh no, bh id, soil boring, test boring, nearest boring",
    "remarks": "remark, note, notes, comment, comments",
    "link": "url, case link",
}
_LAYER_NAMES = {
    "top": "top depth, from, depth to top",
    "soil": "soil type, type",
    "weight": "gamma, γ, unit wt",
    "phi": "φ",
    "cohesion": "c, cu, su, undrained shear strength",
    "rock_strength": "ucs",
}
#: PLS-POLE's names for a support. They name the pole only if nothing else does.
SUPPORT_NAMES = ("foundationdescription", "jointlabel")
#: The words of a load's header: what it is, its direction, and those that change nothing.
_LOAD_WORDS = {
    word: meaning
    for meaning, words in {
        "shear": "shear shears v lateral horizontal horiz",
        "moment": "moment moments m mom bending overturning otm",
        "vertical": "axial vertical vert",
        "uplift": "uplift",
        "torsion": "torsion torque",
        "_x": "x tran trans transv transverse",
        "_y": "y long longit longitudinal",
        "force": "force forces load loads",
        "": "at about the dir direction axis ground line groundline gl base design applied max maximum total "
        "resultant reaction reactions foundation level",
    }.items()
    for word in words.split()
}
#: A whole load case. Plain "wind" or "dead" may be only a part of one, to be added to the others.
_CASE_NAME = re.compile(
    r"(?=.*(nesc|extreme|heavy|high|case|lc|rule|broken|comb|concurrent|25\d))"
    r"((nesc|extreme|ext|heavy|medium|light|high|wind|ice|and|with|w|concurrent|broken|wire|conductor|district"
    r"|rule|case|lc|combo?|combination|[a-e]|\d+[a-e]?|(lc|case)\d+) ?)+",
    re.IGNORECASE,
)


def squeezed(name: str) -> str:
    """A name without case, spaces or punctuation: "Str. #" and "str number" are both "strno"."""
    name = re.sub(r"\bdiam?\b", "diameter", name.lower().replace("_", " "))
    return re.sub(r"[\W_]+", "", re.sub(r"#|\bnum(ber)?\b", "no", name))


def _index(specs: dict[str, Spec], usual: dict[str, str]) -> dict[str, list[str]]:
    names: dict[str, list[str]] = {}
    pairs = [(key, key) for key in specs]
    pairs += [(name, key) for key, listed in usual.items() if key in specs for name in listed.split(", ")]
    pairs += [(spec.label, key) for key, spec in specs.items()]
    for name, key in pairs:
        names.setdefault(squeezed(name), []).append(key)
    return names


@cache
def plain_targets() -> dict[str, Spec]:
    """Every target but the numbered ones.

    A pole's load cases are its rows, so ``reaction`` is no target and ``load_case`` is only a name.
    A line's weather, which a case calls ``load_case``, is ``loading``.
    """
    specs = {key: each.spec for key, each in declared(Case).items() if key != "reaction"}
    return specs | EXTRAS | {"loading": replace(specs["load_case"], label="Line's loading")}


@cache
def layer_fields() -> dict[str, Spec]:
    layers = plain_targets()["layer"]
    assert isinstance(layers, Rows)
    return {key: each.spec for key, each in declared(layers.row).items()}


@cache
def _names() -> tuple[dict[str, list[str]], dict[str, list[str]]]:
    return _index(plain_targets(), _USUAL_NAMES), _index(layer_fields(), _LAYER_NAMES)


def targets_named(name: str) -> list[str]:
    """What a header with no unit in it may mean, likeliest first."""
    plain, of_layer = _names()
    name = squeezed(name)
    if name in plain:
        return plain[name]
    if name in SUPPORT_NAMES:
        return ["name"]
    found = re.fullmatch(r"(?:layer|stratum|l)([0-9]{1,3})(\D*)|(\D+?)(?:(?:of)?layer)?([0-9]{0,3})", name)
    if not found:
        return []
    number = int(found[1] or found[4] or 1)
    field = found[3] or found[2] or "soil"
    if not (found[1] or found[4]) and field in ("top", "from", "type", "soiltype", "weight"):
        return []
    return [f"layer.{number}.{key}" for key in of_layer.get(field, ()) if 1 <= number <= MOST_ROWS]


def load_named(name: str) -> tuple[str, str]:
    """The load that a header's words describe, and the load case that they name.

    >>> load_named("Shear, Long."), load_named("Extreme wind base moment"), load_named("Vert. Moment")
    (('shear_y', ''), ('moment', 'Extreme wind'), ('', ''))
    """
    words = re.findall(r"[^\W_]+", name)
    meanings = {_LOAD_WORDS.get(word.lower(), "") for word in words}
    case = " ".join(word for word in words if word.lower() not in _LOAD_WORDS)
    direction = "".join(meanings & {"_x", "_y"})
    load = "".join(meanings - {"_x", "_y", "force"}) or ("shear" if direction and "force" in meanings else "")
    is_known = load + direction in LOADS and "m" not in words[1:] and (not case or _CASE_NAME.fullmatch(case))
    return (load + direction, case) if is_known else ("", "")


def split_case(key: str) -> tuple[int, str]:
    """``case.2.shear`` is the shear of a second load case that stands beside the first."""
    found = re.fullmatch(r"case\.([1-9][0-9]{0,2})\.(\w+)", key)
    return (int(found[1]), found[2]) if found and found[2] in LOADS else (1, key)


def spec_of(target: str) -> Spec | None:
    found = re.fullmatch(r"layer\.([1-9][0-9]{0,2})\.(\w+)", target)
    return layer_fields().get(found[2]) if found else plain_targets().get(target)


def label_of(target: str) -> str:
    case, target = split_case(target)
    if case > 1:
        return f"Load case {case}: {label_of(target)}"
    spec = spec_of(target)
    label = _LABELS.get(target) or (spec.label if spec else target)
    return f"Layer {target.split('.')[1]}: {label}" if target.startswith("layer.") else label
