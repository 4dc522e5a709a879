"""Records of named fields, as the rows of one table."""

from collections import Counter
from collections.abc import Iterable, Sequence
from unicodedata import normalize

from ...base.errors import InputError, quoted
from ...text.cells import MOST_COLUMNS, MOST_ROWS, Row, too_many_rows
from ..header import read_header
from ..table import Aside, Table

#: Each field's name with its text.
Record = list[tuple[str, str]]
_MOST_NAMED = 8
#: Rows times columns: about as many as the longest CSV file holds.
_MOST_CELLS = 20_000_000


def tidy(text: str | None) -> str:
    return " ".join(normalize("NFC", text or "").replace("\0", "").split())


def listed(names: Iterable[str]) -> str:
    names = [*dict.fromkeys(names)]
    more = f" and {len(names) - _MOST_NAMED:,} more" * (len(names) > _MOST_NAMED)
    return ", ".join(map(quoted, names[:_MOST_NAMED])) + more


def check_count(count: int) -> None:
    if count > MOST_ROWS:
        raise too_many_rows()


def table_of(records: Sequence[Record], notes: Sequence[str], asides: Sequence[Aside] = ()) -> Table:
    """Row 1 is the first record. A field that a record gives twice, differently, is two columns."""
    check_count(len(records))
    columns: dict[tuple[str, int], int] = {}
    by_column = []
    for record in records:
        seen: dict[str, int] = {}
        cells = {}
        for title, text in dict.fromkeys(field for field in record if field[1]):
            seen[title] = seen.get(title, 0) + 1
            cells[columns.setdefault((title, seen[title]), len(columns))] = text
        by_column.append(cells)
    if len(columns) > MOST_COLUMNS or len(columns) * len(records) > _MOST_CELLS:
        raise InputError(
            "file", f"This has {len(columns):,} different fields, which is too many. Remove some."
        )
    if not columns:
        raise InputError("file", "Its points have no names, places or values. Export them again.")
    rows = [
        Row(number, [cells.get(index, "") for index in range(len(columns))])
        for number, cells in enumerate(by_column, 1)
    ]
    return Table(
        [Row(0, [title for title, _ in columns]), *rows], asides=asides, is_records=True, notes=notes
    )


class Points:
    """What a map holds. Its points are poles; all else is named."""

    def __init__(self) -> None:
        self.notes: list[str] = []
        self.asides: list[Aside] = []
        self._points: list[tuple[str, Record]] = []
        self._shapes: Counter[str] = Counter()
        self._shape_names: list[str] = []
        self._area_texts: list[str] = []

    def __len__(self) -> int:
        return len(self._points)

    def add(
        self, name: str, places: Sequence[Sequence[str]], fields: Record, axes: Sequence[str] = ()
    ) -> None:
        """A place starts with its longitude. Several are kept as written, which reads as no position."""
        distinct = dict.fromkeys((*place, "", "")[:2] for place in places)
        east, north = ([" or ".join(axis) for axis in zip(*distinct, strict=True)] or ["", ""])[:2]
        position = zip(axes or ("Latitude", "Longitude"), (north, east), strict=True)
        self._points.append((name, [*position, *fields]))
        check_count(len(self._points))

    def leave(self, kind: str, name: str, texts: Sequence[str]) -> None:
        self._shapes[kind] += 1
        self._shape_names += [name] * bool(name)
        # An area may be that of a swamp, or of fill.
        self._area_texts += filter(None, [name, *texts] * (kind == "polygon"))

    def table(self) -> Table:
        shapes = ", ".join(f"{count:,} {kind}{'s' * (count > 1)}" for kind, count in self._shapes.items())
        if not self._points:
            raise InputError(
                "file",
                f"This holds no points{f', only {shapes}' * bool(shapes)}. Export a point for each pole.",
            )
        if shapes:
            names = f" ({listed(self._shape_names)})" * bool(self._shape_names)
            self.notes.append(f"Not used: {shapes}{names}. Only points are poles.")
        if self._area_texts:
            self.asides.append(
                Aside("areas", "A polygon", [*dict.fromkeys(self._area_texts)], is_plain=False)
            )
        # A point's label is usually a copy of one of its fields.
        is_copied = all(
            not name or any(text == name and read_header(title).target == "name" for title, text in fields)
            for name, fields in self._points
        )
        records = [[("Name", "" if is_copied else name), *fields] for name, fields in self._points]
        return table_of(records, self.notes, self.asides)
