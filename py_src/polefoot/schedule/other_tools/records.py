"""Records of named fields, as the rows of one table."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from unicodedata import normalize

from ...base.errors import InputError, quoted
from ...text.cells import MOST_COLUMNS, MOST_ROWS, Row, too_many_rows
from ..header import read_header
from ..pole_labels import read_label
from ..table import Aside, Table
from ..targets import LOADS
from ..wording import Wording, read_wording, subject_of

#: Each field's name with its text.
Record = list[tuple[str, str]]
_MOST_NAMED = 8
#: Rows times columns: about as many as the longest CSV file holds.
_MOST_CELLS = 20_000_000
#: A shape's own measures, which say nothing of the poles by it.
_EXTENT = re.compile(r"(?i)(shape|span|line|st)?[\W_]*(st)?(leng?(th)?|area|perimeter|span)(?![a-z]).*")
_DEGREES = re.compile(r"-?\d{1,3}(\.\d*)?")


def tidy(text: str | None) -> str:
    return " ".join(normalize("NFC", text or "").replace("\0", "").split())


def listed(names: Iterable[str]) -> str:
    names = [*dict.fromkeys(names)]
    more = f" and {len(names) - _MOST_NAMED:,} more" * (len(names) > _MOST_NAMED)
    # Long names may differ only at their ends.
    return ", ".join(f"“{name}”" if len(name) <= 120 else quoted(name) for name in names[:_MOST_NAMED]) + more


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
        self._shape_texts: dict[str, dict[str, None]] = {}

    def __len__(self) -> int:
        return len(self._points)

    def add(self, name: str, places: Sequence[Sequence[str]], fields: Record, is_wgs_84: bool = True) -> None:
        """A place starts with its longitude. Several are kept as written, which reads as no position."""
        distinct = dict.fromkeys((*place, "", "")[:2] for place in places)
        east, north = ([" or ".join(axis) for axis in zip(*distinct, strict=True)] or ["", ""])[:2]
        axes = "Latitude", "Longitude"
        if not is_wgs_84:
            is_degrees = _DEGREES.fullmatch(east) and _DEGREES.fullmatch(north)
            axes = (
                ("Latitude (not WGS 84)", "Longitude (not WGS 84)") if is_degrees else ("Northing", "Easting")
            )
        position = zip(axes, (north, east), strict=True)
        self._points.append((name, [*position, *fields]))
        check_count(len(self._points))

    def leave(self, kind: str, name: str, fields: Record | None = None) -> None:
        """A shape has fields. It may mark a swamp, fill, or a stretch of soft ground."""
        self._shapes[kind] += 1
        self._shape_names += [name] * bool(name)
        if fields is not None:
            texts = (
                f"{title}: {text}" if _says_much(title) else text
                for title, text in fields
                if text and not _EXTENT.fullmatch(title)
            )
            self._shape_texts.setdefault(kind, {}).update(dict.fromkeys(filter(None, (name, *texts))))

    def remark(self, kind: str, where: str, lines: Sequence[str], start: int | None) -> None:
        """Text on the whole map, or on the points added since there were ``start`` of them."""
        reach = () if start is None else range(start + 1, len(self) + 1)
        self.asides.append(
            Aside(f"{kind}{len(self.asides) + 1}", where, lines, is_plain=start is None, reach=reach)
        )

    def _shape_asides(self) -> Iterator[Aside]:
        """Each text in doubt is asked about by itself, so that no answer hides another."""
        for kind, texts in self._shape_texts.items():
            doubted = [[text] for text in texts if read_wording(text) != Wording()]
            rest = [text for text in texts if read_wording(text) == Wording()]
            for number, lines in enumerate(filter(None, (*doubted, rest)), 1):
                place = ("areas" if kind == "polygon" else f"{kind.split()[-1]}s") + str(number) * (
                    number > 1
                )
                yield Aside(place, f"A {kind.split()[-1]}", lines, is_plain=False)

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
        # A point's label is usually a copy of one of its fields.
        is_copied = all(
            not name or any(text == name and read_header(title).target == "name" for title, text in fields)
            for name, fields in self._points
        )
        # Beside a field of names, pins may be labelled with their poles' sizes.
        is_size = all(
            read_label(name) and any(text and read_header(title).target == "name" for title, text in fields)
            for name, fields in self._points
        )
        label = "Size" if is_size else "Name"
        records = [[(label, "" if is_copied else name), *fields] for name, fields in self._points]
        return table_of(records, self.notes, [*self.asides, *self._shape_asides()])


def _says_much(title: str) -> bool:
    """Whether a field's value may change a depth, however plain it looks alone."""
    target = read_header(title).target
    return bool(subject_of(title.replace("_", " "))) or target in ("soil", "basis", "depth", *LOADS)
