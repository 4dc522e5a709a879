"""The words that the reader understands. A word that is not here is asked about."""

import re
from collections.abc import Set

_TYPOGRAPHY = str.maketrans(
    dict.fromkeys("“”″", '"') | dict.fromkeys("‘’′", "'") | dict.fromkeys("–—−‐", "-") | {"_": " "}
)
NUMBER = r"(?:\d,\d{3}\.\d+|\d+(?:[.,]\d+)?(?: ?[½¼¾]|[ -]\d/\d\b)?|\.\d+)"
LENGTH_UNIT = r"""(?:'|"|(?:ft|feet|foot|m|met(?:er|re)s?|cm|mm|inch(?:es)?|in)\b)"""
AMOUNT = rf"{NUMBER} ?{LENGTH_UNIT}?"

ROCKS = (
    r"(?:bed)?rock|shale|(?:lime|sand|silt|clay|mud|dolo|iron)stone|granite|basalt|gneiss|schist|dolomite"
    r"|slate|quartzite|conglomerate|boulders?|(?:semi)?pelite|psammite|gr[ae]ywacke|andesite|dolerite|diorite"
    r"|gabbro|rhyolite|phyllite|marble"
)
NOUNS = {
    "sand": r"sands?|s[wpmc]",
    "gravel": r"gravels?|g[wpmc]",
    "clay": r"clays?|c[lhi]",
    "silt": r"silts?|m[lh]",
    "rock": ROCKS,
}
#: Ground that is given no strength.
WEAK = re.compile(
    r"\b(?:peaty?|organics?|muck|mud|(?:back|land)?fill(?:ed)?|top[ -]?soil|(?:man[ -]?)?made[ -]?ground"
    r"|aggregate|base ?course|(?:sub|road)[ -]?base|debris|rubble|asphalt|tarmac|pavement|concrete|void"
    r"|unknown|pt|o[lh]|a-8)\b"
)
#: Geology codes that need no key.
WEAK_CODES = {"MG": "Made ground", "MGR": "Made ground", "TS": "Topsoil"}
#: Words that make a title worth a question. Under the table every word must be understood instead.
HAZARD = re.compile(
    rf"{WEAK.pattern}|\b(?:soft\w*|loose\w*|weak\w*|cut|excavat\w+|strip\w+|scour\w*|ero[ds]\w+|liquef\w+"
    r"|marsh\w*|swamp\w*|bog\w*|wetland\w*|reclaim\w+|disturb\w+|dump\w*|spoil|waste|slop\w+|embankment|frost"
    r"|frozen|expansive|collaps\w+|karst|sinkhole|cav(?:e[ds]?|ing|ity)|ignor\w+|neglect\w*|disregard\w*"
    r"|remov\w+|lowered|unsuitable|dcp|dynamic|cone|california|mod\.? ?cal|uncorrected for|not spt"
    r"|(?:proposed|finished|final|future)(?= *(?:;|gr|el|lev|surf|$))|regrad\w+|ditch|trench\w*|tailings"
    r"|compressible)\b"
)


def word_set(text: str) -> frozenset[str]:
    return frozenset(text.split())


GLUE = word_set(
    """a an the and but or of to in on at by as is are was were be been with w from below beneath near about
    approx approximately around then than very v mostly mainly predominantly generally locally becoming
    becomes bec grading grades graded changing depth base top bottom throughout ft feet m x nil none na up
    max upto between including"""
)
#: What a soil looks like or is made of, and says nothing against its strength.
DESCRIPTIVE = GLUE | word_set(
    """brown brn br bn gray grey gry gr gy black blk white wht red rd orange orng yellow yel ylw tan olive
    green grn blue purple pink buff beige cream rust rusty gold golden maroon ochre khaki brownish grayish
    greyish reddish yellowish greenish bluish blueish orangish orangey pinkish purplish whitish tannish
    blackish light lt dark dk drk pale mottled mottle mottling speckled streaked stained staining stain
    banded variegated multicolored multicoloured color colour colored coloured
    fine f medium med coarse crs c cse finer coarser grained grain size sized well poorly gap uniformly
    uniform clean angular subangular rounded subrounded sub round flat elongated
    sandy sdy silty slty clayey cly gravelly gravely cobbly stony shaly shaley lean fat elastic plastic
    plasticity cohesive cohesionless granular inorganic slightly sl moderately mod
    trace tr some little few occasional occasionally occ rare frequent numerous scattered minor abundant
    fines cobble pebble stone fragment frag piece chip clast nodule concretion shell root rootlet
    quartz flint chert chalk mica micaceous calcareous calcite carbonate gypsum selenite iron oxide oxidized
    oxidised oxidation manganese ferrous ferruginous caliche glauconitic mixed lithology lithologies
    dry moist damp humid denser stiffer harder cemented cementation homogeneous homogenous massive blocky
    fissured laminated stratified thin thinly closely weathered desiccated overconsolidated friable
    seam lens lense parting pocket lamination laminae streak stringer inclusion layer band bed interbedded
    interlayered interbed alternating content matrix
    soil native natural undisturbed deposit alluvium alluvial glacial till outwash terrace river fluvial
    glaciofluvial fluvioglacial residual residuum saprolite colluvium drift superficial quaternary
    pleistocene holocene coastal plain piedmont london oxford gault lias weald kimmeridge uscs head
    crystal extremely subordinate sparse tabular spaced widely randomly oriented orientated fissure planar
    undulating dusting pyrite pyritic glauconite ironstained fossil bioturbated gleyed gleying igneous
    metamorphic sedimentary various comprise comprising consist consisting recovered description driller
    devensian anglian lambeth thanet bagshot marine beach dune aeolian eolian smooth rough coal lithorelict"""
)
ROCK_WORDS = word_set(
    """weak strong extremely highly completely severely partially partly fresh fractured jointed bedded
    thickly competent sound solid intact decomposed crystalline fossiliferous rqd core cored coring
    fracture joint discontinuity discontinuities bedding foliated foliation vein high low angle degree deg dip
    dipping horizontal subhorizontal vertical subvertical inclined stepped tight open set
    thick unweathered distinctly argillaceous arenaceous carbonaceous vuggy non"""
)
#: How the hole was made and recorded.
KEEPING = GLUE | word_set(
    """boring borehole bore hole bh test pit log logged logger note remark comment sample sampled sampler
    sampling taken collected obtained pushed driven spt ss st split spoon barrel shelby tube bulk bag jar
    grab auger augered hollow solid stem flight hsa rotary wash cable percussion percussive window windowless
    drill drilled drilling driller rig hammer automatic auto safety lab laboratory tested testing sieve
    atterberg limit recovery rec good full upon after completion completed complete cutting grout grouted
    bentonite arisings sealed cased casing installed standpipe piezometer monitoring all value blow count n
    per foot measured existing ground surface grade level bgs bgl sheet page continued cont end ok see
    attached report for only this location date time astm bs accordance performed advanced using used
    stratification line represent approximate boundary boundaries between soil type transition may gradual
    planned target scheduled remained open stable hand dug inspection standard penetration resistance
    checked result easy difficult smooth chatter dry sidewall side wall situ trial general"""
)
#: Alone in a cell, as Australian logs give consistency and density.
GRADE_LETTERS = {
    **dict.fromkeys(("vs", "s"), "soft"),
    "f": "firm",
    **dict.fromkeys(("st", "vst", "h"), "stiff"),
    **dict.fromkeys(("vl", "l"), "loose"),
    **dict.fromkeys(("d", "vd"), "dense"),
}
#: Rock that an auger may pass, and that may be no stronger than a soil.
DECAYED = word_set("completely extremely severely decomposed")
#: Phrases that hold a weak word and mean nothing by it.
HARMLESS = re.compile(
    r"\b(?:(?:traces?|tr\.?|no|non|free)(?: of)?[ -]organics?(?: matter| material)?|no (?:fill|peat|odou?r)"
    r"|(?:drilling mud|mud rotary|(?:add(?:ed)?|used) mud|mud added)"
    r"|(?:bore)?(?:hole|boring)s? (?:was |were )?backfilled"
    r"|backfilled (?=(?:with (?:\w+ )?(?:cuttings|arisings|grout|bentonite)|\w+ (?:completion|drilling))\b)"
    r"|(?:w/o|without) free water|no cav(?:e[ -]?in|ing)|hard (?:drilling|augering|digging)"
    r"|driller'?s'? description"
    r"|water (?:st(?:reet)?|road|rd|lane|treatment|plant|tower|tank|works|district|authority|main))\b"
)


def plain(text: str) -> str:
    return " ".join(text.translate(_TYPOGRAPHY).replace("''", '"').lower().split())


def clauses(text: str) -> list[str]:
    """Parted at commas, semicolons and full stops, but not inside numbers or after a short form."""
    marks = r";|(?<!\d),|,(?!\d)|(?:(?<=\w{5})|(?<=[\d')])|(?<=ft|\dm| m))(?<!approx)\.(?: |$)"
    return [part.strip() for part in re.split(marks, text) if part.strip()]


def unknown_words(text: str, known: Set[str]) -> list[str]:
    words = re.findall(r"[^\W_]+|[?<!]", text)
    return [word for word in words if word not in known and word.removesuffix("s") not in known]
