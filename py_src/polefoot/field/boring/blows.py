"""Where each blow count of a log was taken, for drawing it."""

from collections.abc import Sequence
from typing import NamedTuple

from ...base.units import Unit
from .counts import Count
from .depths import length_in


class Blows(NamedTuple):
    #: Per foot; infinite for refusal.
    counts: tuple[float, ...]
    #: In ft. They differ for counts that are given for a whole layer.
    top: float
    bottom: float


_UNPLACED = -1.0
#: In ft: a test's 18 in, less what rounding may add.
_DRIVE = 1.4


def blows_of(counts: Sequence[Count], depth: float | None, unit: Unit) -> list[Blows]:
    """One row's. With no ``depth`` they are its layer's, unless each has a depth typed beside it."""
    placed: list[Blows] = []
    rest: list[float] = []
    for count in counts:
        values = count.among or (() if count.blows is None else (count.blows,))
        depths = [each for typed in count.depths if (each := length_in(typed, unit)) is not None]
        if len(depths) == len(values):
            placed += [Blows((value,), at, at) for value, at in zip(values, depths, strict=True)]
        else:
            # Two columns may give the same test.
            rest += [value for value in values if value not in rest]
    at = _UNPLACED if depth is None else depth
    return [*placed, Blows(tuple(rest), at, at)] if rest else placed


def reaching(blows: Sequence[Blows], top: float) -> list[Count]:
    """The tests that start above a layer's ``top``, and whose counted 12 in run into it."""
    return [
        Count(count, f"N {count:g}, of a test that starts just above")
        for each in blows
        if each.top != _UNPLACED and each.top < top < each.top + _DRIVE
        for count in each.counts
    ]


def spanned(blows: Sequence[Blows], top: float, bottom: float) -> list[Blows]:
    """A layer's, with those that have no depth gathered into one."""
    counts = tuple(count for each in blows if each.top == _UNPLACED for count in each.counts)
    return [Blows(counts, top, bottom)] * bool(counts) + [each for each in blows if each.top != _UNPLACED]
