"""What the groups and headings of AGS 3 and 4 hold, and a row that remembers which were read."""

import re
from dataclasses import dataclass, field

from ..vocabulary import word_set
from .holes import Depth

#: Headings with the column that each goes to.
TESTS = {
    **dict.fromkeys(
        word_set("IVAN_IVAN LVAN_VNPK LPEN_PPEN LFCN_FCPK TORV_PUSS TRIT_CU TRIG_CU TRIX_CU"), "su"
    ),
    **dict.fromkeys(word_set("CLSS_HVP CLSS_VNPK CLSS_PPEN"), "su"),
    **dict.fromkeys(word_set("LUCT_UCS TRIT_DEVF TRIX_DEVF"), "qu"),
    # The format does not say whether it is su or qu, and as qu it is the weaker.
    "IPEN_IPEN": "Pocket pen",
    **dict.fromkeys(word_set("LDEN_BDEN IDEN_IDEN CLSS_BDEN"), "Bulk density"),
}
ANGLES = word_set("SHBG_PHI TREG_PHI TRIG_PHI")
#: Of the ground at the row's depth, or of the whole hole.
REMARKS = word_set(
    """GEOL_REM DETL_DESC DETL_REM DREM_REM SAMP_DESC SAMP_REM SPEC_DESC CORE_REM IVAN_REM IPEN_REM
    LOCA_REM HOLE_REM LOCA_TERM HDPH_REM HDPH_STAB HOLE_STAB PTIM_REM"""
)
WATER_REMARKS = word_set("WSTG_REM WSTD_REM WSTK_FLOW WSTK_REM POBS_REM")
#: Depths of water, by the kind of reading.
WATER_DEPTHS = {
    "strike": re.compile(r"WST[GDK]_DE?PT?H?"),
    "standing": re.compile(r"WST[DK]_POST|POBS_DEP|MONR_WDEP|\w+_(?:PRWL|SWAL|GWL?|GWD)"),
    "during drilling": re.compile(r"(?!LOCA|HOLE|MONR|WADD|FLSH)\w+_(?:WAT|WDEP)"),
}
#: Heads of water above an instrument's tip.
HEADS = word_set("POBS_HEAD MONR_HEAD MONR_WHD")
#: Those that say nothing of the ground's strength, or only through the headings above.
KNOWN_GROUPS = word_set(
    """PROJ ABBR CODE DICT FILE TRAN TYPE UNIT STND LOCA HOLE GEOL DETL DREM ISPT SAMP CORE HORN HDPH PTIM
    WSTG WSTD WSTK MOND MONG MONP MONR POBS PREF PIPE BKFL CDIA HDIA CHIS FLSH WADD WINS DOBS DLOG CHOC
    LBSG LBST PREM TREM WETH WEAT FRAC DISC ERES ELRG GCHM CNMT ICCT IFID IPID IRDX IRES IPRG IPRT IPRM
    FGHG FGHI FGHS FGHT ISAG ISAT PUMG PUMT PUMP IVAN IPEN IDEN LVAN LPEN LFCN TORV LUCT LDEN LLPL LNMC
    LPDN LLIN LSLT LSWL LRES LTCH LSTG LSTT CLSS GRAG GRAT GRAD CMPG CMPT CBRG CBRT CBRP MCVG MCVT RELD
    CONG CONS PTST SUCT FRST SHBG SHBT TREG TRET TRIG TRIT TRIX ROCK RDEN RPLT RUCS RWCO RSCH RSHR RTEN
    RCCV CHLK TNPC AAVT ACVT AELO AFLK AIVT ALOS APSV ARTW ASDI ASNS AWAD ICBR"""
)
#: Any other group is asked about, by these names if it has one.
UNREAD_TESTS = {
    **dict.fromkeys(word_set("SCPG SCPT SCPP SCDG SCDT STCN CPTG CPTT"), "cone penetration"),
    **dict.fromkeys(word_set("DCPG DCPT DPRG DPRB"), "dynamic probing"),
    **dict.fromkeys(word_set("PMTG PMTD PMTL PRTG PRTD PRTL"), "pressuremeter"),
    **dict.fromkeys(word_set("PLTG PLTT"), "plate loading"),
}
#: Every other field is searched for weak ground and water. These name people, methods and things.
NAMES = re.compile(
    r"\w+_(?:METH|ENV|CONT|CRED|PURP|LOCA?|CLST|CLNT|ENG|FSET|ID|TYPE|LOCM|NAME|TNAM|CODE|LAB|UNIT|MATX|PREP)"
)
#: These tell what was put into a hole, or what a code means.
UNSEARCHED = re.compile(r"(?:BKFL|PIPE|FLSH|WADD)_(?!REM)\w+|(?:ABBR|CODE|DICT|FILE|TYPE|UNIT|STND)_\w+")


@dataclass
class Record:
    """A row of a group."""

    group: str
    line: int
    #: The filled ones, by heading.
    cells: dict[str, str]
    units: dict[str, str]
    #: The headings that have been read, shared by all the rows of the file.
    used: set[str]
    #: Those that have been read in this row.
    taken: set[str] = field(default_factory=set)

    def take(self, *headings: str) -> str:
        """The first that is filled. ``*`` stands for the group's name."""
        return self.depth(*headings).typed

    def depth(self, *headings: str) -> Depth:
        for heading in headings:
            if (name := heading.replace("*", self.group)) in self.cells:
                self.used.add(name)
                self.taken.add(name)
                return Depth(self.cells[name], self.units.get(name, ""))
        return Depth()

    @property
    def is_remoulded(self) -> bool:
        """Whether its specimen was made up in the laboratory, so that it is not the ground as it lies."""
        said = " ".join(
            cell for name, cell in self.cells.items() if name.endswith(("_COND", "_PREP", "_REM"))
        )
        return "SAMP_TOP" in self.cells and bool(
            re.search(r"(?i)(?:^|[.;] )re-?(?:mou?lded|compacted)\b", said)
        )

    def top(self) -> Depth:
        # A specimen's depth is left at zero by some programs.
        sample, specimen = self.depth("SAMP_TOP"), self.depth("SPEC_DPTH")
        if specimen.order >= sample.order or not sample.typed:
            sample = specimen
        return sample if sample.typed else self.depth("*_TOP", "*_DPTH", "*_DEP")
