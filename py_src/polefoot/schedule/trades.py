"""Headers whose meaning depends on what the table lists: wood poles, lines, signs, fences or lights."""

import re
from collections.abc import Callable, Mapping, Sequence

from ..text.numbers import UnreadableValue
from ..text.query import Pairs
from ..text.values import read_value
from .header import bare_name
from .pole_labels import read_label
from .targets import LATERAL, POSITIONS, WIDTHS, plain_targets

_OF_LINES = dict.fromkeys(("angle", "deflectionangle"), "line_angle")
_OF_LABELS = ("size", "polesize", "class", "poleclass", "woodclass", "type", "poletype", "polepropertylabel")
_OF_EVERY_THING = {"wind": "wind_speed", "polewidth": "post_width", "poleshape": "post_shape"}
#: A sign's plain height may be its panel's, and its mounting height is usually to its lower edge.
_OF_THINGS: dict[str, dict[str, str]] = {
    "sign": {"width": "panel_width"},
    "fence": {"run": "name", "height": "top_height", "length": "fence_length", "spacing": "post_spacing"},
    "light": dict.fromkeys(("height", "poleheight", "mountingheight"), "top_height")
    | {"shape": "post_shape"},
    "flag": dict.fromkeys(("height", "poleheight"), "top_height"),
}


def meant_by_trade(
    titles: Sequence[str], targets: Sequence[str], cells: Callable[[int], Sequence[str]], job_wide: Pairs
) -> list[str]:
    """Each column's target, once the others have shown what the table lists."""
    names, meant = [*map(bare_name, titles)], list(targets)
    meant = _of_pole_lists(names, meant, cells)
    if not LATERAL.isdisjoint(meant):
        return _of_wood_poles(names, meant)
    # A link holds its own load cases, which a column of their names must not replace.
    is_line = bool({"wire", "loading"} & {*meant, *dict(job_wide)}) and "link" not in meant
    for at, name in enumerate(names):
        if name == "type" and "carries" not in meant and _choices("carries", cells(at)):
            meant[at] = "carries"
        elif name == "type" and "fence_type" not in meant and _choices("fence_type", cells(at)):
            meant[at] = "fence_type"
        elif name == "post" and any(map(_is_post_size, cells(at)[:200])):
            meant[at] = "post_size"
        elif is_line and name == "grade" and _choices("nesc_grade", cells(at)):
            meant[at] = "nesc_grade"
        elif is_line and meant[at] == "load_case" and "loading" not in targets:
            meant[at] = "loading"
    carried = [text for key, text in job_wide if key == "carries"]
    carried += cells(meant.index("carries")) if "carries" in meant else ()
    if things := _choices("carries", carried):
        return _of_things(names, meant, things)
    meant = _of_wood_poles(names, _named(names, meant, _OF_LINES) if is_line else meant)
    # In a list of places with no loads, a height is more likely the pole's than a load's, so it is asked.
    is_list = not {*POSITIONS}.isdisjoint(meant) and LATERAL.isdisjoint(dict(job_wide))
    return [
        "" if is_list and name == each == "height" else each for name, each in zip(names, meant, strict=True)
    ]


def _of_pole_lists(
    names: Sequence[str], targets: list[str], cells: Callable[[int], Sequence[str]]
) -> list[str]:
    """Such a list may hold length and class in one cell, and call a pole's mark its location."""
    meant = list(targets)
    for at, name in enumerate(names):
        is_free = "length_class" not in meant and (meant[at] == "wood_class" or _may_be_wood(meant))
        if name in _OF_LABELS and is_free and _mostly(read_label, cells(at)):
            meant[at] = "length_class"
        elif name == "location" and "name" not in meant and not {*POSITIONS, "species"}.isdisjoint(meant):
            marks = cells(at)
            # Numbers may start again on each lead. Such twins are then named as an error.
            is_numbered = LATERAL.isdisjoint(meant) and all(map(str.isdigit, marks))
            if (is_numbered or len({*marks}) == len(marks)) and _mostly(re.compile(r"\d").search, marks):
                meant[at] = "name"
    return meant


def _may_be_wood(targets: Sequence[str]) -> bool:
    """A list of wood poles gives no width, but for a girth taped at the groundline."""
    widths = {*WIDTHS} & {*targets}
    return not widths or (widths == {"circumference"} and LATERAL.isdisjoint(targets))


def _mostly(holds: Callable[[str], object], cells: Sequence[str]) -> bool:
    return 2 * sum(map(bool, map(holds, cells[:200]))) >= len(cells[:200]) > 0


def _choices(key: str, cells: Sequence[str]) -> set[str]:
    """Empty unless every cell is one of that key's."""
    try:
        return {read_value(plain_targets()[key], cell, "us") for cell in set(cells)}
    except UnreadableValue:
        return set()


def _is_post_size(cell: str) -> bool:
    return not cell.isdigit() and bool(_choices("post_size", [cell]))


def _of_things(names: Sequence[str], targets: Sequence[str], things: set[str]) -> list[str]:
    shared = set.intersection(*({*_OF_THINGS[thing].items()} for thing in things))
    known = (
        _OF_EVERY_THING | dict(shared) | ({"signheight": "panel_height"} if "top_height" in targets else {})
    )
    if "flaglength" in names:
        known["flagwidth"] = "panel_height"
    if targets.count("diameter") > 1 or "hole" in targets:
        known |= dict.fromkeys(("polediameter", "postdiameter"), "post_width")
    # No load has a height here, so a column left with that meaning is asked about.
    meant = [
        "" if each == "height" or name in known else each for name, each in zip(names, targets, strict=True)
    ]
    return _named(names, meant, known)


def _of_wood_poles(names: Sequence[str], targets: list[str]) -> list[str]:
    """Where nothing gives a width, "Class" and "Length" are a wood pole's."""
    meant = _named(
        names, targets, {"class": "wood_class", "poleclass": "wood_class", "length": "pole_length"}
    )
    # Line workers call a pole's length its height.
    if LATERAL.isdisjoint(meant) and "pole_length" not in meant and meant.count("height") == 1:
        meant[meant.index("height")] = "pole_length"
    elif "pole_length" not in meant and "poleheight" in names and not meant[names.index("poleheight")]:
        meant[names.index("poleheight")] = "pole_length" * LATERAL.isdisjoint(meant)
    return meant if _may_be_wood(meant) and {"wood_class", "pole_length"} <= {*meant} else targets


def _named(names: Sequence[str], targets: Sequence[str], known: Mapping[str, str]) -> list[str]:
    """A meaning that two columns would share is given to neither."""
    meant = [target or known.get(name, "") for name, target in zip(names, targets, strict=True)]
    return [new if meant.count(new) == 1 else old for old, new in zip(targets, meant, strict=True)]
