"""What a PLS export says outside its rows: its project, its notes and its tables' titles."""

from collections.abc import Iterator, Sequence
from xml.etree.ElementTree import Element

from ..table import Aside
from .pls_poles import Fields
from .records import tidy

#: Of the program and the run, not of the line.
_OF_THE_RUN = ("application", "version", "user", "projectpath", "date", "checksum")
#: Holds the title of a row's table. No field can have this name.
TITLE = "<title>"


def project_asides(root: Element) -> Iterator[Aside]:
    said = [pair for creator in root.iter("creator") for pair in creator.items()]
    said += [
        (each.tag, " ".join(each.itertext())) for each in root if not any(True for _ in each.iter("table"))
    ]
    lines = dict.fromkeys((key, tidy(text)) for key, text in said if key not in _OF_THE_RUN and tidy(text))
    for number, (key, line) in enumerate(lines, 1):
        yield Aside(f"export{number}", f"The export's {key[:40]}", [line])


def title_asides(rows: Sequence[Fields], kind: str) -> Iterator[Aside]:
    """A title holds for every pole only if all of the tables of its kind have it."""
    numbers: dict[str, list[int]] = {}
    for number, row in enumerate(rows, 1):
        if row:
            numbers.setdefault(row.get(TITLE, ""), []).append(number)
    is_whole = len(numbers) == 1
    for title, reach in numbers.items():
        if title:
            where = f"The title of the {kind}"
            yield Aside(
                f"{kind}{reach[0]}", where, [title], is_plain=is_whole, reach=() if is_whole else reach
            )
