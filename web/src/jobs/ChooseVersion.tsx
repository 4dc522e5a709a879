import { useMemo } from "preact/hooks";
import { parseDraft } from "../case/draft";
import { Dialog } from "../ui/Dialog";
import { toast } from "../ui/toast";
import { useAsk } from "../ui/useAsk";
import { Differences } from "./Differences";
import { setAside } from "./merging/bin";
import { plainPlan, recordOf } from "./merging/parts";
import { conflictIn } from "./merging/poles";
import { differences } from "./merging/revision";
import { origin } from "./merging/versions";
import type { Solved } from "./results";
import { type Pole, poleName } from "./storage/records";
import { put } from "./storage/store";

/** Two plans or two records of one pole. The one that is not kept goes to the bin. */
export function ChooseVersion({ pole, onClose }: { pole: Pole; onClose(): void }) {
  const { part = "plan", choices = [] } = useMemo(() => conflictIn(pole), [pole]) ?? {};
  const poles = choices.map((choice) => choice.pole);
  const cases = poles.map(({ query, rows, problems }) => ({ query, rows, problems }));
  const { value, current } = useAsk<Solved[]>("schedule.solve", { cases });
  const drafts = poles.map(({ query }) =>
    part === "record" ? parseDraft(recordOf(query)) : plainPlan(query),
  );
  const what = part === "record" ? "as-dug record" : part;

  function keep(kept: Pole): void {
    const aside =
      part === "name" ? [] : poles.filter((each) => each !== kept).map((each) => setAside(each, part));
    put([], [kept, ...aside]);
    if (aside.length) toast(`The other ${what} is in the bin.`);
    onClose();
  }

  return (
    <Dialog title={`${poleName(pole.query)}: which ${what}?`} onClose={onClose} full>
      <div class="stack">
        <p>
          Each was made without sight of the other.{" "}
          {part !== "name" && "The one that you do not keep goes to the bin."}
        </p>
        <Differences
          titles={choices.map(({ version }, at) => origin(version, at))}
          rows={[
            ...differences(drafts),
            { label: "Result", texts: current && value ? value.map(inWords) : poles.map(() => "…") },
          ]}
          onKeep={(at) => keep(poles[at] as Pole)}
        />
      </div>
    </Dialog>
  );
}

function inWords({ label, shown: [, design], values }: Solved): string {
  return [`${label}.`, design && `Design depth ${design}.`, values.reason, values.short, values.confirmation]
    .filter(Boolean)
    .join("\n");
}
