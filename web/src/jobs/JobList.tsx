import { useEffect, useState } from "preact/hooks";
import { createJob, restoreJob, showJob } from "./actions";
import { Bin } from "./Bin";
import { Button, NameDialog } from "./controls";
import { downloadTemplate } from "./exports";
import { ImportButtons } from "./importing/ImportButtons";
import { ScanButton } from "./ScanButton";
import { counted, type Job } from "./storage/records";
import { drop, readPoles, readWholeJob } from "./storage/store";
import { useStored } from "./storage/useStored";
import { exportJobs } from "./transfer";

export function JobList({ all }: { all: Job[] }) {
  const jobs = all.filter(({ binned }) => !binned);
  const bin = all
    .filter(({ binned }) => binned)
    .map((job) => ({ id: job.id, name: job.name, holds: `started ${started(job)}`, job }));
  const [naming, setNaming] = useState(false);
  const [search, setSearch] = useState("");
  const found = jobs.filter(({ name }) => name.toLowerCase().includes(search.trim().toLowerCase()));
  return (
    <>
      <h2>Jobs on this device</h2>
      <div class="job-actions">
        <div class="buttons">
          <ImportButtons />
          <Button onClick={() => setNaming(true)}>New job</Button>
          <ScanButton />
        </div>
        <div class="buttons">
          <Button onClick={downloadTemplate}>Schedule template</Button>
          {jobs.length > 0 && <Button onClick={() => exportJobs(jobs)}>Export all</Button>}
          <Bin
            items={bin}
            onRestore={({ job }) => restoreJob(job)}
            onDelete={(items) => items.map(({ job }) => deleteForGood(job))}
          />
        </div>
      </div>
      {jobs.length === 0 ? (
        <div class="job-card stack">
          <h3>No jobs yet</h3>
          <p>A job is a line of poles, kept on this device and ready with no signal.</p>
          <p>
            Import a schedule (CSV, XLSX, PLS XML, KML or GeoJSON) or a job file, paste cells from a
            spreadsheet, or use Save to job on any pole.
          </p>
        </div>
      ) : (
        <>
          <input
            type="search"
            aria-label="Search jobs"
            placeholder="Search jobs"
            value={search}
            onInput={(event) => setSearch(event.currentTarget.value)}
          />
          <ul class="job-list">
            {found.map((job) => (
              <JobButton key={job.id} job={job} />
            ))}
          </ul>
          {found.length === 0 && <p role="status">No job matches.</p>}
          <KeepingNote />
        </>
      )}
      {naming && (
        <NameDialog
          title="New job"
          label="Job name"
          name=""
          action="Create"
          onName={async (name) => showJob((await createJob(name, []))[0].id)}
          onClose={() => setNaming(false)}
        />
      )}
    </>
  );
}

const started = ({ created }: Job) =>
  new Date(created).toLocaleDateString(undefined, { dateStyle: "medium" });

async function deleteForGood(job: Job): Promise<void> {
  const { poles, borings } = await readWholeJob(job);
  drop([job], poles, borings);
}

function JobButton({ job }: { job: Job }) {
  const count = useStored(async () => (await readPoles(job.id)).length, job.id);
  return (
    <li>
      <button type="button" class="job-card" onClick={() => showJob(job.id)}>
        <b>{job.name}</b>{" "}
        <span class="aside">{count !== undefined && `${counted(count, "pole")}, ${started(job)}`}</span>
      </button>
    </li>
  );
}

function KeepingNote() {
  const [promised, setPromised] = useState(false);
  useEffect(() => void navigator.storage?.persisted?.().then(setPromised, () => {}), []);
  return (
    <p class="aside">
      {promised
        ? "The browser has agreed to keep these jobs. They are on this device only, so export a copy."
        : "The browser may clear these jobs when space runs short or after a week without a visit. " +
          "Add polefoot to the home screen, and export a copy."}
    </p>
  );
}
