import { useEffect, useState } from "preact/hooks";
import { session } from "../app/session";
import { draftQuery } from "../case/draft";
import { unitsOf } from "../case/meaning";
import { schema } from "../case/schema";
import { useEngine } from "../runtime/engine";
import { lazy } from "../ui/lazy";
import { toast } from "../ui/toast";
import { Waiting } from "../ui/useAsk";
import { addPoles, deleteJob, duplicateJob, showJob } from "./actions";
import { followBorings } from "./borings/following";
import { Button, NameDialog } from "./controls";
import { goToPole } from "./editing";
import { exportResults } from "./exports";
import { ImportButtons } from "./importing/ImportButtons";
import { JobBin } from "./JobBin";
import { PlanPlot } from "./PlanPlot";
import { PoleList } from "./PoleList";
import { type Line, useResults } from "./results";
import { type Boring, counted, type Job, type Pole } from "./storage/records";
import { put } from "./storage/store";
import { exportJobs } from "./transfer";

const CrewCards = lazy(async () => (await import("../card/CrewCards")).CrewCards);

interface Props {
  job: Job;
  unsolved: Line[];
  bin: Pole[];
  borings: Boring[];
}

export function JobPage({ job, unsolved, bin, borings }: Props) {
  const solving = useResults(unsolved);
  const { lines, done } = solving;
  const poles = unsolved.map(({ pole }) => pole);
  useEffect(() => {
    if (unsolved.some(({ isBehind }) => isBehind))
      followBorings(job.id).catch(({ message }) => toast(message));
  }, [unsolved]);
  const [dialog, setDialog] = useState<"job" | "pole" | "cards">();
  const close = () => setDialog(undefined);
  const complete = done === poles.length;

  async function addPole(name: string): Promise<void> {
    const query = draftQuery([
      ["name", name],
      ["units", unitsOf(session.get().draft)],
    ]);
    const [, [pole]] = await addPoles(job, [{ query }]);
    if (pole) goToPole(pole, "pole");
  }

  return (
    <>
      <div class="job-title">
        <Button kind="quiet" onClick={() => showJob()}>
          <span aria-hidden="true">‹&nbsp;</span>All jobs
        </Button>
        <h2>{job.name}</h2>
        <Button label="More for this job" onClick={() => setDialog("job")}>
          More
        </Button>
      </div>
      <div class="job-actions">
        <div class="buttons">
          <Button onClick={() => setDialog("pole")}>Add pole</Button>
          <ImportButtons job={job} />
        </div>
        <div class="buttons">
          <Button disabled={!poles.length} onClick={() => setDialog("cards")}>
            Crew cards
          </Button>
          <ResultButtons name={job.name} lines={lines} ready={complete && done > 0} />
          <Button onClick={() => exportJobs([job])}>Export job</Button>
          <JobBin poles={bin} borings={borings} />
        </div>
      </div>
      {!complete && <Progress {...solving} />}
      {poles.length ? <PoleList job={job.id} lines={lines} /> : <p>This job has no poles yet.</p>}
      {complete && done > 0 && (
        <>
          <PlanPlot lines={lines} />
          <p class="aside" data-testid="job-solved" data-poles={done}>
            Required is the method’s exact depth; Design adds minimums and rounds up; Used is the load ÷ what
            the planned depth carries. {schema.preliminary}
          </p>
        </>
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
          <Button onClick={() => deleteJob(job, poles.length)}>
            Delete job and {counted(poles.length, "pole")}
          </Button>
        </NameDialog>
      )}
      {dialog === "cards" && (
        <CrewCards queries={poles.map(({ query }) => query)} title={job.name} onClose={close} />
      )}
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

function ResultButtons({ name, lines, ready }: { name: string; lines: Line[]; ready: boolean }) {
  const [writing, setWriting] = useState("");
  return (["csv", "xlsx"] as const).map((kind) => (
    <Button
      key={kind}
      disabled={!ready || !!writing}
      onClick={async () => {
        setWriting(kind);
        await exportResults(name, lines, kind);
        setWriting("");
      }}
    >
      {writing === kind ? "Writing…" : `Results ${kind.toUpperCase()}`}
    </Button>
  ));
}
