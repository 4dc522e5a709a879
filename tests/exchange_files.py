"""Small AGS and DIGGS files of borings."""

import base64

from polefoot.page import boring as page


def ags_group(name, headings, *rows):
    """``headings`` is like ``LOCA_ID GEOL_TOP:m``, and a row's cells are parted by bars."""
    names, _, units = zip(*(each.partition(":") for each in headings.split()), strict=True)
    lines = [["GROUP", name], ["HEADING", *names], ["UNIT", *units], ["TYPE", *["X"] * len(names)]]
    lines += [["DATA", *row.split("|")] for row in rows]
    return (
        "".join(",".join('"' + cell.replace('"', '""') + '"' for cell in line) + "\n" for line in lines)
        + "\n"
    )


AGS4 = "".join(
    [
        ags_group("PROJ", "PROJ_ID PROJ_NAME", "7|Café line"),
        ags_group(
            "LOCA",
            "LOCA_ID LOCA_GL:m LOCA_LAT LOCA_LON LOCA_NATE:m",
            "BH1|40.00|56:33:00|-3:30:00|",
            "TP/2||||304128",
        ),
        ags_group(
            "GEOL",
            "LOCA_ID GEOL_TOP:m GEOL_BASE:m GEOL_DESC",
            "BH1|2.00|9.00|Brown SAND; gravel is fine, of flint",
            "BH1|0.00|0.30|TOPSOIL",
            "BH1|0.30|2.00|Firm brown sandy CLAY",
            "TP/2|0.00|3.00|Stiff grey CLAY",
        ),
        ags_group(
            "ISPT",
            "LOCA_ID ISPT_TOP:m ISPT_NVAL ISPT_REP ISPT_WAT:m ISPT_HAM",
            "BH1|3.00|35|N=35 (4,5/8,9,9,9)|DRY|H1",
            "BH1|4.50|22|N=22 (3,4/5,5,6,6)||H1",
            "BH1|6.00||N=50 (25 for 90mm/50 for 180mm)||H1",
        ),
        ags_group("WSTG", "LOCA_ID WSTG_DPTH:m", "BH1|4.00"),
        ags_group("WSTD", "LOCA_ID WSTG_DPTH:m WSTD_POST:m", "BH1|4.00|2.60"),
        ags_group("BKFL", "LOCA_ID BKFL_TOP:m BKFL_DESC", "BH1|0.00|Concrete"),
    ]
)
AGS4_CASE = "layer=top:0m,soil:NONE&layer=top:0.3m,soil:MSC&layer=top:2m,soil:MDS&water=2.6m&known_to=9m"

AGS3 = """\
"**HOLE"
"*HOLE_ID","*HOLE_GL",
"*?HOLE_LAT","*?HOLE_LON"
"<UNITS>","m",
"",""
"BH1","40.00","56.55","-3.5"

"**GEOL"
"*HOLE_ID","*GEOL_TOP","*GEOL_BASE","*GEOL_DESC"
"<UNITS>","m","m",""
"BH1","0.00","0.30","TOPSOIL"
"BH1","0.30","2.00","Stiff brown sandy CLAY, becoming"
"<CONT>","","","firm"
"BH1","2.00","9.00","Brown SAND"

"**ISPT"
"*HOLE_ID","*ISPT_TOP","*ISPT_NVAL","*ISPT_REM"
"<UNITS>","m","",""
"BH1","3.00","35",""
"BH1","4.50","22",""
"BH1","6.00","","50/180mm"

"**WSTK"
"*HOLE_ID","*WSTK_DEP","*WSTK_POST"
"<UNITS>","m","m"
"BH1","4.00","2.60"
"""

EPSG = 'srsName="http://www.opengis.net/def/crs/EPSG/0/4326" uomLabels="dega dega ft"'
IN_FEET = "<lrm><LinearReferencingMethod><glr:units>ft</glr:units></LinearReferencingMethod></lrm>"
_OF_THE_HOLE = '<samplingFeatureRef xlink:href="#b1"/>'


def diggs(*members, inside="", point="39.5 -81.25 600", system=EPSG, method=IN_FEET):
    return f"""<?xml version="1.0" encoding="UTF-8"?>
<Diggs xmlns="http://diggsml.org/schemas/2.6" xmlns:gml="http://www.opengis.net/gml/3.2"
 xmlns:glr="http://www.opengis.net/gml/3.3/lr" xmlns:xlink="http://www.w3.org/1999/xlink">
<samplingFeature><Borehole gml:id="b1"><gml:name>B-1</gml:name>
<referencePoint><PointLocation {system}><gml:pos>{point}</gml:pos></PointLocation></referencePoint>
<linearReferencing><LinearSpatialReferenceSystem gml:id="lsr">{method}</LinearSpatialReferenceSystem>
</linearReferencing>{inside}</Borehole></samplingFeature>
{"".join(members)}</Diggs>"""


def located(depths, tag="location"):
    return f'<{tag}><LinearExtent srsName="#lsr"><gml:posList>{depths}</gml:posList></LinearExtent></{tag}>'


def lithology(*observations):
    """Each is its depths, and a description or markup."""
    inner = "".join(
        f"<lithologyObservation><LithologyObservation>{located(depths)}<primaryLithology><Lithology>"
        + (said if said.startswith("<") else f"<lithDescription>{said}</lithDescription>")
        + "</Lithology></primaryLithology></LithologyObservation></lithologyObservation>"
        for depths, said in observations
    )
    return f"<observation><LithologySystem>{_OF_THE_HOLE}{inner}</LithologySystem></observation>"


def measurement(depths, properties, values, procedure="", first_index=1):
    """``properties`` is like ``n_value undrained_shear_strength:psf``."""
    listed = "".join(
        f'<Property index="{index}"><propertyClass>{name}</propertyClass><uom>{unit}</uom></Property>'
        for index, (name, _, unit) in enumerate(
            (each.partition(":") for each in properties.split()), first_index
        )
    )
    return (
        f"<measurement><Test>{_OF_THE_HOLE}<outcome><TestResult>{located(depths)}<results><ResultSet>"
        f"<parameters>{listed}</parameters><dataValues>{values}</dataValues></ResultSet></results>"
        f"</TestResult></outcome><procedure>{procedure}</procedure></Test></measurement>"
    )


def split(content, name="site.txt"):
    data = content.encode() if isinstance(content, str) else content
    return page.split(base64.b64encode(data).decode(), name)


def first_text(content):
    return split(content)["borings"][0]["text"]
