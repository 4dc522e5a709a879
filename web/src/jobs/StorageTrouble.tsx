import { useObservable } from "../runtime/observable";
import { readJobs, save, store } from "./storage/store";
import "./saving.css";

const CAUSES = {
  full: "This device’s storage is full. Free some space, or delete a job and empty the bin.",
  blocked: "This browser is blocking storage. Allow site data, or leave private browsing.",
  newer: "The saved jobs belong to a newer polefoot, and are left untouched. Update polefoot to open them.",
};

/** Its code is cached with the rest, and an open pole's bar need not load it. */
const exportAll = async () => (await import("./transfer")).exportJobs(await readJobs());

export function StorageTrouble() {
  const { trouble, unsaved } = useObservable(store);
  if (!trouble) return null;
  return (
    <div class="banner bad storage-trouble" role="alert" data-testid="storage-trouble">
      <p>
        <b>{unsaved ? "Your latest changes are not saved." : "Jobs cannot be saved."}</b> {CAUSES[trouble]}{" "}
        Changes last only while this tab is open, so export them.
      </p>
      {unsaved && (
        <div class="buttons">
          <button type="button" class="button primary" onClick={exportAll}>
            Export all jobs
          </button>
          <button type="button" class="button" onClick={save}>
            Try again
          </button>
        </div>
      )}
    </div>
  );
}
