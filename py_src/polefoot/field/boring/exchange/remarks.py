"""Which of a driller's remarks say nothing of the ground, and which idle fields must not stay idle."""

import re

from ..endings import without_endings
from ..vocabulary import HARMLESS, KEEPING, WEAK, plain, unknown_words, word_set
from ..water import WATER, WET

_WORK = re.compile(
    r"\b(?:pits?|services?|utilities|cat|drill\w*|bor(?:ing|ed)|casing|cased|standpipe|piezometer|chisel\w*"
    r"|backfill\w*|reinstat\w+|flush|photo\w*|survey\w*|gps|logged|operator|added|rig|calibrat\w+)\b"
)
#: What is put into a hole, and is not what was found there.
_PUT_IN = re.compile(
    r"\b(?:water (?:was )?(?:added|flush)|added water|air.?mist|(?:hand|machine)[ -]excavated"
    r"|backfilled(?: (?:up)?on completion)?"
    r"(?: with(?: (?:arisings|bentonite|grout|cement|gravel|concrete|and))+)?"
    r"|(?:services|utilities) (?:were )?not (?:located|encountered|found|detected)"
    r"|no (?:buried )?(?:services|utilities)|(?:concrete )?(?:flush|raised) cover"
    r"|positive (?:hydrostatic )?head|granular strata|operator ?[=:] ?\w+)"
)
# A remark on the blows, or on how easily the hole went down, may discredit the counts.
_ROUTINE = (KEEPING - word_set("blow count n value spt easy pushed resistance penetration")) | word_set(
    """prior before avoidance tool cat genny survey surveyed carried out minimum dimension scanned rescanned
    scan check service utilities located found detected encountered cleared clearance amount facilitate assist
    aid maintain progressed sonic resonance dynamic dynamically percussively cored coring core mbgl mm mins
    min minute hr hour diameter dia slotted plain pipe response zone tip seal filter cover fitted
    installation chiselling chiselled chiseling reinstated flush air polymer photograph photographed gps
    position coordinate litre machine tracked excavator calibration calibrated certificate"""
)
_ALARM = re.compile(rf"{WEAK.pattern}|{WET.pattern}|{WATER.pattern}|\b(?:soft|loose|cavity|artesian)")


def sentences(text: str) -> list[str]:
    parts = re.split(r"(?<=[a-z)\d]\.) +;?(?=[A-Z]|\d[.)] )|(?<=\.) *;|\|", " ".join(text.split()))
    return [part.strip(" ;") for part in parts if re.search(r"[^\W\d]", part)]


def is_routine(sentence: str) -> bool:
    """Whether it tells how the hole was made, in words that are all known to be harmless."""
    text = plain(sentence)
    rest = re.sub(r"\d+", " ", HARMLESS.sub(" ", _PUT_IN.sub(" ", text)))
    is_plain = without_endings(text) == text and not WATER.search(
        re.sub(r"\d+ ?h\w+", "", _PUT_IN.sub(" ", text))
    )
    return bool(_WORK.search(text) and is_plain and not unknown_words(rest, _ROUTINE))


def is_alarming(text: str) -> bool:
    """Whether it speaks of weak ground or of water."""
    return bool(_ALARM.search(HARMLESS.sub(" ", plain(text))))
