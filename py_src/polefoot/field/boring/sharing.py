"""Which borings each line outside a table goes to. In doubt it goes to all."""

import re
from dataclasses import dataclass

from .logs import Line, Log
from .names import around_names, mention, opens_with_name
from .positions import GROUND, angles_in
from .vocabulary import plain
from .water import WATER

_OF_ALL = re.compile(
    r"\b(?:all|both|each|every|others?|elsewhere|site.wide) ?(?:bor|hol|loc|\W*$)", re.IGNORECASE
)
_NOTES = re.compile(r"\W*(general|site|project)? ?(?:notes?|remarks?|comments?|nb)\b", re.IGNORECASE)


@dataclass(eq=False)
class Standing:
    """A line, and where it stands."""

    line: Line
    #: The borings whose it may be by its place.
    beside: list[Log]
    #: Whether a blank line is above it.
    is_apart: bool
    #: Whether it is under a title in quotation marks, which leaves no doubt of its place.
    is_claimed: bool
    #: The boring whose title comes next, with no row between.
    heads: Log | None = None
    #: Whether it opens with the name of a boring that has no rows.
    is_of_stranger: bool = False


def share_out(lines: list[Standing], logs: list[Log], last_row: int) -> None:
    """``last_row`` is the number of the file's last row of data."""
    if not logs[1:]:
        logs[0].lines += [each.line for each in lines]
        return
    loose = [each for each in lines if not each.is_claimed]
    _free_foot(loose, logs, last_row)
    _follow_headings(loose, logs)
    for each in lines:
        pieces = re.split(r"[;,.] ", each.line.text)
        is_list = all(_named_in(piece, logs) and re.search(r"\s", piece) for piece in pieces)
        is_list = is_list and not each.line.is_unsure and all(_are_plain(piece, logs) for piece in pieces)
        for piece in pieces if is_list else [each.line.text]:
            _share(each.line._replace(text=piece), each, logs)


def _is_placing(text: str) -> bool:
    return bool(GROUND.search(text) or angles_in(text))


def _free_foot(lines: list[Standing], logs: list[Log], last_row: int) -> None:
    """Notes under the last boring are of all, unless each of the others has notes of its own."""
    starts = [
        each for each in lines if not each.line.is_title and (each.is_apart or _NOTES.match(each.line.text))
    ]
    noted = {each.beside[0] for each in starts if each.beside and not each.beside[1:]}
    is_general = False
    for each in (each for each in lines if each.line.number > last_row):
        heading, text = _NOTES.match(each.line.text), plain(each.line.text)
        is_general |= bool(heading and heading[1]) or (each in starts and noted != {*logs})
        if is_general and (WATER.search(text) or not _is_placing(text)):
            each.beside = []


def _follow_headings(lines: list[Standing], logs: list[Log]) -> None:
    """A file may give every boring's ground level, position or water above its title."""
    for states in (GROUND.search, angles_in, WATER.search):
        stating = [each for each in lines if states(plain(each.line.text))]
        if list(dict.fromkeys(each.heads for each in stating)) != logs:
            continue
        for each in stating:
            headed = [each.heads] if each.heads else []
            # A boring has one position, but water that may be another's still counts.
            is_water = not _is_placing(plain(each.line.text))
            each.beside = each.beside and each.beside + headed if is_water else headed


def _named_in(text: str, logs: list[Log]) -> list[Log]:
    """Of two that differ only in spelling, the one that is spelled so."""
    found = {each: match for each in logs if (match := mention(each.name).search(text))}
    exact = {match.span() for each, match in found.items() if match[0] == each.name}
    return [each for each, match in found.items() if match[0] == each.name or match.span() not in exact]


def _are_plain(text: str, logs: list[Log]) -> bool:
    return bool(around_names(text, [each.name for each in _named_in(text, logs)]))


def _share(line: Line, standing: Standing, logs: list[Log]) -> None:
    beside = list(dict.fromkeys(each for each in standing.beside if each.parts))
    named = [] if line.is_unsure else _named_in(line.text, logs)
    if named and (around := around_names(line.text, [each.name for each in named])):
        for log in named:
            spelled = next(mention(log.name).finditer(line.text))[0]
            log.lines.append(line._replace(text=spelled.join(around)))
        for log in () if opens_with_name(around[0]) else beside:
            log.lines += [line] * (log not in named)
    elif named or standing.is_of_stranger:
        for log in logs:
            log.lines.append(line._replace(is_unsure=log not in beside))
    else:
        for log in logs if _OF_ALL.search(line.text) and not line.is_unsure else beside or logs:
            log.lines.append(line)
