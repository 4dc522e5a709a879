/** A job from a file, joined to the one on this device. */
import { type Boring, type Job, type Pole, photosOf, poleName, valueIn } from "../storage/records";
import { inTurns } from "../turns";
import { isBackFromBin, isBinned } from "./bin";
import { boringIn, boringKey, joinedBorings, logOf, logsOf } from "./borings";
import { pairedByName } from "./pairing";
import { hasRecord, recordOf } from "./parts";
import { KEYS, piecesOf } from "./pieces";
import { conflictIn, joinedPoles } from "./poles";
import { digest } from "./versions";

/** With what is in its bin. */
export interface WholeJob {
  job: Job;
  poles: Pole[];
  borings: Boring[];
}

/** What a merge can do to a pole, in the words of its summary. */
const NEWS = {
  "Two versions to choose between": (was, is) => !!conflictIn(is) && !(was && conflictIn(was)),
  "Deleted on one device and changed on another": (was, is) =>
    isBackFromBin(is) && !(was && isBackFromBin(was)),
  New: (was, is) => !isBinned(is) && (!was || (isBinned(was) && !isBackFromBin(is))),
  Renamed: (was, is) => !!was && poleName(was.query) !== poleName(is.query),
  "Plan changed": (was, is) => !!was && KEYS.plan(piecesOf(was).plan) !== KEYS.plan(piecesOf(is).plan),
  "As-dug record": (was, is) => hasRecord(is.query) && recordOf(is.query) !== recordOf(was?.query ?? ""),
  "Record cleared, and moved to the bin": (was, is) => !!was && isCleared(was, is),
  Photos: (was, is) => photosOf(is).join() !== (was ? photosOf(was).join() : ""),
  "Moved to the bin": (was, is) => !!was && !isBinned(was) && isBinned(is),
} satisfies Record<string, (was: Pole | undefined, is: Pole) => boolean>;

export interface Merge extends WholeJob {
  /** Those whose hole is to be checked again. */
  dug: Pole[];
  /** The names of the poles or borings under each heading that has any. */
  news: [heading: string, names: string[]][];
}

function isCleared(was: Pole, is: Pole): boolean {
  return hasRecord(was.query) && !hasRecord(is.query) && !conflictIn(is);
}

function joinedJobs(one: Job, other: Job): Job {
  const rank = ({ renamed = 0, name }: Job) => `${String(renamed).padStart(16, "0")} ${name}`;
  return other.renamed && rank(other) > rank(one)
    ? { ...one, name: other.name, renamed: other.renamed }
    : one;
}

/** Only what `theirs` changes or adds. A job of another id has its poles paired by name. */
export async function merged(ours: WholeJob, theirs: WholeJob): Promise<Merge> {
  const { job } = ours;
  const isByName = job.id !== theirs.job.id;
  const held = new Map(ours.poles.map((pole) => [pole.id, pole]));
  const incoming = isByName ? await adopted(ours, theirs.poles) : theirs.poles;
  const poles: Pole[] = [];
  const news = new Map(Object.keys(NEWS).map((heading) => [heading, [] as string[]]));
  await inTurns(incoming, (pole) => {
    const was = held.get(pole.id);
    const is = was ? joinedPoles(was, pole) : pole;
    if (is === was) return;
    poles.push(is);
    for (const [heading, test] of Object.entries(NEWS))
      if (test(was, is))
        news
          .get(heading)
          ?.push(`${heading === "Renamed" ? `${poleName(was?.query ?? "")} → ` : ""}${poleName(is.query)}`);
  });
  const borings = theirs.borings.flatMap(({ versions }) => {
    const boring = boringIn(job.id, versions);
    const was = ours.borings.find(({ id }) => id === boring.id);
    const is = was ? joinedBorings(was, boring) : boring;
    return is === was ? [] : [is];
  });
  const namesOf = (some: Boring[]) => some.map((boring) => logOf(boring).name);
  news.set("Borings", namesOf(borings));
  news.set(
    "Borings with two versions to choose between",
    namesOf(borings.filter((each) => logsOf(each).length > 1)),
  );
  const mended = new Set(namesOf(borings).map(boringKey));
  const following = mended.size
    ? ours.poles.filter(({ query }) => mended.has(boringKey(valueIn(query, "boring"))))
    : [];
  return {
    job: isByName ? job : joinedJobs(job, theirs.job),
    poles,
    borings,
    dug: [...new Map([...following, ...poles].map((pole) => [pole.id, pole])).values()].filter(
      (pole) => hasRecord(pole.query) && !isBinned(pole) && !conflictIn(pole),
    ),
    news: [...news].filter(([, names]) => names.length),
  };
}

/** Another job's poles under this one's ids. A new one gets the same id each time that it comes. */
async function adopted({ job, poles }: WholeJob, incoming: Pole[]): Promise<Pole[]> {
  const last = Math.ceil(poles.reduce((most, { order }) => Math.max(most, order), 0));
  const live = incoming.filter((pole) => !isBinned(pole));
  const pairs = await pairedByName(poles, [...live, ...incoming.filter(isBinned)]);
  return pairs.map(({ entry, pole, key }, index) => ({
    ...entry,
    id: pole?.id ?? digest(`${job.id} ${key}`),
    job: job.id,
    order: pole?.order ?? last + index + 1,
  }));
}
