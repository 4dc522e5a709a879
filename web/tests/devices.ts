/** Jobs as devices hold them, with no database: what is put is joined to what was there. */
import { merged, type WholeJob } from "../src/jobs/merging/jobs";
import { jobFileText, readJobFile } from "../src/jobs/storage/job-file";

export const PLAN = "soil=MDS&diameter=24in&shear=12kip&moment=792kip-ft";

export function jobOf(queries, id = "job"): WholeJob {
  const poles = queries.map((query, at) => ({ id: `${id}${at}`, job: id, order: at, query }));
  return { job: { id, name: "North line", created: 1 }, poles, borings: [] };
}

export function withItems(whole: WholeJob, poles, borings = []): WholeJob {
  const over = (held, changed) => [...new Map([...held, ...changed].map((each) => [each.id, each])).values()];
  return { job: whole.job, poles: over(whole.poles, poles), borings: over(whole.borings, borings) };
}

export function exported(whole: WholeJob): Promise<string> {
  return jobFileText({ jobs: [whole], photos: {} });
}

export async function mergeOf(whole: WholeJob, file: string) {
  return merged(whole, (await readJobFile(new File([file], "job.polefoot.json"))).jobs[0]);
}

export async function imported(whole: WholeJob, ...files: string[]): Promise<WholeJob> {
  let held = whole;
  for (const file of files) {
    const merge = await mergeOf(held, file);
    held = withItems({ ...held, job: merge.job }, merge.poles, merge.borings);
  }
  return held;
}
