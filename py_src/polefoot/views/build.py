"""What to build: the detail, its quantities, and the hole that takes the least concrete."""

import math
from typing import TYPE_CHECKING

from ..base.blocks import Block, Facts, Figure, Heading, Paragraph
from ..base.display import Display
from ..base.errors import InputError
from ..base.units import INCHES, VOLUME
from ..design.build import Build, build_of
from ..design.result import Result
from ..drawing.detail import detail_svg
from ..inputs.pole import BACKFILLS
from .answer import PRELIMINARY
from .augers import auger_blocks, pick_text

if TYPE_CHECKING:
    from ..checks.pier.strength import Cage

#: A bag's name and its yield in ft³. The metric one is scaled by weight from the other.
_BAGS = {"us": ("80 lb", 0.6), "si": ("25 kg", 0.6 * 25 / 36.287)}
_WIDEST = 520


def blocks(result: Result, width: float) -> list[Block]:
    try:
        detail = detail_blocks(result, to_build(result), width)
    except InputError as error:
        detail = [Paragraph(error.problems[0].message)]
    return [Paragraph(pick_text(result)), Heading("Construction detail"), *detail, *auger_blocks(result)]


def to_build(result: Result) -> Build:
    """Raises InputError if there is nothing that may be built."""
    if result.failures or result.is_rating:
        raise InputError("detail", "There is no detail until a load is entered and every check passes.")
    if built := build_of(result, result.evaluated_depth):
        return built
    message = "For a detail, enter the hole's diameter (hole) and its backfill (backfill), or pick a hole."
    raise InputError("backfill" if result.case.hole else "hole", message)


def is_described(result: Result) -> bool:
    """Whether the case says enough of how it is built to earn a detail unasked."""
    case = result.case
    return bool(case.backfill or case.pier or case.pad or case.post_face)


def detail_blocks(result: Result, built: Build, width: float) -> list[Block]:
    small_print = "Quantities have no waste, swell or compaction in them."
    if built.shaft.is_footing:
        small_print += " A post in the concrete is not deducted, and no bolts are designed."
    return [
        Figure(detail_svg(result, built, min(width, _WIDEST))),
        Facts(quantities(result, built)),
        Paragraph(small_print, aside=True),
    ]


def detail_file(result: Result) -> str:
    """The detail as an SVG that stands alone. Raises InputError."""
    built = to_build(result)
    warned = ["The calculation has warnings: read its sheet."] * bool(result.cautions)
    listed = [f"{name}: {text}." for name, text in quantities(result, built)]
    return detail_svg(
        result, built, _WIDEST, [*filter(None, [result.case.name[:60]]), *listed, *warned, PRELIMINARY]
    )


def volume_text(cubic_feet: float, system: str) -> str:
    """Up to the next hundredth: short of concrete is worse than over."""
    display = Display(system)
    return (
        f"{math.ceil(display.convert(cubic_feet, VOLUME) * 100 - 1e-9) / 100:,.2f} {display.symbol(VOLUME)}"
    )


def bags_text(cubic_feet: float, system: str) -> str:
    name, each = _BAGS[system]
    count = math.ceil(cubic_feet / each - 1e-9)
    return f"{count:,} bag{'s' * (count != 1)} of {name}"


def cage_cuts(cage: "Cage", built: Build) -> tuple[float, int, float]:
    """Each bar's length, the number of ties, and a tie's outside diameter."""
    length = built.depth - 2 * cage.cover
    return length, math.ceil(length / cage.spacing - 1e-9) + 1, built.hole - 2 * cage.cover


def quantities(result: Result, built: Build) -> list[tuple[str, str]]:
    units = result.case.units

    def both(cubic_feet: float) -> str:
        return (
            f"{volume_text(cubic_feet, units)} ({volume_text(cubic_feet, 'us' if units == 'si' else 'si')})"
        )

    pairs = [("Spoil", both(built.spoil))]
    if built.concrete:
        pairs.append(("Concrete", f"{both(built.concrete)}, or {bags_text(built.concrete, units)}"))
    if built.fill:
        pairs.append((BACKFILLS[built.backfill], both(built.fill)))
    if result.pier and (cage := result.pier.cage):
        length, ties, outside = cage_cuts(cage, built)
        bars = f"{cage.bars} of {cage.bar.name}, each {result.case.display.tape(length)}"
        across = result.case.display.brief(outside, INCHES, 3)
        pairs += [("Bars", bars), ("Ties", f"{ties} of {cage.tie.name}, {across} outside")]
    return pairs
