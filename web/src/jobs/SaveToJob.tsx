import { useState } from "preact/hooks";
import { session, setText } from "../app/session";
import { textOf } from "../case/draft";
import { Dialog } from "../ui/Dialog";
import { addPoles, createJob, showJob, shownJob } from "./actions";
import { Button, type Destination, DestinationControls, TextControl } from "./controls";
import { goToPole, openedPole, saveEditsTo } from "./editing";
import { setAside } from "./merging/bin";
import { hasRecord, recordOf } from "./merging/parts";
import { rerecorded } from "./merging/poles";
import { seenWith } from "./merging/seen";
import { StorageTrouble } from "./StorageTrouble";
import { type Pole, poleName } from "./storage/records";
import { put, readJobs, readPoles, save } from "./storage/store";
import { useStored } from "./storage/useStored";

/** Saves the open case as a new pole. It never replaces one. */
export function SaveToJob({ onClose }: { onClose(): void }) {
  const jobs = useStored(readJobs);
  const { draft } = session.get();
  const [name, setName] = useState(textOf(draft, "name"));
  const [chosen, setChosen] = useState<Destination>();
  const [busy, setBusy] = useState(false);
  const usual = jobs?.find(({ id }) => id === shownJob.get().id) ?? jobs?.[0];
  const destination = chosen ?? { id: usual?.id ?? "", name: textOf(draft, "project") || "My job" };
  const poles = useStored(() => readPoles(destination.id), destination.id);
  const { query } = session.get();
  const twin = poles?.find((pole) => poleName(pole.query) === name.trim() && pole.id !== openedPole()?.id);

  /** Only the record: the plan on screen may be an old card's, or something that was being tried. */
  function recordOn(pole: Pole): void {
    const recorded = rerecorded(pole, recordOf(query), seenWith({ query }, query));
    put([], [recorded, ...(hasRecord(pole.query) ? [setAside(pole, "record")] : [])]);
    showJob(pole.job);
    onClose();
    goToPole(recorded, "dug");
  }

  async function submit(event: Event): Promise<void> {
    event.preventDefault();
    setBusy(true);
    saveEditsTo(undefined);
    setText("name", name.trim());
    const entries = [{ query: session.get().query }];
    const existing = jobs?.find(({ id }) => id === destination.id);
    const [job, [pole]] = await (existing
      ? addPoles(existing, entries)
      : createJob(destination.name, entries));
    await save();
    showJob(job.id);
    saveEditsTo(pole);
    onClose();
  }

  return (
    <Dialog title="Save to job" onClose={onClose}>
      <form class="stack" onSubmit={submit}>
        <StorageTrouble />
        {openedPole() && <p class="banner">This pole is saved already. Saving here makes a second one.</p>}
        <TextControl label="Pole name" value={name} onValue={setName} autofocus />
        {jobs && <DestinationControls jobs={jobs} value={destination} onValue={setChosen} />}
        {twin && (
          <div class="banner warn standing">
            <p>
              This job has a pole of that name, and Save makes a second.
              {hasRecord(query) && hasRecord(twin.query) && " A record that you replace goes to the bin."}
            </p>
            {hasRecord(query) && <Button onClick={() => recordOn(twin)}>Put this record on that pole</Button>}
          </div>
        )}
        <div class="buttons">
          <button type="submit" class="button primary" disabled={!jobs || busy}>
            Save
          </button>
        </div>
        <p class="aside">It is kept on this device, and later changes are saved as you type.</p>
      </form>
    </Dialog>
  );
}
