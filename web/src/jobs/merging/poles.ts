/**
 * Every change to a pole, and the join of two copies of it. Joining gives the same pole in any order and
 * any number of times, so one rule serves two tabs, an edit cut off by a reload, and a file from a tablet.
 */
import { draftQuery, parseDraft } from "../../case/draft";
import { type Finding, newId, type Plan, type Pole, valueIn } from "../storage/records";
import { joined, only, planOf, planText, recordOf, soilTakenAsPlanned, sorted } from "./parts";
import {
  after,
  type Clock,
  covers,
  digest,
  distinct,
  joinedClocks,
  rewritten,
  surviving,
  type Version,
} from "./versions";

interface Parts {
  plans: Version<Plan>[];
  records: Version<Finding>[];
}

const planKey = ({ query, problems }: Plan) => [planText(planOf(query)), ...(problems ?? [])].join("\n");
const recordKey = ({ query }: Finding) => draftQuery(sorted(parseDraft(query)));
/** A part that was never edited is known by its content, so that copies of it need no common history. */
const birth = (key: string): Clock => (key ? { [digest(key)]: 1 } : {});
/** JSON leaves out what is undefined, and so must the database. */
const defined = <T extends object>(fields: T) =>
  Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as T;

export function planIn({ query, rows, problems, ground }: Plan): Plan {
  const listed = <T>(list?: T[]) => (list?.length ? list : undefined);
  return defined({ query: planOf(query), rows: listed(rows), problems: listed(problems), ground });
}

function partsOf(pole: Pole): Parts {
  const { query, clocks, rivals } = pole;
  const plan = planIn(pole);
  const soilSeen = clocks ? pole.soilSeen : soilTakenAsPlanned(query);
  const record = defined({ query: recordOf(query), soilSeen });
  return {
    plans: [{ value: plan, clock: clocks?.plan ?? birth(planKey(plan)) }, ...(rivals?.plans ?? [])],
    records: [
      { value: record, clock: clocks?.record ?? birth(recordKey(record)) },
      ...(rivals?.records ?? []),
    ],
  };
}

/** `typed` is the two first versions as one query, where there is one to keep as it was typed. */
function withParts(pole: Pole, parts: Parts, typed?: string): Pole {
  const [plan, ...plans] = parts.plans as [Version<Plan>];
  const [record, ...records] = parts.records as [Version<Finding>];
  const { rows, problems, ground } = plan.value;
  return defined({
    ...pole,
    query: typed ?? joined(plan.value.query, record.value.query),
    rows,
    problems,
    ground,
    soilSeen: record.value.soilSeen,
    clocks: { plan: plan.clock, record: record.clock },
    rivals: plans.length + records.length ? { plans, records } : undefined,
  });
}

/** After typing. An `author` stands for one unbroken run of edits to this pole. */
export function edited(pole: Pole, query: string, author = newId()): Pole {
  let { plans, records } = partsOf(pole);
  const plan = planIn({ query, ground: pole.ground });
  if (planKey(plan) !== planKey({ query: pole.query })) plans = rewritten(plans, planKey, plan, author);
  const [{ value: before }] = records as [Version<Finding>];
  const record = { query: recordOf(query) };
  if (recordKey(record) !== recordKey(before)) {
    const [was, is] = [before, record].map((each) => only(each.query, new Set(["found"])));
    const soilSeen = was === is ? before.soilSeen : soilTakenAsPlanned(query);
    records = rewritten(records, recordKey, defined({ ...record, soilSeen }), `${author}.`);
  }
  return withParts(pole, { plans, records }, query);
}

/** The pole with another plan, and the same record. */
export function replanned(pole: Pole, plan: Plan, author = newId(), time?: number): Pole {
  const { plans, records } = partsOf(pole);
  return withParts(pole, { plans: rewritten(plans, planKey, planIn(plan), author, time), records });
}

/** Whether the crew's “as planned” was said of another soil than the plan now has. */
export function soilHasChanged({ query, soilSeen }: Pole): boolean {
  return soilSeen !== undefined && soilSeen !== soilTakenAsPlanned(query);
}

export function withSoilConfirmed(pole: Pole): Pole {
  const { plans, records } = partsOf(pole);
  const record = defined({ query: recordOf(pole.query), soilSeen: soilTakenAsPlanned(pole.query) });
  return withParts(pole, { plans, records: rewritten(records, recordKey, record, newId()) }, pole.query);
}

/** All that both hold. Where they are the same it is `one`, spelled as it was. */
export function joinedPoles(one: Pole, other: Pole): Pole {
  if (one.query === other.query && historyOf(one) === historyOf(other)) return one;
  const [ours, theirs] = [partsOf(one), partsOf(other)];
  const plans = surviving([...ours.plans, ...theirs.plans], planKey);
  const records = surviving([...ours.records, ...theirs.records], recordKey);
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
  const leads = (parts: Parts) =>
    parts.plans[0] === plans[0] && parts.records[0]?.value.query === records[0]?.value.query;
  const pole = withParts(
    whole,
    { plans, records },
    leads(ours) ? one.query : leads(theirs) ? other.query : undefined,
  );
  return pole.query === one.query && historyOf(pole) === historyOf(withParts(one, ours)) ? one : pole;
}

function historyOf({ problems, clocks, rivals, photos, removedPhotos, deleted, restored }: Pole): string {
  return JSON.stringify([problems, clocks, rivals, photos, removedPhotos, deleted, restored]);
}

function union(...lists: (string[] | undefined)[]): string[] | undefined {
  const all = [...new Set(lists.flatMap((list) => list ?? []))].sort();
  return all.length ? all : undefined;
}

/** `stored` with the versions of `shown` first, or nothing if either has since been replaced. */
export function asShown(stored: Pole, shown: Pole): Pole | undefined {
  const [all, own] = [partsOf(stored), partsOf(shown)];
  const ledBy = <T>(versions: Version<T>[], [mine]: Version<T>[], keyOf: (value: T) => string) => {
    const first = versions.find(({ value }) => mine && keyOf(value) === keyOf(mine.value));
    return first && [first, ...versions.filter((each) => each !== first)];
  };
  const [plans, records] = [ledBy(all.plans, own.plans, planKey), ledBy(all.records, own.records, recordKey)];
  return plans && records && withParts(stored, { plans, records }, shown.query);
}

export interface Conflict {
  part: "plan" | "record";
  /** The whole pole as each version would leave it. */
  choices: { pole: Pole; version: Version<unknown> }[];
}

/** What is to be chosen between, if anything: first the plans, then the records. */
export function conflictIn(pole: Pole): Conflict | undefined {
  if (!pole.rivals) return undefined;
  const parts = partsOf(pole);
  const settling = <T>(all: Version<T>[], { value }: Version<T>) => [
    {
      value,
      clock: after(
        all.map(({ clock }) => clock),
        newId(),
      ),
    },
  ];
  const plans = distinct(parts.plans, planKey).map((version) => ({
    version,
    pole: withParts(pole, { ...parts, plans: settling(parts.plans, version) }),
  }));
  if (plans.length > 1) return { part: "plan", choices: plans };
  const records = distinct(parts.records, recordKey).map((version) => ({
    version,
    pole: withParts(pole, { ...parts, records: settling(parts.records, version) }),
  }));
  return records.length > 1 ? { part: "record", choices: records } : undefined;
}

/** A version that is being replaced, as a pole of its own in the bin. */
export function setAside(pole: Pole, id = newId()): Pole {
  const name = `${valueIn(pole.query, "name").trim()} (set aside)`.trim();
  const query = joined(
    draftQuery([["name", name]]),
    pole.query.replace(/(^|&)name=[^&]*/i, "").replace(/^&/, ""),
  );
  return binned({ id, job: pole.job, order: pole.order, ...planIn(pole), query }, id, 1);
}

export function photosOf(pole: Pole): string[] {
  return pole.photos ?? [];
}

/** Everything that has been done to the pole. */
function clockOf(pole: Pole): Clock {
  const { plans, records } = partsOf(pole);
  const photos = Object.fromEntries(photosOf(pole).map((id) => [id, 1]));
  return joinedClocks([photos, ...[...plans, ...records].map(({ clock }) => clock)]);
}

export function binned(pole: Pole, author = newId(), time?: number): Pole {
  const deleted = after([clockOf(pole), pole.deleted ?? {}], `${author}-`, time);
  return { ...withParts(pole, partsOf(pole), pole.query), deleted };
}

export function restored(pole: Pole): Pole {
  return defined({ ...pole, restored: pole.deleted });
}

function isDeleted({ deleted, restored }: Pole): boolean {
  return !!deleted && !covers(restored ?? {}, deleted);
}

/** A deletion holds only for the pole as it was seen. A change made elsewhere brings it back. */
export function isBinned(pole: Pole): boolean {
  return isDeleted(pole) && covers(pole.deleted ?? {}, clockOf(pole));
}

export function isBackFromBin(pole: Pole): boolean {
  return isDeleted(pole) && !isBinned(pole);
}
