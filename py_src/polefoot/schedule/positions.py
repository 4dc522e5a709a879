"""Each pole's position. One that cannot be trusted is left out and named, and its pole is still solved."""

import re
from collections.abc import Iterator, Sequence

from ..base.errors import quoted
from ..inputs.general import LATITUDE, LONGITUDE
from ..text.cells import Row
from ..text.degrees import plain_degrees, spelled_degrees
from .columns import Column
from .groups import group_rows
from .header import read_header
from .layout import Layout
from .position_columns import WKT_POINT, is_grid, names_order, position_given, position_named
from .values import is_blank

Place = tuple[float, float]
_EXPORT = "Export latitude and longitude in WGS 84 degrees."
#: In degrees: how far apart one pole's rows may be (about 2 m), and a pole from the middle of its job.
_SAME_PLACE, _FAR = 2e-5, 10
#: No line stands nearer the poles of the earth, and much of America's longitude does.
_SOUTHMOST, _NORTHMOST = -60, 84
_MOST_NAMED = 5
_ONE_SECOND = 1 / 3600
#: Two decimals, and perhaps a height after them, as KML has it.
_PLAIN_PAIR = re.compile(r"[(\[]?([+-]?\d+\.\d+)(?: ?[,;/] ?| )([+-]?\d+\.\d+)(, ?[+-]?[\d.]+)?[)\]]?")
_GAP = re.compile(r" ?[,;/] ?| ")


class _Untrusted(ValueError):
    """Its message says why, of one pole or many."""


def settle_positions(layout: Layout) -> None:
    pair = [each for each in map(layout.column, ("latitude", "longitude")) if each]
    columns = [both] if (both := layout.column("position")) else pair
    if not both and len(pair) < 2:
        layout.notes += _unused_notes(layout)
        return
    letters = [_order(layout, both)] if both else [position_named(each.title)[1] for each in pair]
    spare, moved = _spare_columns(layout), []
    faults: dict[str, list[str]] = {}
    places: dict[str, Place] = {}
    for name, rows in group_rows(layout):
        try:
            places[name] = _pole_place(layout, rows, columns, letters)
            moved += [name] * any(_lies_elsewhere(places[name], rows[0], *each) for each in spare)
        except _Untrusted as fault:
            faults.setdefault(str(fault), []).append(name)
    for why, names in faults.items():
        layout.notes.append(f"No position for {_listed(names)}: {why}")
    if moved:
        layout.notes.append(
            f"Two positions disagree for {_listed(moved)}. That of {' and '.join(map(str, columns))} is "
            f"used, not that of {' and '.join(str(column) for column, _ in spare)}. Check which is right."
        )
    if far := _far_from_the_rest(places):
        layout.notes.append(f"Far from the other poles: {_listed(far)}. Check for a missing minus sign.")
    if is_grid(columns[0].title):
        layout.notes.append(f"{columns[0].subject} is read as latitude, and {columns[-1]} as longitude.")


def _order(layout: Layout, column: Column) -> str:
    """ "E" if the longitude is first. Where neither the header nor the cells say, a note does."""
    if names_order(column.title):
        return position_named(column.title)[1]
    cells = [cell[:80] for _, cell in layout.values(column)]
    pairs = [found for cell in cells if (found := _PLAIN_PAIR.fullmatch(cell))]
    is_east_first = any(each[3] for each in pairs) and all(abs(float(each[2])) <= 90 for each in pairs)
    if not all(re.search("[NSEWnsew]", cell) for cell in cells):
        order, other = (
            ("longitude, then latitude", "Lat/Lon")
            if is_east_first
            else ("latitude, then longitude", "Lon/Lat")
        )
        layout.notes.append(f"{column.subject} is read as {order}. If it is the other way, head it {other}.")
    return "E" * is_east_first


def _spare_columns(layout: Layout) -> list[tuple[Column, str]]:
    """Each further latitude or longitude, such as a point's own fields, with which of the two it is."""
    axes = (
        (
            each,
            position_given(
                each.title, read_header(each.title).target, (cell for _, cell in layout.values(each))
            ),
        )
        for each in layout.columns
        if not (each.target or each.is_chosen)
    )
    return [(column, axis) for column, axis in axes if axis in ("latitude", "longitude")]


def _lies_elsewhere(place: Place, row: Row, column: Column, axis: str) -> bool:
    cell, is_latitude = row.cell(column.index), axis == "latitude"
    said = spelled_degrees(cell, LATITUDE if is_latitude else LONGITUDE, position_named(column.title)[1])
    decimals = re.fullmatch(r"[+-]?\d+[.,](\d{1,12})", cell)
    rounding = 10.0 ** -len(decimals[1]) if decimals else _ONE_SECOND
    return bool(said) and abs((said or 0) - place[not is_latitude]) > _SAME_PLACE + rounding


def _unused_notes(layout: Layout) -> Iterator[str]:
    titles = [each.title for each in layout.columns]
    if any(map(is_grid, titles)):
        yield f"Eastings and northings give no position. {_EXPORT}"
    elif any(re.search(r"(?i)(lat|long)itude", title) for title in titles) or layout.gives(
        "latitude", "longitude"
    ):
        yield "No position is read: it takes a column of latitudes and one of longitudes, in WGS 84."


def _pole_place(
    layout: Layout, rows: Sequence[Row], columns: Sequence[Column], letters: Sequence[str]
) -> Place:
    """Keeps it, or else what was written, for the pole."""
    said = {tuple(row.cell(each.index) for each in columns): row for row in reversed(rows)}
    said = {cells: row for cells, row in said.items() if not all(is_blank(cell, "", None) for cell in cells)}
    if not said:
        raise _Untrusted("the file gives none.")
    try:
        *others, place = (_place(cells, letters) for cells in said)
    except _Untrusted:
        written = "; ".join(", ".join(filter(None, cells)) for cells in said)
        layout.unplaced[rows[0].number] = f"Position not read: {written[:200]}"
        raise
    for other, row in zip(others, said.values(), strict=False):
        if max(abs(other[0] - place[0]), abs(other[1] - place[1])) > _SAME_PLACE:
            layout.held[row.number] = (
                f"Rows {[*said.values()][-1].number} and {row.number} are in different places, but have "
                "one name. Make them agree, or name the structures apart."
            )
    values = layout.row_values.setdefault(rows[0].number, {})
    values["latitude"], values["longitude"] = map(plain_degrees, place)
    return place


def _place(cells: Sequence[str], letters: Sequence[str]) -> Place:
    if len(cells) == 1:
        latitude, longitude = _pair(cells[0], is_longitude_first=bool(letters[0]))
    elif not all(cells):
        raise _Untrusted("it takes both a latitude and a longitude.")
    else:
        latitude = spelled_degrees(cells[0], LATITUDE, letters[0])
        longitude = spelled_degrees(cells[1], LONGITUDE, letters[1])
    if latitude is None or longitude is None:
        raise _Untrusted("it is not understood. Write it like 45.1234, -93.25 or 45°07'24\"N, 93°15'00\"W.")
    if not (latitude or longitude):
        raise _Untrusted("0, 0 is taken to mean none.")
    if max(abs(latitude), abs(longitude)) > 180 or min(abs(latitude), abs(longitude)) > 90:
        raise _Untrusted(f"the numbers are too large for degrees. {_EXPORT}")
    if not _SOUTHMOST <= latitude <= _NORTHMOST and abs(longitude) <= 90:
        raise _Untrusted("latitude and longitude look swapped. Swap what their columns give.")
    return latitude, longitude


def _pair(cell: str, is_longitude_first: bool) -> tuple[float | None, float | None]:
    """The one way, if there is only one, to cut a cell into a latitude and a longitude."""
    if point := WKT_POINT.fullmatch(cell[:200]):
        return spelled_degrees(point[2], LATITUDE), spelled_degrees(point[1], LONGITUDE)
    plain = _PLAIN_PAIR.fullmatch(cell[:80])
    cell = f"{plain[1]}, {plain[2]}" if plain else cell[:80].strip("()[] ")
    is_lettered = bool(re.search("[NSEW]", cell.upper()))
    # With no letters, 45 12 could be one angle, and 45,12 one number.
    if not is_lettered and len(re.findall(r"\d[.,]\d|°", cell)) < 2:
        return None, None
    gaps = [*re.finditer(r" ?[;/] ?|, ", cell)] or _GAP.finditer(cell)
    cuts = [(cell[: gap.start()], cell[gap.end() :]) for gap in gaps]
    turned = [(second, first) for first, second in cuts]
    for halves in (turned, cuts) if is_longitude_first else (cuts, turned):
        read = {(spelled_degrees(one, LATITUDE), spelled_degrees(other, LONGITUDE)) for one, other in halves}
        if whole := [each for each in read if None not in each]:
            return whole[0] if len(whole) == 1 else (None, None)
    return None, None


def _far_from_the_rest(places: dict[str, Place]) -> list[str]:
    middle = [sorted(axis)[len(axis) // 2] for axis in zip(*places.values(), strict=True)]
    return [
        name
        for name, (latitude, longitude) in places.items()
        if abs(latitude - middle[0]) > _FAR or _FAR < abs(longitude - middle[1]) < 360 - _FAR
    ]


def _listed(names: Sequence[str]) -> str:
    more = f" and {len(names) - _MOST_NAMED:,} more" * (len(names) > _MOST_NAMED)
    return ", ".join(map(quoted, names[:_MOST_NAMED])) + more
