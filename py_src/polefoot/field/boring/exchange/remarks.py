"""Which of a driller's remarks say nothing of the ground, and which idle fields must not stay idle."""

import re
from functools import lru_cache

from ..endings import without_endings
from ..vocabulary import HARMLESS, KEEPING, WEAK, plain, unknown_words, word_set
from ..water import WATER, WET

_WORK = re.compile(
    r"\b(?:pits?|services?|utilities|cat|drill\w*|bor(?:ing|ed)|casing|cased|standpipe|piezometer|chisel\w*"
    r"|backfill\w*|reinstat\w+|flush|photo\w*|survey\w*|gps|logged|operator|added|rig|calibrat\w+"
    r"|stability|weather|contamination|hammer|energy|coordinates)\b"
)
#: What is put into a hole, and is not what was found there.
_PUT_IN = re.compile(
    r"\b(?:water (?:was )?(?:added|flush)|added water|air.?mist|(?:hand|machine)[ -]excavated"
    r"|backfilled(?: (?:up)?on completion)?"
    r"(?: with(?: (?:arisings|bentonite|grout|cement|gravel|concrete|and))+)?"
    r"|(?:services|utilities) (?:were )?not (?:located|encountered|found|detected)"
    r"|no (?:buried )?(?:services|utilities)|(?:concrete )?(?:flush|raised) cover"
    r"|positive (?:hydrostatic )?head|granular strata|operator ?[=:] ?\w+"
    r"|(?:prior to|before) excavati\w+"
    r"|(?:spt )?hammer (?:id|ref\w*|serial|no|number)\b[ .:=]*(?:no\b[ .:]*)?\S*\d\S*"
    r"|(?:energy(?: ratio)?|er)[ :=]*[6-9]\d(?:\.\d+)? ?%"
    r"|no(?: (?:visual|olfactory|or|and|obvious|evidence|signs?|of))* contamination"
    r"(?: (?:was|noted|observed))*"
    r"|weather:?(?:,? (?:fine|dry|sunny|clear|cloudy|overcast|cold|warm|mild|windy|showers|rain|wet|and)\b)+)"
)
# A remark on the blows, or on how easily the hole went down, may discredit the counts.
_ROUTINE = (KEEPING - word_set("blow count n value spt easy pushed resistance penetration")) | word_set(
    """prior before avoidance tool cat genny survey surveyed carried out minimum dimension scanned rescanned
    scan check service utilities located found detected encountered cleared clearance amount facilitate assist
    aid maintain progressed sonic resonance dynamic dynamically percussively cored coring core mbgl mm mins
    min minute hr hour diameter dia slotted plain pipe response zone tip seal filter cover fitted
    installation chiselling chiselled chiseling reinstated flush air polymer photograph photographed gps
    position coordinate litre machine tracked excavator calibration calibrated certificate
    handheld held stability"""
)
_WEAK_GROUND = re.compile(rf"{WEAK.pattern}|\b(?:soft|loose|cavity)")
_WATER_OR_CUT = re.compile(
    rf"{WET.pattern}|{WATER.pattern}|\b(?:overflow|marsh|swamp|bog|scour|regrad|lowered|cut\b|to be reduced)"
)
#: A field's name is judged more narrowly than its text: "wet mass" and "void ratio" are no alarm.
_WATER_NAME = re.compile(
    r"\b(?:artesian|flood|seep|ground ?water|gw[ltd]?\b|water (?:depth|level|table|elev|strike)|to water)"
)
_GROUND_NAME = re.compile(r"\b(?:fill|peat|top ?soil|made ground|soft|loose|cut|scour)\b")
_ORGANIC_NAME = re.compile(r"\b(?:organic (?:content|matter)|loss on ignition|loi|orgm?|omc)\b")
_NOTHING = re.compile(r"no?|none|nil|false|dry|unknown|n/?[aer]|not \w+|-*")
#: In per cent by mass. With more, a soil counts as organic.
_MOST_ORGANIC = 6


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


@lru_cache(maxsize=4096)
def is_alarming(text: str, is_of_specimen: bool = False) -> bool:
    """Whether it speaks of weak ground, a cut or water. A laboratory wets and cuts its specimens itself."""
    text = HARMLESS.sub(" ", re.sub(r"\d+ ?h(?:ou)?rs?\W*$", "", plain(text)))
    return bool(_WEAK_GROUND.search(text) or (not is_of_specimen and _WATER_OR_CUT.search(text)))


@lru_cache(maxsize=4096)
def idle_remark(name: str, text: str, is_of_specimen: bool = False) -> str:
    """What a field that is not otherwise read says against the ground, by its text or its name; or nothing.

    >>> idle_remark("fillThickness", "6 ft"), idle_remark("status", "Artesian"), idle_remark("rig", "CME 55")
    ('Fill thickness: 6 ft', 'Artesian', '')
    """
    words, said = plain(re.sub(r"(?<=[a-z])(?=[A-Z])", " ", name)), plain(text)
    if _NOTHING.fullmatch(said):
        return ""
    if _ORGANIC_NAME.search(words) and (share := re.fullmatch(r">? ?(\d+(?:\.\d+)?) ?%?", said)):
        return f"Organic content {float(share[1]):.3g}%" if float(share[1]) > _MOST_ORGANIC else ""
    if _WATER_NAME.search(words) or (_GROUND_NAME.search(words) and not re.fullmatch(r"[0.]+ ?[a-z]*", said)):
        return f"{words.capitalize()}: {text}"
    return text if is_alarming(text, is_of_specimen) else ""
