"""One blow count from all that a file records of a standard penetration test."""

import math
import re
from collections.abc import Sequence
from typing import NamedTuple

from ....base.units import LENGTH, find_unit
from ..counts import REFUSAL_BLOWS, energy_share, read_count
from .holes import number_in

_REFUSED = "REF"
#: In mm: a test drive shorter than this was stopped, and an increment longer than that is one of 6 in.
_FULL_DRIVE, _LONGEST_QUARTER = 290, 100
_SEATING_REFUSAL = 25
_STOPPED = re.compile(r"(\d+) ?(?:for|/) ?\d+ ?mm\W*$", re.IGNORECASE)


class Drive(NamedTuple):
    blows: str
    #: In mm; NaN if it is not given.
    length: float


def millimetres(typed: str, unit: str) -> float:
    known = find_unit(unit, LENGTH) if unit else None
    return known.to_internal(number_in(typed)) * 304.8 if known else math.nan


def blow_count(stated: Sequence[str], drives: Sequence[Drive], energy: str) -> str:
    """The lowest reading, as a cell under N. What cannot be read is passed on, to be asked about.

    A count is lowered if the hammer's ``energy`` ratio is low.
    """
    texts = [_REFUSED if _is_stopped(each) else each for each in stated if each]
    is_measured = all(math.isfinite(each.length) for each in drives)
    if drives and (is_measured or all(_blows(each) is None for each in texts)):
        texts.append(_driven(drives))
    counts = [blows for each in texts if (blows := _blows(each)) is not None]
    # A record of the increments in a form of its own is no cause to ask, but a word is.
    unread = [
        each
        for each in texts
        if read_count(each, "increments").unreadable
        and (not counts or re.search(r"(?i)(?!for)\b[a-z]{3}", each))
    ]
    if unread or not counts:
        return next(iter(unread), "")
    # Programs write 0 or 50 where a stopped test has no N.
    if math.inf in counts and all(each == 0 or each >= REFUSAL_BLOWS for each in counts):
        return _REFUSED
    share = energy_share(number_in(energy.strip("% ")))
    return f"{min(counts) if share == 1 else math.floor(min(counts) * share):g}"


def _blows(text: str) -> float | None:
    return read_count(text, "increments").blows


def _is_stopped(text: str) -> bool:
    return bool((found := _STOPPED.search(text)) and int(found[1]) >= REFUSAL_BLOWS)


def _driven(drives: Sequence[Drive]) -> str:
    blows = [number_in(re.sub(r"(?i)^wo[hr]$", "0", each.blows)) for each in drives]
    if any(map(math.isnan, blows)):
        return "-".join(each.blows for each in drives)
    lengths = [each.length for each in drives]
    is_measured = all(map(math.isfinite, lengths))
    in_quarters = max(lengths) < _LONGEST_QUARTER if is_measured else len(drives) > 4
    test = slice(2, 6) if in_quarters else slice(1, 3)
    count, length = sum(blows[test]), sum(lengths[test])
    if length < _FULL_DRIVE and (count >= REFUSAL_BLOWS or (not length and sum(blows) >= _SEATING_REFUSAL)):
        return _REFUSED
    # One blow may drive the sampler all the way.
    return f"{count:g}" if blows[test] or sum(lengths) > _FULL_DRIVE else ""
