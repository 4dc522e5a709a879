"""The structure above ground: the pole, its wires and their load cases."""

from dataclasses import dataclass
from typing import ClassVar

from ..base.units import ANGLE, FORCE, LENGTH, PERCENT, RATIO, Kind, Unit
from .spec import Choice, Group, Number, Rows, Switch, When
from .structure_rows import Equipment, Weather, Wire, WireLoad

STRUCTURE: When = {"load_source": ("structure",)}
GRADE_NAMES = {"B": "Grade B", "C": "Grade C", "C_crossing": "Grade C at a crossing"}
TAPER = Kind("taper", "in/ft", "mm/m", 3, 1, (("in/ft", Unit(0, 0, 1, 12)), ("mm/m", Unit(0, 0, 1, 1000))))
#: In ft. More was likely meant in inches.
USUAL_SPARE_HEIGHT = 10.0


@dataclass(frozen=True, kw_only=True)
class StructureInputs:
    group: ClassVar = Group("Structure")
    pole_length: float | None = Number(
        "Pole length", "Overall, top to butt.", LENGTH, 1, 1000, usual=(10, 250)
    ).default(None)
    top_diameter: float | None = Number(
        "Top diameter",
        "Or the side, if square.",
        LENGTH,
        0.01,
        200,
        usual=(0.2, 12),
        when={"load_source": ("structure", "wind")},
    ).default(None)
    wind_span: float | None = Number(
        "Wind span",
        "Horizontal: the mean of the two spans.",
        LENGTH,
        1,
        2e4,
        usual=(20, 3000),
        when=STRUCTURE,
    ).default(None)
    weight_span: float | None = Number(
        "Weight span",
        "Vertical; negative for uplift. By default the wind span.",
        LENGTH,
        -2e4,
        2e4,
        usual=(0, 5000),
        when=STRUCTURE,
    ).default(None)
    line_angle: float = Number(
        "Line angle",
        "How far the line turns here; 0 if straight.",
        ANGLE,
        0,
        180,
        usual=(0, 120),
        slip="Enter the turn, not the angle between the spans.",
        when=STRUCTURE,
    ).default(0.0)
    dead_end: bool = Switch(
        "Dead end", "Every wire's whole tension pulls along the line.", when=STRUCTURE
    ).default(False)
    spare_height: float | None = Number(
        "Spare height",
        "How much lower than planned it may stand and keep its clearances. A crew may dig that much deeper.",
        LENGTH,
        0,
        100,
        usual=(0, USUAL_SPARE_HEIGHT),
        slip="If you meant inches or centimetres, type the unit.",
    ).default(None)
    wire: tuple[Wire, ...] = Rows(
        "Wires", "One row for each set of like wires.", Wire, "wire", when=STRUCTURE
    ).default(())
    equipment: tuple[Equipment, ...] = Rows(
        "Equipment", "Transformers, antennas and the like.", Equipment, "item", when=STRUCTURE
    ).default(())
    nesc_grade: str = Choice(
        "Grade of construction",
        "Sets the NESC loadings' factors. B is the stronger.",
        GRADE_NAMES,
        when=STRUCTURE,
    ).default("B")
    load_case: tuple[Weather, ...] = Rows(
        "Load cases", "The one that needs the greatest depth governs.", Weather, "load case", when=STRUCTURE
    ).default(())
    wire_load: tuple[WireLoad, ...] = Rows(
        "Wire loads by load case",
        "A tension, an unbalanced pull or a typed load that holds in one load case only.",
        WireLoad,
        "wire load",
        when=STRUCTURE,
    ).default(())

    def has_structure_loads(self) -> bool:
        return bool(self.wire or self.equipment or self.load_case or self.wire_load)


@dataclass(frozen=True, kw_only=True)
class StructureOptionInputs:
    group: ClassVar = Group("Taper, pole weight, P-delta")
    taper: float | None = Number(
        "Taper", "Of the diameter, in place of a top diameter.", TAPER, 0, 1, usual=(0, 0.05), when=STRUCTURE
    ).default(None)
    shape_factor: float | None = Number(
        "Shape factor",
        "On wind on the pole; by default 1 if round and 1.6 if square.",
        RATIO,
        0.1,
        10,
        usual=(0.8, 2),
        when=STRUCTURE,
    ).default(None)
    pole_weight: float = Number(
        "Pole weight",
        "With arms and fittings; for bearing and uplift.",
        FORCE,
        0,
        1e5,
        usual=(0, 200),
        slip="If you meant pounds or newtons, type the unit.",
        when=STRUCTURE,
    ).default(0.0)
    p_delta_share: float = Number(
        "P-delta estimate",
        "A share of the other moments, where a load case gives no P-delta moment.",
        PERCENT,
        0,
        1,
        usual=(0.02, 0.3),
        slip="It is a percentage: for a tenth, enter 10.",
        when=STRUCTURE,
    ).default(0.1)
