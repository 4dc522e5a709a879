/** Job files out of this device, and into it. */
import { base64, bytesOf } from "../ui/base64";
import { download } from "../ui/download";
import { toast } from "../ui/toast";
import { freeName } from "./actions";
import { followBorings } from "./borings/following";
import { type Merge, merged, type WholeJob } from "./merging/jobs";
import { digest } from "./merging/versions";
import { keepPhotos, readPhoto } from "./photos";
import { storedPhotoIds, storedPoleIds } from "./storage/database";
import { type JobFile, jobFileText } from "./storage/job-file";
import { counted, type Job, photosOf } from "./storage/records";
import { put, readAllJobs, readJobs, readWholeJob, refresh } from "./storage/store";

/** Of base 64. A tablet must hold a file's text several times over while it writes or reads it. */
const PHOTO_BYTES_A_FILE = 40 * 2 ** 20;
const PHOTOS_A_WRITE = 10;

const photoIds = (jobs: WholeJob[]) => [...new Set(jobs.flatMap(({ poles }) => poles.flatMap(photosOf)))];

/** Many photos go in several files. Each holds the whole job, so they merge in any order. */
export async function exportJobs(chosen: readonly Job[]): Promise<void> {
  const jobs = await Promise.all(chosen.map(readWholeJob));
  const name = chosen.length === 1 ? chosen[0]?.name : "All jobs";
  let [photos, size, part] = [{} as JobFile["photos"], 0, 0];
  const send = async (suffix: string) =>
    download(`${name}${suffix}.polefoot.json`, await jobFileText({ jobs, photos }), "application/json");
  for (const id of photoIds(jobs)) {
    const photo = await readPhoto(id);
    if (!photo) continue;
    if (size > PHOTO_BYTES_A_FILE) {
      await send(` part ${++part}`);
      [photos, size] = [{}, 0];
    }
    photos[id] = await base64(photo);
    size += photos[id].length;
  }
  await send(part ? ` part ${part + 1}` : "");
  if (part) toast(`The photos need ${part + 1} files. Send them all.`);
}

/** Joins `theirs` to the job `into`, which comes out of the bin if it is there. */
export async function mergeJob(into: Job, theirs: WholeJob): Promise<Merge> {
  const ours = await readWholeJob(into);
  const merge = await merged(ours, await withFreeIds(theirs, ours));
  const { binned, ...job } = merge.job;
  if (binned || merge.job !== into || merge.poles.length || merge.borings.length)
    put([job], merge.poles, merge.borings);
  // If Python cannot be had, the poles are held until the job is next opened.
  await followBorings(job.id).catch(() => {});
  return { ...merge, job };
}

export async function addJob(theirs: WholeJob): Promise<Job> {
  const names = (await readJobs()).map(({ name }) => name);
  const job = { ...theirs.job, name: freeName(theirs.job.name.trim() || "Unnamed job", names) };
  const { poles, borings } = await withFreeIds(theirs, { job, poles: [], borings: [] });
  put([job], poles, borings);
  return job;
}

/** A file that was copied by hand may give a pole the id of one in another job. */
async function withFreeIds(theirs: WholeJob, ours: WholeJob): Promise<WholeJob> {
  const taken = new Set(await storedPoleIds().catch(() => []));
  for (const { id } of ours.poles) taken.delete(id);
  const poles = theirs.poles.map((pole) =>
    taken.has(pole.id) ? { ...pole, id: digest(pole.job + pole.id) } : pole,
  );
  return { ...theirs, poles };
}

export async function jobWithId(id: string): Promise<Job | undefined> {
  return (await readAllJobs()).find((job) => job.id === id);
}

/** After the records. Returns what to say of the job's photos that this device still lacks. */
export async function takePhotos(job: Job, photos: JobFile["photos"]): Promise<string> {
  const listed = photoIds([await readWholeJob(job)]);
  const stored = new Set(listed.length ? await storedPhotoIds().catch(() => []) : []);
  const lacking = listed.filter((id) => !stored.has(id));
  const offered = lacking.filter((id) => Object.hasOwn(photos, id));
  for (let at = 0; at < offered.length; at += PHOTOS_A_WRITE) {
    try {
      await keepPhotos(
        offered.slice(at, at + PHOTOS_A_WRITE).map((id) => [id, bytesOf(photos[id] ?? "").buffer]),
      );
    } catch (error) {
      return `${counted(offered.length - at, "photo")} could not be stored, so keep the file. ${(error as Error).message}`;
    }
  }
  if (offered.length) refresh();
  const absent = lacking.length - offered.length;
  return absent
    ? `Not in this file: ${counted(absent, "photo")}. Import its other parts, or the crew’s file.`
    : "";
}
