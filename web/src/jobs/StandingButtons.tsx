import { createPortal } from "preact";
import { useState } from "preact/hooks";
import { lazy } from "../ui/lazy";
import { Button } from "./controls";
import { restored } from "./merging/bin";
import { recordOf } from "./merging/parts";
import { rerecorded } from "./merging/poles";
import type { Standing } from "./standing";
import { type Pole, poleName, valueIn } from "./storage/records";
import { put } from "./storage/store";

const ChooseVersion = lazy(async () => (await import("./ChooseVersion")).ChooseVersion);

/** The buttons that settle what a job has against one of its poles. */
export function StandingButtons({ pole, mends }: { pole: Pole; mends: Standing["mends"] }) {
  const [choosing, setChoosing] = useState(false);
  const follow = async () =>
    (await import("./borings/assigning")).assign(pole.job, [[pole, valueIn(pole.query, "boring")]]);
  const actions = {
    choose: ["Choose a version", () => setChoosing(true)],
    keep: ["Keep it", () => put([], [restored(pole)])],
    boring: ["Use the boring’s ground", follow],
    record: ["The record holds", () => put([], [rerecorded(pole, recordOf(pole.query))])],
  } as const;
  if (!mends.length) return null;
  return (
    <div class="buttons standing-buttons">
      {mends.map((mend) => (
        <Button key={mend} label={`${actions[mend][0]}: ${poleName(pole.query)}`} onClick={actions[mend][1]}>
          {actions[mend][0]}
        </Button>
      ))}
      {/* Out of the table, whose styles would reach into it. */}
      {choosing &&
        mends.includes("choose") &&
        createPortal(<ChooseVersion pole={pole} onClose={() => setChoosing(false)} />, document.body)}
    </div>
  );
}
