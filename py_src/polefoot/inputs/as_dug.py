"""What the crew found in the hole. None of it changes the planned result."""

from dataclasses import dataclass
from typing import ClassVar

from ..base.roots import DEEPEST
from ..base.units import ANGLE, LENGTH, RATIO
from .soil import LAYER_SOIL_NAMES
from .spec import Choice, Group, Number, Rows, Text
from .things import FENCE_POSTS

AS_PLANNED = "planned"
FOUND_SOIL_NAMES = {
    AS_PLANNED: "As planned",
    **LAYER_SOIL_NAMES,
    "sand": "Sand",
    "gravel": "Gravel",
    "clay": "Clay",
}


def _depth(label: str, help: str, low: float = 0) -> Number:
    # No usual range: its warning would appear on the planned result.
    return Number(label, help, LENGTH, low, DEEPEST / 2)


@dataclass(frozen=True, kw_only=True)
class Found:
    """Soil seen from ``top`` down to the next row."""

    top: float | None = _depth("Changes at", "Depth where this soil starts.").default(None)
    soil: str | None = Choice(
        "Soil",
        "Plain sand, gravel or clay needs a blow count, except for IBC and Czerniak.",
        FOUND_SOIL_NAMES,
        words="soil",
    ).default(None)
    n: float | None = Number(
        "Blow count", "Per foot. With a description, the weaker counts.", RATIO, 0, 500
    ).default(None)


@dataclass(frozen=True, kw_only=True)
class AsDugInputs:
    group: ClassVar = Group("As dug", panel="asdug")
    found: tuple[Found, ...] = Rows(
        "Soil found", "What the auger showed, from the surface down.", Found, "soil"
    ).default(())
    found_water: float | None = _depth(
        "Water found at", "A planned water table counts even if none is found."
    ).default(None)
    found_rock: float | None = _depth("Rock found at", "Or anything the auger cannot pass.").default(None)
    dug_depth: float | None = _depth("Depth reached", "The bottom of the hole so far.", 0.01).default(None)
    dug_post: str | None = Choice(
        "Which post is this?", "Of a fence. By default the one that is designed.", FENCE_POSTS
    ).default(None)
    dug_on: str = Text("Date dug", "Kept as typed.").default("")
    dug_note: str = Text("Crew's note", "Kept with the record and printed on the card.").default("")
    dug_by: str = Text("Crew's initials", "Who dug the hole and made this record.").default("")
    dug_latitude: float | None = Number(
        "Latitude of the hole", "Decimal degrees, WGS 84. South is negative.", ANGLE, -90, 90
    ).default(None)
    dug_longitude: float | None = Number(
        "Longitude of the hole", "Decimal degrees, WGS 84. West is negative.", ANGLE, -180, 180
    ).default(None)
    dug_accuracy: float | None = Number(
        "Accuracy of that position", "How far off it may be, as the device gives it.", LENGTH, 0, 1e8
    ).default(None)

    def has_record(self) -> bool:
        """Whether anything was found. A date, a note, initials or a position is no finding."""
        depths = (self.dug_depth, self.found_water, self.found_rock)
        return bool(self.found) or any(depth is not None for depth in depths)
