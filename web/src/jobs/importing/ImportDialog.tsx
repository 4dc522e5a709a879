import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { INPUTS } from "../../case/schema";
import { InputProblems, useEngine } from "../../runtime/engine";
import { Dialog } from "../../ui/Dialog";
import { toast } from "../../ui/toast";
import { Waiting } from "../../ui/useAsk";
import { createJob, showJob } from "../actions";
import { Button, type Destination, DestinationControls } from "../controls";
import { counted, type Job, type PoleEntry } from "../storage/records";
import { readJobs } from "../storage/store";
import { useStored } from "../storage/useStored";
import { ColumnMapping, FileOptions } from "./ColumnMapping";
import { JobWideValues, withUnits } from "./JobWideValues";
import { answered, Remarks } from "./Remarks";
import { applyRevision, RevisionDialog } from "./RevisionDialog";
import { type Revision, revisionOf } from "./revising";
import {
  type Choices,
  forgetFile,
  NO_CHOICES,
  type Preview,
  polesOf,
  previewOf,
  type Source,
} from "./schedule";
import "./importing.css";

const TYPING_PAUSE_MS = 200;
const TO_REVISE = { ...NO_CHOICES, later: true };
const NEEDS_A_JOB = "This file holds borings, which belong to a job. Open or start one, and import it there.";

interface Props {
  source: Source;
  job?: Job;
  /** Whether that job has poles. */
  revises: boolean;
  /** Takes a file that turns out to hold borings. */
  onBorings?(file: File): void;
  onClose(): void;
}

/** Shows how a schedule will be read, takes the answers to its questions, then makes a job or revises one. */
export function ImportDialog({ source, job, revises, onBorings, onClose }: Props) {
  // Poles that a job has already need not be given whole again.
  const [choices, setChoices] = useState(revises ? TO_REVISE : NO_CHOICES);
  const [destination, setDestination] = useState<Destination>({ id: job?.id ?? "", name: source.name });
  const [read, setRead] = useState<number>();
  const [failure, setFailure] = useState<Error>();
  const [revision, setRevision] = useState<Revision>();
  const jobs = useStored(readJobs) ?? [];
  const { preview, error, current } = usePreview(source, choices);
  const open = useRef(true);
  useLayoutEffect(
    () => () => {
      open.current = false;
      forgetFile();
    },
    [],
  );

  const holdsBorings = error instanceof InputProblems && error.problems[0]?.field === "boring_file";
  function openAsBorings(): void {
    onBorings?.(source.content instanceof File ? source.content : new File([source.content], source.name));
    onClose();
  }
  useEffect(() => void (holdsBorings && onBorings && openAsBorings()), [holdsBorings]);

  async function take({ poles: total, columns }: Preview): Promise<void> {
    const entries: PoleEntry[] = [];
    setRead(0);
    for await (const run of polesOf(source, sent(choices), total)) {
      if (!open.current) return;
      entries.push(...run);
      setRead(entries.length);
    }
    const existing = jobs.find(({ id }) => id === destination.id);
    if (existing) {
      const targets = [
        ...columns.map(({ target }) => target),
        ...choices.jobWide.flatMap(([key, text]) => (text.trim() ? [key] : [])),
      ];
      const found = await revisionOf(existing, entries, targets);
      if (!open.current) return;
      if (found.added.length < total) return setRevision(found);
      await applyRevision(found, []);
    } else {
      showJob((await createJob(destination.name, entries))[0].id);
      toast(`Imported ${counted(total, "pole")}.`);
    }
    onClose();
  }

  if (revision) return <RevisionDialog revision={revision} onClose={onClose} />;
  if (!preview || read !== undefined) {
    return (
      <Dialog title="Import a schedule" onClose={onClose} full={!!preview}>
        <div class="stack">
          {preview && !failure ? (
            <progress max={preview.poles} value={read} aria-label="Poles read" />
          ) : (
            <Waiting error={holdsBorings ? new Error(NEEDS_A_JOB) : (failure ?? error)} />
          )}
          <div class="buttons">{!failure && !error && <Button onClick={onClose}>Cancel</Button>}</div>
        </div>
      </Dialog>
    );
  }

  const problems = error instanceof InputProblems ? error.problems : [];
  const change = (next: Partial<Choices>) => setChoices({ ...choices, ...next });
  const { questions, poles, rows, notes } = preview;
  const importButton = (
    <Button
      kind="primary"
      disabled={!current || !!error || questions.length > 0}
      onClick={() => take(preview).catch(setFailure)}
    >
      Import {counted(poles, "pole")}
    </Button>
  );
  return (
    <Dialog title="Import a schedule" onClose={onClose} actions={importButton} full>
      <div class="stack importing">
        <p>
          <b>{source.name}</b>: {counted(poles, "pole")} in {counted(rows, "row")}. Check each column and its
          unit.
        </p>
        {error && !problems.some(({ field }) => INPUTS.has(field) || field === "remark") && (
          <Waiting error={error} />
        )}
        {questions.length > 0 && (
          <div class="banner warn" role="status" data-testid="questions">
            <b>To settle first</b>
            {onBorings &&
              !preview.columns.some(({ target }) => /shear|moment|diameter|class/.test(target)) && (
                <p>
                  <Button onClick={openAsBorings}>These are borings, not poles</Button>
                </p>
              )}
            {questions.map(({ about, message }) => about !== "remark" && <p key={message}>{message}</p>)}
            {questions.some(({ about }) => about === "remark") && (
              <p>The file has remarks that may change a depth. Say below what each one gives.</p>
            )}
          </div>
        )}
        <div class="import-options">
          <DestinationControls jobs={jobs} value={destination} onValue={setDestination} />
          <FileOptions preview={preview} choices={choices} onChange={change} />
        </div>
        <Remarks preview={preview} choices={choices} problems={problems} onChange={change} />
        <ColumnMapping preview={preview} choices={choices} onChange={change} />
        <ul class="banner" data-testid="import-notes" hidden={!notes.length}>
          {notes.map((note) => (
            <li key={note}>{note}</li>
          ))}
        </ul>
        <JobWideValues
          values={choices.jobWide}
          targets={preview.columns.map(({ target }) => target)}
          problems={problems}
          onChange={(jobWide) => change({ jobWide })}
        />
      </div>
    </Dialog>
  );
}

function sent(choices: Choices): Choices {
  return { ...choices, jobWide: withUnits(choices.jobWide), remarks: answered(choices.remarks) };
}

/** The last good preview stays on screen beside an error, so that the choice at fault can be changed. */
function usePreview(source: Source, choices: Choices) {
  const [state, setState] = useState<{ choices?: Choices; preview?: Preview; error?: Error }>({});
  const failed = useEngine().phase === "failed";
  useEffect(() => {
    let wanted = true;
    const timer = setTimeout(
      () =>
        previewOf(source, sent(choices)).then(
          (preview) => wanted && setState({ choices, preview }),
          (error: Error) => wanted && setState(({ preview }) => ({ choices, preview, error })),
        ),
      choices === NO_CHOICES || choices === TO_REVISE ? 0 : TYPING_PAUSE_MS,
    );
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [source, choices, failed]);
  return { ...state, current: state.choices === choices };
}
