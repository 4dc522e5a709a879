/**
 * Jobs as this tab sees them: the database, beneath any changes that are not yet in it.
 * When storage is full or blocked those changes stay here, where they can still be used and exported.
 */
import { askToPersist } from "../../offline/install";
import { beforeReload } from "../../offline/reload";
import { observable } from "../../runtime/observable";
import { isBinned } from "../merging/bin";
import { joinedBorings } from "../merging/borings";
import type { WholeJob } from "../merging/jobs";
import { joinedPoles } from "../merging/poles";
import { inTurns, nextTurn } from "../turns";
import * as database from "./database";
import type { Boring, Job, Pole } from "./records";

export type Trouble = "" | "full" | "blocked" | "newer";

const LONG = 1000;

export const store = observable({
  /** Goes up with each change, in this tab or another. */
  revision: 0,
  unsaved: false,
  trouble: "" as Trouble,
});

/** What is waiting to be written to one of the database's stores. */
class Changes<T extends { id: string }> {
  /** By id; null is a deletion for good. */
  readonly waiting = new Map<string, T | null>();

  constructor(private readonly join: (change: T, earlier: T) => T) {}

  put(items: readonly T[]): void {
    for (const item of items) {
      const earlier = this.waiting.get(item.id);
      this.waiting.set(item.id, earlier ? this.join(item, earlier) : item);
    }
  }

  drop(items: readonly T[]): void {
    for (const { id } of items) this.waiting.set(id, null);
  }

  async over(read: () => Promise<T[]>, isWanted: (item: T) => boolean): Promise<T[]> {
    // Taken before the read as well as after, since a change may be saved and cleared while it runs.
    const before = [...this.waiting];
    const found = await read().catch((error): T[] => {
      store.set({ trouble: troubleOf(error) });
      return [];
    });
    // The browser has just spent a whole turn on unpacking a long job.
    if (found.length > LONG) await nextTurn();
    const items = new Map(found.map((item) => [item.id, item]));
    await inTurns(new Map([...before, ...this.waiting]), ([id, change]) => {
      const stored = items.get(id);
      if (!change) items.delete(id);
      else if (isWanted(change)) items.set(id, stored ? this.join(change, stored) : change);
    });
    return [...items.values()];
  }

  deletions(): string[] {
    return [...this.waiting.keys()].filter((id) => !this.waiting.get(id));
  }

  writes(): T[] {
    return [...this.waiting.values()].filter((item) => item !== null);
  }
}

const jobs = new Changes<Job>((change) => change);
const poles = new Changes(joinedPoles);
const borings = new Changes(joinedBorings);
const ALL = [jobs, poles, borings];
const otherTabs = new BroadcastChannel("polefoot-jobs");
let saving = Promise.resolve();
let askedToPersist = false;

otherTabs.onmessage = refresh;
// A tab that was frozen may have missed messages.
document.addEventListener("visibilitychange", () => document.hidden || refresh());
addEventListener(
  "beforeunload",
  (event) => store.get().unsaved && store.get().trouble && event.preventDefault(),
);
beforeReload(async () => {
  await save();
  if (store.get().unsaved) throw new Error("Changes to jobs are not saved.");
});

const isUnsaved = () => ALL.some(({ waiting }) => waiting.size);

export function refresh(): void {
  store.set({ revision: store.get().revision + 1, unsaved: isUnsaved() });
}

export function troubleOf(error: unknown): Trouble {
  const name = (error as Error | undefined)?.name;
  return name === "QuotaExceededError" ? "full" : name === "VersionError" ? "newer" : "blocked";
}

/** Those in the bin too. */
export async function readAllJobs(): Promise<Job[]> {
  return (await jobs.over(database.storedJobs, () => true)).sort((one, other) => other.created - one.created);
}

export async function readJobs(): Promise<Job[]> {
  return (await readAllJobs()).filter(({ binned }) => !binned);
}

/** Those in the bin too. */
export async function readAllPoles(job: string): Promise<Pole[]> {
  const found = await poles.over(
    () => database.storedPoles(job),
    (pole) => pole.job === job,
  );
  return found.sort((one, other) => one.order - other.order || (one.id < other.id ? -1 : 1));
}

export async function readPoles(job: string): Promise<Pole[]> {
  return (await readAllPoles(job)).filter((pole) => !isBinned(pole));
}

export async function readPole(id: string): Promise<Pole | undefined> {
  const read = async () => [await database.storedPole(id)].filter((pole) => pole !== undefined);
  return (await poles.over(read, (pole) => pole.id === id))[0];
}

/** Those in the bin too. */
export function readBorings(job: string): Promise<Boring[]> {
  return borings.over(
    () => database.storedBorings(job),
    (boring) => boring.job === job,
  );
}

export async function readWholeJob(job: Job): Promise<WholeJob> {
  return { job, poles: await readAllPoles(job.id), borings: await readBorings(job.id) };
}

export function isSaved(id: string): boolean {
  return !poles.waiting.has(id);
}

/** A pole or boring is joined to whatever is stored under its id, so nothing is overwritten unseen. */
export function put(someJobs: Job[], somePoles: Pole[], someBorings: Boring[] = []): void {
  jobs.put(someJobs);
  poles.put(somePoles);
  borings.put(someBorings);
  changed();
}

/** For good. */
export function drop(someJobs: Job[], somePoles: Pole[], someBorings: Boring[] = []): void {
  jobs.drop(someJobs);
  poles.drop(somePoles);
  borings.drop(someBorings);
  changed();
}

function changed(): void {
  if (!askedToPersist) askToPersist();
  askedToPersist = true;
  refresh();
  void save();
}

/** Write whatever is waiting. A failure shows in `trouble`. */
export function save(): Promise<void> {
  saving = saving.then(async () => {
    if (!isUnsaved()) return;
    try {
      // Deletions go first and alone, so that they can make room.
      await saveDeletions();
      await saveWrites();
      store.set({ trouble: "", unsaved: isUnsaved() });
    } catch (error) {
      store.set({ trouble: troubleOf(error) });
    }
    otherTabs.postMessage("changed");
  });
  return saving;
}

async function saveDeletions(): Promise<void> {
  const ids = [jobs.deletions(), poles.deletions(), borings.deletions()] as const;
  const changed = poles.writes().filter(({ removedPhotos }) => removedPhotos);
  if (![...ids, changed].some((each) => each.length)) return;
  await database.remove(...ids, changed);
  for (const [at, { waiting }] of ALL.entries())
    for (const id of ids[at] ?? []) if (!waiting.get(id)) waiting.delete(id);
}

async function saveWrites(): Promise<void> {
  const items = [jobs.writes(), poles.writes(), borings.writes()] as const;
  if (!items.some((each) => each.length)) return;
  await database.write(...items);
  for (const [at, { waiting }] of ALL.entries())
    for (const item of items[at] ?? []) if (waiting.get(item.id) === item) waiting.delete(item.id);
}
