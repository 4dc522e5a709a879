/**
 * Every change to a pole, and the join of two copies of it. Joining gives the same pole in any order and
 * any number of times, so one rule serves two tabs, an edit cut off by a reload, and a file from a tablet.
 */
import { hasOwnGround } from "../borings/ground";
import type { Part, Piece, Plan, Pole, Version } from "../storage/records";
import { joined, planOf, recordOf, samePlan } from "./parts";
import { byPart, defined, KEYS, type Parts, partsOf, piecesOf, planIn, withParts } from "./pieces";
import { seenWith } from "./seen";
import { after, distinct, joinedClocks, newAuthor, rewritten, surviving } from "./versions";

/** The pole as `next` has it, with a new version of each part that differs. */
function changed(pole: Pole, next: Piece, author: string, isForced = false): Pole {
  const [parts, pieces] = [partsOf(pole), piecesOf(next)];
  const versions = byPart((part) => {
    const [{ value }] = parts[part];
    const isSame = KEYS[part](value) === KEYS[part](pieces[part]) && !(isForced && part === "plan");
    return isSame ? parts[part] : rewritten(parts[part], KEYS[part], pieces[part], `${author}.${part[0]}`);
  });
  return withParts(pole, versions, next.query);
}

/** After typing. An `author` stands for one unbroken run of edits to this pole. */
export function edited(pole: Pole, query: string, author = newAuthor()): Pole {
  const typed = { query, ground: pole.ground, planSeen: seenWith(pole, query) };
  const [before, now] = [{ query: pole.query, ground: pole.ground }, typed].map(
    (each) => piecesOf(each).plan,
  );
  const isPlanAsItWas = KEYS.plan(before as Piece) === KEYS.plan(now as Piece);
  return changed(pole, isPlanAsItWas ? { ...planIn(pole), ...typed } : typed, author);
}

function withPlan(pole: Pole, plan: Plan): Piece {
  const query = joined(planOf(plan.query), recordOf(pole.query));
  return { ...planIn(plan), query, planSeen: partsOf(pole).record[0].value.planSeen };
}

/** The pole with another plan, and the same record. */
export function replanned(pole: Pole, plan: Plan, author = newAuthor()): Pole {
  // Taking up a boring, or leaving it, is a change although the pole's own keys stay as they were.
  const [was, is] = [pole, plan].map((each) => JSON.stringify([each.ground, hasOwnGround(each)]));
  return changed(pole, withPlan(pole, plan), author, was !== is);
}

/** With its boring's latest ground. That is the boring's change and not the pole's, so no version is made. */
export function regrounded(pole: Pole, plan: Plan): Pole {
  const [parts, next] = [partsOf(pole), withPlan(pole, plan)];
  const [{ clock }, ...rivals] = parts.plan;
  return withParts(pole, { ...parts, plan: [{ value: piecesOf(next).plan, clock }, ...rivals] }, next.query);
}

/** The pole with another record, made under `planSeen`. By default that is the plan as it stands. */
export function rerecorded(pole: Pole, record: string, planSeen?: string): Pole {
  const parts = partsOf(pole);
  const query = joined(planOf(pole.query), record);
  const piece = { query: record, planSeen: planSeen ?? seenWith({ query: "" }, query) };
  return withParts(
    pole,
    { ...parts, record: rewritten(parts.record, KEYS.record, defined(piece), newAuthor()) },
    query,
  );
}

/** All that both hold. Where they are the same it is `one`, spelled as it was. */
export function joinedPoles(one: Pole, other: Pole): Pole {
  if (one.query === other.query && historyOf(one) === historyOf(other)) return one;
  const [ours, theirs] = [partsOf(one), partsOf(other)];
  const parts = byPart((part) => surviving([...ours[part], ...theirs[part]], KEYS[part]));
  const removedPhotos = union(one.removedPhotos, other.removedPhotos);
  const marks = (key: "deleted" | "restored") =>
    one[key] && other[key] ? joinedClocks([one[key], other[key]]) : (one[key] ?? other[key]);
  const whole = {
    ...one,
    photos: union(
      ...[one, other].map(({ photos }) => photos?.filter((photo) => !removedPhotos?.includes(photo))),
    ),
    removedPhotos,
    deleted: marks("deleted"),
    restored: marks("restored"),
  };
  const leads = (side: Parts) =>
    Object.values(byPart((part) => side[part][0].value.query === parts[part][0]?.value.query)).every(Boolean);
  const pole = withParts(whole, parts, leads(ours) ? one.query : leads(theirs) ? other.query : undefined);
  return pole.query === one.query && historyOf(pole) === historyOf(withParts(one, ours)) ? one : pole;
}

function historyOf({ problems, clocks, rivals, photos, removedPhotos, deleted, restored }: Pole): string {
  return JSON.stringify([problems, clocks, rivals, photos, removedPhotos, deleted, restored]);
}

function union(...lists: (string[] | undefined)[]): string[] | undefined {
  const all = [...new Set(lists.flatMap((list) => list ?? []))].sort();
  return all.length ? all : undefined;
}

/** `stored` spelled as `shown` is, or nothing if they say different things. */
export function asShown(stored: Pole, shown: Pole): Pole | undefined {
  const isSame = samePlan(stored.query, shown.query) && recordOf(stored.query) === recordOf(shown.query);
  return isSame ? { ...stored, query: shown.query } : undefined;
}

export interface Conflict {
  part: Exclude<Part, "units">;
  /** The whole pole as each version would leave it. */
  choices: { pole: Pole; version: Version<Piece> }[];
}

/** The first thing to be chosen between, if there is any. Of two systems of units, the later just stands. */
export function conflictIn(pole: Pole): Conflict | undefined {
  if (!pole.rivals) return undefined;
  const parts = partsOf(pole);
  for (const part of ["plan", "record", "name"] as const) {
    const versions = distinct(parts[part], KEYS[part]);
    if (versions.length < 2) continue;
    const clock = after(
      parts[part].map((each) => each.clock),
      newAuthor(),
    );
    const settled = ({ value }: Version<Piece>) => withParts(pole, { ...parts, [part]: [{ value, clock }] });
    return { part, choices: versions.map((version) => ({ version, pole: settled(version) })) };
  }
  return undefined;
}
