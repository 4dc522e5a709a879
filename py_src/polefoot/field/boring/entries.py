"""Stretches as soils from the surface down, with the gaps filled and like doubts asked together."""

import re
from dataclasses import dataclass, replace

from ...base.display import Display
from ...base.errors import quoted
from ...tables.blows import submerged
from ...tables.soils import SOILS
from .enquiry import Enquiry, Question
from .mapping import AS_ROCK, NONE, OWN, ROCK, SOIL_NAMES, Mapping, mapped, weakest
from .placing import MEETS, SAMPLE_STEP
from .stretches import Stretch

#: The answer that lets each row have the soil that its known words and its tests give.
AS_READ = "read"
#: In ft. Across a wider gap a sample is not taken to stand for the ground.
_FARTHEST_SAMPLES = 2 * SAMPLE_STEP


@dataclass(frozen=True)
class Entry:
    #: Its line's number; ``gap7`` above line 7, or ``under7`` below it.
    key: str
    top: float
    bottom: float | None
    #: Its words and tests, as typed.
    said: str
    mapping: Mapping
    #: As mapped or as chosen; None while it is open.
    soil: str | None = None
    #: The least total unit weight that the log gives it.
    weight: float | None = None

    @property
    def place(self) -> str:
        words = self.key.replace("gap", "above").removeprefix("rock")
        return re.sub(r"(?=\d)", " line ", words, count=1).strip()

    @property
    def is_open_to_choice(self) -> bool:
        """Rock and uncounted ground that a line outside the table gives are changed there."""
        return not self.key.startswith(("rock", "top"))

    @property
    def reason(self) -> str:
        mapping = self.mapping
        if self.soil != mapping.soil:
            return f"{mapping.why} The soil is your choice." if mapping.soil is None else "Your choice."
        return f"{mapping.why} By {mapping.source}." if mapping.source else mapping.why

    def depths(self, display: Display) -> str:
        top = display.brief(self.top)
        if self.bottom is None:
            return f"From {top}"
        return f"At {top}" if self.bottom == self.top else f"{top} to {display.brief(self.bottom)}"


def entries_of(stretches: list[Stretch], is_of_samples: bool, water: float, enquiry: Enquiry) -> list[Entry]:
    """They end at the first rock, and leave no gaps. ``water`` may be infinite."""
    if is_of_samples:
        enquiry.note("Each sample stands for the ground around it, and between two the weaker counts.")
    entries: list[Entry] = []
    for stretch, below in zip(stretches, [*stretches[1:], None], strict=True):
        top = stretch.top
        bottom = stretch.bottom or (top if is_of_samples else below.top if below else None)
        mapping = mapped(stretch.found, (top + (bottom or top)) / 2, top >= water - MEETS)
        if mapping.soil == ROCK and any(_is_soil(each) for each in stretches if each.top > top):
            why = "Soil is logged under this rock, so it may be a boulder or a thin bed."
            mapping = Mapping(None, why, cautious=NONE, likely=ROCK)
        said, weight = (
            " · ".join([*dict.fromkeys(stretch.words), *stretch.tests]),
            min(stretch.found.weights, default=None),
        )
        entry = _settled(Entry(str(stretch.line), top, bottom, said, mapping, weight=weight), enquiry)
        reached = (entries[-1].bottom or 0.0) if entries else 0.0
        if top <= reached + MEETS:
            entry = replace(entry, top=top if entries else 0.0)
        elif is_of_samples and top - reached <= (_FARTHEST_SAMPLES if entries else SAMPLE_STEP):
            above = _provisional(entries[-1]) if entries else ROCK
            if (
                weakest([above, _provisional(entry)], (reached + top) / 2, top > water) != above
                or not entries
            ):
                entry = replace(entry, top=reached)
        else:
            entries.append(_settled(_gap(entry, entries[-1:], reached, is_of_samples, top > water), enquiry))
        if entries:
            entries[-1] = replace(entries[-1], bottom=entry.top)
        entries.append(entry)
        if entry.soil == ROCK:
            if below:
                enquiry.note(f"Line {below.line} and those after it lie under rock, and are not used.")
            break
    return entries


def _is_soil(stretch: Stretch) -> bool:
    return bool(stretch.found.weak or {*stretch.found.nouns} - {ROCK})


def with_rock(
    entries: list[Entry], line: int, depth: float, is_proved: bool, enquiry: Enquiry
) -> list[Entry]:
    if entries[-1].soil == ROCK and entries[-1].top <= depth:
        return entries
    goes_on = depth < entries[-1].top - MEETS
    if goes_on or not is_proved:
        doubt = "the log goes on" if goes_on else "names no rock"
        text = f"Line {line} has refusal at {enquiry.display.brief(depth)}, but {doubt}. Which holds?"
        other = "The soils logged below" if goes_on else "Nothing is known below the log"
        options = {ROCK: "The auger stops there", "ignore": other}
        # The rest of the line may have a question of its own.
        is_taken = any(each.keys == (f"line.{line}",) for each in enquiry.questions)
        if (
            enquiry.ask(Question(text, (f"line.{'rock' * is_taken}{line}",), options, has_cautious=True))
            != ROCK
        ):
            return entries
    above = [each for each in entries if each.top < depth - MEETS]
    if above:
        above[-1] = replace(above[-1], bottom=depth)
    return [*above, Entry(f"rock{line}", depth, None, "Refusal or rock", AS_ROCK, ROCK)]


def without_top(entries: list[Entry], depth: float) -> list[Entry]:
    depth = min(depth, entries[-1].top) if entries[-1].soil == ROCK else depth
    below = [each for each in entries[:-1] if (each.bottom or 0.0) > depth] + entries[-1:]
    reading = Mapping(NONE, "Not counted, as answered.", OWN)
    first = replace(below[0], top=depth, bottom=below[0].bottom and max(depth, below[0].bottom))
    return [Entry("top", 0.0, depth, "Top soil", reading, NONE), first, *below[1:]]


def with_soil_beneath(entries: list[Entry], water: float, enquiry: Enquiry) -> list[Entry]:
    """A case's last layer has no bottom, so it needs strength."""
    soils = [each for each in entries if each.soil != ROCK]
    if not soils or soils[-1].soil != NONE or soils[-1].bottom is None:
        return entries
    top = soils[-1].bottom
    likely = weakest(["SOSC", submerged("LDS") if top >= water else "LDS"], top, top >= water)
    if len(soils) < len(entries):
        mapping = Mapping(likely, "Stands in for the rock, which no pole may enter.", OWN)
    else:
        mapping = Mapping(
            None, "The log ends in ground with no strength, and a pole needs soil beneath.", likely=likely
        )
    beneath = _settled(Entry(f"under{soils[-1].key}", top, None, "Not logged", mapping), enquiry)
    return [*soils, beneath, *entries[len(soils) :]]


def ask_about(entries: list[Entry], enquiry: Enquiry) -> None:
    """One question for each doubt, however many rows share it."""
    groups: dict[tuple[str, str], list[Entry]] = {}
    for entry in entries:
        if entry.mapping.soil is None:
            groups.setdefault((entry.mapping.why, entry.mapping.cautious), []).append(entry)
    for (why, cautious), group in groups.items():
        likely = {each.mapping.likely for each in group}
        options = {cautious: "No strength" if cautious == NONE else SOIL_NAMES[cautious]} if cautious else {}
        if all(likely) and likely != {cautious}:
            options[AS_READ] = "As the rest of each row says" if len(likely) > 1 else SOIL_NAMES[min(likely)]
        where = ", ".join(each.place for each in group).capitalize()
        if group[1:] and all(each.key.isdigit() for each in group):
            where = f"Lines {', '.join(each.key for each in group)}"
        shown = f"{quoted(group[0].said)} ({group[0].depths(enquiry.display).lower()})"
        shown += ", and each row like it" if group[1:] else ""
        keys = tuple(f"soil.{each.key}" for each in group)
        chosen = {enquiry.answers.get(key) or each.soil or "" for key, each in zip(keys, group, strict=True)}
        answer = "" if any(each.soil is None for each in group) else "/".join(sorted(chosen))
        enquiry.questions.append(
            Question(f"{where}: {why} Which soil is {shown}?", keys, options, bool(cautious), answer=answer)
        )


def _settled(entry: Entry, enquiry: Enquiry) -> Entry:
    mapping, answer = entry.mapping, enquiry.answers.get(f"soil.{entry.key}", "")
    chosen = mapping.likely if answer == AS_READ else answer if answer in SOIL_NAMES else ""
    return replace(entry, soil=chosen or mapping.soil or (enquiry.cautious and mapping.cautious) or None)


def _provisional(entry: Entry) -> str:
    return entry.soil or entry.mapping.cautious or NONE


def _gap(below: Entry, above: list[Entry], top: float, is_of_samples: bool, is_submerged: bool) -> Entry:
    mapping = Mapping(NONE, "The table says nothing here, so it is given no strength.", OWN, doubtful=True)
    if is_of_samples:
        likely = weakest(map(_provisional, [*above, below]), (top + below.top) / 2, is_submerged)
        mapping = Mapping(None, "No sample is near.", cautious=NONE, likely=likely if likely in SOILS else "")
    return Entry(f"gap{below.key}", top, below.top, "Gap in the table", mapping)
