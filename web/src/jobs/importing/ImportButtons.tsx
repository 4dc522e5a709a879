import { useState } from "preact/hooks";
import { Dialog } from "../../ui/Dialog";
import { Button, FileButton } from "../controls";
import { isJobFile } from "../storage/job-file";
import type { Job } from "../storage/records";
import { ImportDialog } from "./ImportDialog";
import { importJobFiles } from "./JobImport";
import { type Source, sourceOf } from "./schedule";

interface Props {
  job?: Job;
  revises?: boolean;
  onBorings?(file: File): void;
}

/** The ways in: a schedule, a job file, or pasted cells. A schedule goes to `job` unless the user says otherwise. */
export function ImportButtons({ job, revises = false, onBorings }: Props) {
  const [sources, setSources] = useState<Source[]>([]);
  const [source] = sources;
  const [pasting, setPasting] = useState(false);
  // Kept here, so that cells which could not be read can be mended.
  const [pasted, setPasted] = useState("");

  async function take(files: File[]): Promise<void> {
    const areJobs = await Promise.all(files.map((file) => isJobFile(file).catch(() => false)));
    if (areJobs.includes(true))
      importJobFiles(
        files.filter((_, at) => areJobs[at]),
        job,
      );
    setSources(
      files.filter((_, at) => !areJobs[at]).map((file) => sourceOf(file.name.replace(/\.\w+$/, ""), file)),
    );
  }

  return (
    <>
      <FileButton name="import" kind={job ? undefined : "primary"} onFiles={take}>
        Import file
      </FileButton>
      <Button onClick={() => setPasting(true)}>Paste cells</Button>
      {pasting && !source && (
        <PasteDialog
          text={pasted}
          onText={setPasted}
          onSource={(cells) => setSources([cells])}
          onClose={() => setPasting(false)}
        />
      )}
      {source && (
        <ImportDialog
          key={source.token}
          source={source}
          job={job}
          revises={revises}
          onBorings={onBorings}
          onClose={() => {
            setSources(sources.slice(1));
            setPasting(false);
          }}
        />
      )}
    </>
  );
}

interface PasteProps {
  text: string;
  onText(text: string): void;
  onSource(source: Source): void;
  onClose(): void;
}

function PasteDialog({ text, onText, onSource, onClose }: PasteProps) {
  return (
    <Dialog title="Paste cells" onClose={onClose}>
      <div class="stack">
        <div class="labelled">
          <label for="pasted-cells">Copy the cells with their headers, and paste them here</label>
          <textarea
            id="pasted-cells"
            rows={8}
            wrap="off"
            spellcheck={false}
            autofocus
            value={text}
            onFocus={(event) => event.currentTarget.select()}
            onInput={(event) => onText(event.currentTarget.value)}
          />
        </div>
        <div class="buttons">
          <Button
            kind="primary"
            disabled={!text.trim()}
            onClick={() => onSource(sourceOf("Pasted schedule", new Blob([text])))}
          >
            Continue
          </Button>
        </div>
      </div>
    </Dialog>
  );
}
