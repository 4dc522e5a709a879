import { useRef, useState } from "preact/hooks";
import { showView, useSession } from "../app/session";
import { textOf } from "../case/draft";
import { isBlank } from "../case/meaning";
import { isRecordKey, schema } from "../case/schema";
import { CaseField } from "../form/CaseField";
import { lazy } from "../ui/lazy";
import { Markup } from "../ui/Markup";
import { useAsk, Waiting } from "../ui/useAsk";
import { useWidth } from "../ui/useWidth";
import { RecordForm } from "./RecordForm";
import { clearRecord } from "./record";
import type { Reply } from "./reply";
import { Verdict } from "./Verdict";
import "./dug.css";

const BoringPaste = lazy(async () => (await import("./BoringPaste")).BoringPaste);
const CrewCards = lazy(async () => (await import("../card/CrewCards")).CrewCards);
const Photos = lazy(async () => (await import("./Photos")).Photos);
const SaveToJob = lazy(async () => (await import("../jobs/SaveToJob")).SaveToJob);

/** The check of the open case's hole against its plan. */
export function AsDugView() {
  const { draft, query, opened, binding } = useSession();
  const [photos, setPhotos] = useState(0);
  const figure = useRef<HTMLDivElement>(null);
  const width = useWidth(figure);
  const blank = isBlank(draft);
  const args = blank || !width ? undefined : { query, width: Math.min(Math.max(width, 300), 760) };
  const { value, error, current } = useAsk<Reply>("dug.check", args);
  const reply = blank ? undefined : value;
  const name = textOf(draft, "name");
  return (
    <div class="dug">
      {reply && <Verdict {...{ name, reply, current }} photos={binding ? photos : 0} />}
      <div class="dug-form">
        {textOf(draft, "carries") === "fence" && (
          <CaseField name="dug_post" help="" placeholder="As designed" />
        )}
        {reply ? (
          <>
            <RecordForm key={opened} reply={reply} current={current} />
            <h2>Photos</h2>
            {binding ? <Photos onCount={setPhotos} /> : <p class="aside">Save to job to add photos.</p>}
          </>
        ) : (
          <NoPlan blank={blank} error={error} />
        )}
      </div>
      <div class="dug-detail">
        <div class="outcome" aria-busy={!current} ref={figure}>
          {reply && <Detail reply={reply} />}
        </div>
        {reply && <Actions name={name} />}
      </div>
    </div>
  );
}

function NoPlan({ blank, error }: { blank: boolean; error?: Error }) {
  if (!blank && !error) return <Waiting />;
  return (
    <>
      <h2>
        {blank ? "Start from a planned pole" : "The plan cannot be solved, so there is no depth to check"}
      </h2>
      {blank ? (
        <p>Open one from a job, scan its crew card, or enter it. Then come back here.</p>
      ) : (
        <Waiting error={error} />
      )}
      <div class="buttons">
        <button type="button" class="button large primary" onClick={() => showView("jobs")}>
          Choose from a job
        </button>
        <button type="button" class="button large" onClick={() => showView("pole")}>
          {blank ? "Enter a pole" : "Mend the plan"}
        </button>
      </div>
    </>
  );
}

function Detail({ reply }: { reply: Reply }) {
  const { advice, figure, warnings } = reply;
  return (
    <>
      <List items={advice?.reasons.slice(1)} testId="dug-reasons" />
      <Markup html={figure} testId="dug-profiles" />
      <List title="Assumed" items={advice?.assumptions} testId="dug-assumptions" />
      <List title="Warnings on the plan" items={warnings} testId="dug-warnings" />
      <p class="aside">{schema.preliminary}</p>
    </>
  );
}

function List({ title, items, testId }: { title?: string; items?: string[]; testId: string }) {
  if (!items?.length) return null;
  return (
    <>
      {title && <h2>{title}</h2>}
      <ul data-testid={testId}>
        {items.map((item) => (
          <li key={item}>{item}</li>
        ))}
      </ul>
    </>
  );
}

function Actions({ name }: { name: string }) {
  const { draft, query, binding } = useSession();
  const [dialog, setDialog] = useState<"save" | "card" | "boring">();
  const close = () => setDialog(undefined);
  const opener = (opens: typeof dialog, label: string) => (
    <button type="button" class="button" onClick={() => setDialog(opens)}>
      {label}
    </button>
  );
  return (
    <div class="buttons dug-actions">
      {!binding && opener("save", "Save to job")}
      {opener("card", "Crew card")}
      {opener("boring", "Paste a boring")}
      <button
        type="button"
        class="button"
        disabled={!draft.some(([key]) => isRecordKey(key))}
        onClick={clearRecord}
      >
        Clear record
      </button>
      {dialog === "save" && <SaveToJob onClose={close} />}
      {dialog === "card" && <CrewCards queries={[query]} title={name || "Pole"} onClose={close} />}
      {dialog === "boring" && <BoringPaste into="found" onClose={close} />}
    </div>
  );
}
