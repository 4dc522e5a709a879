"""Borings' names: when two spellings are one, and whom a line that names some is about."""

import re
from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache
from typing import Protocol, TypeVar

from .vocabulary import LENGTH_UNIT, clauses, plain

CODE = r"(?:B|BH|TP|SB|TB|WS|HA|CP|DH|TH)[- ]?\d+(?:-\d\d?(?![\d.]| ?(?:ft|m)\b))?[A-Z]?"
BORING_CODE = re.compile(rf"\b{CODE}\b")
_KIND = (
    r"(?:(?:log of |soil |test |trial )*(?:boring|bore ?hole|hole|pit)s?(?: log)?\W*(?:(?:nos?|id)\b\W*)?)?"
)
_OPENS = re.compile(rf"\W*(?:notes?\W*)?(?:\d[.)] )?(?:(?:in|at|for) )?{_KIND}")
_LEADS_IN = re.compile(
    rf"(?:\b(?:in|at|for|(?:end|bottom) of|\w*water|level|table|depth|elevation|gwt) |[(:-] ?){_KIND}$"
)
#: After a name: "to B-9", "and 2".
_RUNS_ON = re.compile(
    rf" ?(?:through|thru|\.\.|(?:(?:to|and|or|[-,&/+~]) ?)+[a-z]{{0,3}}-?\d+(?![\d.,]*\d| ?{LENGTH_UNIT}))"
)
_WIDENS = re.compile(
    r"\b(?:except\w*|exclud\w+|but|apart|save|unless|unlike|than|as (?:in|at|for)|like|same|similar\w*"
    r"|also|too|typical\w*|representative|others?|otherwise|rest|remain(?:ing|der)|else\w*|all|both|each"
    r"|every\w*|site(?! ?:)|assum\w+|appl\w+|adjacent|nearby|onwards?|etc|e\.g|(?:boring|\w*hole)s(?! \0))\b"
)
_DENIAL = r"\b(?:no|not|none|nil|dry)\b"


class _Named(Protocol):
    name: str


Named = TypeVar("Named", bound=_Named)


@lru_cache(maxsize=8192)
def name_key(name: str) -> tuple[str, ...]:
    """Its runs of letters and digits, with case and leading zeros aside.

    >>> name_key("BH 01") == name_key("bh-1") != name_key("BH1A")
    True
    """
    return tuple(run.lstrip("0") or "0" for run in re.findall(r"[^\W\d_]+|\d+", name.casefold()))


def namesakes(
    borings: Sequence[Named], has_layers: Callable[[Named], bool]
) -> Iterator[tuple[Named, list[Named]]]:
    """Each that has no layers, with those that have and whose name it may be spelling another way."""
    layered: dict[tuple[str, ...], list[Named]] = {}
    for each in filter(has_layers, borings):
        layered.setdefault(name_key(each.name), []).append(each)
    for each in borings:
        if not has_layers(each) and name_key(each.name) and name_key(each.name) in layered:
            yield each, layered[name_key(each.name)]


def namesake_note(name: str) -> str:
    return f"Note: what is given under the name “{name}” is not read, and may be of this hole"


@lru_cache(maxsize=4096)
def mention(name: str) -> re.Pattern[str]:
    runs = name_key(name)
    spelled = "[-_ ./]?".join(f"0*{run}" if run.isdigit() else run for run in runs)
    # A bare number or letter is a name only after a word that says so.
    lead = "" if name[1:] and not name.isdigit() else "(?:boring|hole) (?:no. ?|#)?"
    return re.compile(rf"(?<![\w.]){lead}{spelled or '$.'}(?!\w|\.\d| (?:ft|m)\b)", re.IGNORECASE)


def without_name(text: str, name: str) -> str:
    return re.sub(r"(?i)^(?:boring )?\0 ?: ", "", mention(name).sub("\0", text)).replace("\0", " ")


def around_names(text: str, names: Sequence[str]) -> tuple[str, str] | None:
    """The text before and after the names, if it is plainly about those borings and no others.

    >>> around_names("Water at 3 ft in B-1 and B-2.", ["B-1", "B-2"])
    ('Water at 3 ft in ', '.')
    >>> around_names("Water at 3 ft in B-1 to B-3", ["B-1", "B-3"])
    """
    for name in sorted(names, key=len, reverse=True):
        text = mention(name).sub("\0", text)
    parts = re.split(r"\0(?:(?: ?[,&/] ?|,? and )\0)*", text)
    if len(parts) != 2:
        return None
    before, after = (plain(f"|{each}|")[1:-1] for each in parts)
    if _RUNS_ON.match(after) or _WIDENS.search(f"{before}\0{after}"):
        return None
    if _OPENS.fullmatch(before):
        is_label = bool(re.match(r" ?[:;,(-]", after))
        is_plain = is_label or not re.search(rf"[.;] [a-z]|{_DENIAL}.*(?:,| and) ", after)
    else:
        # "Water at 3 ft (none in B-2)" says two things, and only one of them of B-2.
        says_two = re.search(rf"\d.*(?:{_DENIAL}|\band\b|\(.*\d)", before) or clauses(f"{before}x{after}")[1:]
        is_plain = bool(_LEADS_IN.search(before)) and not says_two
    return (parts[0], parts[1]) if is_plain else None


def opens_with_name(before: str) -> bool:
    return bool(_OPENS.fullmatch(plain(f"|{before}|")[1:-1]))
