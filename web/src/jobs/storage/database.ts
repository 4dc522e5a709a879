/** IndexedDB: reads, and writes that happen whole or not at all. */
import { type DBSchema, type IDBPDatabase, type IDBPTransaction, openDB } from "idb";
import { joinedBorings } from "../merging/borings";
import { joinedPoles } from "../merging/poles";
import type { Boring, Job, Pole } from "./records";

interface Schema extends DBSchema {
  jobs: { key: string; value: Job };
  poles: { key: string; value: Pole; indexes: { job: string; photos: string } };
  borings: { key: string; value: Boring; indexes: { job: string } };
  /** JPEG. Safari cannot store a Blob while browsing in private. */
  photos: { key: string; value: ArrayBuffer };
}
const STORES = ["jobs", "poles", "borings", "photos"] as const;
type Transaction = IDBPTransaction<Schema, typeof STORES, "readwrite">;

/** Writes between two pauses for the page. */
const BATCH = 200;
/** A photo is stored only if this much more would fit, which leaves room for thousands of records. */
const HEADROOM_BYTES = 2 * 2 ** 20;
const HEADROOM = "headroom";
let opening: Promise<IDBPDatabase<Schema>> | undefined;

/** An upgrade is one transaction, and rewrites no record: if it is cut off, the old database is as it was. */
async function open(): Promise<IDBPDatabase<Schema>> {
  return openDB<Schema>("polefoot-jobs", 2, {
    upgrade(database, from, _to, transaction) {
      // The open request reports the same failure.
      transaction.done.catch(() => {});
      if (from < 1) {
        database.createObjectStore("jobs", { keyPath: "id" });
        database.createObjectStore("poles", { keyPath: "id" }).createIndex("job", "job");
      }
      transaction.objectStore("poles").createIndex("photos", "photos", { multiEntry: true });
      database.createObjectStore("borings", { keyPath: "id" }).createIndex("job", "job");
      database.createObjectStore("photos");
    },
    // A later release, in another tab, is waiting to upgrade.
    blocking: close,
  });
}

function close(): void {
  opening?.then((database) => database.close()).catch(() => {});
  opening = undefined;
}

/** Safari drops the connection of a tab that has slept, so a failure gets one more try on a new one. */
async function connected<T>(work: (database: IDBPDatabase<Schema>) => Promise<T>): Promise<T> {
  const attempt = async () => {
    opening ??= open();
    return work(await opening);
  };
  return attempt().catch(() => {
    close();
    return attempt();
  });
}

function transact<T>(work: (transaction: Transaction) => Promise<T>): Promise<T> {
  return connected(async (database) => {
    const transaction = database.transaction(STORES, "readwrite", { durability: "strict" });
    const ended = transaction.done.catch(() => {});
    try {
      const [outcome] = await Promise.all([work(transaction), transaction.done]);
      return outcome;
    } catch (error) {
      const cause = transaction.error ?? error;
      // Aborting throws if the browser has done so already.
      await (async () => transaction.abort())().catch(() => {});
      await ended;
      throw cause;
    }
  });
}

async function inBatches<T>(items: readonly T[], write: (item: T) => Promise<unknown>): Promise<void> {
  for (let at = 0; at < items.length; at += BATCH) {
    await Promise.all(items.slice(at, at + BATCH).map(async (item) => write(item)));
  }
}

export const storedJobs = () => connected((database) => database.getAll("jobs"));
export const storedPole = (id: string) => connected((database) => database.get("poles", id));
export const storedPoleIds = () => connected((database) => database.getAllKeys("poles"));
export const storedPoles = (job: string) =>
  connected((database) => database.getAllFromIndex("poles", "job", job));
export const storedBorings = (job: string) =>
  connected((database) => database.getAllFromIndex("borings", "job", job));
export const storedPhoto = (id: string) => connected((database) => database.get("photos", id));
export const storedPhotoIds = () => connected((database) => database.getAllKeys("photos"));

/** For good. The photos that `changed` poles have given up go too, which makes room to write those poles. */
export function remove(jobs: string[], poles: string[], borings: string[], changed: Pole[]): Promise<void> {
  return transact(async (transaction) => {
    await inBatches(changed, ({ id, removedPhotos }) => removeUnused(transaction, id, removedPhotos));
    const poleStore = transaction.objectStore("poles");
    await inBatches(poles, async (id) => {
      const photos = (await poleStore.get(id))?.photos;
      await poleStore.delete(id);
      await removeUnused(transaction, id, photos);
    });
    await inBatches(borings, (id) => transaction.objectStore("borings").delete(id));
    for (const id of jobs) {
      // A pole that another tab has just added keeps its job.
      if ((await poleStore.index("job").count(id)) === 0) await transaction.objectStore("jobs").delete(id);
    }
  });
}

/** A duplicated job shares its photos, so only those that no other pole lists. */
async function removeUnused(transaction: Transaction, pole: string, photos: string[] = []): Promise<void> {
  for (const id of photos) {
    const users = await transaction.objectStore("poles").index("photos").getAllKeys(id);
    if (users.every((user) => user === pole)) await transaction.objectStore("photos").delete(id);
  }
}

/** Each pole and boring is joined to the stored one, so that what another tab wrote first is kept. */
export function write(jobs: Job[], poles: Pole[], borings: Boring[]): Promise<void> {
  return transact(async (transaction) => {
    const [jobStore, poleStore] = [transaction.objectStore("jobs"), transaction.objectStore("poles")];
    const boringStore = transaction.objectStore("borings");
    await inBatches(jobs, (job) => jobStore.put(job));
    const newJobs = new Set<string>();
    for (const id of new Set([...poles, ...borings].map(({ job }) => job))) {
      if (!(await jobStore.getKey(id)))
        await jobStore.put({ id, name: "Recovered poles", created: Date.now() });
      if (!(await poleStore.index("job").getKey(id))) newJobs.add(id);
    }
    await inBatches(poles, async (pole) => {
      const stored = newJobs.has(pole.job) ? undefined : await poleStore.get(pole.id);
      await poleStore.put(stored ? joinedPoles(pole, stored) : pole);
    });
    await inBatches(borings, async (boring) => {
      const stored = await boringStore.get(boring.id);
      await boringStore.put(stored ? joinedBorings(boring, stored) : boring);
    });
  });
}

/** Apart from any record's write, so that its failure is its own. */
export async function writePhotos(photos: [id: string, jpeg: ArrayBuffer][]): Promise<void> {
  // Random, since a browser may compress what it stores.
  const filler = new Uint8Array(HEADROOM_BYTES);
  for (let at = 0; at < filler.length; at += 2 ** 16)
    crypto.getRandomValues(filler.subarray(at, at + 2 ** 16));
  await transact(async (transaction) => {
    const store = transaction.objectStore("photos");
    await inBatches([...photos, [HEADROOM, filler.buffer] as const], ([id, jpeg]) => store.put(jpeg, id));
  });
  await connected((database) => database.delete("photos", HEADROOM));
}
