import { showView, useSession } from "../app/session";
import { useObservable } from "../runtime/observable";
import { showJob } from "./actions";
import { useFollowing } from "./borings/following";
import { sourcesOf } from "./borings/ground";
import { openedPole, saveEditsTo } from "./editing";
import { StandingButtons } from "./StandingButtons";
import { StorageTrouble } from "./StorageTrouble";
import { standingOf } from "./standing";
import { type Pole, poleName } from "./storage/records";
import { readBorings, readJobs, readPole, store } from "./storage/store";
import { useStored } from "./storage/useStored";
import "./saving.css";

/** Above a case that is a saved pole: where its changes go, and whether they got there. */
export function SavingBar() {
  const { query } = useSession();
  const { unsaved, trouble } = useObservable(store);
  const pole = openedPole();
  const job = useStored(readJobs)?.find(({ id }) => id === pole?.job);
  if (!pole) return null;
  const state = !unsaved ? "saved" : trouble ? "unsaved" : "saving";
  const backToJob = () => {
    showJob(pole.job);
    showView("jobs");
  };
  return (
    <section class="saving" aria-label="Saved pole">
      <div class="saving-bar">
        <button type="button" class="button quiet" onClick={backToJob}>
          <span aria-hidden="true">‹&nbsp;</span>Job
        </button>
        <p data-testid="saving" data-state={state}>
          {state === "unsaved" ? "Not saved to" : "Changes are saved to"} <b>{poleName(query)}</b>
          {job && ` in ${job.name}`}
        </p>
        <button type="button" class="button quiet" onClick={() => saveEditsTo(undefined)}>
          Stop saving
        </button>
      </div>
      <StandingBanner id={pole.id} job={pole.job} />
      <StorageTrouble />
    </section>
  );
}

function StandingBanner({ id, job }: Pick<Pole, "id" | "job">) {
  const [pole, borings = []] = useStored(() => Promise.all([readPole(id), readBorings(job)]), id) ?? [];
  const standing = pole && standingOf({ ...pole, problems: [] }, sourcesOf(borings));
  useFollowing(job, standing?.isBehind && pole);
  if (!pole || !standing) return null;
  const { problems, cautions, mends } = standing;
  // The views below would give a depth from one of two versions, or from ground that is out of date.
  const isHeld = problems.length > 0 && (mends.includes("choose") || !!pole.ground);
  if (pole.problems?.[0]) problems.push(`From the schedule: ${pole.problems[0]}`);
  if (!problems.length && !cautions.length) return null;
  return (
    <div class={`banner standing ${problems.length ? "bad" : "warn"}`} role="alert" data-held={isHeld}>
      <p>
        {isHeld && <b>No depth: do not dig. </b>}
        {[...problems, ...cautions].join(" ")}
      </p>
      <StandingButtons pole={pole} mends={mends} />
    </div>
  );
}
