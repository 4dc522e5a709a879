"""The method, the display units and the title block."""

from dataclasses import dataclass
from typing import ClassVar

from ..base.units import ANGLE
from .spec import Choice, Group, Number, Text, When

METHOD_NAMES = {
    "hansen": "Hansen (RUS bulletin)",
    "ibc": "IBC 1807.3 pole footing",
    "broms": "Broms",
    "rus": "RUS wood-pole formula",
    "czerniak": "Czerniak (PCA) pier",
    "passive": "Passive pressure (soils report)",
    "planted": "Planted column (UK, PD 6547)",
    "aashto": "AASHTO Broms (signs and lights)",
}
#: The methods that read soils or layers; those that take working loads and an allowable pressure; and IBC.
BULLETIN: When = {"method": ("hansen", "broms", "rus", "aashto")}
ALLOWABLE: When = {"method": ("ibc", "czerniak", "passive", "planted")}
IBC: When = {"method": ("ibc",)}
PASSIVE: When = {"method": ("passive",)}
PLANTED: When = {"method": ("planted",)}
#: On working loads, where a method has a factor of its own.
LOAD_FACTORS = {"aashto": 2.5}
#: The default, which follows any ground. Charts are drawn by it, and other methods refer to it.
USUAL_METHOD, USUAL_NAME = "hansen", "Hansen"
ALLOWABLE_HINT = " The class or pressure that is entered needs the IBC method (method=ibc) or its like."
#: How a remark in a schedule asks for another method. IBC beside a load basis only names the loads' code.
OTHER_METHOD_WORDS = r"1807(?:\.\d)* broms czerniak polefdn ibc(?!.*(?:factored|strength|lrfd|asd|service))"


@dataclass(frozen=True)
class Degrees(Number):
    """A latitude or a longitude."""

    #: The letters of its positive and its negative half.
    hemispheres: str


LATITUDE = Degrees("Latitude", "Decimal degrees, WGS 84. South is negative.", ANGLE, -90, 90, "NS")
LONGITUDE = Degrees("Longitude", "Decimal degrees, WGS 84. West is negative.", ANGLE, -180, 180, "EW")


@dataclass(frozen=True, kw_only=True)
class GeneralInputs:
    group: ClassVar = Group("General")
    method: str = Choice("Method", "How the depth is found.", METHOD_NAMES).default(USUAL_METHOD)
    units: str = Choice(
        "Units", "For results, and for numbers typed without a unit.", {"us": "US", "si": "SI"}
    ).default("us")


@dataclass(frozen=True, kw_only=True)
class TitleInputs:
    group: ClassVar = Group("Name and title block")
    name: str = Text("Pole name", "A structure number or any other label.").default("")
    latitude: float | None = LATITUDE.default(None)
    longitude: float | None = LONGITUDE.default(None)
    boring: str = Text("Boring", "The name of the job's boring that gives its soil.").default("")
    project: str = Text("Project", "Printed on the sheet.").default("")
    prepared_by: str = Text("Prepared by", "Printed on the sheet.").default("")
    checked_by: str = Text("Checked by", "Printed on the sheet.").default("")
    date: str = Text("Date", "Printed on the sheet as typed.").default("")
    remarks: str = Text("Remarks", "Printed on the sheet.").default("")
    unread: str = Text(
        "Remark to allow for", "From a schedule, and not understood. It is a warning until cleared."
    ).default("")
