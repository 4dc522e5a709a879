"""Which holes a PLS structure needs. Each leg is a pole; hubs and guy anchors are not."""

import re
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from .records import listed

#: A row's text, by field.
Fields = dict[str, str]
STRUCTURE, JOINT, STAKE, LABEL = "str_no", "joint_label", "stake_description", "pole_property_label"
NUMBER = re.compile(r"[+-]?\d*\.?\d+(?:e[+-]?\d+)?", re.IGNORECASE)
#: In any unit that PLS writes, a smaller moment is only the analysis's rounding.
_LEAST_MOMENT = 0.1
_NO_POLE = re.compile(r"hub|anchor|guy|ref(erence)?\b|offset|bisector|\$gnd|c/l|cent(er|re)", re.IGNORECASE)
_CENTRE = re.compile(r"str\w*\.? (hub|cent(er|re))", re.IGNORECASE)


class Pole(NamedTuple):
    name: str
    reactions: Sequence[Fields]
    stake: Fields


def poles_of(
    reactions: Sequence[Fields], stakes: Sequence[Fields], stem: str, notes: list[str]
) -> list[Pole]:
    """Adds to ``notes`` whatever it splits or leaves out."""
    loads, places = _by_structure(reactions), _by_structure(stakes)
    poles: list[Pole] = []
    said: dict[str, list[str]] = {}
    for key in {**places, **loads}:
        own_loads, own_stakes = loads.get(key, []), places.get(key, [])
        name = [*own_loads, *own_stakes][0].get(STRUCTURE) or (stem or "Pole") * (len({*loads, *places}) == 1)
        poles += _structure_poles(name, own_loads, own_stakes, said)
    notes += [message.format(listed(names)) for message, names in said.items()]
    if reactions and not any(JOINT in row for row in reactions):
        notes.append("The reactions name no joints, so all of a structure's rows are load cases of one pole.")
    return poles


def _by_structure(rows: Iterable[Fields]) -> dict[str, list[Fields]]:
    grouped: dict[str, list[Fields]] = {}
    for row in rows:
        grouped.setdefault(row.get(STRUCTURE, "").casefold(), []).append(row)
    return grouped


def _structure_poles(
    name: str, reactions: Sequence[Fields], stakes: Sequence[Fields], said: dict[str, list[str]]
) -> list[Pole]:
    def say(message: str, *parts: str) -> None:
        said.setdefault(message, []).append(" ".join(filter(None, (name, *parts))))

    joints: dict[str, list[Fields]] = {}
    for row in reactions:
        joints.setdefault(row.get(JOINT, ""), []).append(row)
    for joint in [joint for joint, rows in joints.items() if _is_anchor(joint, rows)]:
        del joints[joint]
        say("Not used: the reactions of guy anchors, which are not designed here: {}.", joint)
    legs = [each for each in stakes if not _NO_POLE.search(each.get(STAKE, ""))]
    legs = [each for each in legs if LABEL in each] or legs
    centres = [each for each in stakes if _CENTRE.search(each.get(STAKE, ""))]
    centre = (centres or (stakes if len(stakes) == 1 and not legs else []) or [{}])[0]
    pairs = [(_short(joint), rows, _stake_of(joint, legs, len(joints))) for joint, rows in joints.items()]
    spare = _without(legs, (stake for *_, stake in pairs))
    if len(legs) > len(joints):
        pairs += [(leg.get(STAKE, ""), [], leg) for leg in spare]
    # A leg whose stake is not known takes the structure's place, and a label that all of its legs share.
    labels = {leg.get(LABEL, "") for leg in spare}
    shared = {field: text for field, text in centre.items() if field != LABEL or not spare}
    shared |= {LABEL: labels.pop()} if len(labels) == 1 else {}
    pairs = pairs or [("", [], None)]
    parts = [part for part, *_ in pairs]
    if len({part.casefold() for part in parts}) < len(parts):
        parts = [f"{part} ({number})".strip() for number, part in enumerate(parts, 1)]
    if parts[1:]:
        say("Each leg is a pole of its own, named for its joint or stake, at {}.")
    if legs and not all(stake for *_, stake in pairs):
        say("The joints and the stakes have other names, so the legs take the hub's position, if any, at {}.")
    for stake in _without(stakes, (stake or centre for *_, stake in pairs)):
        say("Not used: the stakes {}.", stake.get(STAKE, ""))
    return [
        Pole(f"{name} {part}".strip() if parts[1:] else name, rows, stake or shared)
        for part, (_, rows, stake) in zip(parts, pairs, strict=True)
    ]


def _without(stakes: Sequence[Fields], taken: Iterable[Fields | None]) -> list[Fields]:
    identities = {*map(id, taken)}
    return [stake for stake in stakes if id(stake) not in identities]


def _short(joint: str) -> str:
    """A pole's joint at the ground is its label and ":g"."""
    return joint.removesuffix(":g")


def _is_anchor(joint: str, rows: Sequence[Fields]) -> bool:
    moments = (text for row in rows for field, text in row.items() if "moment" in field)
    sizes = (NUMBER.match(text) for text in moments)
    return joint.lower().startswith("$gnd") and all(
        size and abs(float(size[0])) < _LEAST_MOMENT for size in sizes
    )


def _stake_of(joint: str, legs: Sequence[Fields], joint_count: int) -> Fields | None:
    word = re.compile(rf"(?<![\w.]){re.escape(_short(joint))}(?![\w.])", re.IGNORECASE)
    named = [leg for leg in legs if joint and word.search(leg.get(STAKE, ""))]
    matching = legs if joint_count == len(legs) == 1 else named
    return matching[0] if len(matching) == 1 else None
