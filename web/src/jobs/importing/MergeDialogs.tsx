import { Dialog } from "../../ui/Dialog";
import { Counting, useChunks } from "../../ui/useChunks";
import { Button } from "../controls";
import { holeTrouble, solved } from "../holes";
import { isBinned } from "../merging/bin";
import type { WholeJob } from "../merging/jobs";
import type { Solved } from "../results";
import { counted, type Job, poleName, someOf } from "../storage/records";
import { readPole } from "../storage/store";
import type { Imported } from "./job-files";

const MOST_HOLES = 10;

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
        <HolesAmiss imported={imported} />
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

async function troublesOf(ids: string[]): Promise<string[]> {
  const poles = (await Promise.all(ids.map(readPole))).filter((pole) => pole !== undefined);
  const results = await solved(poles);
  return poles.flatMap((pole, at) => {
    const trouble = holeTrouble(pole, results[at] as Solved);
    return trouble ? [`${poleName(pole.query)}: ${trouble}`] : [];
  });
}

/** The bad news first. Each pole is read again, since a later file or a boring may have changed it. */
function HolesAmiss({ imported }: { imported: Imported[] }) {
  const progress = useChunks(imported, async (inChunks) => {
    const runs = [];
    for (const job of new Set(imported.flatMap(({ dug = [] }) => dug.map((pole) => pole.job)))) {
      const ids = imported.flatMap(({ dug = [] }) =>
        dug.flatMap((pole) => (pole.job === job ? [pole.id] : [])),
      );
      runs.push(...(await inChunks([...new Set(ids)], troublesOf)));
    }
    return runs.flat();
  });
  const amiss = progress.value;
  if (!amiss) return progress.total ? <Counting {...progress} noun="holes" /> : null;
  if (!amiss.length) return null;
  return (
    <div class="banner bad" role="status">
      <b>Holes that need attention: {amiss.length.toLocaleString("en")}</b>
      {amiss.slice(0, MOST_HOLES).map((line) => (
        <p key={line}>{line}</p>
      ))}
      {amiss.length > MOST_HOLES && <p>The job’s table has the rest, under Need attention.</p>}
    </div>
  );
}
