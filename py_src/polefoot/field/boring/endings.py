"""Where a log says that the boring ends, or that the auger met rock."""

import re
from dataclasses import dataclass, field

from .vocabulary import AMOUNT, ROCKS

_AT = (
    r"(?:\b(?:at|a|depth|of|approx|about|encountered|was|is)\b|\((?:ft|m)\)|[ :=@~.-])*"
    rf"({AMOUNT})?(?: ?bg[sl])?"
)
_HOLE = r"(?:boring|bore ?hole|hole|log|exploration|(?:test|trial) pit)"
_END = re.compile(
    rf"\b(?:(?:end|bottom|base) of (?:the )?{_HOLE}|(?:{_HOLE} (?:was )?)?terminat(?:ed|ion)"
    rf"|{_HOLE} (?:completed?|ende?d?s?|depth)|(?:total|final) depth|e\.?o\.?[bh]|boh|td)\b{_AT}"
)
_ON_ROCK = rf"(?: [oi]n (?:{ROCKS}))?"
_REFUSAL = re.compile(
    r"(?<!no )(?<!no auger )(?<!spt )(?<!spoon )(?<!sampler )\b(?:due to )?"
    rf"(?:(?:auger |practical )?refusal{_ON_ROCK}"
    rf"|(?:top of |depth to )?(?:bed)?rock(?:head)?(?=(?: encountered)?(?: at| ?[@:=]) ?\d))\b{_AT}{_ON_ROCK}"
)
#: Leads a refusal that may be of a light rig or a sampler, on ground that an auger would pass.
UNPROVED = "Rock not proved: "


@dataclass
class Endings:
    """Depths are kept as typed until the log's unit is known."""

    ends: list[str] = field(default_factory=list)
    #: By line. No depth means the end of the log.
    refusals: dict[int, str] = field(default_factory=dict)
    #: The lines of those that are asked about.
    unproved: set[int] = field(default_factory=set)

    def take(self, text: str, line: int, depth: float | None = None) -> str:
        """Note what plain text says, and give back the rest of it. ``depth`` serves if it gives none."""
        if text.startswith(UNPROVED.lower()):
            self.unproved.add(line)
            text = text[len(UNPROVED) :]
        default = "" if depth is None else f"{depth:f} ft"
        ends = [found[1] or default for found in _END.finditer(text)]
        self.ends += filter(None, ends)
        if found := _REFUSAL.search(text):
            self.refusals[line] = found[1] or next(iter(ends), default)
        return without_endings(text)


def is_bare_refusal(text: str) -> bool:
    """Whether plain text has a refusal, and names neither rock nor an auger."""
    return bool(_REFUSAL.search(text)) and not re.search(rf"\b(?:{ROCKS}|auger|rockhead)\b", text)


def without_endings(text: str) -> str:
    return _REFUSAL.sub(" ; ", _END.sub(" ; ", text))
