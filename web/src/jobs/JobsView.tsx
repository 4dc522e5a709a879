import { useObservable } from "../runtime/observable";
import { shownJob } from "./actions";
import { sourcesOf } from "./borings/ground";
import { JobImport } from "./importing/JobImport";
import { JobList } from "./JobList";
import { JobPage } from "./JobPage";
import { isBinned } from "./merging/bin";
import { linesOf } from "./results";
import { StorageTrouble } from "./StorageTrouble";
import type { Pole } from "./storage/records";
import { readAllJobs, readAllPoles, readBorings, store } from "./storage/store";
import { useStored } from "./storage/useStored";
import { inTurns } from "./turns";
import "./jobs.css";

async function contentsOf(job: string) {
  const [all, borings] = await Promise.all([readAllPoles(job), readBorings(job)]);
  const [poles, bin]: [Pole[], Pole[]] = [[], []];
  await inTurns(all, (pole) => (isBinned(pole) ? bin : poles).push(pole));
  return { unsolved: await linesOf(poles, sourcesOf(borings)), bin, borings };
}

export function JobsView() {
  const { id } = useObservable(shownJob);
  const { unsaved } = useObservable(store);
  const stored = useStored(() => Promise.all([readAllJobs(), id ? contentsOf(id) : undefined]), id);
  const [jobs, contents] = stored ?? [];
  const job = jobs?.find((each) => each.id === id && !each.binned);
  return (
    <div class="jobs stack" data-testid="jobs" data-saved={!unsaved}>
      <StorageTrouble />
      <JobImport />
      {job && contents ? <JobPage key={job.id} job={job} {...contents} /> : jobs && <JobList all={jobs} />}
    </div>
  );
}
