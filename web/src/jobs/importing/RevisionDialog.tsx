import { useState } from "preact/hooks";
import { Dialog } from "../../ui/Dialog";
import { toast } from "../../ui/toast";
import { isBegun, namesOf, showJob, takeBack } from "../actions";
import { Button, CheckControl } from "../controls";
import { Differences } from "../Differences";
import { binned, isBinned, restored } from "../merging/bin";
import { planDifferences } from "../merging/revision";
import { counted, newId, type Pole, poleName } from "../storage/records";
import { put } from "../storage/store";
import { inTurns } from "../turns";
import type { Change, Revision } from "./revising";

const PAGE = 20;
export async function applyRevision(
  { job, added, changed }: Revision,
  toBin: readonly Pole[],
): Promise<void> {
  const author = newId();
  const gone: Pole[] = [];
  await inTurns(toBin, (pole) => gone.push(binned(pole, author)));
  put([], [...added, ...changed.map(({ is }) => is), ...gone]);
  showJob(job.id);
  const done =
    changed.length + gone.length ? "Revised the job." : `Imported ${counted(added.length, "pole")}.`;
  toast(done, () => {
    put([], gone.map(restored));
    return takeBack(job.id, [...added.map((is) => ({ is })), ...changed]);
  });
}

/** What is new, changed and gone, before any of it is applied. */
export function RevisionDialog({ revision, onClose }: { revision: Revision; onClose(): void }) {
  const { job, added, changed, same, gone, keepingBoring, renumbered } = revision;
  const [binning, setBinning] = useState(false);
  const [shown, setShown] = useState(PAGE);
  const undug = gone.filter((pole) => !isBegun(pole));
  const shallow = changed.filter((change) => change.shallow);
  const listed = [...shallow, ...changed.filter((change) => !change.shallow)].slice(0, shown);
  const cautions = {
    "These need less depth than before. Check that no load has been left out": changed.flatMap(
      ({ is, isEased }) => (isEased ? [is] : []),
    ),
    "These move to where other poles stood. If the line was renumbered, rename its poles first, or their records will be on the wrong ones":
      renumbered,
    "These follow a boring, so the schedule’s soil is not used": keepingBoring,
  };
  const apply = (
    <Button
      kind="primary"
      disabled={!added.length && !changed.length && !binning}
      onClick={() => {
        onClose();
        return applyRevision(revision, binning ? undug : []);
      }}
    >
      Apply
    </Button>
  );
  return (
    <Dialog title={`Revise ${job.name}`} onClose={onClose} actions={apply} full>
      <div class="stack" data-testid="revision">
        <p>
          <b>{`${added.length} new, ${changed.length} changed, ${gone.length} gone, ${same} the same.`}</b>{" "}
          As-dug records and photos stay, and so does whatever the schedule has no column for.
        </p>
        {shallow.length > 0 && (
          <p class="banner bad" role="alert">
            <b>Already dug, and not as the revised plan needs:</b> {namesOf(shallow.map(({ is }) => is))}
          </p>
        )}
        {Object.entries(cautions).map(
          ([heading, poles]) =>
            poles.length > 0 && (
              <p key={heading} class="banner warn">
                <b>{heading}:</b> {namesOf(poles)}
              </p>
            ),
        )}
        {added.length > 0 && <h3>New</h3>}
        {added.length > 0 && <p>{namesOf(added)}</p>}
        {gone.length > 0 && <h3>Gone: in the job, and not in this file</h3>}
        {undug.length > 0 && (
          <CheckControl checked={binning} onChecked={setBinning}>
            Move to the bin: {namesOf(undug)}
          </CheckControl>
        )}
        {gone.length > undug.length && <p>These stay, since they are dug: {namesOf(gone.filter(isBegun))}</p>}
        {changed.length > 0 && <h3>Changed</h3>}
        {listed.map((change) => (
          <Changed key={change.is.id} {...change} />
        ))}
        {changed.length > shown && (
          <Button onClick={() => setShown(shown + PAGE)}>
            Show more of the {changed.length.toLocaleString("en")}
          </Button>
        )}
      </div>
    </Dialog>
  );
}

function Changed({ was, is, shallow, results: solved }: Change) {
  const results = solved?.map(({ label, shown: [, design] }) =>
    [label, design].filter(Boolean).join(": design depth "),
  );
  const rows = [...planDifferences(was.query, is.query), { label: "Result", texts: results ?? ["…", "…"] }];
  return (
    <section class="job-card stack" data-changed={poleName(is.query)}>
      <Differences
        heading={poleName(is.query)}
        titles={[isBinned(was) ? "In the bin" : "Now", "As revised"]}
        rows={rows}
      />
      {(shallow || is.problems) && <p class="banner bad">{shallow || is.problems?.join(" ")}</p>}
    </section>
  );
}
