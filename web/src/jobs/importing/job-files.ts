/** Job files on their way in: merged where the device has the job, and otherwise added. */
import { stemOf } from "../actions";
import type { Merge, WholeJob } from "../merging/jobs";
import { readJobFile } from "../storage/job-file";
import type { Job, Pole } from "../storage/records";
import { readJobs } from "../storage/store";
import { addJob, jobWithId, mergeJob, takePhotos } from "../transfer";

export interface Imported {
  file: string;
  /** None if the file was refused. */
  job?: Job;
  /** None for a new job. */
  news?: Merge["news"];
  dug?: Pole[];
  trouble: string;
}

/** Which job to merge by pole name into; "new" for none of them, and nothing to leave the job out. */
export type Ask = (theirs: WholeJob, likely: Job[]) => Promise<Job | "new" | undefined>;

/** `shown` is the job from whose page the file was chosen. */
export async function importJobFile(file: File, shown: Job | undefined, ask: Ask): Promise<Imported[]> {
  const { jobs, photos } = await readJobFile(file);
  const imported: Imported[] = [];
  const plain = ({ name }: Job) => stemOf(name).trim().toLowerCase();
  for (const theirs of jobs) {
    const likely = (await readJobs())
      .filter(
        ({ id }) => !imported.some(({ job }) => job?.id === id) && !jobs.some(({ job }) => job.id === id),
      )
      .filter((job) => plain(job) === plain(theirs.job) || (job.id === shown?.id && jobs.length === 1));
    const into = (await jobWithId(theirs.job.id)) ?? (likely.length ? await ask(theirs, likely) : "new");
    if (!into) continue;
    const { job, news, dug }: Partial<Merge> & { job: Job } =
      into === "new" ? { job: await addJob(theirs) } : await mergeJob(into, theirs);
    if (into !== "new" && into.binned) news?.unshift(["Out of the bin", [job.name]]);
    imported.push({
      file: file.name,
      job,
      news,
      dug,
      trouble: theirs.poles.some(({ photos }) => photos) ? await takePhotos(job, photos) : "",
    });
  }
  return imported;
}
