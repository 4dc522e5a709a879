"""Small files in other tools' layouts."""

import io
import json
import zipfile

from polefoot.schedule.poles import read_poles
from polefoot.text.query import split_query
from tests.schedules import layout_of

RANGE = "summary_of_joint_support_reactions_for_all_load_cases_for_structure_range"
STAKING = "construction_staking_report"
_UNITS = {"force": "kips", "moment": "ft-k", "itude": "deg", "easting": "ft", "northing": "ft", "depth": "ft"}


def cases(file, **choices):
    """Each pole's keys, by its name."""
    return {pole.name: dict(split_query(pole.query)) for pole in read_poles(layout_of(file, **choices))}


def notes(file, **choices):
    return " ".join(layout_of(file, **choices).notes)


def pls_table(tag, fields, *rows, title=""):
    def element(name, value):
        units = "".join(f' units="{unit}"' for end, unit in _UNITS.items() if name.endswith(end))
        return f"<{name}{units}>{value}</{name}>"

    body = "".join(f"<{tag}>{''.join(map(element, fields.split(), row))}</{tag}>\n" for row in rows)
    return f'<table tagname="{tag}" titledetail="{title}">\n{body}</table>\n'


def pls(*tables):
    head = '<?xml version="1.0" encoding="windows-1252"?>\n<root><creator application="PLS-CADD"/>\n'
    return f"{head}{''.join(tables)}</root>".encode("cp1252")


def placemark(name, inside="", place="-93.25,45.1234567,0"):
    point = f"<Point><coordinates>{place}</coordinates></Point>" * bool(place)
    return f"<Placemark><name>{name}</name>{inside}{point}</Placemark>\n"


def extended(fields):
    data = "".join(f'<Data name="{name}"><value>{value}</value></Data>' for name, value in fields.items())
    return f"<ExtendedData>{data}</ExtendedData>"


def kml(*features):
    head = '<?xml version="1.0" encoding="UTF-8"?>\n<kml xmlns="http://www.opengis.net/kml/2.2">'
    return f"{head}<Document>\n{''.join(features)}</Document></kml>"


def zipped(parts):
    with zipfile.ZipFile(file := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return file.getvalue()


def feature(properties, coordinates=(-93.25, 45.1234567), kind="Point"):
    geometry = coordinates and {"type": kind, "coordinates": coordinates}
    return {"type": "Feature", "geometry": geometry, "properties": properties}


def geojson(*features, **members):
    return json.dumps(
        {"type": "FeatureCollection", **members, "features": features}, ensure_ascii=False, indent=1
    )
