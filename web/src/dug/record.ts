/** Edits to the open case's as-dug record. */
import { session, setDraft, setDraftWithUndo } from "../app/session";
import { type Draft, has, type Row, rowsOf, withPair, withRows, withText } from "../case/draft";
import { unitsOf } from "../case/meaning";
import { isRecordKey } from "../case/schema";
import type { Fix } from "../ui/position";
import { lastInitials, rememberInitials } from "./initials";

export const POSITION_KEYS = ["dug_latitude", "dug_longitude", "dug_accuracy"];

/** An edit of the open case's record, dated in the device's own time zone if it has no date. */
export function dated(draft: Draft): Draft {
  const now = new Date();
  const today = new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
  return signed(has(draft, "dug_on") ? draft : withPair(draft, "dug_on", today));
}

/** Only a record's first entry signs it: one that is under way may be another crew's. */
function signed(draft: Draft): Draft {
  const isBegun = session.get().draft.some(([key]) => isRecordKey(key) && key !== "dug_post");
  return isBegun ? draft : withText(draft, "dug_by", lastInitials());
}

export function setEntry(key: string, text: string): void {
  const { draft } = session.get();
  setDraft(withText(key === "dug_on" ? signed(draft) : dated(draft), key, text));
  if (key === "dug_by") rememberInitials(text);
}

export function setPosition({ latitude, longitude, accuracy }: Fix): void {
  const { draft } = session.get();
  const within = unitsOf(draft) === "si" ? `${Math.ceil(accuracy)} m` : `${Math.ceil(accuracy / 0.3048)} ft`;
  setDraft([
    ...dated(withoutPosition(draft)),
    ["dug_latitude", latitude.toFixed(6)],
    ["dug_longitude", longitude.toFixed(6)],
    ["dug_accuracy", within],
  ]);
}

export function clearPosition(): void {
  setDraftWithUndo(withoutPosition(session.get().draft), "Position cleared.");
}

function withoutPosition(draft: Draft): Draft {
  return draft.filter(([key]) => !POSITION_KEYS.includes(key));
}

/** A record always shows its first soil, even before it is chosen. */
export function foundRows(draft: Draft): Row[] {
  const rows = rowsOf(draft, "found");
  return rows.length ? rows : [[]];
}

export function changeSoil(index: number, texts: Record<string, string>): void {
  const { draft } = session.get();
  const changed = (row: Row) =>
    Object.entries(texts).reduce<Row>((each, [key, text]) => withText(each, key, text), row);
  const rows = foundRows(draft).map((row, at) => (at === index ? changed(row) : row));
  setDraft(dated(withRows(draft, "found", rows)));
}

export function addSoil(): void {
  const { draft } = session.get();
  setDraft(dated(withRows(draft, "found", [...foundRows(draft), []])));
}

export function removeSoil(index: number): void {
  const { draft } = session.get();
  const rows = foundRows(draft).filter((_, at) => at !== index);
  setDraftWithUndo(withRows(draft, "found", rows), "Soil removed.");
}

export function clearRecord(): void {
  const plan = session.get().draft.filter(([key]) => !isRecordKey(key));
  setDraftWithUndo(plan, "Record cleared.");
}
