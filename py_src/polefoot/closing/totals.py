"""A job's total quantities, as a document and as a spreadsheet."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import NamedTuple, get_args

from ..base.blocks import Block, Bullets, Heading, Notes, Paragraph, Table
from ..base.display import Display
from ..base.errors import Note
from ..base.units import INCHES, LENGTH, VOLUME
from ..inputs.pole import BACKFILLS
from ..schedule.export import Cell, as_csv
from ..schedule.outcome import usual_system
from ..views.answer import PRELIMINARY
from ..views.as_html import as_html
from ..views.standalone import CLOSING
from .amounts import NO_COLUMN, Column, Item
from .cover import Cover

Sum = tuple[Column, Item, float]
_COLUMNS = ("Item", "Unit", "Planned, whole job", "Planned, finished holes", "As dug, finished holes")
_GROUPS = {
    "Drilling": ("holes", "soil", "rock"),
    "Spoil and backfill": ("spoil", "fill"),
    "Concrete": ("concrete",),
    "Reinforcement": ("bars", "bar_length", "ties", "tie_length", "steel"),
    "Pads": ("pads",),
}
#: Steel's weight for each ft³, from 490 pcf.
_STEEL = {"us": ("lb", 490.0), "si": ("kg", 490 * 0.45359237)}
_BASIS = (
    "Each total is summed first and rounded up last. There is no swell, compaction, waste or taper in them.",
    "As dug, a hole counts to the depth reached, and what was dug too deep is made up with its backfill.",
    "A sign or fence counts a hole for each post. Where two runs of fence share a post, it is counted twice.",
    "A post in a footing is not deducted. Steel is at 490 pcf (7,849 kg/m³), with no laps or hooks.",
)


class Row(NamedTuple):
    group: str
    name: str
    unit: str
    decimals: int
    #: One for each column, rounded up.
    amounts: list[float]


def summed(amounts: Iterable[Sum]) -> list[Sum]:
    sums: defaultdict[tuple[Column, Item], float] = defaultdict(float)
    for column, item, amount in amounts:
        sums[column, item] += amount
    return [(column, item, amount) for (column, item), amount in sums.items() if amount > 1e-9]


def total_rows(cover: Cover, sums: Iterable[Sum]) -> Iterator[Row]:
    """In the units of most poles. Sizes that read alike, such as 24 in and 609.6 mm, share a row."""
    display = Display(usual_system([each.system for each in cover.standings if each.system]))
    ordered = sorted(sums, key=lambda each: (each[1].size, each[1].thickness, each[1].kind))
    for group, whats in _GROUPS.items():
        ours = [each for each in ordered if each[1].what in whats]
        # Drilling runs by the size of hole, and the rest by what it is.
        ours.sort(
            key=lambda each: (group == "Drilling" and round(each[1].size, 4), whats.index(each[1].what))
        )
        if group == "Concrete" and len({item for _, item, _ in ours}) > 1:
            ours += [(column, Item("concrete"), amount) for column, _, amount in ours]
        rows: dict[tuple[str, str, int], defaultdict[str, float]] = {}
        for column, item, amount in ours:
            unit, scale, decimals = _measure(item, display)
            rows.setdefault((_name(item, display), unit, decimals), defaultdict(float))[column] += (
                amount * scale
            )
        for (name, unit, decimals), totals in rows.items():
            amounts = [
                math.ceil(totals[each] * 10**decimals - 1e-6) / 10**decimals for each in get_args(Column)
            ]
            yield Row(group, name, unit, decimals, amounts)


def _measure(item: Item, display: Display) -> tuple[str, float, int]:
    """The unit, how many of it make one internal unit, and the decimals to show."""
    if item.what in ("holes", "bars", "ties", "pads"):
        return "each", 1, 0
    if item.what == "steel":
        return *_STEEL[display.system], 0
    kind = VOLUME if item.what in ("spoil", "fill", "concrete") else LENGTH
    return display.symbol(kind), display.convert(1, kind), 2


def _name(item: Item, display: Display) -> str:
    what, kind, size, thickness = item
    across = display.brief(size, INCHES)
    hole = f"{across}{' square' * (kind == 'square')} holes"
    strength = display.concrete(size) if size else "strength not specified"
    return {
        "holes": hole,
        "soil": f"{hole}, in soil",
        "rock": f"{hole}, in rock",
        "spoil": "Spoil, before it swells",
        "fill": BACKFILLS.get(kind, "Backfill, kind not specified"),
        "concrete": f"{kind}, {strength}" if kind else "All concrete",
        "bars": f"{kind} bars",
        "bar_length": f"{kind} bars, length",
        "ties": f"{kind} ties",
        "tie_length": f"{kind} ties, length",
        "steel": "All steel, weight",
        "pads": f"{across} pads, {display.brief(thickness, INCHES)} thick",
    }[what]


def _gaps(cover: Cover) -> dict[str, list[str]]:
    """The names of the poles that the totals lack, by why. Those that count for nothing come first."""
    names = defaultdict(list)
    for each in cover.standings:
        for gap in each.gaps:
            names[gap].append(each.name)
    return dict(sorted(names.items(), key=lambda pair: (not pair[0].startswith(NO_COLUMN), pair[0])))


def totals_html(cover: Cover, sums: Iterable[Sum]) -> str:
    rows, gaps = list(total_rows(cover, sums)), _gaps(cover)
    lacking = sum(len(names) for gap, names in gaps.items() if gap.startswith(NO_COLUMN))
    blocks: list[Block] = []
    if lacking:
        message = f"These totals leave out {lacking:,} of the job's {len(cover.states):,} poles, named below."
        blocks.append(Notes([Note("left_out", message)]))
    for group in _GROUPS:
        if cells := [
            [row.name, row.unit, *(f"{each:,.{row.decimals}f}" if each else "–" for each in row.amounts)]
            for row in rows
            if row.group == group
        ]:
            blocks.append(Table(group, _COLUMNS, "llrrr", cells))
    if gaps:
        listed = [f"{gap} ({len(names):,}): {'; '.join(names)}." for gap, names in gaps.items()]
        blocks += [Heading("Poles that are not fully counted"), Bullets(listed)]
    blocks += [Heading("How it is counted"), Bullets(_BASIS), Paragraph(PRELIMINARY, aside=True)]
    return f'{cover.opening("Total quantities")}<div class="totals">{as_html(blocks)}</div>{CLOSING}'


def totals_csv(cover: Cover, sums: Iterable[Sum]) -> bytes:
    """The totals, then a row for each pole that they lack."""
    rows: list[list[Cell]] = [["Group", *_COLUMNS]]
    rows += [[row.group, row.name, row.unit, *row.amounts] for row in total_rows(cover, sums)]
    rows += [[gap, name, "", "", "", ""] for gap, names in _gaps(cover).items() for name in names]
    return as_csv(rows)
