"""Doubts that lie between rows, in no one cell. Most are asked about as remarks."""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise

from ..text.cells import Row
from .body import TOTAL
from .groups import group_rows
from .head import is_number
from .layout import Layout, Remark
from .targets import ADDED_ROWS, IN_ONE_CELL, LOADS
from .wording import Wording, any_word

_BORING = any_word(r"boring borehole bh")
_OF_A_BORING = ("soil", "water", "water_elevation", "rock", "rock_elevation", "neglect")


def row_doubts(layout: Layout) -> Iterator[Remark]:
    if layout.gives(*LOADS, *ADDED_ROWS, "carries"):
        yield from _parts_of_one_load(layout)
    yield from _blanks_under_one_boring(layout)


def hold_poles_above_strays(layout: Layout) -> None:
    """A row with no name and no load may be more of the pole above, such as its next layer."""
    named, lateral = layout.column("name"), [each.index for each in layout.used if each.is_lateral]
    ground = [each.index for each in layout.used if each.target.startswith(("layer", *_OF_A_BORING))]
    fitted = [each.index for each in layout.used if each.target in ADDED_ROWS]
    if not named:
        return
    for above, row in pairwise(layout.rows):
        is_stray = not row.cell(named.index) and not any(map(row.cell, lateral))
        if is_stray and any(map(row.cell, fitted)):
            layout.held[above.number] = f"Row {row.number} gives more for this pole. {IN_ONE_CELL}"
        elif is_stray and lateral and any(map(row.cell, ground)):
            layout.held[above.number] = (
                f"Row {row.number} gives more ground for this pole. Put its layers in one row, "
                "under headers like Layer 2 top and Soil 2."
            )


def _remark(place: str, rows: Sequence[Row], text: str, doubt: str) -> Remark:
    where = f"Row {rows[0].number}" + f" and {len(rows) - 1:,} more" * (len(rows) > 1)
    return Remark(place, where, [(text, Wording())], [row.number for row in rows], False, text, doubt)


def _parts_of_one_load(layout: Layout) -> Iterator[Remark]:
    """Rows are load cases, checked one at a time. Parts of one load look much the same."""
    doubt = "loads that may act together, which the file must then combine into one row"
    lateral = [each.index for each in layout.used if each.is_lateral]
    totalled = {
        row.number - 1
        for row in layout.table.rows
        if any(map(TOTAL.fullmatch, row.cells[:3])) and any(is_number(row.cell(at)) for at in lateral)
    }
    if totalled and not layout.gives("name", "link"):
        yield _remark("parts", layout.rows, "Total", doubt)
        return
    telling = [each for each in layout.columns if each.target in ("", "height") and not each.meant]
    named = layout.column("load_case")
    for _, rows in group_rows(layout) if totalled or telling or named else ():
        cases: dict[str, list[Row]] = {}
        for row in rows if rows[1:] else ():
            cases.setdefault(row.cell(named.index) if named else "", []).append(row)
        for name, parts in cases.items():
            cells = ((each.target, [row.cell(each.index) for row in parts]) for each in telling)
            labels = next((texts for target, texts in cells if _differ(texts, is_height=bool(target))), None)
            if name and len({tuple(map(row.cell, lateral)) for row in parts}) > 1:
                labels = labels or [name] * 2
            if rows[-1].number in totalled and parts[-1] is rows[-1]:
                labels, parts = labels or ["Total"], rows
            if labels:
                yield _remark(f"parts{parts[0].number}", parts, ", ".join(labels), doubt)


def _differ(texts: Sequence[str], is_height: bool) -> bool:
    """A number or a letter, such as a revision's, names no part."""
    return len(set(texts)) > 1 and all(
        text if is_height else text[2:] and re.search(r"[^\W\d]", text) for text in texts
    )


def _blanks_under_one_boring(layout: Layout) -> Iterator[Remark]:
    unused = (each for each in layout.columns if not each.target and _BORING.search(each.title))
    boring = layout.column("boring") or next(unused, None)
    if not boring:
        return
    groups = group_rows(layout)
    for column in (each for each in layout.used if each.target in _OF_A_BORING):
        given = {row.cell(boring.index): cell for row, cell in layout.values(column)}
        blank: dict[str, list[Row]] = {}
        name = ""
        for _, rows in groups:
            # A boring may be typed once for the poles under it.
            name = rows[0].cell(boring.index) or name
            if not any(row.cell(column.index) for row in rows):
                blank.setdefault(name, []).append(rows[0])
        for name, rows in blank.items():
            if name and name in given:
                doubt = f"a boring that has {given[name]} in {column} elsewhere, and nothing here"
                yield _remark(f"{column.letter}{rows[0].number}", rows, name, doubt)
