import { Dialog } from "../../ui/Dialog";
import { Button } from "../controls";
import type { WholeJob } from "../merging/jobs";
import { isBinned } from "../merging/poles";
import { counted, type Job, someOf } from "../storage/records";
import type { Imported } from "./job-files";

export interface Asking {
  theirs: WholeJob;
  likely: Job[];
  answer(into: Job | "new" | undefined): void;
}

export function MergeQuestion({ theirs, likely, answer }: Asking) {
  const poles = theirs.poles.filter((pole) => !isBinned(pole)).length;
  return (
    <Dialog title="Is this the same job?" onClose={() => answer(undefined)}>
      <div class="stack">
        <p>
          The file holds <b>{theirs.job.name}</b>, with {counted(poles, "pole")}. It comes from an older
          polefoot, or was started apart from the jobs here, so its poles can be paired only by name. Where
          two of one name disagree, both versions are kept for you to choose.
        </p>
        <div class="buttons">
          {likely.map((job) => (
            <Button key={job.id} onClick={() => answer(job)}>
              Merge into {job.name}
            </Button>
          ))}
          <Button onClick={() => answer("new")}>Import as a new job</Button>
        </div>
      </div>
    </Dialog>
  );
}

/** What each file did. */
export function ImportReport({ imported, onClose }: { imported: Imported[]; onClose(): void }) {
  const title = imported.some(({ news }) => news)
    ? "Merged"
    : imported.some(({ job }) => job)
      ? "Imported"
      : "Nothing was imported";
  return (
    <Dialog title={title} onClose={onClose}>
      <div class="stack" data-testid="import-report">
        {imported.map(({ file, job, news, trouble }, at) => (
          <section key={at} class="stack">
            {job && (
              <p>
                <b>{file}</b>
                {!news ? " made the job " : news.length ? " changed " : " has nothing new for "}
                {job.name}.
              </p>
            )}
            {!!news?.length && (
              <ul>
                {news.map(([heading, names]) => (
                  <li key={heading}>
                    <b>{heading}:</b> {someOf(names)}
                  </li>
                ))}
              </ul>
            )}
            {trouble && (
              <p class={job ? "banner warn" : "banner bad"} role="alert">
                {job ? trouble : `${file}: ${trouble}`}
              </p>
            )}
          </section>
        ))}
      </div>
    </Dialog>
  );
}
