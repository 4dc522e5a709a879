import { useState } from "preact/hooks";
import { session } from "../app/session";
import { draftQuery, parseDraft } from "../case/draft";
import { unitsOf } from "../case/meaning";
import { schema } from "../case/schema";
import { useEngine } from "../runtime/engine";
import { observable, useObservable } from "../runtime/observable";
import { lazy } from "../ui/lazy";
import { Waiting } from "../ui/useAsk";
import { addPoles, deleteJob, duplicateJob, showJob } from "./actions";
import { useFollowing } from "./borings/following";
import { Button, NameDialog } from "./controls";
import { goToPole } from "./editing";
import { ImportButtons } from "./importing/ImportButtons";
import { JobBin } from "./JobBin";
import { isBoringBinned, logOf } from "./merging/borings";
import { PlanPlot } from "./PlanPlot";
import { PoleList } from "./PoleList";
import { RESULT_FILES, ResultButtons } from "./ResultButtons";
import { type Line, useResults } from "./results";
import { ScanButton } from "./ScanButton";
import { type Boring, counted, type Job, type Pole } from "./storage/records";
import { put } from "./storage/store";
import { exportJobs } from "./transfer";

const CrewCards = lazy(async () => (await import("../card/CrewCards")).CrewCards);
const CloseJob = lazy(async () => (await import("./closing/CloseJob")).CloseJob);
const LinePlan = lazy(async () => (await import("./plan/LinePlan")).LinePlan);
const Borings = lazy(async () => (await import("./borings/Borings")).Borings);

const TABS = ["Poles", "Map", "Borings"] as const;
/** Kept outside the view, so that coming back from a pole finds the same tab. */
const place = observable({ job: "", tab: "Poles" as (typeof TABS)[number] });

interface Props {
  job: Job;
  unsolved: Line[];
  bin: Pole[];
  borings: Boring[];
}

export function JobPage({ job, unsolved, bin, borings }: Props) {
  const solving = useResults(unsolved);
  const { lines, done } = solving;
  const kept = useObservable(place);
  const tab = kept.job === job.id ? kept.tab : "Poles";
  const [dialog, setDialog] = useState<"job" | "pole" | "cards" | "close">();
  const [boringFiles, setBoringFiles] = useState<File[]>([]);
  const close = () => setDialog(undefined);
  const ready = done === lines.length && done > 0;
  const logs = borings.filter((boring) => !isBoringBinned(boring)).map(logOf);
  useFollowing(
    job.id,
    unsolved.find(({ isBehind }) => isBehind),
  );

  async function addPole(name: string): Promise<void> {
    const query = draftQuery([
      ["name", name],
      ["units", unitsOf(lines[0] ? parseDraft(lines[0].pole.query) : session.get().draft)],
    ]);
    const [, [pole]] = await addPoles(job, [{ query }]);
    if (pole) goToPole(pole, "pole");
  }

  function takeBorings(file: File): void {
    setBoringFiles((files) => [...files, file]);
    place.set({ job: job.id, tab: "Borings" });
  }

  return (
    <>
      <div class="job-title">
        <Button kind="quiet" onClick={() => showJob()}>
          <span aria-hidden="true">‹&nbsp;</span>All jobs
        </Button>
        <h2>{job.name}</h2>
        <ScanButton />
        <Button label="More for this job" onClick={() => setDialog("job")}>
          More
        </Button>
      </div>
      <div class="job-actions">
        <div class="buttons">
          <Button onClick={() => setDialog("pole")}>Add pole</Button>
          <ImportButtons job={job} revises={lines.length > 0} onBorings={takeBorings} />
        </div>
        <div class="buttons">
          <Button disabled={!lines.length} onClick={() => setDialog("cards")}>
            Crew cards
          </Button>
          <Button onClick={() => exportJobs([job])}>Export job</Button>
          <Button disabled={!ready} onClick={() => setDialog("close")}>
            Close the job
          </Button>
        </div>
      </div>
      <div class="job-tabs">
        <nav aria-label="This job">
          {TABS.map((each) => (
            <button
              type="button"
              key={each}
              aria-current={each === tab && "page"}
              onClick={() => place.set({ job: job.id, tab: each })}
            >
              {each}
            </button>
          ))}
        </nav>
        <JobBin poles={bin} borings={borings} />
      </div>
      {done < lines.length && <Progress {...solving} />}
      {tab === "Poles" &&
        (lines.length ? (
          <PoleList job={job.id} lines={lines} logs={logs} />
        ) : (
          <p>This job has no poles yet.</p>
        ))}
      {tab === "Map" && (
        <LinePlan
          lines={lines}
          borings={logs.flatMap(({ name, place }) => (place ? [{ name, place }] : []))}
        />
      )}
      {tab === "Borings" ? (
        <Borings job={job.id} lines={lines} borings={borings} files={boringFiles} onFiles={setBoringFiles} />
      ) : (
        <ResultButtons key={tab} name={job.name} lines={lines} ready={ready} kinds={RESULT_FILES[tab]} />
      )}
      {ready && tab === "Poles" && <PlanPlot lines={lines} />}
      {ready && (
        <p class="aside" data-testid="job-solved" data-poles={done}>
          {tab === "Poles" &&
            "Required is the method’s exact depth; Design adds minimums and rounds up; " +
              "Used is the load ÷ what the planned depth carries. "}
          {schema.preliminary}
        </p>
      )}
      {dialog === "pole" && (
        <NameDialog
          title="Add a pole"
          label="Pole name"
          name=""
          action="Add"
          onName={addPole}
          onClose={close}
        />
      )}
      {dialog === "job" && (
        <NameDialog
          title={job.name}
          label="Job name"
          name={job.name}
          action="Rename"
          onName={(name) => put([{ ...job, name, renamed: Date.now() }], [])}
          onClose={close}
        >
          <Button onClick={() => duplicateJob(job)}>Duplicate</Button>
          <Button onClick={() => deleteJob(job, lines.length)}>
            Delete job and {counted(lines.length, "pole")}
          </Button>
        </NameDialog>
      )}
      {dialog === "cards" && (
        <CrewCards
          poles={lines.map(({ pole, problems, cautions }) => ({ ...pole, problems, cautions }))}
          title={job.name}
          onClose={close}
        />
      )}
      {dialog === "close" && <CloseJob job={job} lines={lines} onClose={close} />}
    </>
  );
}

function Progress({ lines, done, stopped, setStopped, error }: ReturnType<typeof useResults>) {
  if (useEngine().phase !== "ready" || error) return <Waiting error={error} />;
  return (
    <div class="progress-line" data-testid="solving">
      <progress max={lines.length} value={done} aria-label="Poles solved" />
      <span>{`${stopped ? "Stopped at" : "Solved"} ${done.toLocaleString("en")} of ${counted(lines.length, "pole")}`}</span>
      <Button onClick={() => setStopped(!stopped)}>{stopped ? "Resume" : "Cancel"}</Button>
    </div>
  );
}
