/** What the user can do to jobs and poles. */
import { draftQuery, parseDraft, withText } from "../case/draft";
import { observable } from "../runtime/observable";
import { toast } from "../ui/toast";
import { binned, isBinned, restored } from "./merging/bin";
import { boringIn } from "./merging/borings";
import { hasRecord } from "./merging/parts";
import { KEYS, piecesOf, planIn } from "./merging/pieces";
import { edited, replanned } from "./merging/poles";
import { newAuthor } from "./merging/versions";
import {
  counted,
  type Job,
  newId,
  type Pole,
  type PoleEntry,
  photosOf,
  poleName,
  someOf,
} from "./storage/records";
import { put, readAllPoles, readJobs, readWholeJob } from "./storage/store";
import { inTurns } from "./turns";

/** The job that the Jobs view shows. The history entry keeps it through a reload. */
export const shownJob = observable<{ id?: string }>({ id: history.state?.job });

export function showJob(id?: string): void {
  shownJob.set({ id });
  history.replaceState({ ...history.state, job: id }, "");
}

/** Without the number that `freeName` adds. */
export const stemOf = (name: string) => name.replace(/ \(\d+\)$/, "");

/** `name`, or "name (2)" and so on if it is taken. */
export function freeName(name: string, taken: readonly string[]): string {
  let free = name;
  for (let number = 2; taken.includes(free); number++) free = `${stemOf(name)} (${number})`;
  return free;
}

export function placed(job: string, entries: readonly PoleEntry[], after: readonly Pole[]): Pole[] {
  const last = Math.ceil(after.at(-1)?.order ?? 0);
  return entries.map(({ query, rows, problems, ground }, index) => ({
    id: newId(),
    job,
    order: last + index + 1,
    query,
    ...(rows?.length ? { rows } : {}),
    ...(problems?.length ? { problems } : {}),
    ...(ground ? { ground } : {}),
  }));
}

async function newJob(name: string): Promise<Job> {
  const names = (await readJobs()).map((job) => job.name);
  return { id: newId(), name: freeName(name.trim() || "Unnamed job", names), created: Date.now() };
}

export async function createJob(name: string, entries: readonly PoleEntry[]): Promise<[Job, Pole[]]> {
  const job = await newJob(name);
  const poles = placed(job.id, entries, []);
  put([job], poles);
  return [job, poles];
}

export async function addPoles(job: Job, entries: readonly PoleEntry[]): Promise<[Job, Pole[]]> {
  const poles = placed(job.id, entries, await readAllPoles(job.id));
  put([], poles);
  return [job, poles];
}

export function named(query: string, name: string): string {
  return draftQuery(withText(parseDraft(query), "name", name));
}

export function renamePole(pole: Pole, name: string): void {
  put([], [edited(pole, named(pole.query, name))]);
}

/** The copy is another hole, so it takes the plan without the as-dug record. */
export function duplicatePole(pole: Pole, poles: readonly Pole[]): void {
  const names = poles.map(({ query }) => poleName(query));
  const name = freeName(poleName(pole.query), names);
  const next = poles.find(({ order }) => order > pole.order)?.order ?? pole.order + 2;
  const plan = planIn(pole);
  put(
    [],
    [{ ...plan, id: newId(), job: pole.job, order: (pole.order + next) / 2, query: named(plan.query, name) }],
  );
  toast(`Made ${name}.`);
}

export function deletePole(pole: Pole): void {
  const gone = binned(pole);
  put([], [gone]);
  toast(`Moved ${poleName(pole.query)} to the bin.`, () => put([], [restored(gone)]));
}

/**
 * Takes back new plans, and bins poles that were added: those with no `was`. It leaves any that has been
 * changed since, and a record that has been made since.
 */
export async function takeBack(job: string, changes: readonly { was?: Pole; is: Pole }[]): Promise<void> {
  const byId = new Map(changes.map((change) => [change.is.id, change]));
  const [poles, left]: [Pole[], Pole[]] = [[], []];
  const author = newAuthor();
  await inTurns(await readAllPoles(job), (pole) => {
    const { was, is } = byId.get(pole.id) ?? {};
    if (!is) return;
    const [now, made] = [pole, is].map((each) => KEYS.plan(piecesOf(each).plan));
    if (now !== made || (!was && isBegun(pole))) left.push(pole);
    else poles.push(was ? replanned(pole, was, author) : binned(pole, author));
  });
  put([], poles);
  if (left.length) toast(`Not undone, since they have been changed: ${namesOf(left)}.`, undefined, 12_000);
}

export const isBegun = (pole: Pole) => hasRecord(pole.query) || photosOf(pole).length > 0;
export const namesOf = (poles: readonly Pole[]) => someOf(poles.map(({ query }) => poleName(query)));

/** The copy is another job: the two never merge unasked. */
export async function duplicateJob(job: Job): Promise<void> {
  const [copy, { poles, borings }] = await Promise.all([newJob(job.name), readWholeJob(job)]);
  put(
    [copy],
    poles.filter((pole) => !isBinned(pole)).map((pole) => ({ ...pole, id: newId(), job: copy.id })),
    borings.map(({ versions }) => boringIn(copy.id, versions)),
  );
  showJob(copy.id);
  toast(`This is the copy, ${copy.name}.`);
}

export function restoreJob({ binned: _, ...job }: Job): void {
  put([job], []);
}

export function deleteJob(job: Job, poles: number): void {
  put([{ ...job, binned: true }], []);
  showJob();
  toast(`Moved ${job.name} and its ${counted(poles, "pole")} to the bin.`, () => restoreJob(job));
}
