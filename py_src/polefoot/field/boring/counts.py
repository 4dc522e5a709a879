"""Blow counts as drillers write them."""

import math
import re
from collections.abc import Iterable
from typing import NamedTuple

from ...base.errors import quoted
from .vocabulary import plain

_BLANK = re.compile(
    r"[-–—_.?*]*|n\.?/?a\.?|n/?r|none|null|nan|st|ud?|push(?:ed)?|shelby(?: tube)?|no (?:test|sample)"
)
_REFUSAL = re.compile(r"r|ref\.?|refusal|refused|hb")
_SINKS = r"(?:w\.?o\.?[hr]\.?|w[hr]|[hr]w|weight of (?:hammer|rods?))"
_PENETRATION = r"\d+(?:\.\d+)? ?(?:\"|''|'|in\.?|inch(?:es)?|mm|cm)?"
_ENDS_SHORT = re.compile(rf"((?:\d+[-, /+]+)*?)(\d+) ?(?:/|for) ?{_PENETRATION}")
_STATED = re.compile(r"(.*?)[ ,;]*(?:\(? ?n ?[=:] ?|\(|= ?)([^()]+)\)?")
_TEST_DEPTH = re.compile(r" ?(?:@|at\b) ?[\d.]+ ?(?:'|ft|m)?| ?\([\d.]+ ?(?:'|ft|m)\)")
#: Two seating increments of 75 mm, then up to four of the test.
_QUARTERS = re.compile(r"\d+ ?[, ] ?\d+ ?/ ?(\d+(?: ?[, ] ?\d+){3})|\d+[-,/ ]+\d+((?:[-,/ ]+\d+){4})")
REFUSAL_BLOWS = 50
_MOST_BLOWS = 200


class Count(NamedTuple):
    #: Per foot. Infinite for refusal; None if there was no test, or the text is unreadable.
    blows: float | None
    #: How the text was read.
    reading: str
    unreadable: bool = False
    #: Whether it deserves a second look.
    doubtful: bool = False
    #: What it would be if several numbers were one test's increments, when that is not clear.
    summed: float | None = None
    #: Every test's count, if it is the lowest of several.
    among: tuple[float, ...] = ()
    #: As typed after each test, like "@ 5 ft".
    depths: tuple[str, ...] = ()


_REFUSED = Count(math.inf, "Refusal, taken as a high count; it may be a cobble or rock", doubtful=True)


def read_count(typed: str, lists: str = "tests") -> Count:
    """Neither a blank nor a refusal is zero, and of several tests the lowest counts.

    ``lists`` says what "4, 5, 6" holds: ``tests``, ``increments`` or ``either``.

    >>> [read_count(text).blows for text in ("12", "4-5-6", "WOH", '50/3"', "", "12, 8, 15")]
    [12.0, 11.0, 0.0, inf, None, 8.0]
    """
    text = _TEST_DEPTH.sub("", plain(typed))
    count = (_count(text, lists) or _several(text)) if len(text) <= 120 else None
    if count is None:
        return Count(None, f"{quoted(typed)} is not a blow count", unreadable=True)
    return count._replace(depths=tuple(_TEST_DEPTH.findall(plain(typed))))


def energy_share(ratio: float) -> float:
    """What a count is worth, if the hammer gave less than the usual 60% of its energy. It is never raised.

    >>> energy_share(45), energy_share(0.45), energy_share(80)
    (0.75, 0.75, 1.0)
    """
    percent = ratio * 100 if ratio <= 1 else ratio
    return percent / 60 if 0 < percent < 60 else 1.0


def lowest(counts: Iterable[Count]) -> Count:
    tests = [each for each in counts if each.blows is not None]
    least = min(tests, key=lambda each: each.blows or 0.0, default=Count(None, "No blow count"))
    if len({each.blows for each in tests}) > 1:
        return least._replace(reading=f"{least.reading}, the lowest of {len(tests)}")
    return least


def _several(text: str) -> Count | None:
    for mark in (r";", r"[;,&](?![^(]*\))|\band\b", r"[;,& ]+(?![^(]*\))"):
        counts = [_count(part.strip(), "tests") for part in re.split(mark, text)]
        if all(counts):
            tests = list(filter(None, counts))
            return lowest(tests)._replace(among=tuple(each.blows for each in tests if each.blows is not None))
    return None


def _count(text: str, lists: str) -> Count | None:
    if _BLANK.fullmatch(text):
        return Count(None, "No blow count")
    text = re.sub(r"^(?:spt|[sc]\b)? ?(?:\([sc]\))?:? ?(?:n ?(?:60)? ?(?:[=:]|(?=>)|(?<= )))? ?", "", text)
    if stated := _STATED.fullmatch(text):
        # One part may be a driller's record in a form of its own, but never a word or a lower count.
        first, second = (_count(part.strip(), "increments") for part in stated.groups())
        if first and second:
            return min(first, second, key=lambda each: math.inf if each.blows is None else each.blows)
        return first if first and (first.blows or 0) >= REFUSAL_BLOWS and "mm" in stated[2] else None
    if _REFUSAL.fullmatch(text):
        return _REFUSED
    if re.fullmatch(rf"{_SINKS}(?: ?/ ?{_PENETRATION})?", text):
        return Count(
            0.0, "Sank under its own weight, N 0; it may be weaker than any table soil", doubtful=True
        )
    if single := re.fullmatch(r"[>≥]? ?(\d+(?:[.,]\d0?)?) ?\+?(?: ?bpf| ?blows(?:/ft)?)?", text, re.ASCII):
        blows = float(single[1].replace(",", "."))
        return Count(blows, f"N {blows:g}") if blows <= _MOST_BLOWS else None
    return _increments(re.sub(_SINKS, "0", text).removesuffix("+"), lists)


def _increments(text: str, lists: str) -> Count | None:
    if (quarters := _QUARTERS.fullmatch(text)) and (quarters[1] or lists == "increments"):
        blows = float(sum(map(int, re.findall(r"\d+", quarters[1] or quarters[2]))))
        return Count(blows, f"N {blows:g}, from the last four increments")
    is_list = lists != "increments" and bool(re.search(r"[,;]|\d \d", text))
    if is_list and (lists == "tests" or re.search(r"[-/+]", text)):
        return None
    short = _ENDS_SHORT.fullmatch(text)
    if short and int(short[2]) >= REFUSAL_BLOWS:
        return _REFUSED
    if short and not short[1]:
        return Count(float(short[2]), f"Not a full test, taken as N {int(short[2])}", doubtful=True)
    if not re.fullmatch(r"\d+(?:(?: ?[-, /+] ?| to )\d+){1,3}", text, re.ASCII):
        return None
    parts = [float(part) for part in re.findall(r"\d+", text)]
    if max(parts) > _MOST_BLOWS:
        return None  # most likely a count that a spreadsheet turned into a date
    if len(parts) == 2:
        return Count(min(parts), f"Two numbers, taken as the lower: N {min(parts):g}", doubtful=True)
    if is_list or (lists == "tests" and "/" in text):
        reading = f"N {min(parts):g}, the lowest of {len(parts)}"
        return Count(min(parts), reading, doubtful=is_list, summed=parts[1] + parts[2], among=tuple(parts))
    # The first 6 in only seats the sampler.
    return Count(parts[1] + parts[2], f"N = {parts[1]:g} + {parts[2]:g} = {parts[1] + parts[2]:g}")
