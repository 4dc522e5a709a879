"""A line's results in any of the formats that polefoot writes."""

from collections.abc import Sequence

from .export import Entry, as_csv, as_xlsx, result_rows

KINDS = ("csv", "xlsx", "kml", "geojson")


def results_file(entries: Sequence[Entry], address: str, kind: str) -> tuple[bytes, str]:
    """The file, and anything that its user must be told."""
    if kind in ("csv", "xlsx"):
        return (as_xlsx if kind == "xlsx" else as_csv)(result_rows(entries, address)), ""
    from .map_export import as_geojson, as_kml, points_of, unplaced_text  # only a map pays for these

    points = points_of(entries, address)
    return (as_kml if kind == "kml" else as_geojson)(points), unplaced_text(points)
