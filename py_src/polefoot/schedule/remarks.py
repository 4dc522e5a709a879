"""Text beside the values: titles, footnotes, remarks, comments and other sheets.

Each is read if it is plain, asked about if it may change a depth, and otherwise listed as unused.
"""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace

from ..base.errors import InputError, quoted
from ..inputs.spec import Rows, Text
from ..text.numbers import UnreadableValue
from ..text.query import Pairs, split_query
from .columns import IGNORE, Column
from .everyday import is_everyday
from .layout import Layout, Question, Remark
from .row_doubts import row_doubts
from .statements import OTHER_METHOD, RIVALS, read_statements
from .table import Aside
from .targets import EXTRAS, PER_LOAD_CASE, POSITIONS, label_of, plain_targets
from .unused import header_doubt, holds_names, holds_prose, holds_remarks
from .values import cell_value
from .wording import ALLOWABLE_STRESS_CODE, Wording, has_size, only_labels, read_wording, subject_of
from .worked_out import with_load_words

#: Leaves the remark's poles unsolved.
HOLD = "hold"
#: As a place: every remark that has no answer of its own.
ALL = "all"
_MOST_SHOWN = 20
_DITTO = re.compile(r"ditto|do\.?|same|(same |see |as )+above|[\"”〃]|''", re.IGNORECASE)
_LOAD_TYPE = re.compile(
    r"(dead|live|dl|ll|trans(verse)?|long(itudinal)?)\.?( loads?)?( \(\w+\))?"
    r"|(wind on )?((top|mid\w*|bottom) phase|shield wire|wires|conductors|luminaires?"
    r"|(pole )?shaft|pole|(mast )?arm( ?\w)?|sign)",
    re.IGNORECASE,
)
_UNFACTORED_SUM = re.compile(
    r"(?:1\.0+ ?)?(?:dl?|dead|gk?)(?: ?\+ ?(?:(?:0?\.\d+|1\.0+) ?)?[a-z]+)+", re.IGNORECASE
)
#: And the author, whose name a spreadsheet puts first.
_DATE_OR_REVISION = re.compile(r"\d+([-/.])\d+\1\d+|\d+/\d+|\brev\w*\.? ?\d+|^[\w .]{1,30}:", re.IGNORECASE)


def settle_remarks(layout: Layout, asides: Sequence[Aside], answers: Mapping[str, str]) -> None:
    """Raises InputError for an answer that is of no use."""
    numbers = {row.number for row in layout.rows} if asides else set()
    judge = with_load_words(read_wording, layout)
    remarks = [
        *(_of_aside(layout, aside, numbers, judge) for aside in asides),
        *_of_cells(layout),
        *row_doubts(layout),
    ]
    if unknown := answers.keys() - {ALL, *(remark.place for remark in remarks)}:
        raise InputError(
            "remark", f"There is no remark at {quoted(min(unknown))}. Give the place asked about."
        )
    for remark in remarks:
        if remark.place in answers:
            _apply(layout, remark, answers[remark.place])
    read_statements(layout, remarks)
    doubtful = [remark for remark in remarks if remark.doubt or remark.place in answers]
    waiting = [remark for remark in doubtful if remark.place not in answers]
    layout.remarks = doubtful[: _MOST_SHOWN + len(doubtful) - len(waiting)]
    layout.more_remarks = len(doubtful) - len(layout.remarks)
    if ALL in answers:
        for remark in waiting:
            _apply(layout, remark, answers[ALL])
    if answers.get(ALL) != IGNORE:
        _pass_on_unread(layout, remarks)
    layout.questions += _questions([remark for remark in waiting if not remark.answer])
    layout.notes += _notes(remarks)


def _pass_on_unread(layout: Layout, remarks: Sequence[Remark]) -> None:
    """No list holds every word that matters, so a remark that is not plainly harmless warns on its poles."""
    for remark in remarks:
        line, said = remark.said[0]
        if not (remark.doubt or remark.answer or said != Wording() or is_everyday(line)):
            for number in remark.rows:
                values = layout.row_values.setdefault(number, {})
                values["unread"] = "; ".join(filter(None, (values.get("unread"), line)))


def _of_aside(layout: Layout, aside: Aside, data_rows: set[int], judge: Callable[[str], Wording]) -> Remark:
    said = [(line, judge(line)) for line in aside.lines]
    doubts = [(line, wording.doubt) for line, wording in said if wording.doubt]
    doubts += [(title, "a size") for title in aside.headers if header_doubt(title)]
    if aside.doubt:
        doubts.append((aside.lines[0], aside.doubt))
    rows = [aside.row] if aside.row in data_rows else []
    letter = aside.place.removeprefix("comment").rstrip("0123456789")
    is_on_value = rows and any(
        each.letter == letter and not isinstance(each.spec, Text) for each in layout.used
    )
    if is_on_value and (
        re.search(r"\d", rest := _DATE_OR_REVISION.sub("", aside.lines[0])) or not only_labels(rest)
    ):
        doubts.append((aside.lines[0], "the value in its cell"))
    line, doubt = doubts[0] if doubts else ("", "")
    return Remark(aside.place, aside.where, said, rows, aside.is_plain, line, doubt, reach=aside.reach)


def _of_cells(layout: Layout) -> Iterator[Remark]:
    """Like cells of a column are one remark."""
    for column in layout.columns:
        if column.target in ("name", "load_case", "boring") or holds_remarks(layout, column):
            rows_by_text: dict[str, list[int]] = {}
            text = ""
            for row, cell in layout.values(column):
                text = text if text and _DITTO.fullmatch(cell) else cell
                rows_by_text.setdefault(text, []).append(row.number)
            judge = with_load_words(_judge(column), layout)
            is_prose = column.target in ("", "remarks") and holds_prose(column)
            for text, rows in rows_by_text.items():
                says_more = is_prose and (not is_everyday(text) or OTHER_METHOD.search(text))
                if (wording := judge(text)) != Wording() or says_more:
                    more = f" and {len(rows) - 1:,} more" * (len(rows) > 1)
                    place, where = f"{column.letter}{rows[0]}", f"Row {rows[0]}{more}, {column}"
                    is_plain = column.target in ("remarks", "load_case")
                    yield Remark(
                        place, where, [(text, wording)], rows, is_plain, text, wording.doubt, is_read=True
                    )


def _judge(column: Column) -> Callable[[str], Wording]:
    if column.target == "load_case":
        return _case_wording
    if column.target == "name":
        return _pole_wording
    is_name = column.target == "boring" or (not column.target and holds_names(column))
    return _name_wording if is_name else read_wording


def _case_wording(name: str) -> Wording:
    if _LOAD_TYPE.fullmatch(name):
        return Wording("part of a load, which the file must add to the rest in one row")
    if _UNFACTORED_SUM.fullmatch(name) and not read_wording(name, of_loads=True).basis:
        return Wording("a sum of loads with no factors, which may be a working load")
    # In a load case's name, WL is wind load.
    is_wet = subject_of(re.sub(r"(?i)(?<![a-z])wl\b", "", name)) == "water"
    return Wording("water") if is_wet else read_wording(name, of_loads=True)


def _pole_wording(name: str) -> Wording:
    """A pole may be named for its size, and its first word is its own."""
    wording = read_wording(re.sub(r"^[^ (]*|\d", "", name))
    return replace(wording, doubt="") if wording.doubt == "a size" else wording


def _name_wording(name: str) -> Wording:
    """Clay County is a name; "clay" or "Water at 3 ft" is not."""
    is_prose = re.search("[a-z]{2}", name) and (
        subject_of(re.sub(r"[A-Z]\w*", "", name)) or (subject_of(name) and has_size(name))
    )
    return read_wording(name) if is_prose or ALLOWABLE_STRESS_CODE.search(name) else Wording()


def answer_keys() -> list[str]:
    """The keys that a remark may be said to give."""
    return [
        key
        for key, spec in plain_targets().items()
        if key not in (*EXTRAS, *PER_LOAD_CASE, *POSITIONS) and not isinstance(spec, Rows)
    ]


def _apply(layout: Layout, remark: Remark, answer: str) -> None:
    remark.answer = answer = answer.strip() or IGNORE
    rows = remark.rows or remark.reach
    if answer == HOLD:
        for number in rows or [row.number for row in layout.rows]:
            layout.held[number] = (
                f"{remark} It is held unsolved, by a “?” after its width, until that is allowed for."
            )
    elif answer != IGNORE:
        pairs = _values(remark, answer)
        for number in rows:
            layout.row_values.setdefault(number, {}).update(pairs)
        if not rows:
            _check_is_used(layout, remark, pairs)
            layout.job_wide[:] = [*(pair for pair in layout.job_wide if pair[0] not in dict(pairs)), *pairs]


def _check_is_used(layout: Layout, remark: Remark, pairs: Pairs) -> None:
    """A job-wide value only fills empty cells, so one that a column gives would go unused unseen."""
    for key, _ in pairs:
        for column in layout.used:
            if column.target.partition(".")[0] in (key, *RIVALS.get(key, ())):
                message = f"{column.subject} gives that for each pole. Mend it there, or answer {HOLD}."
                if all(row.cell(column.index) for row in layout.rows):
                    layout.questions.append(Question("remark", f"{remark} {message}", remark.place))
                else:
                    layout.notes.append(f"The answer to {remark.source} fills only the blanks of {column}.")


def _values(remark: Remark, answer: str) -> Pairs:
    pairs = split_query(answer)
    if any(key not in answer_keys() for key, _ in pairs):
        message = f"{quoted(answer)} is no answer. Give {IGNORE}, {HOLD}, or a pole's value like water=3ft."
        message += " A load or its height is mended in the file."
        raise InputError("remark", f"{remark.where}: {message}")
    try:
        return [(key, cell_value(text.strip(), plain_targets()[key])) for key, text in pairs]
    except UnreadableValue as error:
        raise InputError("remark", f"{remark.where}: {error}") from None


def _questions(waiting: Sequence[Remark]) -> Iterator[Question]:
    for remark in waiting[:_MOST_SHOWN]:
        message = f"{remark} It is about {remark.doubt}, so it may change the depth."
        message += f" Say what it gives{remark.for_rows}."
        yield Question("remark", message, remark.place)
    if rest := waiting[_MOST_SHOWN:]:
        yield Question("remark", f"{len(rest):,} more remarks may change a depth.", ALL)


def _notes(remarks: Sequence[Remark]) -> Iterator[str]:
    for remark in remarks:
        if remark.answer not in ("", IGNORE, HOLD):
            values = (f"{label_of(key).lower()} {text}" for key, text in split_query(remark.answer))
            yield f"{remark.where} is taken to give{remark.for_rows}: {', '.join(values)}."
    unused = [
        f"{remark.source} {quoted(remark.text)}"
        for remark in remarks
        if remark.answer == IGNORE or not (remark.doubt or remark.answer or remark.is_read)
    ]
    if unused:
        more = f"; and {len(unused) - _MOST_SHOWN:,} more" * (len(unused) > _MOST_SHOWN)
        yield f"Text not used: {'; '.join(unused[:_MOST_SHOWN])}{more}."
