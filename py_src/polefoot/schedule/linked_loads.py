"""Load columns beside a link. A column changes its own value, and the link's other loads stay."""

from collections.abc import Sequence

from ..base.errors import quoted
from ..text.query import Pairs, split_row
from .assemble import Values
from .targets import COMPONENTS, LATERAL
from .values import MINUS

_DIRECT = ("shear", "height", "moment", "vertical", "torsion")
#: The value of a link that each column stands for.
STANDS_FOR = {part: whole for whole, parts in COMPONENTS.items() for part in parts} | {"uplift": "vertical"}
LINK_NOTE = (
    "A load column changes only that value of a link. The link's other loads stay, and its moment adds to "
    "shear × height. Beside several load cases, a vertical load or torsion goes to each, and a shear with "
    "its moment is one more case, unless a Load case column names one of them."
)


class UnclearLoad(ValueError):
    """Its message says why, and the mend."""


def link_cases(linked: Pairs) -> list[Values]:
    """The loads at the groundline that a link has in use."""
    said = dict(linked)
    source = said.get("load_source", "").strip().lower()
    rows = [text for key, text in linked if key == "reaction" and source in ("", "reactions")]
    cases = [
        {"load_case" if key == "name" else key: (text or "?").strip() for key, text in split_row(row)}
        for row in rows
    ]
    in_use = {"": _DIRECT, "direct": _DIRECT, "class": ("vertical",), "wind": ("vertical",)}.get(source, ())
    direct = {key: said[key].strip() for key in in_use if said.get(key, "").strip()}
    return cases + [direct] * bool(direct)


def with_link_cases(loads: Sequence[Values], cases: Sequence[Values]) -> list[Values]:
    """The rows' loads, then the link's cases that they leave alone. Raises UnclearLoad."""
    if any(not {*case} <= {*_DIRECT, "load_case"} for case in cases):
        raise UnclearLoad("One of its load cases is not understood. Open the link and mend it.")
    merged: list[Values] = []
    left = list(cases)
    for load in loads:
        meant = _meant(load, cases)
        left = [case for case in left if case not in meant]
        merged += [_changed(case, load) for case in meant] or [load]
        if "shear" in _keys(load) and not _is_whole(load) and all(map(LATERAL.isdisjoint, meant)):
            raise UnclearLoad("It has no height or moment for this shear. Give one, even of 0.")
    return merged + left


def _keys(load: Values) -> set[str]:
    return {STANDS_FOR.get(key, key) for key in load} - {"load_case"}


def _is_whole(load: Values) -> bool:
    return "shear" in _keys(load) and not _keys(load).isdisjoint({"moment", "height"})


def _meant(load: Values, cases: Sequence[Values]) -> Sequence[Values]:
    """The link's cases that a row changes. None if it is a case of its own."""
    if name := load.get("load_case"):
        named = [case for case in cases if case.get("load_case", "").casefold() == name.casefold()]
        if named or _is_whole(load):
            return named
        if any("load_case" in case for case in cases):
            raise UnclearLoad(f"It has no load case {quoted(name)}. Give a new one its shear and its moment.")
    if len(cases) < 2:
        return cases
    if _is_whole(load):
        return []
    if _keys(load) <= {"vertical", "torsion"} and all(map(_keys(load).isdisjoint, cases)):
        return cases
    raise UnclearLoad(
        f"It has {len(cases)} load cases, and nothing says which one this row changes. "
        "Name it in a Load case column, or open the link and change it there."
    )


def _changed(case: Values, load: Values) -> Values:
    replaced = _keys(load) | ({"height", "moment"} if _is_whole(load) else set())
    changed = load | {key: text for key, text in case.items() if key not in replaced}
    # A push and a lift are two cases, and neither replaces the other.
    if (held := case.get("vertical")) and len(given := load.keys() & {"vertical", "uplift"}) == 1:
        key, is_lift = given.pop(), held.startswith(MINUS)
        if is_lift == (load[key].startswith(MINUS) == (key == "uplift")):
            turned = held[1:] if is_lift else f"-{held.lstrip('+')}"
            changed |= {"vertical": held} if key == "uplift" else {"uplift": turned}
    return changed
