"""What a column's header says that it holds."""

import re
from collections.abc import Sequence
from functools import lru_cache
from itertools import zip_longest

from ...base.units import LENGTH, Unit, find_unit
from ...text.cells import Row
from .depths import is_span
from .vocabulary import plain, unknown_words, word_set
from .water import DATUM, ELEVATION, WATER, foreign_words

UNUSED = "ignore"
#: The roles that place a row. Each may also be a sample's, or an elevation.
PLACES = ("top", "depth", "bottom")
TEXTS = ("description", "moisture", "origin", "remark")
COUNTS = ("n", "blows", "increments")
_BORING = r"boring|borehole|bore ?hole|bore|hole|bh|test pit|trial pit|tp|exploration|point"
_ID = r"(?: (?:id|no|number|name|ref))?"
_INCREMENT = (
    r"(?:blows? |spt )*(?:(?:[1-4] (?:st|nd|rd|th)|first|second|third|fourth)(?: (?:6|150|15))?|seat(?:ing)?"
    r"|0 6|6 12|12 18|18 24|0 150?|150? 300?|300? 450?)(?: (?:in|inch(?:es)?|mm|cm))?(?: blows)?"
    r"|(?:blows?|inc\w*) [1-6]"
)
#: The first that matches the whole header names its role. Brackets are tried with, then without.
_ROLES = {
    "": r".*\b(?:dcp|dpt|dynamic|probe|cone|cpt|tcp|california|cal|mod|ring|casing|to rock|refusal)\b.*",
    "moisture": r"(?:natural |field |nat )?(?:moist(?:ure)?(?: cont\w*| condition| state)?|water cont\w*"
    r"|m ?c|wc|w|wn|nmc|wetness)(?: %)?|water %",
    "water": rf"gw|(?!.*unit w).*(?:{WATER.pattern}).*",
    "boring": rf"(?:{_BORING}){_ID}",
    "location": rf"(?:loca(?:tion)?|pole|structure|site){_ID}",
    "increments": rf"{_INCREMENT}|.*\b(?:blows?|spt|counts?)\b.*\b(?:6|six|150|75|15|0 5|increments?)\b.*",
    "n": r"(?:(?:spt|field|raw|corr\w*|uncorr\w*|avg|average|min|measured|observed|design) )*"
    r"(?:n|n ?1? ?60|n ?1 60|nspt|sptn|nvalue|bpf|blows? (?:per )?(?:ft|foot|12|300|30|0 3)(?: \w+)?)"
    r"(?: (?:values?|spt|field|raw|corr\w*|uncorr\w*|avg|min|range|blows?|counts?|per|ft|foot|bpf|[1-6]))*",
    "blows": r"(?:no of |number of |field )?(?:spt|blows?|blowcounts?"
    r"|(?:standard )?penetration(?= (?:te|re|bl))"
    r"|standard penetration)(?: (?:blows?|counts?|values?|results?|test|resistance|n|data|per|ft|foot))*",
    "pocket": r"(?:pp|ppt|qp|hp|(?:pocket|hand) pen\w*|p pen|penetrometer)(?: .*)?",
    "qu": r"(?:qu|ucs|uc|unconf\w*|compressive)(?: .*)?",
    "su": r"(?:su|cu|c|cohesion|tv|hsv|hv|torvane|(?:hand |field |shear )?vane|undrained"
    r"|shear strength)(?: .*)?",
    "phi": r"(?:phi|φ|ϕ|friction angle|angle of (?:internal )?friction)(?: .*)?",
    "weight": r"(?!.*\b(?:dry|d)\b)(?:γ.*|gamma.*|.*unit w.*|(?:wet|bulk|total|moist) density.*|density pcf)",
    "energy": r"(?:hammer |spt )*(?:energy|efficiency|er|etr)(?: .*)?",
    "thickness": r"(?:layer |stratum |strata )?(?:thick(?:ness)?|thk)",
    "sampler": r"sampler?(?: type| method)|sampler|type of sample",
    "sample": rf"(?:samples?|spl|test|spec\w+){_ID}(?: (?:and )?type)?",
    UNUSED: r"(?:layer|stratum|item|row|run|lab|job|project|s|sl|sr|serial) (?:id|no|number)"
    r"|id|no|number|ref|date.*|time"
    r"|(?:sample |core )?(?:rec|recovery|recov\w*)(?: .*)?|rqd.*|tcr|scr|(?:munsell |soil )?colou?r"
    r"|legend(?: code)?|geol\w* code(?: \d)?"
    r"|graphic.*|ll|pl|pi|ll pl pi|(?:liquid|plastic) limit.*|plasticity index.*|atterberg.*|.*fines.*"
    r"|.*passing.*|.*\b200\b.*|(?:sand|gravel|clay|silt) %|% (?:sand|gravel|clay|silt)|dd|γ.*|gamma.*"
    r"|dry density.*|.*unit w.*|lat(?:itude)?|lon\w*|lng"
    r"|northing|easting|station|offset|project|job|client|driller|logged by|(?:drilling )?method|rig"
    r"|hammer.*|total depth|pid.*|ph",
    "description": r"(?:(?:soil|material|strat(?:um|a)|layer|visual|field|sample|uscs|usc|unified|group|main"
    r"|lithologic\w*|geolog\w+|and|of|rock|relative|rel|astm|remarks) )*(?:desc\w*|soils?|materials?"
    r"|strat(?:um|a)|lithology|class\w*|uscs|usc|symbol|group|consistency|density|compactness|layer|type|name"
    r"|log|profile)(?: (?:and|or|of|soils?|materials?|strat(?:um|a)|remarks|desc\w*|class\w*|density"
    r"|consistency|symbol|code|uscs))*",
    "origin": r"(?:\w+ )?(?:origin|geology|formation|unit$|deposit)(?: .*)?",
    "remark": r"(?:\w+ )?(?:s )?(?:remarks?|notes?|comments?|observations?|tests"
    r"|results?|records|situ|aashto|plasticity)(?: .*)?",
}
_PLACING = word_set(
    """depth depths top from start upper bottom bot btm base end lower to range interval of layer stratum
    strata sample test spt elev elevation el rl level reduced ground surface approx approximate"""
)
_PER_TEST = re.compile(
    r"\b(?:blows?|bpf|per|ft|foot|spt|n|n?1?60|n1|values?|field|raw|observed|(?:un)?corrected|s|c)\b"
    r'|(?:12 ?(?:in|")|300 ?mm|30 ?cm|0 30? ?m)'
)
_FILLER = re.compile(
    r"\b(?:(?:from|below) (?:(?:the|existing) )?(?:ground|surface|grade|[en]?gl)(?: surface| level)?|m?bg[sl]"
    r"|(?:in )?(?:ft|feet|[cm]?m|met(?:er|re)s?|inch(?:es)?)$|ft|feet)\b"
)


@lru_cache(maxsize=4096)
def role_of(header: str) -> str:
    """Empty if it is not understood. A place may be qualified: ``sample top``, ``elevation depth``."""
    text = plain(re.sub(r"(?<=[a-z]{2})(?=[A-Z][a-z]|ID)", " ", header))
    text = re.sub(r"['.]", " ", text).replace("#", " no ").replace("&", " and ")
    for form in (text, re.sub(r"[(\[].*?[)\]]", " ", text)):
        words = " ".join(re.findall(r"[^\W\d_]+|\d+|%|[▼▽∇]", form))
        for name in (words, " ".join(_FILLER.sub(" ", words).split())):
            if role := _place(name):
                return role
            for role, names in _ROLES.items():
                if re.fullmatch(names, name):
                    return role if _has_no_catch(role, text) else ""
    return ""


def _has_no_catch(role: str, header: str) -> bool:
    """A header such as "Blows (per 18 in)" or "Water rise" is not what its first word suggests."""
    if role == "water":
        return not foreign_words(header) and "ris" not in header
    bracketed = " ".join(re.findall(r"[(\[](.*?)[)\]]", header))
    return role not in ("n", "blows") or not (
        "%" in header or unknown_words(_PER_TEST.sub("", bracketed), set())
    )


def _place(name: str) -> str:
    words = set(re.sub(DATUM, " elev", name).split())
    if not words or not words <= _PLACING:
        return ""
    is_top = words & {"top", "from", "start", "upper"}
    is_bottom = words & {"bottom", "bot", "btm", "base", "end", "lower"} or name.split()[-1] == "to"
    place = "top" if is_top and not is_bottom else "bottom" if is_bottom and not is_top else "depth"
    if re.search(rf"{ELEVATION}|level|{DATUM}", name) and "depth" not in words:
        return "ground" if words & {"ground", "surface"} else f"elevation {place}"
    if not (is_top or is_bottom or words & {"depth", "depths", "range", "interval"}):
        return ""
    return f"sample {place}" if words & {"sample", "test", "spt"} else place


def is_header(cells: Sequence[str]) -> bool:
    if sum(map(bool, cells)) < 2 or any(map(is_span, cells[:2])) or any(len(cell) > 80 for cell in cells):
        return False
    roles = {role_of(cell).rpartition(" ")[2] for cell in cells if cell}
    return bool(
        roles & {*PLACES, "thickness"} and roles & {"description", "origin", *COUNTS, "pocket", "qu", "su"}
    )


def _is_header_part(cells: Sequence[str]) -> bool:
    """Whether a row beside the header holds only more of it: units, or the parts of a band."""
    unit = r"\W*(?:ft|feet|m|in|mm|%|bpf|[tkp]sf|pcf|kpa|kn/m[23²³]|deg|m? ?bg[sl]|m? ?a?od|values?|no)?\W*"
    filled = [plain(cell) for cell in cells if cell]
    reports_water = any(role_of(cell) == "water" and re.search(r"\d|\bno\w* ", cell) for cell in filled)
    is_row = is_span(cells[0]) or all(role_of(cell) == "description" for cell in filled)
    return not (reports_water or is_row) and all(role_of(cell) or re.fullmatch(unit, cell) for cell in filled)


def with_headers_joined(rows: Sequence[Row]) -> list[tuple[Row, bool]]:
    """Each row, and whether it is a header. A header of two rows becomes one."""
    marked: list[tuple[Row, bool]] = []
    for row in rows:
        above, follows_header = marked[-1] if marked else (Row(0, []), False)
        is_band = sum(map(bool, above.cells)) > 1 and is_header(row.cells) and _is_header_part(above.cells)
        if is_band or (follows_header and _is_header_part(row.cells)):
            marked[-1] = (_stacked(above, row), True)
        else:
            marked.append((row, is_header(row.cells)))
    return marked


def _stacked(upper: Row, lower: Row) -> Row:
    """A band's name also heads the columns after it, for as long as the two make sense together."""
    cells, band = [], ""
    for above, below in zip_longest(upper.cells, lower.cells, fillvalue=""):
        band = above or (band if below and role_of(f"{band} {below}") else "")
        whole = f"{band} {below}".strip() if band != below else band
        # A band that is not understood, such as "DCP", makes the whole so.
        is_kept = role_of(whole) or not role_of(below) or not role_of(band)
        cells.append(whole if is_kept else below)
    return Row(upper.number, cells)


def length_units_in(header: str) -> set[Unit]:
    text = re.sub(r"\bin(?= \w)", "", re.sub(r"\bm(?=bgl|a?od)", "m ", plain(header)))
    return {unit for word in re.findall(r"[a-z]+|'", text) if (unit := find_unit(word, LENGTH))}
