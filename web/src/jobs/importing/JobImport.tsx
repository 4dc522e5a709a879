import { observable, useObservable } from "../../runtime/observable";
import { toast } from "../../ui/toast";
import { showJob } from "../actions";
import { counted, type Job } from "../storage/records";
import { type Imported, importJobFile } from "./job-files";
import { type Asking, ImportReport, MergeQuestion } from "./MergeDialogs";

/** Outside the components, since an import changes which of them is showing. */
const state = observable<{ busy?: string; asking?: Asking; imported?: Imported[] }>({});
let queue = Promise.resolve();

/** One after another. A file that is refused does not stop the rest. */
export function importJobFiles(files: readonly File[], shown?: Job): void {
  queue = queue.then(() => run(files, shown));
}

async function run(files: readonly File[], shown?: Job): Promise<void> {
  const imported: Imported[] = [];
  const ask = (theirs: Asking["theirs"], likely: Job[]) =>
    new Promise<Job | "new" | undefined>((answer) =>
      state.set({ asking: { theirs, likely, answer } }),
    ).finally(() => state.set({ asking: undefined }));
  for (const file of files) {
    state.set({ busy: file.name });
    const refused = ({ message }: Error) => [{ file: file.name, trouble: message }];
    imported.push(...(await importJobFile(file, shown, ask).catch(refused)));
  }
  const jobs = [...new Set(imported.flatMap(({ job }) => job?.id ?? []))];
  if (jobs.length) showJob(jobs.length === 1 ? jobs[0] : undefined);
  const isPlain = imported.every(({ news, trouble }) => !news && !trouble);
  if (isPlain && jobs.length) toast(`Imported ${counted(jobs.length, "job")}.`);
  state.set({ busy: undefined, imported: isPlain ? undefined : imported });
}

/** An import of job files while it runs, its questions, and its report. */
export function JobImport() {
  const { busy, asking, imported } = useObservable(state);
  return (
    <>
      {busy && (
        <p class="banner" role="status">
          Reading {busy}…
        </p>
      )}
      {asking && <MergeQuestion key={asking.theirs.job.id} {...asking} />}
      {imported && <ImportReport imported={imported} onClose={() => state.set({ imported: undefined })} />}
    </>
  );
}
