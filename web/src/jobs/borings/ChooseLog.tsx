import { parseDraft } from "../../case/draft";
import { Dialog } from "../../ui/Dialog";
import { toast } from "../../ui/toast";
import { Differences } from "../Differences";
import { logOf, logsOf, settledBoring, withLog } from "../merging/borings";
import { differences } from "../merging/revision";
import { origin } from "../merging/versions";
import type { Boring, Log } from "../storage/records";
import { put } from "../storage/store";

/** Two versions of one boring. The one that is not kept goes to the bin. */
export function ChooseLog({ boring, onClose }: { boring: Boring; onClose(): void }) {
  const versions = logsOf(boring);
  const logs = versions.map(({ value }) => value);
  const drafts = logs.map(({ case: keys, place, text, binned }) => [
    ...parseDraft(keys ?? ""),
    ["State", binned ? "Deleted" : keys ? "Read" : "Open questions"] as const,
    ["Position", place ? `${place.latitude}, ${place.longitude}` : ""] as const,
    ...text
      .split("\n")
      .flatMap((line) => (logs.every((log) => log.text.includes(line)) ? [] : [["Table", line] as const])),
  ]);

  function keep(kept: Log): void {
    const aside = logs.filter((log) => log !== kept);
    const stamp = new Date().toLocaleString();
    const binned = aside.map((log, at) =>
      withLog(boring.job, { ...log, name: `${log.name} (set aside ${stamp}, ${at + 1})`, binned: true }),
    );
    put([], [], [settledBoring(boring, kept), ...binned]);
    toast("The other version is in the bin.");
    onClose();
  }

  return (
    <Dialog title={`Boring ${logOf(boring).name}: which version?`} onClose={onClose} full>
      <Differences
        titles={versions.map(origin)}
        rows={differences(drafts)}
        onKeep={(at) => keep(logs[at] as Log)}
      />
    </Dialog>
  );
}
