import { useState } from "preact/hooks";
import { useSession } from "../app/session";
import { textOf } from "../case/draft";
import { unitsOf } from "../case/meaning";
import { inputOf, schema } from "../case/schema";
import { Field } from "../form/Field";
import { DepthStepper } from "./DepthStepper";
import { FoundSoil } from "./FoundSoil";
import { Position } from "./Position";
import { addSoil, foundRows, setEntry } from "./record";
import type { Reply } from "./reply";

/** What the crew taps in. */
export function RecordForm({ reply, current }: { reply: Reply; current: boolean }) {
  const { draft } = useSession();
  const units = unitsOf(draft);
  const rows = foundRows(draft);
  const [reopened, setReopened] = useState<number>();
  const open = Math.min(reopened ?? rows.length, rows.length - 1);
  const entry = (name: string) => ({
    input: inputOf(name),
    name,
    units,
    text: textOf(draft, name),
    onText: (text: string) => setEntry(name, text),
  });

  return (
    <>
      <h2>
        What does the auger show? <small>In doubt, tap the weaker.</small>
      </h2>
      {rows.map((row, index) => (
        <FoundSoil
          key={index}
          {...{ row, index, units, reply, current }}
          open={index === open}
          onOpen={() => setReopened(index)}
        />
      ))}
      <button
        type="button"
        class="button large"
        disabled={rows.length >= schema.mostRows}
        onClick={() => {
          setReopened(undefined);
          addSoil();
        }}
      >
        The soil changes lower down
      </button>
      <h2>How deep is the hole?</h2>
      <div class="marks">
        {reply.marks.map(({ label, text }) => (
          <button
            type="button"
            class="tap"
            key={label}
            aria-pressed={textOf(draft, "dug_depth") === text}
            disabled={!current}
            onClick={() => setEntry("dug_depth", text)}
          >
            <b>{label}</b>
          </button>
        ))}
      </div>
      <DepthStepper {...entry("dug_depth")} {...{ reply, current }} />
      <h2>Water or rock?</h2>
      <DepthStepper {...entry("found_water")} {...{ reply, current }} blank="No water" />
      <DepthStepper {...entry("found_rock")} {...{ reply, current }} blank="No rock" />
      <h2>For the record</h2>
      <div class="dug-record">
        <Field {...entry("dug_on")} help="" />
        <Field {...entry("dug_by")} help="" />
        <Field {...entry("dug_note")} help="" />
      </div>
      <Position {...{ reply, current }} />
    </>
  );
}
