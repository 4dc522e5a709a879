"""The holes of an exchange file as tables, with notes on what is not used."""

from ..enquiry import fault
from ..logs import UNSURE
from ..names import BORING_CODE, around_names, name_key, namesake_note, namesakes
from ..parting import Parted, listed, position_notes
from .holes import Hole
from .remarks import is_alarming

MOST_HOLES = 2000


def _join_namesakes(holes: list[Hole]) -> dict[str, str]:
    """Returns the names that were joined, each with its hole's."""
    joined = {}
    for stray, owners in namesakes(holes, lambda each: bool(each.layers)):
        if not owners[1:]:
            owners[0].absorb(stray)
            joined[stray.name] = owners[0].name
        elif stray.has_readings:
            for owner in owners:
                owner.lines.append(namesake_note(stray.name))
    return joined


def _share_remarks(holes: list[Hole]) -> None:
    """A hole's remark on weak ground or water is asked of the others that it names, or may cover."""
    by_key = {name_key(each.name): each for each in holes}
    for hole, line in [(each, line) for each in holes for line in each.lines]:
        names = [code for code in BORING_CODE.findall(line) if name_key(code) in by_key]
        named = [by_key[name_key(code)] for code in names]
        if any(each is not hole for each in named) and is_alarming(line):
            for other in named if around_names(line, names) else holes:
                other.lines += [UNSURE + line] * (other is not hole)


def tables_of(holes: list[Hole], unused: dict[str, list[str]], missing: str) -> Parted:
    """``unused`` holds names by what they are. ``missing`` is the refusal if no hole has layers."""
    logged = [each for each in holes if each.layers]
    if not logged:
        raise fault(missing)
    if len(logged) > MOST_HOLES:
        raise fault(f"This has more than the limit of {MOST_HOLES:,} borings. Export fewer at a time.")
    joined = _join_namesakes(holes)
    _share_remarks(logged)
    notes = position_notes((each.name, each.unplaced) for each in logged if not each.position)
    if joined:
        pairs = listed(f"“{stray}” as {name}" for stray, name in joined.items())
        notes.append(f"Names that are spelled two ways are read as one: {pairs}.")
    if bare := [each.name for each in holes if not each.layers and each.name not in joined]:
        notes.append(f"No layers are logged in {listed(bare)}, so nothing of theirs is used.")
    if routine := [each.name for each in logged if each.has_routine_remarks]:
        notes.append(f"Remarks on how the hole was made are not used, in {listed(routine)}.")
    notes += [f"{kind} not used: {listed(names, 80)}." for kind, names in unused.items() if names]
    return Parted([each.table() for each in logged], notes)
