"""A boring as a log to scale: its layers as they were read, its water and its blow counts."""

import math
from collections.abc import Sequence
from itertools import groupby
from typing import NamedTuple

from ...base.display import Display
from ...drawing.axes import Scale, depth_axis, ticks
from ...drawing.canvas import Canvas, fitted, text_width, wrapped
from ...drawing.soil import draw_water, hatch
from ...tables.blows import submerged
from ...tables.soils import SOILS
from .blows import Blows
from .mapping import NONE, ROCK, SOIL_NAMES
from .reader import Boring

#: In px: the top of the ground, the depth axis, the size of text, and the height of a line of it.
_TOP, _AXIS, _SIZE, _PITCH = 48, 38, 12, 15
_NAME_HEIGHT, _NAME_SIZE = 24, 16
_MOST_COUNTS_A_LINE = 2
_REFUSAL = "R"


class _Label(NamedTuple):
    #: In ft: what it points at.
    depth: float
    #: Each with its colour.
    lines: list[tuple[str, str]]


def draw_log(boring: Boring, width: float) -> str:
    """It grows in height until every label has room. The boring must have entries."""
    display, width = Display(boring.system), min(max(width, 300), 760)
    last = boring.entries[-1]
    layers = _layers(boring)
    end = max([last.bottom or 1.15 * layers[-1][1] or 10, *(each.bottom for each in boring.blows)])
    column = _AXIS + 36 + (width - 300) * 0.16
    blows = sorted(boring.blows, key=lambda each: each.top + each.bottom)
    values = [_value_label(each) for each in blows]
    gutter = max((text_width(text, _SIZE) for each in values for text, _ in each.lines), default=0)
    plot = (column + (width - column) * 0.56 if width < 420 else column + 190, width - gutter - 18)
    room = (plot[0] if blows else width) - column - 22
    names = sorted([*(_layer_label(*each, display, room) for each in layers), *_water(boring, end, room)])
    needed = max(sum(_height(each) for each in labels) for labels in (names, values))
    head = _NAME_HEIGHT * bool(boring.name)
    depth = Scale(0, end, head + _TOP, head + _TOP + max(min(240 + 4 * end, 640), 1.15 * needed))
    canvas = Canvas("log", width, depth.end + 14)
    if boring.name:
        canvas.text(
            _AXIS, 14, fitted(boring.name, (width - _AXIS) * 0.85, _NAME_SIZE), bold=True, size=_NAME_SIZE
        )
    canvas.text(_AXIS, head + 14, "Soil as read", bold=True)
    for soil, top, bottom in layers:
        _draw_layer(canvas, soil, column, depth(top), depth(min(bottom or end, end)))
    canvas.line(_AXIS, depth.start, column, depth.start, "ink", 2)
    depth_axis(canvas, _AXIS, depth, display)
    if boring.water is not None and boring.water <= end:
        draw_water(canvas, _AXIS, column, depth(boring.water))
    for label, y in zip(names, _spread(names, depth), strict=True):
        canvas.line(column, depth(label.depth), column + 13, y, "muted", 0.8)
        _write(canvas, label, column + 16, y)
    if blows:
        _draw_blows(canvas, blows, values, plot, depth)
    said = ". ".join(" ".join(text for text, _ in each.lines) for each in names)
    counts = "; ".join(
        f"{', '.join(map(_count, each.counts))} at {display.brief(each.top)}" for each in blows
    )
    title = f"Boring log of {boring.name}" if boring.name else "Boring log"
    return canvas.svg(f"{title}. {said}." + (f" Blow counts: {counts}." if counts else ""))


def _layers(boring: Boring) -> list[tuple[str | None, float, float | None]]:
    """Like ones are joined, and sand is named as submerged below the water. Rock runs to the end."""
    water, last = math.inf if boring.water is None else boring.water, boring.entries[-1]
    pieces: list[tuple[str | None, float, float | None]] = []
    for entry in boring.entries:
        soil, top, bottom = entry.soil, entry.top, None if entry.soil == ROCK else entry.bottom
        if entry is not last and bottom in (top, None):
            continue
        if soil and soil != ROCK and water < (bottom or math.inf):
            pieces += [(soil, top, water)] * (top < water)
            soil, top = submerged(soil), max(top, water)
        pieces.append((soil, top, bottom))
    runs = [list(run) for _, run in groupby(pieces, lambda piece: piece[0])]
    return [(run[0][0], run[0][1], run[-1][2]) for run in runs]


def _draw_layer(canvas: Canvas, soil: str | None, right: float, top: float, bottom: float) -> None:
    if soil is None:
        canvas.rect(_AXIS, top, right, bottom, "orange-tint")
        if bottom - top > _PITCH + 2:
            canvas.text(right - 9, (top + bottom) / 2, "?", "middle", bold=True)
    else:
        look = "rock" if soil == ROCK else "weak" if soil == NONE else "sand" if SOILS[soil].phi else "clay"
        hatch(canvas, _AXIS, top, right, bottom, look)
    canvas.rect(_AXIS, top, right, bottom, None, "muted")


def _layer_label(soil: str | None, top: float, bottom: float | None, display: Display, room: float) -> _Label:
    name = "Not read yet" if soil is None else "No strength" if soil == NONE else SOIL_NAMES[soil]
    lines = [(line, "ink" if soil else "orange") for line in wrapped(name.split(), room, _SIZE)]
    start = display.brief(top)
    span = f"{start.split()[0]}–{display.brief(bottom)}" if bottom and bottom > top else f"from {start}"
    return _Label((top + (bottom or 1.1 * top)) / 2, [*lines, (fitted(span, room, _SIZE), "muted")])


def _water(boring: Boring, end: float, room: float) -> list[_Label]:
    if boring.water is None:
        return []
    words = ["Water at", Display(boring.system).brief(boring.water)]
    return [_Label(min(boring.water, end), [(line, "water") for line in wrapped(words, room, _SIZE)])]


def _count(blows: float) -> str:
    return _REFUSAL if math.isinf(blows) else f"{blows:g}"


def _value_label(blows: Blows) -> _Label:
    counts, step = list(map(_count, blows.counts)), _MOST_COUNTS_A_LINE
    lines = [", ".join(counts[at : at + step]) for at in range(0, len(counts), step)]
    return _Label((blows.top + blows.bottom) / 2, [(line, "ink") for line in lines])


def _draw_blows(
    canvas: Canvas, blows: list[Blows], values: list[_Label], span: tuple[float, float], depth: Scale
) -> None:
    left, right = span
    counts = [count for each in blows for count in each.counts]
    most = max([50, *(10 * math.ceil(each / 10) for each in counts if math.isfinite(each))])
    scale = Scale(0, most, left, right)
    canvas.text(canvas.width - 2, depth.start - _TOP + 14, "Blow count N", "end", bold=True)
    for value in ticks(0, most, (right - left) / 28):
        canvas.line(scale(value), depth.start, scale(value), depth.end, "grid")
        canvas.text(scale(value), depth.start - 17, f"{value:g}", "middle", "muted", size=_SIZE)
    canvas.rect(left, depth.start, right, depth.end, None, "grid")
    for each, label, y in zip(blows, values, _spread(values, depth), strict=True):
        level = depth(label.depth)
        leader = [(scale(min(*each.counts, most)), level), (right + 4, level), (right + 13, y)]
        canvas.path(leader, None, "muted", 0.6, "1 2")
        _write(canvas, label, right + 15, y)
        for count in each.counts:
            x = scale(min(count, most))
            if each.bottom > each.top:
                canvas.line(x, depth(each.top), x, depth(each.bottom), "blue", 2)
            if math.isinf(count):
                canvas.path([(x - 4, level - 5), (x + 5, level), (x - 4, level + 5)], "purple")
            else:
                canvas.dot(x, level, 3.5, "blue")
    keys = [f"{_REFUSAL}: refusal"] * (math.inf in counts)
    keys += ["A bar: given for the whole layer"] * any(each.bottom > each.top for each in blows)
    if keys:
        canvas.height += 18
        canvas.text(canvas.width - 2, canvas.height - 10, ". ".join(keys), "end", "muted", size=_SIZE)


def _height(label: _Label) -> float:
    return _PITCH * len(label.lines) + (5 if label.lines[1:] else 1)


def _spread(labels: Sequence[_Label], depth: Scale) -> list[float]:
    """The middle of each label, as near its depth as its neighbours allow."""
    tops, free = [], depth.start - _PITCH / 2
    for label in labels:
        tops.append(max(free, depth(label.depth) - _height(label) / 2))
        free = tops[-1] + _height(label)
    middles, free = [], depth.end + _PITCH / 2
    for label, top in zip(reversed(labels), reversed(tops), strict=True):
        free = min(top, free - _height(label))
        middles.append(free + _height(label) / 2)
    return middles[::-1]


def _write(canvas: Canvas, label: _Label, x: float, middle: float) -> None:
    for index, (text, role) in enumerate(label.lines):
        canvas.text(x, middle + _PITCH * (index - (len(label.lines) - 1) / 2), text, role=role, size=_SIZE)
